package org.pithsolver.bool;

import java.util.Arrays;
import org.pithsolver.api.service.Space;
import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.Ledger;
import org.pithsolver.kernel.LongList;

/** Posts disjunctions and parities of atoms under a condition, as clauses wherever few clauses do. */
final class Gates {
    /** A parity of n atoms takes 2^(n-1) clauses. */
    private static final int LONGEST_CLAUSAL_PARITY = 4;

    private final Space space;
    private final Ledger ledger;

    Gates(Space space) {
        this.space = space;
        this.ledger = space.engine().ledger();
    }

    /** Returns a copy of some atoms with one more. */
    static long[] with(long[] atoms, long last) {
        long[] longer = Arrays.copyOf(atoms, atoms.length + 1);
        longer[atoms.length] = last;
        return longer;
    }

    /** Requires some atom to hold if a condition does. */
    void anyIf(long condition, long... atoms) {
        if (!ledger.isFalse(condition)) {
            space.addClause(condition == Atoms.TRUE ? atoms : with(atoms, Atoms.not(condition)));
        }
    }

    /** Requires no atom to hold if a condition does. */
    void noneIf(long condition, long... atoms) {
        for (int i = 0; i < atoms.length && !ledger.isFalse(condition); i++) {
            space.addClause(Atoms.not(condition), Atoms.not(atoms[i]));
        }
    }

    /** Requires an odd, or an even, number of atoms to hold if a condition does. */
    void parityIf(long condition, long[] atoms, boolean odd) {
        if (ledger.isFalse(condition)) {
            return;
        }
        LongList reduced = new LongList();
        boolean wanted = odd ^ reduce(atoms, reduced);
        long[] open = reduced.toArray();
        if (open.length <= LONGEST_CLAUSAL_PARITY) {
            forbidOtherParity(condition, open, wanted);
        } else if (ledger.isTrue(condition)) {
            space.engine().post(new Parity(space.engine(), open, wanted));
        } else {
            long wrong = space.engine().newFlag();
            space.engine().post(new Parity(space.engine(), with(open, wrong), wanted));
            noneIf(condition, wrong);
        }
    }

    private void forbidOtherParity(long condition, long[] atoms, boolean odd) {
        for (int assignment = 0; assignment < 1 << atoms.length; assignment++) {
            if ((Integer.bitCount(assignment) % 2 == 1) != odd) {
                long[] clause = new long[atoms.length];
                for (int i = 0; i < atoms.length; i++) {
                    clause[i] = (assignment >> i & 1) == 1 ? Atoms.not(atoms[i]) : atoms[i];
                }
                anyIf(condition, clause);
            }
        }
    }

    /** Collects distinct open atoms, and tells whether their parity is the opposite of that of the given ones. */
    private boolean reduce(long[] atoms, LongList open) {
        boolean flipped = false;
        long[] even = new long[atoms.length];
        for (int i = 0; i < even.length; i++) {
            boolean onOddCell = (Atoms.cell(atoms[i]) & 1) == 1;
            even[i] = onOddCell ? Atoms.not(atoms[i]) : atoms[i];
            flipped ^= onOddCell;
        }
        Arrays.sort(even);
        for (long atom : even) {
            if (!ledger.isOpen(atom)) {
                flipped ^= ledger.isTrue(atom);
            } else if (open.size() > 0 && open.get(open.size() - 1) == atom) {
                open.truncate(open.size() - 1);
            } else {
                open.add(atom);
            }
        }
        return flipped;
    }

    /** Returns the atom that says that an odd number of some atoms hold, or NONE if no one atom does. */
    long oddAsAtom(long[] atoms) {
        LongList open = new LongList();
        boolean flipped = reduce(atoms, open);
        if (open.size() > 1) {
            return Atoms.NONE;
        }
        long atom = open.size() == 0 ? Atoms.FALSE : open.get(0);
        return flipped ? Atoms.not(atom) : atom;
    }

    /** Returns the atom that says that one of some atoms holds, or NONE if no one atom does. */
    long anyAsAtom(long[] atoms) {
        long only = Atoms.FALSE;
        for (long atom : atoms) {
            if (ledger.isTrue(atom)) {
                return Atoms.TRUE;
            }
            if (!ledger.isFalse(atom) && atom != only) {
                only = only == Atoms.FALSE ? atom : Atoms.NONE;
            }
        }
        return only;
    }
}
