package org.pithsolver.fd.arithmetic;

import java.util.ArrayList;
import java.util.List;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.api.variable.IntVar;
import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.LongList;

/** The values of a variable that lie in a set, as runs that no other value of the variable interrupts. */
final class Runs {
    /** A run of up to this many values is also spoken of value by value, which prunes inside the bounds. */
    private static final int SHORT = 16;

    private final IntVar x;
    private final LongList firsts = new LongList();
    private final LongList lasts = new LongList();

    Runs(IntVar x, IntSet set) {
        this.x = x;
        for (int range = 0; range < set.rangeCount(); range++) {
            long first = set.low(range) <= x.min() ? x.min() : x.next(set.low(range) - 1);
            long last = set.high(range) >= x.max() ? x.max() : x.previous(set.high(range) + 1);
            if (first > last) {
                continue;
            }
            if (count() > 0 && x.next(lasts.get(count() - 1)) == first) {
                lasts.set(count() - 1, last);
            } else {
                firsts.add(first);
                lasts.add(last);
            }
        }
    }

    private int count() {
        return firsts.size();
    }

    /** Returns the atom that says that x is among these values, or NONE if no one atom does. */
    long asAtom() {
        if (count() != 1) {
            return count() == 0 ? Atoms.FALSE : Atoms.NONE;
        }
        long first = firsts.get(0);
        long last = lasts.get(0);
        if (first == x.min()) {
            return last == x.max() ? Atoms.TRUE : x.le(last);
        }
        if (last == x.max()) {
            return x.ge(first);
        }
        return first == last ? x.eq(first) : Atoms.NONE;
    }

    /** Returns clauses that keep x off these values if a condition holds. */
    List<long[]> forbiddenIf(long condition) {
        List<long[]> clauses = new ArrayList<>();
        long unless = Atoms.not(condition);
        for (int run = 0; run < count(); run++) {
            long first = firsts.get(run);
            long last = lasts.get(run);
            boolean interior = first > x.min() && last < x.max();
            if (!interior || first < last) {
                long below = first == x.min() ? Atoms.FALSE : x.le(first - 1);
                long above = last == x.max() ? Atoms.FALSE : x.ge(last + 1);
                clauses.add(new long[] {unless, below, above});
            }
            if (interior && isShort(run)) {
                for (long value = first; value <= last; value = x.next(value)) {
                    clauses.add(new long[] {unless, x.ne(value)});
                }
            }
        }
        return clauses;
    }

    /** Returns the clause that x takes one of these values if a condition holds, or none if that would be long. */
    List<long[]> requiredIf(long condition) {
        for (int run = 0; run < count(); run++) {
            if (!isAtEnd(run) && !isShort(run)) {
                return List.of();
            }
        }
        LongList clause = new LongList();
        clause.add(Atoms.not(condition));
        for (int run = 0; run < count(); run++) {
            if (isAtEnd(run)) {
                clause.add(firsts.get(run) == x.min() ? x.le(lasts.get(run)) : x.ge(firsts.get(run)));
            } else {
                for (long value = firsts.get(run); value <= lasts.get(run); value = x.next(value)) {
                    clause.add(x.eq(value));
                }
            }
        }
        return List.of(clause.toArray());
    }

    private boolean isAtEnd(int run) {
        return firsts.get(run) == x.min() || lasts.get(run) == x.max();
    }

    private boolean isShort(int run) {
        long value = firsts.get(run);
        for (int seen = 1; seen < SHORT && value < lasts.get(run); seen++) {
            value = x.next(value);
        }
        return value == lasts.get(run);
    }
}
