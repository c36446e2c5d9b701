package org.pithsolver.model.osgi;

import java.util.HashMap;
import java.util.Map;
import org.osgi.framework.BundleContext;

/** Reads the operator's settings: from a configuration, or else from framework properties that start with its PID. */
final class Settings {
    static final String PID = "org.pithsolver";
    static final String DOMAIN = "domain";
    static final String SWAP_GRACE = "swapGrace";
    static final String DEFAULT_SWAP_GRACE = "2000";

    private Settings() {}

    /** Returns the valid settings. One that is not valid is reported, and left at its default. */
    static Map<String, String> read(BundleContext context, Map<String, Object> configuration) {
        Map<String, String> settings = new HashMap<>();
        for (String key : new String[] {DOMAIN, SWAP_GRACE, "timeLimit", "failureLimit", "threads"}) {
            Object given =
                    configuration.containsKey(key) ? configuration.get(key) : context.getProperty(PID + "." + key);
            if (given == null) {
                continue;
            }
            String text = given.toString().strip();
            if (key.equals(DOMAIN) || isPositive(text)) {
                settings.put(key, text);
            } else {
                System.getLogger(PID)
                        .log(
                                System.Logger.Level.WARNING,
                                "the setting " + key + " of " + PID + " takes a whole number from 1 to "
                                        + Integer.MAX_VALUE + ", not '" + text + "'; it is ignored");
            }
        }
        return Map.copyOf(settings);
    }

    private static boolean isPositive(String text) {
        try {
            return Integer.parseInt(text) > 0;
        } catch (NumberFormatException e) {
            return false;
        }
    }
}
