package org.pithsolver.set;

import org.pithsolver.api.service.Space;
import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.Ledger;

/**
 * Boolean functions of atoms, as clauses (Tseitin, 1968). Each is defined in both directions, so its inputs fix it,
 * and makes no flag where an input will do.
 */
final class Gates {
    /** Up to this many atoms, at-most-one is a clause for each pair. */
    private static final int PAIRWISE = 8;

    private final Space space;
    private final Ledger ledger;

    Gates(Space space) {
        this.space = space;
        this.ledger = space.engine().ledger();
    }

    /** Requires that two atoms are equal whenever a condition holds. */
    void equalIf(long condition, long a, long b) {
        if (a != b) {
            space.addClause(Atoms.not(condition), Atoms.not(a), b);
            space.addClause(Atoms.not(condition), a, Atoms.not(b));
        }
    }

    long and(long a, long b) {
        if (ledger.isFalse(a) || ledger.isFalse(b) || a == Atoms.not(b)) {
            return Atoms.FALSE;
        }
        if (ledger.isTrue(a) || a == b) {
            return b;
        }
        return ledger.isTrue(b) ? a : and(a, b, space.engine().newFlag());
    }

    /** Requires that an output is the conjunction of two atoms, and returns it. */
    long and(long a, long b, long output) {
        space.addClause(Atoms.not(output), a);
        space.addClause(Atoms.not(output), b);
        space.addClause(output, Atoms.not(a), Atoms.not(b));
        return output;
    }

    long or(long a, long b) {
        return Atoms.not(and(Atoms.not(a), Atoms.not(b)));
    }

    long xor(long a, long b) {
        if (!ledger.isOpen(a)) {
            return ledger.isTrue(a) ? Atoms.not(b) : b;
        }
        if (!ledger.isOpen(b)) {
            return ledger.isTrue(b) ? Atoms.not(a) : a;
        }
        return a == b ? Atoms.FALSE : xor(a, b, space.engine().newFlag());
    }

    /** Requires that an output says whether two atoms differ, and returns it. */
    long xor(long a, long b, long output) {
        equalIf(Atoms.not(output), a, b);
        equalIf(output, a, Atoms.not(b));
        return output;
    }

    /** Requires at most one of some atoms; of many, by a ladder of disjunctions (Sinz, 2005). */
    void atMostOne(long[] atoms) {
        if (atoms.length <= PAIRWISE) {
            for (int i = 0; i < atoms.length; i++) {
                for (int j = 0; j < i; j++) {
                    space.addClause(Atoms.not(atoms[i]), Atoms.not(atoms[j]));
                }
            }
            return;
        }
        long earlier = Atoms.FALSE;
        for (int i = 1; i < atoms.length; i++) {
            earlier = or(earlier, atoms[i - 1]);
            space.addClause(Atoms.not(earlier), Atoms.not(atoms[i]));
        }
    }
}
