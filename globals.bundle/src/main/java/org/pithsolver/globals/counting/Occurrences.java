package org.pithsolver.globals.counting;

import org.jspecify.annotations.Nullable;
import org.pithsolver.api.variable.IntVar;
import org.pithsolver.globals.values.Bits;
import org.pithsolver.globals.values.Domains;
import org.pithsolver.globals.values.Reach;
import org.pithsolver.globals.values.ValueIndex;
import org.pithsolver.kernel.Engine;
import org.pithsolver.kernel.Premises;
import org.pithsolver.kernel.Priority;
import org.pithsolver.kernel.Propagator;
import org.pithsolver.kernel.ReversibleLongs;
import org.pithsolver.kernel.Task;

/**
 * Each of some variables equals the number of times that its value occurs in one array. Each count is domain consistent
 * by itself (Beldiceanu and Contejean 1994). All share one watch on each variable and one bit for each pair of a
 * variable and a value, and a lost value costs O(1).
 */
final class Occurrences extends Propagator {
    private static final int AT_LEAST = 0; // k variables equal to v imply count >= k
    private static final int AT_MOST = 1; // k variables without v imply count <= n - k
    private static final int NO_MORE = 2; // k variables equal to v and count <= k imply that another is not v
    private static final int ALL_THE_REST = 3; // k variables without v and count >= n - k imply that another is v

    /** A payload is a rule, and above it the index of a count, whose value is v. */
    private static final int RULE_BITS = 2;

    private final IntVar[] x;
    private final long[] values;
    private final IntVar[] counts;
    private final ValueIndex index;
    private final Reach reach;

    /** For each variable, where its word 0 would lie among the known ones. It has only the words that it reaches. */
    private final int[] offsets;

    /** For each number of the index, the first tally of its value. */
    private final @Nullable Tally[] tallies;

    /** For each variable, the counted values that it was last seen to have; none once it is counted as fixed. */
    private final ReversibleLongs known;

    /** For each value, how many variables are fixed to it. */
    private final ReversibleLongs fixed;

    /** For each value, how many variables have it. */
    private final ReversibleLongs possible;

    Occurrences(Engine engine, IntVar[] x, long[] values, IntVar[] counts) {
        super(engine, Priority.FAST);
        this.x = x;
        this.values = values;
        this.counts = counts;
        index = ValueIndex.of(values);
        reach = new Reach(x, index);
        offsets = new int[x.length];
        int words = 0;
        for (int i = 0; i < x.length; i++) {
            offsets[i] = words - reach.firstWord(i);
            words = Math.addExact(words, reach.endWord(i) - reach.firstWord(i));
        }
        tallies = new Tally[index.size()];
        known = engine.reversible(words, 0);
        fixed = engine.reversible(index.size(), 0);
        possible = engine.reversible(index.size(), 0);
        for (int slot = 0; slot < index.size(); slot++) {
            possible.initialize(slot, reach.variablesNear(slot).length);
        }
    }

    @Override
    public void post() {
        long[] counted = index.given();
        for (int i = 0; i < x.length; i++) {
            for (int word = reach.firstWord(i); word < reach.endWord(i); word++) {
                known.initialize(offsets[i] + word, counted[word]);
            }
            Task watch = new Watch(i);
            x[i].whenChangeDomain(watch);
            watch.schedule();
        }
        for (int c = 0; c < counts.length; c++) {
            int slot = index.indexOf(values[c]);
            Tally tally = new Tally(c, slot, tallies[slot]);
            tallies[slot] = tally;
            counts[c].whenChangeBounds(tally);
        }
    }

    @Override
    protected void propagate() {
        for (int slot = 0; slot < tallies.length; slot++) {
            wake(slot);
        }
    }

    private void wake(int slot) {
        for (Tally tally = tallies[slot]; tally != null; tally = tally.sameValue) {
            tally.schedule();
        }
    }

    /** Brings the numbers up to date with one variable. */
    private final class Watch extends Task {
        private final int i;

        Watch(int i) {
            super(Occurrences.this.engine, Priority.TRIGGER);
            this.i = i;
        }

        @Override
        protected void propagate() {
            IntVar variable = x[i];
            boolean isFixed = variable.isFixed();
            for (int word = reach.firstWord(i); word < reach.endWord(i); word++) {
                long before = known.get(offsets[i] + word);
                if (before == 0) {
                    continue;
                }
                long now = index.present(variable, word, before);
                if (now != before || isFixed) {
                    known.set(offsets[i] + word, isFixed ? 0 : now);
                }
                for (long lost = before ^ now; lost != 0; lost &= lost - 1) {
                    int slot = Bits.lowest(word, lost);
                    possible.add(slot, -1);
                    wake(slot);
                }
                if (isFixed && now != 0) {
                    fixed.add(Bits.lowest(word, now), 1);
                    wake(Bits.lowest(word, now));
                }
            }
        }
    }

    /** Keeps one count in step with the numbers of its value, which may lag but are never ahead. */
    private final class Tally extends Task {
        private final int c;
        private final int slot;
        private final @Nullable Tally sameValue;

        Tally(int c, int slot, @Nullable Tally sameValue) {
            super(Occurrences.this.engine, Priority.FAST);
            this.c = c;
            this.slot = slot;
            this.sameValue = sameValue;
        }

        @Override
        protected void propagate() {
            IntVar count = counts[c];
            long least = fixed.get(slot);
            long most = possible.get(slot);
            count.updateMin(least, because(AT_LEAST));
            count.updateMax(most, because(AT_MOST));
            if (least < most && count.max() == least) {
                long reason = because(NO_MORE);
                for (int i : reach.variablesNear(slot)) {
                    if (!x[i].isFixed()) {
                        x[i].remove(values[c], reason);
                    }
                }
            } else if (least < most && count.min() == most) {
                long reason = because(ALL_THE_REST);
                for (int i : reach.variablesNear(slot)) {
                    if (x[i].contains(values[c])) {
                        x[i].bind(values[c], reason);
                    }
                }
            }
        }

        private long because(int rule) {
            return lazily(c << RULE_BITS | rule);
        }
    }

    @Override
    protected void explain(long needed, int payload, Premises premises) {
        IntVar count = counts[payload >> RULE_BITS];
        long value = values[payload >> RULE_BITS];
        switch (payload & ((1 << RULE_BITS) - 1)) {
            case AT_LEAST -> addTakers(value, count.boundOf(needed), premises);
            case AT_MOST -> addRefusers(value, x.length - count.boundOf(needed), premises);
            case NO_MORE -> {
                count.explainMax(premises);
                addTakers(value, count.max(premises), premises);
            }
            default -> {
                count.explainMin(premises);
                addRefusers(value, x.length - count.min(premises), premises);
            }
        }
    }

    private void addTakers(long value, long wanted, Premises premises) {
        long left = wanted;
        for (int i = 0; i < x.length && left > 0; i++) {
            if (Domains.wasFixedTo(x[i], value, premises)) {
                x[i].describe(premises);
                left--;
            }
        }
    }

    private void addRefusers(long value, long wanted, Premises premises) {
        long left = wanted;
        for (int i = 0; i < x.length && left > 0; i++) {
            if (!x[i].contained(value, premises)) {
                Domains.explainAbsent(x[i], value, premises);
                left--;
            }
        }
    }
}
