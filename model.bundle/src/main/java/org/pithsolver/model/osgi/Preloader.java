package org.pithsolver.model.osgi;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.BundleWire;
import org.osgi.framework.wiring.BundleWiring;

/** Loads every class of a bundle that is about to go, since its class loader can read none afterwards. */
final class Preloader {
    private static final String SUFFIX = ".class";

    private Preloader() {}

    /** Also covers the libraries that the bundle is wired to, which may go with it. No class is initialised. */
    static void loadClassesOf(Bundle bundle) {
        Set<BundleWiring> done = new HashSet<>();
        // What this bundle is wired to stays for as long as the platform does.
        Bundle own = FrameworkUtil.getBundle(Preloader.class);
        BundleWiring platform = own == null ? null : own.adapt(BundleWiring.class);
        if (platform != null) {
            for (BundleWire wire : wiresOf(platform)) {
                done.add(wire.getProviderWiring());
            }
        }
        BundleWiring wiring = bundle.adapt(BundleWiring.class);
        if (wiring != null) {
            load(wiring, done);
        }
    }

    private static List<BundleWire> wiresOf(BundleWiring wiring) {
        List<BundleWire> wires = wiring.getRequiredWires(null);
        return wires == null ? List.of() : wires;
    }

    private static void load(BundleWiring wiring, Set<BundleWiring> done) {
        if (wiring.getBundle().getBundleId() == 0 || !done.add(wiring)) {
            return;
        }
        ClassLoader loader = wiring.getClassLoader();
        Collection<String> files = wiring.listResources(
                "/", "*" + SUFFIX, BundleWiring.LISTRESOURCES_LOCAL | BundleWiring.LISTRESOURCES_RECURSE);
        if (loader == null || files == null) {
            return;
        }
        for (String file : files) {
            if (file.indexOf('-') < 0) { // not module-info, package-info or META-INF
                load(file.substring(0, file.length() - SUFFIX.length()).replace('/', '.'), loader);
            }
        }
        for (BundleWire wire : wiresOf(wiring)) {
            BundleWiring provider = wire.getProviderWiring();
            if (provider != null && wire.getCapability().getNamespace().startsWith("osgi.wiring.")) {
                load(provider, done);
            }
        }
    }

    private static void load(String name, ClassLoader loader) {
        try {
            Class.forName(name, false, loader);
        } catch (ClassNotFoundException | LinkageError e) {
            // It needs an optional import, and a solve could not have loaded it either.
            System.getLogger(Settings.PID).log(System.Logger.Level.DEBUG, "cannot load " + name, e);
        }
    }
}
