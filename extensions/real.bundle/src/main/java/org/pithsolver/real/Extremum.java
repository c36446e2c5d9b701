package org.pithsolver.real;

import java.util.Arrays;
import org.pithsolver.kernel.Priority;
import org.pithsolver.kernel.Propagator;
import org.pithsolver.kernel.Reasons;
import org.pithsolver.kernel.ReversibleLongs;

/**
 * One side of m is the greatest of given sides of some variables, which serves for max, min and abs. It only copies
 * bounds, so it needs no rounding. Bounds consistent; O(n). In a long array, it runs only when m's upper side moves or
 * no two variables are left to watch: one that reaches that side, and a rival that can reach m at all.
 */
final class Extremum extends Propagator {
    private static final int MOST_TO_SCAN = 16;

    /** Slots of the state: the watches, and m's upper side and its strictness at the last full run. */
    private static final int TOP = 0;

    private static final int RIVAL = 1;
    private static final int CEILING = 2;
    private static final int CEILING_IS_STRICT = 3;

    private final ReversibleLongs state;
    private final Interval m;
    private final int side;
    private final Interval[] x;
    private final int[] sides;

    private Extremum(Interval m, int side, Interval[] x, int[] sides) {
        super(m.engine(), Priority.NORMAL);
        this.m = m;
        this.side = side;
        this.x = x;
        this.sides = sides;
        this.state = engine.reversible(4, -1);
    }

    /** Returns m = max(x), or m = min(x), for at least one x. */
    static Extremum of(boolean isMaximum, Interval m, Interval... x) {
        int side = isMaximum ? Interval.LOW : Interval.HIGH;
        int[] sides = new int[x.length];
        Arrays.fill(sides, side);
        return new Extremum(m, side, x, sides);
    }

    /** Returns m = max(x, -x). */
    static Extremum magnitude(Interval m, Interval x) {
        return new Extremum(m, Interval.LOW, new Interval[] {x, x}, new int[] {Interval.LOW, Interval.HIGH});
    }

    @Override
    public void post() {
        Interval[] all = Arrays.copyOf(x, x.length + 1);
        all[x.length] = m;
        if (x.length <= MOST_TO_SCAN) {
            Cluster.connect(this, all);
        } else {
            Cluster.connectEach(i -> i == x.length ? this : engine.task(Priority.FAST, () -> follow(i)), all);
        }
    }

    private void follow(int i) {
        copy(x[i], sides[i], m, side, Reasons.GIVEN);
        if (i == state.get(TOP) || i == state.get(RIVAL)) {
            schedule();
        }
    }

    /** Moves the watches on, and tells whether they show that there is nothing to prune. */
    private boolean isQuiet() {
        long ceiling = Double.doubleToRawLongBits(m.bound(side ^ 1));
        long isStrict = m.isStrict(side ^ 1) ? 1 : 0;
        boolean isSame = ceiling == state.get(CEILING) && isStrict == state.get(CEILING_IS_STRICT);
        state.set(CEILING, ceiling);
        state.set(CEILING_IS_STRICT, isStrict);
        return moveOn(TOP) && moveOn(RIVAL) && isSame;
    }

    private boolean moveOn(int watch) {
        int i = Math.max(0, state.getInt(watch));
        for (int left = x.length; left > 0; left--, i = (i + 1) % x.length) {
            if (watch == TOP
                    ? !m.isImprovedBy(side ^ 1, -top(i), x[i].isStrict(sides[i] ^ 1))
                    : i != state.get(TOP) && !x[i].isEmptiedBy(sides[i], m.bound(side), m.isStrict(side))) {
                state.set(watch, i);
                return true;
            }
        }
        return false;
    }

    @Override
    protected void propagate() {
        if (x.length > MOST_TO_SCAN && isQuiet()) {
            return;
        }
        int highest = 0;
        int candidates = 0;
        int candidate = 0;
        for (int i = 0; i < x.length; i++) {
            copy(x[i], sides[i], m, side, Reasons.GIVEN);
            copy(m, side ^ 1, x[i], sides[i] ^ 1, Reasons.GIVEN);
        }
        for (int i = 0; i < x.length; i++) {
            if (top(i) > top(highest) || (top(i) == top(highest) && !x[i].isStrict(sides[i] ^ 1))) {
                highest = i;
            }
            if (!x[i].isEmptiedBy(sides[i], m.bound(side), m.isStrict(side))) {
                candidates++;
                candidate = i;
            }
        }
        if (candidates == 1 && x[candidate].isImprovedBy(sides[candidate], m.bound(side), m.isStrict(side))) {
            copy(m, side, x[candidate], sides[candidate], whyTops(candidate));
        }
        if (m.isImprovedBy(side ^ 1, -top(highest), x[highest].isStrict(sides[highest] ^ 1))) {
            copy(x[highest], sides[highest] ^ 1, m, side ^ 1, whyTops(highest));
            state.set(TOP, highest);
        }
    }

    private double top(int index) {
        return -x[index].bound(sides[index] ^ 1);
    }

    private long whyTops(int except) {
        long reason = Reasons.GIVEN;
        for (int i = 0; i < x.length; i++) {
            reason = i == except ? reason : m.and(reason, x[i].why(sides[i] ^ 1));
        }
        return reason;
    }

    private static void copy(Interval from, int fromSide, Interval to, int toSide, long also) {
        to.tighten(toSide, from.bound(fromSide), from.isStrict(fromSide), from.and(from.why(fromSide), also));
    }
}
