package org.pithsolver.launcher;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.ServiceLoader;
import java.util.spi.ToolProvider;
import org.apache.felix.scr.impl.Activator;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.launch.FrameworkFactory;
import org.osgi.framework.wiring.FrameworkWiring;

/** The embedded framework and its bundles. A bundle that fails is reported, and the others carry on. */
final class Platform {
    /** How the location of each of the distribution's bundles starts, and that of no plugin. */
    static final String IN_PLACE = "reference:";

    private static final String OWN_PREFIX = "org.pithsolver.";
    private static final String FLATZINC = OWN_PREFIX + "flatzinc";
    private static final String COMMANDS = OWN_PREFIX + "command";
    private static final String PROMPT = "org.apache.felix.gogo.shell";

    /** Each of these cannot start without those before it. */
    private static final List<String> CHAIN = List.of(FLATZINC, COMMANDS, OWN_PREFIX + "shell");

    private final Wiring wiring;
    private final Storage storage;
    private final Framework felix;
    private final BundleContext context;
    private final PrintWriter err;
    private final List<Bundle> bundles = new ArrayList<>();

    /** Starts a framework that has none of Pith's bundles yet. {@code lib} holds the jars of the class path. */
    Platform(Wiring wiring, Path lib, Storage storage, PrintWriter err) throws BundleException, UsageException {
        this.wiring = wiring;
        this.storage = storage;
        this.err = err;
        felix = ServiceLoader.load(FrameworkFactory.class).iterator().next().newFramework(wiring.settings(storage));
        try {
            felix.start();
        } catch (BundleException e) {
            storage.checkCause(e);
            throw e;
        }
        context = felix.getBundleContext();
        if (wiring == Wiring.FULL) {
            for (String jar : Wiring.COMPONENT_RUNTIME) {
                install(lib.resolve(jar).toFile());
            }
        }
    }

    /** Installs a folder of the distribution's bundles, which are read where they lie. */
    void installOwn(Path folder) throws BundleException, UsageException {
        for (File jar : jars(folder)) {
            install(jar);
        }
    }

    private void install(File jar) throws BundleException, UsageException {
        try {
            bundles.add(context.installBundle(IN_PLACE + jar.toURI()));
        } catch (BundleException e) {
            if (jar.canRead()) {
                storage.checkCause(e);
            }
            throw e;
        }
    }

    /** Installs copies of a folder's bundles, so that their author can rebuild them during a solve. */
    void installPlugins(Path folder) throws UsageException {
        for (File jar : jars(folder)) {
            try {
                // It is read first, so that what fails in the framework's cache is a write.
                InputStream bytes = new ByteArrayInputStream(Files.readAllBytes(jar.toPath()));
                Bundle bundle =
                        context.installBundle(jar.getCanonicalFile().toURI().toString(), bytes);
                if (bundle.getSymbolicName() == null) {
                    bundle.uninstall();
                    warn(jar + " is not an OSGi bundle: its manifest has no Bundle-SymbolicName");
                } else if (!bundles.contains(bundle)) {
                    bundles.add(bundle);
                }
            } catch (BundleException | IOException e) {
                if (e instanceof BundleException refusal) {
                    storage.checkCause(refusal);
                }
                warn("cannot install " + jar + ": " + Causes.describe(e));
            }
        }
    }

    /**
     * Removes the bundles that have these symbolic names, for which {@code org.pithsolver.} may be left off. The
     * later links of the {@link #CHAIN} go with an earlier one.
     */
    void leaveOut(List<String> names) throws UsageException, BundleException {
        List<Bundle> unwanted = new ArrayList<>();
        for (String name : names) {
            int before = unwanted.size();
            for (Bundle bundle : bundles) {
                if (goesWith(name, bundle.getSymbolicName())) {
                    unwanted.add(bundle);
                }
            }
            if (unwanted.size() == before) {
                List<String> known = bundles.stream().map(Platform::shortName).toList();
                throw new UsageException(
                        "--without " + name + ": no such bundle. These are installed: " + String.join(", ", known));
            }
        }
        for (Bundle bundle : unwanted) {
            if (bundles.remove(bundle)) {
                bundle.uninstall();
            }
        }
    }

    /** Starts every bundle, and checks the components of the plugins among them. */
    void startWithPlugins() throws Exception {
        ComponentCheck components = new ComponentCheck(context, err);
        start();
        bundles.forEach(components::check);
    }

