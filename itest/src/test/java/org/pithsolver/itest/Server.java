package org.pithsolver.itest;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Hashtable;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.wiring.BundleWiring;
import org.osgi.framework.wiring.FrameworkWiring;
import org.osgi.service.cm.ConfigurationAdmin;
import org.pithsolver.search.SolverFactory;

/** What an operator does to the framework that a test runs in. */
record Server(BundleContext context) {
    <T> T service(Class<T> type) {
        return context.getService(context.getServiceReference(type));
    }

    SolverFactory solvers() {
        return service(SolverFactory.class);
    }

    Bundle own(String name) {
        return Arrays.stream(context.getBundles())
                .filter(bundle -> ("org.pithsolver." + name).equals(bundle.getSymbolicName()))
                .findFirst()
                .orElseThrow();
    }

    Bundle start(Path jar) throws IOException, BundleException {
        return start(jar.toString(), Files.readAllBytes(jar));
    }

    Bundle startPlugin(String name) throws IOException, BundleException {
        return start(name, Fixtures.plugin(name));
    }

    Bundle start(String location, byte[] jar) throws BundleException {
        Bundle bundle = context.installBundle(location, new ByteArrayInputStream(jar));
        bundle.start();
        return bundle;
    }

    void update(String name) throws Exception {
        own(name).update(Files.newInputStream(Distribution.bundle(name)));
        refresh();
    }

    void remove(Bundle bundle) throws Exception {
        bundle.uninstall();
        refresh();
    }

    private void refresh() throws InterruptedException {
        CountDownLatch done = new CountDownLatch(1);
        context.getBundle(0).adapt(FrameworkWiring.class).refreshBundles(null, event -> done.countDown());
        assertTrue(done.await(1, TimeUnit.MINUTES), "the refresh did not end");
    }

    /** It takes effect a little later, in another thread. */
    void configure(String pid, Map<String, Object> properties) throws IOException {
        service(ConfigurationAdmin.class).getConfiguration(pid, "?").update(new Hashtable<>(properties));
    }

    static ClassLoader loaderOf(Bundle bundle) {
        return bundle.adapt(BundleWiring.class).getClassLoader();
    }

    static void await(String what, Callable<Boolean> condition) throws Exception {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(30);
        while (!condition.call()) {
            assertTrue(System.nanoTime() < deadline, "it never happened that " + what);
            Thread.sleep(10);
        }
    }
}
