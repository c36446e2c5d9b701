package org.pithsolver.testkit;

/** Something that a constraint got wrong. {@link ConstraintCheck} adds the seed and the case. */
final class Fault extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Fault(String message) {
        super(message);
    }
}
