package org.pithsolver.real;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.pithsolver.api.flat.ModelException;
import org.pithsolver.api.service.Space;
import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.Reasons;

/** A union of closed ranges of reals: a declared domain, or the set of a membership constraint. */
final class Ranges {
    /** The ranges that are not empty, by their lower ends. They may overlap. */
    private final List<double[]> ranges = new ArrayList<>();

    private Ranges() {}

    /** Reads a list of the ends of ranges. */
    static Ranges of(Object ends) {
        if (!(ends instanceof List<?> list) || list.size() % 2 != 0) {
            throw new ModelException("a set of reals is a list of pairs of ends, not " + ends);
        }
        Ranges set = new Ranges();
        for (int i = 0; i < list.size(); i += 2) {
            double low = end(list.get(i));
            double high = end(list.get(i + 1));
            if (low <= high && low != Double.POSITIVE_INFINITY && high != Double.NEGATIVE_INFINITY) {
                set.ranges.add(new double[] {low, high});
            }
        }
        if (set.ranges.size() > 1) {
            set.ranges.sort(Arrays::compare);
        }
        return set;
    }

    private static double end(Object end) {
        if (!(end instanceof Double number) || number.isNaN()) {
            throw new ModelException(end + " cannot be the end of a range of reals");
        }
        return number;
    }

    boolean contains(double value) {
        for (double[] range : ranges) {
            if (range[0] <= value && value <= range[1]) {
                return true;
            }
        }
        return false;
    }

    void confine(Space space, Interval x) {
        if (ranges.size() == 1) {
            x.updateMin(ranges.get(0)[0], Reasons.GIVEN);
            x.updateMax(ranges.get(0)[1], Reasons.GIVEN);
        } else {
            post(space, x, Atoms.TRUE, Atoms.FALSE);
        }
    }

    /** Requires a variable to be inside when one atom holds, and outside when another does. */
    void post(Space space, Interval x, long inside, long outside) {
        double reached = Double.NEGATIVE_INFINITY;
        for (double[] range : ranges) {
            if (range[0] > reached) {
                space.addClause(Atoms.not(inside), x.le(reached), x.ge(range[0]));
            }
            reached = Math.max(reached, range[1]);
            space.addClause(Atoms.not(outside), x.lt(range[0]), x.gt(range[1]));
        }
        space.addClause(Atoms.not(inside), x.le(reached));
    }
}
