package org.pithsolver.set;

import java.util.Arrays;
import java.util.List;
import org.pithsolver.api.service.Space;
import org.pithsolver.api.set.SetVar;
import org.pithsolver.api.variable.IntVar;

/** An implied bound on a weighted sum of cardinalities, which membership alone would find only by search. */
final class CountBound extends WhenCounted {
    private final Space space;
    private final long[] weights;
    private final long limit;

    private CountBound(Space space, List<SetVar> sets, long[] weights, long limit) {
        super(sets);
        this.space = space;
        this.weights = weights;
        this.limit = limit;
    }

    /** States that the sum of weights[i] * |sets[i]| is at most a limit. */
    static void atMost(Space space, List<SetVar> sets, long limit, long... weights) {
        new CountBound(space, sets, weights, limit).await();
    }

    /** States that the sum of the cardinalities lies between two numbers. */
    static void total(Space space, List<SetVar> sets, long least, long most) {
        long[] plus = new long[sets.size()];
        long[] minus = new long[sets.size()];
        Arrays.fill(plus, 1);
        Arrays.fill(minus, -1);
        atMost(space, sets, most, plus);
        atMost(space, sets, -least, minus);
    }

    /** States that one set is no larger than another. */
    static void noLarger(Space space, SetVar small, SetVar large) {
        atMost(space, List.of(small, large), 0, 1, -1);
    }

    @Override
    void post(IntVar[] counts) {
        long most = 0;
        for (int i = 0; i < counts.length; i++) {
            most += weights[i] * (weights[i] > 0 ? counts[i].max() : counts[i].min());
        }
        if (most > limit) {
            space.post("int_lin_le", weights, counts, limit);
        }
    }
}
