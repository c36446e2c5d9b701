package org.pithsolver.mip.linear;

import java.util.List;
import org.pithsolver.api.flat.Constant;
import org.pithsolver.api.flat.FlatConstraint;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.api.flat.ModelException;

/**
 * One constraint that is being rewritten.
 *
 * @param stem its name without {@code _reif} or {@code _imp}
 * @param holds a truth value under which the relation must hold
 * @param fails a truth value under which it must not
 */
record Use(Rows rows, FlatConstraint constraint, String stem, Sum holds, Sum fails) {
    /** Reads a constraint whose plain form has so many arguments. One more is its truth value. */
    static Use of(Rows rows, FlatConstraint constraint, int arity) {
        String stem = stemOf(constraint.name());
        if (constraint.arity() == arity) {
            return new Use(rows, constraint, stem, Sum.ONE, Sum.ZERO);
        }
        if (constraint.arity() != arity + 1) {
            throw new ModelException("it has " + constraint.arity() + " arguments");
        }
        Sum truth = rows.sum(constraint.argument(arity));
        return new Use(rows, constraint, stem, truth, constraint.name().endsWith("_imp") ? Sum.ZERO : truth.not());
    }

    static String stemOf(String name) {
        return name.endsWith("_reif") || name.endsWith("_imp") ? name.substring(0, name.lastIndexOf('_')) : name;
    }

    Sum sum(int index) {
        return rows.sum(constraint.argument(index));
    }

    List<Sum> sums(int index) {
        return rows.sums(constraint.argument(index));
    }

    long[] integers(int index) {
        return sums(index).stream().mapToLong(Sum::constant).toArray();
    }

    IntSet set(int index) {
        if (constraint.argument(index) instanceof Constant constant && constant.value() instanceof IntSet set) {
            return set;
        }
        throw new ModelException("it takes a set variable");
    }

    /** Returns the use of the opposite relation. */
    Use negated() {
        return new Use(rows, constraint, stem, fails, holds);
    }

    /** The relation is that a sum is at most zero. */
    void atMostZero(Sum sum) {
        rows.atMostZeroIf(holds, sum);
        rows.atMostZeroIf(fails, sum.negated().plus(1));
    }

    /** The relation is that a sum is zero. */
    void zero(Sum sum) {
        rows.zeroIf(holds, sum);
        rows.nonZeroIf(fails, sum);
    }

    /** The relation is that a truth value holds. */
    void truth(Sum value) {
        rows.atMostZero(holds.minus(value));
        rows.atMostZero(fails.minus(value.not()));
    }

    /** The relation is that one of some truth values holds. */
    void any(List<Sum> truths) {
        rows.atMostZero(holds.minus(Sum.total(truths)));
        for (Sum truth : truths) {
            rows.atMostZero(fails.minus(truth.not()));
        }
    }
}
