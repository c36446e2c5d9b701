package org.pithsolver.search.tree;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The latest short clauses that the copies of a model have learnt, in a ring. A reader far behind misses some. */
final class ClausePool {
    private static final int CAPACITY = 1 << 14;

    /** A clause, by the {@linkplain Lexicon names} of its atoms, and the newest variable that those mention. */
    @SuppressWarnings("ArrayRecordComponent") // entries are never compared
    record Entry(long[] names, int lbd, int newest, Object author) {}

    private final List<@Nullable Entry> ring = new ArrayList<>();
    private long published;

    synchronized void publish(Entry clause) {
        if (published < CAPACITY) {
            ring.add(clause);
        } else {
            ring.set((int) (published % CAPACITY), clause);
        }
        published++;
    }

    /** Adds others' clauses from a position on to a list, and returns the position to read from next. */
    synchronized long collect(long from, Object reader, List<Entry> into) {
        for (long at = Math.max(from, published - CAPACITY); at < published; at++) {
            Entry clause = ring.get((int) (at % CAPACITY));
            if (clause != null && !clause.author.equals(reader)) {
                into.add(clause);
            }
        }
        return published;
    }

    /** Drops the clauses on the model's variables from an index on. */
    synchronized void forgetFrom(int variable) {
        for (int i = 0; i < ring.size(); i++) {
            Entry clause = ring.get(i);
            if (clause != null && clause.newest >= variable) {
                ring.set(i, null);
            }
        }
    }
}