    /** Starts every bundle, and checks the components of each plugin that comes later. */
    void startAndWatch() throws Exception {
        context.addBundleListener(new ComponentCheck(context, err));
        start();
    }

    /** Starts every bundle. */
    void start() throws Exception {
        // One resolution of them all is quicker than one each. A bundle that it leaves out gives its cause below.
        context.getBundle().adapt(FrameworkWiring.class).resolveBundles(bundles);
        // The prompt comes last, when every command and plugin is ready.
        for (int i = 0; i < bundles.size(); i++) {
            if (PROMPT.equals(bundles.get(i).getSymbolicName())) {
                Collections.rotate(bundles.subList(i, bundles.size()), -1);
                break;
            }
        }
        for (Bundle bundle : bundles) {
            try {
                if (!isFragment(bundle)) {
                    bundle.start(Bundle.START_TRANSIENT);
                }
            } catch (BundleException e) {
                warn("bundle " + bundle.getSymbolicName() + " did not start: " + Causes.describe(e));
            }
        }
        if (wiring == Wiring.LEAN) {
            new Activator().start(context);
        }
    }

    /** Waits until the framework stops, as it does when Gogo's shell ends, or until the thread is interrupted. */
    void awaitStop() {
        try {
            felix.waitForStop(0);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Finds the highest-ranked service for a command. */
    ToolProvider command(String name) throws UsageException, InvalidSyntaxException {
        ServiceReference<ToolProvider> best = null;
        for (ServiceReference<ToolProvider> candidate :
                context.getServiceReferences(ToolProvider.class, "(pith.command=" + name + ")")) {
            if (best == null || candidate.compareTo(best) > 0) {
                best = candidate;
            }
        }
        if (best == null) {
            String supplier = switch (name) {
                case "demo" -> OWN_PREFIX + "demo";
                case "worker" -> OWN_PREFIX + "cluster";
                default -> COMMANDS + ", which needs " + FLATZINC;
            };
            throw new UsageException(
                    "no running bundle supplies the command '" + name + "'; it comes from " + supplier);
        }
        ToolProvider tool = context.getService(best);
        if (tool == null) {
            throw new UsageException(
                    "bundle " + best.getBundle().getSymbolicName() + " failed to start the command '" + name + "'");
        }
        return tool;
    }

    /** Writes a line for each bundle. */
    void list(PrintWriter out) {
        for (Bundle bundle : context.getBundles()) {
            String state = switch (bundle.getState()) {
                case Bundle.ACTIVE -> "active";
                case Bundle.INSTALLED -> "unresolved";
                default -> isFragment(bundle) ? "attached" : "stopped";
            };
            String title = bundle.getHeaders().get(Constants.BUNDLE_NAME);
            String line = String.format(
                    "%-32s %-8s %-11s %s",
                    bundle.getSymbolicName(), version(bundle), state, title == null ? "" : title);
            out.println(line.stripTrailing());
        }
    }

    private static String version(Bundle bundle) {
        var version = bundle.getVersion();
        return version.getMajor() + "." + version.getMinor() + "." + version.getMicro();
    }

    private static boolean isFragment(Bundle bundle) {
        return bundle.getHeaders("").get(Constants.FRAGMENT_HOST) != null;
    }

    private static boolean goesWith(String leftOut, String symbolicName) {
        List<String> causes = new ArrayList<>(CHAIN.subList(0, Math.max(0, CHAIN.indexOf(symbolicName))));
        causes.add(symbolicName);
        return causes.contains(leftOut) || causes.contains(OWN_PREFIX + leftOut);
    }

    private static String shortName(Bundle bundle) {
        String name = bundle.getSymbolicName();
        return name.startsWith(OWN_PREFIX) ? name.substring(OWN_PREFIX.length()) : name;
    }

    /** Lists a folder's jars by name, so that services of equal rank come in the same order on every run. */
    private static List<File> jars(Path folder) {
        List<File> jars = new ArrayList<>();
        File[] files = folder.toFile().listFiles();
        if (files != null) {
            Arrays.sort(files);
            for (File file : files) {
                if (file.getName().endsWith(".jar")) {
                    jars.add(file);
                }
            }
        }
        return jars;
    }

    private void warn(String message) {
        err.println("pith: warning: " + message);
    }
}
