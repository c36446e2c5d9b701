package org.pithsolver.launcher;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.osgi.framework.BundleException;

/** Says in one line why a bundle failed. */
final class Causes {
    /** Felix's message is a chain of requirements, whose last link is the one that nobody meets. */
    private static final Pattern MISSING_PACKAGE =
            Pattern.compile("missing requirement \\[[^]]*]\\([^)]*\\)] osgi\\.wiring\\.package; "
                    + "(?:\\(&)?\\(osgi\\.wiring\\.package=([^)]+)\\)"
                    + "(?:\\(version>=([^)]+)\\))?(?:\\(!\\(version>=([^)]+)\\)\\))?");

    private Causes() {}

    static String describe(Exception failure) {
        String message = String.valueOf(failure.getMessage());
        if (failure instanceof BundleException e && e.getType() == BundleException.RESOLVE_ERROR) {
            return unresolved(message);
        }
        Throwable root = failure;
        while (root.getCause() != null) {
            root = root.getCause();
        }
        return root == failure ? message : message + " (" + root + ")";
    }

    private static String unresolved(String message) {
        Matcher missing = MISSING_PACKAGE.matcher(message);
        if (!missing.find(Math.max(0, message.lastIndexOf("missing requirement")))) {
            return message;
        }
        return "no bundle exports the package " + missing.group(1)
                + (missing.group(2) == null ? "" : " at version " + missing.group(2) + " or later")
                + (missing.group(3) == null ? "" : " and before " + missing.group(3));
    }
}
