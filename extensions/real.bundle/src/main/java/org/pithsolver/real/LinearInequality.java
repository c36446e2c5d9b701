package org.pithsolver.real;

import static org.pithsolver.real.Rounding.above;
import static org.pithsolver.real.Rounding.addDown;
import static org.pithsolver.real.Rounding.addUp;

import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.Engine;
import org.pithsolver.kernel.Ledger;
import org.pithsolver.kernel.Priority;
import org.pithsolver.kernel.Propagator;
import org.pithsolver.kernel.Reasons;

/** condition &rarr; the sum of a[i] * x[i] is at most, or less than, a limit. Bounds consistent up to rounding; O(n). */
final class LinearInequality extends Propagator {
    private final Ledger ledger;
    private final long condition;
    private final LinearTerms terms;
    private final Interval[] x;
    private final double limit;
    private final boolean strict;

    // Scratch for one run
    private final double[] least;
    private final boolean[] unreached;
    private final long[] whyOthers;
    private int unbounded;
    private int strictTerms;

    LinearInequality(Engine engine, long condition, LinearTerms terms, double limit, boolean strict) {
        super(engine, Priority.NORMAL);
        this.ledger = engine.ledger();
        this.condition = condition;
        this.terms = terms;
        this.x = terms.x;
        this.limit = above(limit);
        this.strict = strict;
        least = new double[x.length];
        unreached = new boolean[x.length];
        whyOthers = new long[x.length];
    }

    @Override
    public void post() {
        Cluster.connect(this, x);
        engine.whenTrue(condition, this);
    }

    @Override
    protected void propagate() {
        if (ledger.isFalse(condition)) {
            return;
        }
        double sum = leastFiniteSum();
        if (unbounded == 0 && (sum > limit || (sum == limit && (strict || strictTerms > 0)))) {
            ledger.raise(Atoms.not(condition), gatherReasons());
        } else if (unbounded <= 1 && ledger.isTrue(condition)) {
            prune(sum);
        }
    }

    private double leastFiniteSum() {
        double sum = 0;
        unbounded = 0;
        strictTerms = 0;
        for (int i = 0; i < x.length; i++) {
            least[i] = terms.least(i);
            unreached[i] = terms.isUnreached(i);
            strictTerms += unreached[i] ? 1 : 0;
            if (least[i] == Double.NEGATIVE_INFINITY) {
                unbounded++;
            } else {
                sum = addDown(sum, least[i]);
            }
        }
        return sum;
    }

    /** Each term is at most what the others leave. */
    private void prune(double sum) {
        boolean gathered = false;
        for (int i = 0; i < x.length; i++) {
            if (unbounded == 1 && least[i] != Double.NEGATIVE_INFINITY) {
                continue;
            }
            double room = addUp(limit, -(unbounded == 1 ? sum : addDown(sum, -least[i])));
            boolean isStrict = strict || strictTerms > (unreached[i] ? 1 : 0);
            if (terms.exceeds(i, room, isStrict)) {
                if (!gathered) {
                    gatherReasons();
                    gathered = true;
                }
                terms.confine(i, room, isStrict, x[i].and(condition, whyOthers[i]));
            }
        }
    }

    /** Fills in for each term the reasons of all the others, from prefixes and suffixes, and returns those of all. */
    private long gatherReasons() {
        long prefix = Reasons.GIVEN;
        if (ledger.isRecording()) {
            for (int i = 0; i < x.length; i++) {
                whyOthers[i] = prefix;
                prefix = x[i].and(prefix, terms.whyLeast(i));
            }
            long suffix = Reasons.GIVEN;
            for (int i = x.length - 1; i >= 0; i--) {
                whyOthers[i] = x[i].and(whyOthers[i], suffix);
                suffix = x[i].and(suffix, terms.whyLeast(i));
            }
        }
        return prefix;
    }
}
