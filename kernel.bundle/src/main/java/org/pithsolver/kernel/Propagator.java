package org.pithsolver.kernel;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * A constraint that is its own task: {@link #post} subscribes it to events, and the engine then calls {@link
 * #propagate} once at first and again after any of them, its own prunings included. So one call need not reach a
 * fixpoint.
 */
@ConsumerType
public abstract class Propagator extends Task implements Constraint {
    private int explainer = -1;

    /** Makes a propagator with a {@link Priority}. */
    protected Propagator(Engine engine, int priority) {
        super(engine, priority);
    }

    /** Returns a reason that {@link #explain} will spell out, given this payload, if it is ever needed. */
    protected final long lazily(int payload) {
        if (explainer < 0) {
            explainer = engine.ledger().register(new OwnExplainer());
        }
        return Reasons.lazy(explainer, payload);
    }

    /** Spells out a reason made by {@link #lazily}, under the rules of {@link Explainer#explain}. */
    protected void explain(long needed, int payload, Premises premises) {
        throw new IllegalStateException(getClass().getName() + " calls lazily() but does not override explain()");
    }

    @Override
    final void discard() {
        if (explainer >= 0) {
            engine.ledger().release(explainer);
        }
    }

    private final class OwnExplainer implements Explainer {
        @Override
        public void explain(long needed, int payload, Premises premises) {
            Propagator.this.explain(needed, payload, premises);
        }
    }
}
