package org.pithsolver.globals.counting;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pithsolver.api.service.Space;
import org.pithsolver.api.variable.IntVar;
import org.pithsolver.globals.values.Limits;
import org.pithsolver.kernel.Engine;
import org.pithsolver.kernel.LongList;
import org.pithsolver.kernel.Priority;
import org.pithsolver.kernel.Propagator;
import org.pithsolver.kernel.Undoable;

/**
 * Gathers the counts of a space that look at the same array, and posts each such group as one {@link Occurrences} when
 * propagation starts. So n counts over n variables take n watches, and not n².
 */
final class CountGroups {
    static final Function<Space, CountGroups> MAKER = new Function<>() {
        @Override
        public CountGroups apply(Space space) {
            return new CountGroups();
        }
    };

    private final Map<Key, Group> gathering = new HashMap<>();

    void add(IntVar[] x, long value, IntVar count, Limits limits) {
        Key key = new Key(x);
        Group group = gathering.get(key);
        if (group == null) {
            group = new Group(count.engine(), key, limits);
            gathering.put(key, group);
            count.engine().post(group);
        }
        group.values.add(value);
        group.counts.add(count);
    }

    /** Posts the counts of some values in one array. */
    static void post(Engine engine, IntVar[] x, long[] values, IntVar[] counts, Limits limits) {
        if (engine.ledger().isLearning() && (long) x.length * values.length <= limits.flags()) {
            for (int c = 0; c < values.length; c++) {
                LongList takers = new LongList();
                for (IntVar variable : x) {
                    if (variable.contains(values[c])) {
                        takers.add(variable.eq(values[c]));
                    }
                }
                engine.post(new AtomCount(takers.toArray(), counts[c]));
            }
        } else {
            engine.post(new Occurrences(engine, x, values, counts));
        }
    }

    /** An array of variables. Views and constants are made afresh for each use, so it compares what they show. */
    private static final class Key {
        private final IntVar[] x;

        Key(IntVar[] x) {
            this.x = x;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            if (!(other instanceof Key key) || key.x.length != x.length) {
                return false;
            }
            for (int i = 0; i < x.length; i++) {
                IntVar that = key.x[i];
                if (that.cell() != x[i].cell() || that.scale() != x[i].scale() || that.offset() != x[i].offset()) {
                    return false;
                }
            }
            return true;
        }

        @Override
        public int hashCode() {
            int hash = 0;
            for (IntVar variable : x) {
                hash = 31 * hash + variable.cell() + (int) variable.offset();
            }
            return hash;
        }
    }

    private final class Group extends Propagator implements Undoable {
        private final Key key;
        private final Limits limits;
        private final LongList values = new LongList();
        private final List<IntVar> counts = new ArrayList<>();

        Group(Engine engine, Key key, Limits limits) {
            super(engine, Priority.VALUE);
            this.key = key;
            this.limits = limits;
        }

        @Override
        public void post() {
            engine.onBacktrack(this, 0);
        }

        @Override
        public void undo(long unused) {
            gathering.remove(key, this);
        }

        @Override
        protected void propagate() {
            gathering.remove(key, this);
            CountGroups.post(engine, key.x, values.toArray(), counts.toArray(new IntVar[0]), limits);
        }
    }
}
