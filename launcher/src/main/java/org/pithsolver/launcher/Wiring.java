package org.pithsolver.launcher;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.osgi.framework.Constants;

/** How the framework is set up: in full, or with only what Pith's own bundles need. */
enum Wiring {
    /** A standard framework, which exports the whole JDK and runs Declarative Services as a bundle. */
    FULL,

    /**
     * For a solve with no plugins. The framework exports a few packages, and Declarative Services runs from the class
     * path, in the system bundle. There is far less to install and resolve, which saves a third of the start-up.
     */
    LEAN;

    /** The jars of Declarative Services, in the distribution's {@code lib} folder. */
    static final List<String> COMPONENT_RUNTIME = List.of(
            "org.osgi.util.function.jar",
            "org.osgi.util.promise.jar",
            "org.osgi.service.component.jar",
            "org.apache.felix.scr.jar");

    /** All that Pith's own bundles may import from outside, apart from {@code java.*}. */
    private static final String LEAN_PACKAGES = "org.osgi.framework;version=1.10,"
            + "org.osgi.framework.wiring;version=1.2,"
            + "org.osgi.resource;version=1.0.1,"
            + "org.osgi.service.component;version=1.5.1,"
            + "org.osgi.util.tracker;version=1.5.3,"
            + "com.sun.management,javax.management";

    /** Chooses from the raw words, since the framework starts while they are being parsed. */
    static Wiring of(String[] words) {
        for (String word : words) {
            if (word.startsWith("--plugins") || word.startsWith("--engine") || word.startsWith("--cluster")) {
                return FULL;
            }
        }
        return words[0].equals("solve") ? LEAN : FULL;
    }

    Map<String, String> settings(Storage storage) {
        Map<String, String> settings = new HashMap<>();
        settings.put(Constants.FRAMEWORK_STORAGE, storage.path());
        settings.put("felix.cache.locking", "false");
        settings.put("felix.resolver.parallelism", "1");
        settings.put("felix.log.level", "0");
        if (this == LEAN) {
            settings.put("felix.service.urlhandlers", "false");
            settings.put("felix.bootdelegation.implicit", "false");
            settings.put("ds.log.enabled", "false");
            settings.put(Constants.FRAMEWORK_SYSTEMPACKAGES, LEAN_PACKAGES);
            settings.put(
                    Constants.FRAMEWORK_SYSTEMCAPABILITIES,
                    "osgi.ee;osgi.ee=JavaSE;version:Version=17,"
                            + "osgi.extender;osgi.extender=osgi.component;version:Version=1.5");
        }
        return settings;
    }
}
