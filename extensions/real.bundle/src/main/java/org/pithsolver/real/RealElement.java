package org.pithsolver.real;

import java.util.Arrays;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.api.variable.IntVar;
import org.pithsolver.kernel.Priority;
import org.pithsolver.kernel.Propagator;
import org.pithsolver.kernel.Reasons;

/** z = a[index], counting from 1. Domain consistent on the index and bounds consistent on z; O(n). */
final class RealElement extends Propagator {
    private final IntVar index;
    private final Interval[] a;
    private final Interval z;

    RealElement(IntVar index, Interval[] a, Interval z) {
        super(z.engine(), Priority.NORMAL);
        this.index = index;
        this.a = a;
        this.z = z;
    }

    @Override
    public void post() {
        index.restrict(IntSet.range(1, a.length), Reasons.GIVEN);
        index.whenChangeDomain(this);
        Interval[] all = Arrays.copyOf(a, a.length + 1);
        all[a.length] = z;
        Cluster.connect(this, all);
    }

    @Override
    protected void propagate() {
        follow(Interval.LOW);
        follow(Interval.HIGH);
    }

    private Interval at(long position) {
        return a[(int) position - 1];
    }

    private void follow(int side) {
        for (long i = index.min(); i <= index.max(); i = index.next(i)) {
            if (z.isEmptiedBy(side, at(i).bound(side), at(i).isStrict(side))) {
                index.remove(i, z.and(at(i).why(side), z.why(side ^ 1)));
            }
        }
        Interval weakest = at(index.min());
        for (long i = index.min(); i <= index.max(); i = index.next(i)) {
            if (at(i).isImprovedBy(side, weakest.bound(side), weakest.isStrict(side))) {
                weakest = at(i);
            }
        }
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
