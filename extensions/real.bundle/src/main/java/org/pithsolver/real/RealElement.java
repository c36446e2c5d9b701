package org.pithsolver.real;

import java.util.Arrays;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.api.variable.IntVar;
import org.pithsolver.kernel.Priority;
import org.pithsolver.kernel.Propagator;
import org.pithsolver.kernel.Reasons;
import org.pithsolver.kernel.ReversibleLongs;

/**
 * z = a[index], counting from 1. Domain consistent on the index and bounds consistent on z. It costs O(1) for a change in
 * the array, and O(n) when z changes or one of its bounds loses its support.
 */
final class RealElement extends Propagator {
    private final IntVar index;
    private final Interval[] a;
    private final Interval z;

    /** For each side, a position whose entry allows z's bound. */
    private final ReversibleLongs supports;

    /** 1 while z has changed since every entry was compared with it. */
    private final ReversibleLongs isUncompared;

    RealElement(IntVar index, Interval[] a, Interval z) {
        super(z.engine(), Priority.NORMAL);
        this.index = index;
        this.a = a;
        this.z = z;
        this.supports = engine.reversible(2, 0);
        this.isUncompared = engine.reversible(1, 1);
    }

    @Override
    public void post() {
        index.restrict(IntSet.range(1, a.length), Reasons.GIVEN);
        index.whenChangeDomain(this);
        Interval[] all = Arrays.copyOf(a, a.length + 1);
        all[a.length] = z;
        Cluster.connectEach(i -> engine.task(Priority.FAST, () -> hear(i + 1)), all);
    }

    /** Hears of a change in an entry, or in z, which comes after the last. */
    private void hear(int position) {
        if (position > a.length) {
            isUncompared.set(0, 1);
            schedule();
        } else if (index.contains(position)) {
            removeIfApart(position);
            if (index.isFixed() || position == supports.get(Interval.LOW) || position == supports.get(Interval.HIGH)) {
                schedule();
            }
        }
    }

    @Override
    protected void propagate() {
        if (isUncompared.get(0) == 1) {
            isUncompared.set(0, 0);
            for (long i = index.min(); i <= index.max(); i = index.next(i)) {
                removeIfApart(i);
            }
        }
        follow(Interval.LOW);
        follow(Interval.HIGH);
    }

    private Interval at(long position) {
        return a[(int) position - 1];
    }

    private void removeIfApart(long i) {
        for (int side = Interval.LOW; side <= Interval.HIGH; side++) {
            if (z.isEmptiedBy(side, at(i).bound(side), at(i).isStrict(side))) {
                index.remove(i, z.and(at(i).why(side), z.why(side ^ 1)));
            }
        }
    }

    /** Goes round from the last support, to an entry that allows z's bound or else to the weakest. */
    private Interval support(int side) {
        long first = index.next(Math.min(supports.get(side), index.max()) - 1);
        long weakest = first;
        for (long i = first;
                z.isImprovedBy(side, at(weakest).bound(side), at(weakest).isStrict(side)); ) {
            i = i < index.max() ? index.next(i) : index.min();
            if (i == first) {
                break;
            }
            weakest = at(i).isImprovedBy(
                                    side, at(weakest).bound(side), at(weakest).isStrict(side))
                    ? i
                    : weakest;
        }
        supports.set(side, weakest);
        return at(weakest);
    }

    private void follow(int side) {
        Interval weakest = support(side);
        if (z.isImprovedBy(side, weakest.bound(side), weakest.isStrict(side))) {
            z.tighten(side, weakest.bound(side), weakest.isStrict(side), whyAllReach(side, weakest));
        }
        if (index.isFixed() && weakest.isImprovedBy(side, z.bound(side), z.isStrict(side))) {
            long chosen = z.and(index.geMin(), index.leMax());
            weakest.tighten(side, z.bound(side), z.isStrict(side), z.and(chosen, z.why(side)));
        }
    }

    /** Each entry reaches a bound, or is not chosen. */
    private long whyAllReach(int side, Interval weakest) {
        long reason = Reasons.GIVEN;
        for (int i = 1; i <= a.length && engine.ledger().isRecording(); i++) {
            boolean falls = at(i).isImprovedBy(side, weakest.bound(side), weakest.isStrict(side));
            reason = z.and(reason, falls ? index.whyNot(i) : at(i).why(side));
        }
        return reason;
    }
}
