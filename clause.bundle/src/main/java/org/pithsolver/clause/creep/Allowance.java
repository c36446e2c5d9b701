package org.pithsolver.clause.creep;

import org.pithsolver.kernel.Engine;

/** The work that each step of an acceleration may do, in terms of inequalities read. It keeps in proportion to the creep. */
final class Allowance {
    private static final long AT_LEAST = 4096;
    private static final long PER_RISE = 8;

    private final Engine engine;
    private final long size;
    private long left;
    private boolean ranOut;

    Allowance(Engine engine, long rises) {
        this.engine = engine;
        this.size = AT_LEAST + PER_RISE * rises;
        this.left = size;
    }

    /** Starts the next step, and returns this. */
    Allowance renewed() {
        left = size;
        return this;
    }

    /** Counts work against the allowance, and against the limits of the solve. */
    void spend(long terms) {
        left -= terms;
        ranOut |= isSpent();
        engine.tick();
    }

    boolean isSpent() {
        return left < 0;
    }

    /** Tells whether any step so far was cut short. */
    boolean ranOut() {
        return ranOut;
    }
}
