package org.pithsolver.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What reasons point to: the backtracked arena of spans, and the explainers. It turns any reason into atoms. */
final class ReasonStore {
    private long[] arena = new long[16];
    private int size;

    /** What is given in place of a new span, so that the arena stops growing; or NONE. */
    private long standIn = Atoms.NONE;

    private final List<@Nullable Explainer> explainers = new ArrayList<>();
    private final IntList released = new IntList();
    private @Nullable Explainer clauses;

    int size() {
        return size;
    }

    void truncate(int newSize) {
        size = newSize;
    }

    long get(int index) {
        return arena[index];
    }

    void standIn(long reason) {
        standIn = reason;
    }

    /** Keeps two words, and returns the index of the first. */
    int keep(long first, long second) {
        int start = reserve(2);
        arena[start] = first;
        arena[start + 1] = second;
        return start;
    }

    long span(long first, long second) {
        return standIn != Atoms.NONE ? standIn : Reasons.span(keep(first, second), 2);
    }

    long span(long first, long second, long third) {
        if (standIn != Atoms.NONE) {
            return standIn;
        }
        int start = reserve(3);
        arena[start] = first;
        arena[start + 1] = second;
        arena[start + 2] = third;
        return Reasons.span(start, 3);
    }

    long span(long[] atoms, int count) {
        if (standIn != Atoms.NONE) {
            return standIn;
        }
        int start = reserve(count);
        System.arraycopy(atoms, 0, arena, start, count);
        return Reasons.span(start, count);
    }

    private int reserve(int count) {
        int start = size;
        size += count;
        if (size > arena.length) {
            arena = Arrays.copyOf(arena, Math.max(size, 2 * arena.length));
        }
        return start;
    }

    int register(Explainer explainer) {
        if (released.size() > 0) {
            int number = released.pop();
            explainers.set(number, explainer);
            return number;
        }
        explainers.add(explainer);
        return explainers.size() - 1;
    }

    void release(int number) {
        explainers.set(number, null);
        released.add(number);
    }

    void explainClausesWith(Explainer explainer) {
        clauses = explainer;
    }

    void expand(long reason, long needed, Premises premises) {
        switch (Reasons.tag(reason)) {
            case Reasons.ATOM -> premises.add(reason);
            case Reasons.SPAN -> expandSpan(reason, needed, premises);
            case Reasons.CLAUSE -> Objects.requireNonNull(clauses).explain(needed, Reasons.payload(reason), premises);
            default ->
                Objects.requireNonNull(explainers.get(Reasons.high(reason)))
                        .explain(needed, Reasons.payload(reason), premises);
        }
    }

    private void expandSpan(long span, long needed, Premises premises) {
        int start = Reasons.payload(span);
        for (int i = start, end = start + Reasons.high(span); i < end; i++) {
            long part = arena[i];
            if (Reasons.isAtom(part)) {
                premises.add(part);
            } else {
                expand(part, needed, premises);
            }
        }
    }
}
