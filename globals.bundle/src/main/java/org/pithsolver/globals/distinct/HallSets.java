package org.pithsolver.globals.distinct;

import java.util.Arrays;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.api.variable.IntVar;
import org.pithsolver.globals.shared.Backoff;
import org.pithsolver.globals.values.Bits;
import org.pithsolver.globals.values.Components;
import org.pithsolver.globals.values.Domains;
import org.pithsolver.globals.values.ValueIndex;
import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.Engine;
import org.pithsolver.kernel.Ledger;
import org.pithsolver.kernel.Premises;
import org.pithsolver.kernel.Priority;
import org.pithsolver.kernel.Propagator;
import org.pithsolver.kernel.ReversibleLongs;

/**
 * No two variables share a value, the excepted ones aside: with {@link AllDifferentValue}, which sees to the fixed
 * variables, domain consistency. This is Régin's algorithm (1994) on words of bits, O(n) passes over the words when
 * the last matching still stands. A Hall set of k variables needs k domains of at most k values, so only domains that
 * small are matched, and often none is. Reasons name the Hall set, as in Downing, Feydy and Stuckey (2012).
 */
final class HallSets extends Propagator {
    private static final int OPEN = 0;

    /** The values beyond one for each variable that the last run left, so that its own prunings cost no new run. */
    private static final int SURPLUS = 1;

    private static final int END = -1;

    private final IntVar[] x;
    private final IntSet excepted;
    private final Backoff backoff;
    private final ReversibleLongs state;
    private final ValueWindow window = new ValueWindow();
    private final Components components = new Components();
    private final Matching matching;

    /** The open variables come first, and within a run the small ones first among those. A place here is a row. */
    private final int[] order;

    private final long[] sizes;
    private final int[] withSize;
    private final long[] lastValue;
    private final long[] hallValues;
    private long[] rows = {};
    private long[] locked = {};

    HallSets(Engine engine, IntVar[] x, IntSet excepted, Backoff backoff) {
        super(engine, Priority.SLOW);
        this.x = x;
        this.excepted = excepted;
        this.backoff = backoff;
        state = engine.reversible(2, x.length);
        state.initialize(SURPLUS, -1);
        matching = new Matching(x.length);
        order = new int[x.length];
        sizes = new long[x.length];
        withSize = new int[x.length + 1];
        lastValue = new long[x.length];
        hallValues = new long[x.length];
    }

    @Override
    public void post() {
        for (int i = 0; i < x.length; i++) {
            order[i] = i;
            x[i].whenChangeDomain(this);
        }
    }

    @Override
    protected void propagate() {
        if (!backoff.isDue() && engine.level() > 0) {
            return;
        }
        long surplus = readSizes();
        if (surplus == state.get(SURPLUS)) {
            return;
        }
        int open = state.getInt(OPEN);
        int small = chooseSmall(open);
        int removed = 0;
        if (small > 0) {
            match(small, open);
            removed = prune(small, open);
        }
        state.set(SURPLUS, surplus - removed);
        backoff.ran(removed > 0);
    }

    private long readSizes() {
        int open = state.getInt(OPEN);
        long surplus = 0;
        for (int row = open - 1; row >= 0; row--) {
            int i = order[row];
            sizes[i] = x[i].size();
            surplus += sizes[i] - 1;
            if (sizes[i] == 1) {
                swap(row, --open);
            }
        }
        state.set(OPEN, open);
        return surplus;
    }

    private void swap(int one, int other) {
        int moved = order[one];
        order[one] = order[other];
        order[other] = moved;
    }

    /** Puts first the variables that could be in a Hall set other than that of all, and numbers their values. */
    private int chooseSmall(int open) {
        Arrays.fill(withSize, 0, open + 1, 0);
        for (int row = 0; row < open; row++) {
            int i = order[row];
            if (sizes[i] >= open || mayBeExcepted(x[i])) {
                sizes[i] = open;
            }
            withSize[(int) sizes[i]]++;
        }
        int largest = open - 1;
        for (int count = open - withSize[open]; count < largest; largest--) {
            count -= withSize[largest];
        }
        int small = 0;
        long total = 0;
        for (int row = 0; row < open && largest > 0; row++) {
            if (sizes[order[row]] <= largest) {
                total += sizes[order[row]];
                swap(row, small++);
            }
        }
        if (small > 0) {
            window.cover(x, order, small, total);
        }
        return small;
    }

