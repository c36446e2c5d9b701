package org.pithsolver.launcher;

/** A mistake of the user's, which is reported by its message alone. */
final class UsageException extends Exception {
    private static final long serialVersionUID = 1;

    UsageException(String message) {
        super(message);
    }
}
