package org.pithsolver.globals.distinct;

import org.pithsolver.api.flat.IntSet;
import org.pithsolver.api.variable.IntVar;
import org.pithsolver.kernel.Constraint;
import org.pithsolver.kernel.Engine;
import org.pithsolver.kernel.Priority;
import org.pithsolver.kernel.ReversibleLongs;
import org.pithsolver.kernel.Task;

/**
 * No two variables share a value, the excepted ones aside. A variable that becomes fixed takes its value from all those
 * that were open: value consistency, in O(n) for each (Van Hentenryck 1989).
 */
final class AllDifferentValue implements Constraint {
    private final Engine engine;
    private final IntSet excepted;

    /** The variables whose value has not been taken from the others come first. */
    private final IntVar[] waiting;

    private final Fixing[] fixings;
    private final ReversibleLongs waitingCount;

    AllDifferentValue(Engine engine, IntVar[] x, IntSet excepted) {
        this.engine = engine;
        this.excepted = excepted;
        this.waiting = x.clone();
        this.fixings = new Fixing[x.length];
        this.waitingCount = engine.reversible(1, x.length);
    }

    @Override
    public void post() {
        for (int i = 0; i < waiting.length; i++) {
            fixings[i] = new Fixing(i);
            if (waiting[i].isFixed()) {
                fixings[i].schedule();
            } else {
                waiting[i].whenBind(fixings[i]);
            }
        }
    }

    private final class Fixing extends Task {
        private int place;

        Fixing(int place) {
            super(AllDifferentValue.this.engine, Priority.TRIGGER);
            this.place = place;
        }

        @Override
        protected void propagate() {
            int last = waitingCount.getInt(0) - 1;
            IntVar fixed = waiting[place];
            if (place > last || !fixed.isFixed()) {
                return;
            }
            Fixing other = fixings[last];
            other.moveTo(place, waiting[last]);
            moveTo(last, fixed);
            waitingCount.set(0, last);

            long value = fixed.min();
            if (!excepted.contains(value)) {
                long reason = fixed.whyFixed();
                for (int i = 0; i < last; i++) {
                    waiting[i].remove(value, reason);
                }
            }
        }

        private void moveTo(int newPlace, IntVar variable) {
            place = newPlace;
            fixings[newPlace] = this;
            waiting[newPlace] = variable;
        }
    }
}