    private boolean mayBeExcepted(IntVar variable) {
        for (int range = 0; range < excepted.rangeCount(); range++) {
            long low = excepted.low(range);
            if (low <= variable.max() && variable.next(Math.max(low, variable.min()) - 1) <= excepted.high(range)) {
                return true;
            }
        }
        return false;
    }

    private void match(int small, int open) {
        int words = window.words();
        if (rows.length < open * words || locked.length < words) {
            rows = new long[Math.multiplyExact(x.length, words)];
            locked = new long[words];
        }
        matching.clear(rows, small, words);
        for (int row = 0; row < small; row++) {
            window.read(x[order[row]], rows, row * words);
            matching.suggest(row, window.indexOf(lastValue[order[row]]));
        }
        for (int row = 0; row < small; row++) {
            if (matching.valueOf(row) < 0 && !matching.augment(row)) {
                int chain = link(END, row, matching.valueOf(matching.visited(1)));
                for (int k = 1; k < matching.visitedCount(); k++) {
                    chain = link(chain, matching.visited(k), matching.valueOf(matching.visited(k)));
                }
                throw engine.fail(lazily(chain));
            }
        }
        for (int row = 0; row < small; row++) {
            lastValue[order[row]] = window.value(matching.valueOf(row));
        }
    }

    /** Components come sinks first, so each is a Hall set by the time that it comes. Returns the values removed. */
    private int prune(int small, int open) {
        int words = window.words();
        int count = matching.findLocked(locked, small);
        if (count == 0) {
            return 0;
        }
        for (int row = small; row < open; row++) {
            window.read(x[order[row]], rows, row * words);
        }
        int removed = 0;
        components.start(locked, count, rows, matching.rowsByValue(), words);
        while (components.next()) {
            removed += reserveComponent(small, open, words);
        }
        return removed;
    }

    private int reserveComponent(int small, int open, int words) {
        long reason = Atoms.NONE;
        int removed = 0;
        for (int word = 0; word < words; word++) {
            long reserved = components.word(word);
            for (int row = 0; row < open && reserved != 0; row++) {
                long lost = rows[row * words + word] & reserved;
                if (lost == 0 || (row < small && isInComponent(matching.valueOf(row)))) {
                    continue;
                }
                if (reason == Atoms.NONE) {
                    reason = componentAsReason(words);
                }
                for (; lost != 0; lost &= lost - 1) {
                    x[order[row]].remove(window.value(Bits.lowest(word, lost)), reason);
                    removed++;
                }
            }
        }
        return removed;
    }

    private boolean isInComponent(int value) {
        return (components.word(value >>> 6) & 1L << value) != 0;
    }

    private long componentAsReason(int words) {
        int chain = END;
        for (int word = 0; word < words; word++) {
            for (long rest = components.word(word); rest != 0; rest &= rest - 1) {
                int value = Bits.lowest(word, rest);
                chain = link(chain, matching.rowsByValue()[value], value);
            }
        }
        return lazily(chain);
    }

    /** Adds a variable and a value to a Hall set that is kept as a chain of stashed pairs. */
    private int link(int chain, int row, int value) {
        return engine.ledger().stash((long) chain << 32 | order[row], window.value(value));
    }

    /**
     * The payload is the chain of a Hall set: k variables within a set of k values imply that another is outside it.
     * One variable more within it implies failure.
     */
    @Override
    protected void explain(long needed, int chain, Premises premises) {
        Ledger ledger = engine.ledger();
        int count = 0;
        for (int at = chain; at != END; at = (int) (ledger.stashed(at, 0) >> 32)) {
            hallValues[count++] = ledger.stashed(at, 1);
        }
        count = ValueIndex.sortDistinct(hallValues, count);
        for (int at = chain; at != END; at = (int) (ledger.stashed(at, 0) >> 32)) {
            Domains.explainWithin(x[(int) ledger.stashed(at, 0)], hallValues, count, premises);
        }
    }
}
