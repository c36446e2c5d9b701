package org.pithsolver.systest.paper;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.pithsolver.api.variable.BoolVar;
import org.pithsolver.api.variable.IntVar;
import org.pithsolver.kernel.Constraint;
import org.pithsolver.kernel.Engine;
import org.pithsolver.kernel.Priority;
import org.pithsolver.kernel.Propagator;
import org.pithsolver.kernel.Trigger;

/**
 * Propagators in the style of section 4 of Michel and Van Hentenryck, "A Microkernel Architecture for Constraint
 * Programming": closures, and no reasons.
 */
final class PaperPropagators {
    private PaperPropagators() {}

    /** x = y + c on bounds, with closure events. */
    record OffsetByClosures(IntVar x, IntVar y, long c) implements Constraint {
        @Override
        public void post() {
            x.whenChangeBounds(() -> y.updateBounds(x.min() - c, x.max() - c));
            y.whenChangeBounds(() -> x.updateBounds(y.min() + c, y.max() + c));
            y.updateBounds(x.min() - c, x.max() - c);
            x.updateBounds(y.min() + c, y.max() + c);
        }
    }

    /** x = y + c on domains, with value events. */
    record OffsetByValues(IntVar x, IntVar y, long c) implements Constraint {
        @Override
        public void post() {
            follow(x, y, -c);
            follow(y, x, c);
        }

        private static void follow(IntVar leader, IntVar follower, long shift) {
            leader.whenLoseValue(v -> follower.remove(v + shift));
            leader.whenBind(() -> follower.bind(leader.value() + shift));
            for (long v = follower.min(); v <= follower.max(); v = follower.next(v)) {
                if (!leader.contains(v - shift)) {
                    follower.remove(v);
                }
            }
        }
    }

    /** x = y + c on bounds, as one task that is queued once however many bounds move. */
    static final class OffsetByPropagate extends Propagator {
        private final IntVar x;
        private final IntVar y;
        private final long c;
        private final List<IntVar> scope;

        OffsetByPropagate(IntVar x, IntVar y, long c, boolean scoped) {
            super(x.engine(), Priority.FAST);
            this.x = x;
            this.y = y;
            this.c = c;
            this.scope = scoped ? List.of(x, y) : List.of();
        }

        @Override
        public void post() {
            x.whenChangeBounds(this);
            y.whenChangeBounds(this);
        }

        @Override
        protected void propagate() {
            x.updateBounds(y.min() + c, y.max() + c);
            y.updateBounds(x.min() - c, x.max() - c);
        }

        @Override
        public List<IntVar> scope() {
            return scope;
        }
    }

    /** At least c of x are true. The first c + 1 places of x are watched, each by a trigger that follows its swaps. */
    record WatchedSum(Engine engine, BoolVar[] x, int c) implements Constraint {
        @Override
        public void post() {
            Arrays.sort(x, Comparator.comparing(BoolVar::isFalse));
            if (c <= 0) {
                return;
            }
            if (c > x.length) {
                throw engine.fail();
            }
            if (c == x.length || x[c].isFalse()) {
                bindWatchedExcept(c);
                return;
            }
            Trigger[] triggers = new Trigger[c + 1];
            Arrays.setAll(triggers, w -> x[w].whenLoseValue(true, () -> replace(w, triggers[w])));
        }

        private void replace(int watch, Trigger trigger) {
            for (int spare = c + 1; spare < x.length; spare++) {
                if (!x[spare].isFalse()) {
                    Collections.swap(Arrays.asList(x), watch, spare);
                    trigger.moveTo(x[watch].is(false));
                    return;
                }
            }
            bindWatchedExcept(watch);
        }

        private void bindWatchedExcept(int lost) {
            IntStream.rangeClosed(0, c).filter(w -> w != lost).forEach(w -> x[w].bind(true));
        }
    }
}
