package org.pithsolver.fd.domain;

import org.jspecify.annotations.Nullable;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.api.variable.ValueStore;
import org.pithsolver.kernel.Engine;
import org.pithsolver.kernel.Undoable;

/**
 * The holes of a wide range. They start as a list of intervals, where a removal shifts all the later ones. After many
 * removals among many intervals they move to a bit vector, until the search backtracks over that place.
 */
final class WideStore extends ValueStore implements Undoable {
    /** Filling the bit vector costs about as much as this many removals from the list. */
    private static final int PATIENCE = 1024;

    /** The bit vector may have this many words for each interval. */
    private static final int WORDS_PER_INTERVAL = 16;

    private final Engine engine;
    private final IntSet span;
    private final IntervalStore intervals;
    private @Nullable BitVectorStore bits;
    private ValueStore current;
    private int removals;

    WideStore(Engine engine, IntSet values) {
        this.engine = engine;
        this.span = IntSet.range(values.min(), values.max());
        this.intervals = new IntervalStore(engine, values);
        this.current = intervals;
    }

    @Override
    public void remove(int from, int to) {
        current.remove(from, to);
        if (current == intervals
                && (long) intervals.rangeCount() * WORDS_PER_INTERVAL >= span.size() / Long.SIZE
                && intervals.rangeCount() > PATIENCE
                && ++removals > PATIENCE) {
            removals = 0;
            if (bits == null) {
                bits = new BitVectorStore(engine, span);
            }
            bits.keepOnly(intervals);
            current = bits;
            engine.onBacktrack(this, 0);
        }
    }

    @Override
    public void undo(long unused) {
        current = intervals;
    }

    @Override
    public boolean contains(int value) {
        return current.contains(value);
    }

    @Override
    public int ceiling(int value) {
        return current.ceiling(value);
    }

    @Override
    public int floor(int value) {
        return current.floor(value);
    }

    @Override
    public int endOfRun(int member) {
        return current.endOfRun(member);
    }

    @Override
    public long members(int from) {
        return current.members(from);
    }

    @Override
    public long count(int from, int to) {
        return current.count(from, to);
    }
}
