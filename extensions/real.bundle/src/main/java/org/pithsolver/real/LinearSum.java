package org.pithsolver.real;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pithsolver.api.flat.Sort;
import org.pithsolver.api.service.Space;
import org.pithsolver.api.variable.BoolVar;
import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.Engine;
import org.pithsolver.real.variable.RealVar;

/** The two sides of a linear comparison, simplified only where that takes no rounding, and the ways to post it. */
final class LinearSum {
    /** A sum of more terms than this is kept in a tree. */
    private static final int MOST_TO_SCAN = 64;

    private final Space space;
    private final double[] factors;
    private final Interval[] variables;
    private final double limit;

    LinearSum(Space space, double[] givenFactors, List<Interval> terms, double givenLimit) {
        this.space = space;
        double[] merged = merge(givenFactors, terms);
        double right = RealDomain.finite(givenLimit);
        List<Interval> kept = new ArrayList<>();
        for (int i = 0; i < merged.length; i++) {
            Interval term = terms.get(i);
            if (term.width() == 0 && (term.min() == 0 || (right == 0 && Math.abs(merged[i]) == 1))) {
                right -= merged[i] * term.min();
            } else if (merged[i] != 0) {
                merged[kept.size()] = merged[i];
                kept.add(term);
            }
        }
        this.factors = Arrays.copyOf(merged, kept.size());
        this.variables = kept.toArray(new Interval[0]);
        this.limit = right;
    }

    /** Adds up the factors of a variable that occurs twice. */
    private static double[] merge(double[] factors, List<Interval> terms) {
        double[] merged = factors.clone();
        Map<Interval, Integer> seen = new HashMap<>();
        for (int i = 0; i < merged.length; i++) {
            RealDomain.finite(merged[i]);
            Integer first = seen.putIfAbsent(terms.get(i), i);
            if (first != null && addsExactly(merged[first], merged[i])) {
                merged[first] += merged[i];
                merged[i] = 0;
            }
        }
        return merged;
    }

    private static boolean addsExactly(double a, double b) {
        return a == -b
                || (Rounding.isExact(a)
                        && Rounding.isExact(b)
                        && Rounding.isExact(a + b)
                        && Rounding.addDown(a, b) == Rounding.addUp(a, b));
    }

    /** Under a condition, requires the sum to be at most, or less than, the limit. */
    void atMostIf(long condition, boolean strict) {
        post(condition, factors, limit, strict);
    }

    /** Under a condition, requires the sum to be at least, or more than, the limit. */
    void atLeastIf(long condition, boolean strict) {
        double[] negated = new double[factors.length];
        for (int i = 0; i < negated.length; i++) {
            negated[i] = -factors[i];
        }
        post(condition, negated, -limit, strict);
    }

    /** Requires the sum to equal the limit when one atom holds, and to differ from it when another does. */
    void equalIf(long equal, long different) {
        if (different == Atoms.FALSE) {
            atMostIf(equal, false);
            atLeastIf(equal, false);
            return;
        }
        long less = space.engine().newFlag();
        long more = space.engine().newFlag();
        atMostIf(less, true);
        atLeastIf(Atoms.not(less), false);
        atLeastIf(more, true);
        atMostIf(Atoms.not(more), false);
        space.addClause(Atoms.not(less), Atoms.not(more));
        space.addClause(Atoms.not(equal), Atoms.not(less));
        space.addClause(Atoms.not(equal), Atoms.not(more));
        space.addClause(Atoms.not(different), less, more);
    }

    private void post(long condition, double[] a, double bound, boolean strict) {
        Engine engine = space.engine();
        if (condition == Atoms.FALSE) {
            return;
        }
        if (a.length == 0) {
            space.addClause(Atoms.not(condition), bound > 0 || (bound == 0 && !strict) ? Atoms.TRUE : Atoms.FALSE);
        } else if (a.length == 1 && (Math.abs(a[0]) == 1 || bound == 0)) {
            int side = a[0] > 0 ? Interval.HIGH : Interval.LOW;
            space.addClause(Atoms.not(condition), variables[0].atom(side, -bound, strict));
        } else if (a.length == 2 && a[0] == -a[1] && bound == 0) {
            int smaller = a[0] > 0 ? 0 : 1;
            engine.post(new Ordering(engine, condition, variables[smaller], variables[1 - smaller], strict));
        } else if (a.length <= MOST_TO_SCAN) {
            engine.post(new LinearInequality(engine, condition, new LinearTerms(a, variables), bound, strict));
        } else {
            engine.post(new LongInequality(engine, condition, new LinearTerms(a, variables), bound, strict));
            if (strict) {
                preferMargin(condition, a, bound);
            }
        }
    }

    /**
     * The search drives a sum against its limit, where a long one cannot be told from the limit itself. So it first
     * decides a flag that keeps the sum clear of it.
     */
    private void preferMargin(long condition, double[] a, double bound) {
        double scale = Math.max(1, Math.abs(bound));
        for (int i = 0; i < a.length; i++) {
            double reach = Math.abs(a[i]) * variables[i].magnitude();
            scale = Bisection.isVast(variables[i]) || Double.isInfinite(reach) ? scale : Math.max(scale, reach);
        }
        BoolVar isClose = space.newBool();
        space.mustFix(Sort.BOOL, isClose);
        space.addClause(condition, isClose.atom());
        post(isClose.is(false), a, Math.max(-Double.MAX_VALUE, bound - RealVar.TOLERANCE * scale), false);
    }
}
