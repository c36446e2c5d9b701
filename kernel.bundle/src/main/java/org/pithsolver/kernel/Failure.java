package org.pithsolver.kernel;

/**
 * Thrown by a pruning call that empties a domain, and caught by the engine. One stackless instance serves for all
 * failures; the conflict itself is in the {@link Ledger}.
 */
public final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    @SuppressWarnings("StaticAssignmentOfThrowable") // immutable: it has no stack trace and no suppression
    static final Failure INSTANCE = new Failure();

    private Failure() {
        super("a constraint failed outside Engine.add, Engine.enforce and Engine.propagate", null, false, false);
    }
}
