package org.pithsolver.kernel;

import org.jspecify.annotations.Nullable;

/**
 * A closure that waits at one value of one {@link TriggerMap}, and can move to another in constant time. Backtracking
 * does not move it back, which is what watched literals need.
 */
public final class Trigger extends Task {
    private final Runnable closure;
    private TriggerMap.@Nullable Place place;
    private @Nullable Trigger previous;

    @Nullable
    Trigger next;

    /** Makes a trigger that waits nowhere yet. */
    public Trigger(Engine engine, Runnable closure) {
        super(engine, Priority.TRIGGER);
        this.closure = closure;
    }

    /** Leaves the present place, if any, and waits at another. */
    public void moveTo(TriggerMap.Place target) {
        remove();
        place = target;
        next = target.first;
        if (next != null) {
            next.previous = this;
        }
        target.first = this;
    }

    /** Leaves the present place, if any, and waits for an atom that does not hold now to become true. */
    public void moveTo(long atom) {
        moveTo(engine.subscriptions.placeOf(atom));
    }

    /** Stops waiting. */
    public void remove() {
        if (previous != null) {
            previous.next = next;
        } else if (place != null) {
            place.first = next;
        }
        if (next != null) {
            next.previous = previous;
        }
        place = null;
        previous = null;
        next = null;
    }

    @Override
    protected void propagate() {
        closure.run();
    }

    @Override
    void discard() {
        remove();
    }
}
