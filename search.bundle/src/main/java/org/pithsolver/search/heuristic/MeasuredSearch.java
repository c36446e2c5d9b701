package org.pithsolver.search.heuristic;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.pithsolver.api.flat.FlatVar;
import org.pithsolver.api.service.Program;
import org.pithsolver.api.service.ValueChoice;
import org.pithsolver.api.variable.BoolVar;
import org.pithsolver.api.variable.IntVar;
import org.pithsolver.api.variable.Variable;
import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.Engine;
import org.pithsolver.kernel.Reasons;
import org.pithsolver.kernel.Status;
import org.pithsolver.search.Heuristic;

/**
 * What impact-based and activity-based search share. Each hears from the solver's informers how its last decision went,
 * asks a {@link Monitor} what that changed, and keeps a running average of some measure for the value and for the
 * variable. The kernel has no hook for any of this. A variable that is wide, or no integer, is split by its domain.
 */
abstract class MeasuredSearch implements Heuristic.Branching {
    static final long NO_VALUE = Long.MIN_VALUE;

    private static final int WIDEST = 512;
    private static final double WEIGHT_OF_LATEST = 1.0 / 8;
    private static final double RESTART_GROWTH = 1.2;

    final Engine engine;
    final Variable[] variables;
    final Monitor monitor;
    final SplittableRandom random;

    private final Heuristic.Context context;
    private final ValueChoice[] splits;
    private final long[] firstValue;

    /** For each variable, the average for each of its values, if it has few; NaN where there is none yet. */
    private final double[][] ofValue;

    private final double[] ofVariable;
    private long pending = Atoms.NONE;
    private int pendingVariable;
    private long pendingValue;
    private double failuresPerRun;

    MeasuredSearch(Heuristic.Context context) {
        Program program = context.program();
        List<FlatVar> flat = context.variables();
        this.context = context;
        this.engine = program.engine();
        this.random = program.random();
        this.variables = flat.stream().map(program::variable).toArray(Variable[]::new);
        this.monitor = new Monitor(engine, variables);
        this.splits = new ValueChoice[variables.length];
        this.firstValue = new long[variables.length];
        this.ofValue = new double[variables.length][];
        this.ofVariable = new double[variables.length];
        this.failuresPerRun = Math.min(1000, 3.0 * variables.length + 10);
        Arrays.fill(ofVariable, Double.NaN);
        for (int i = 0; i < variables.length; i++) {
            splits[i] = program.domain(flat.get(i).sort()).valueChoice(program, "indomain_split");
            boolean isListed = variables[i] instanceof IntVar || variables[i] instanceof BoolVar;
            double span = variables[i].highest() - variables[i].lowest() + 1;
            firstValue[i] = (long) variables[i].lowest();
            ofValue[i] = new double[isListed && span <= WIDEST ? (int) span : 0];
            Arrays.fill(ofValue[i], Double.NaN);
        }
    }

    /** Takes first measurements, by decisions at the root. */
    abstract void probe();

    /** Returns the measure of the decision that has just been propagated. */
    abstract double measure(boolean failed);

    /** Returns the score of an open variable. The least is chosen. */
    abstract double score(int variable);

    final MeasuredSearch start() {
        context.succeeded().wheneverNotified(engine.mailbox(), atom -> heard(atom, false));
        context.failed().wheneverNotified(engine.mailbox(), atom -> heard(atom, true));
        try {
            probe();
        } finally {
            engine.backtrackTo(0);
        }
        engine.propagate();
        return this;
    }

    private void heard(long atom, boolean failed) {
        if (atom == pending) {
            double measure = measure(failed);
            ofVariable[pendingVariable] = blend(ofVariable[pendingVariable], measure);
            if (pendingValue != NO_VALUE) {
                int slot = (int) (pendingValue - firstValue[pendingVariable]);
                ofValue[pendingVariable][slot] = blend(ofValue[pendingVariable][slot], measure);
            }
        }
        pending = Atoms.NONE;
    }

    private static double blend(double average, double latest) {
        return Double.isNaN(average) ? latest : average + WEIGHT_OF_LATEST * (latest - average);
    }

    /** Returns the average measure of a value; with none, that of its variable, or 0. */
    final double average(int variable, long value) {
        double own = value == NO_VALUE ? Double.NaN : ofValue[variable][(int) (value - firstValue[variable])];
        double average = Double.isNaN(own) ? ofVariable[variable] : own;
        return Double.isNaN(average) ? 0 : average;
    }

    /** Returns the least value above another, or {@link #NO_VALUE}. A variable that is split has none. */
    final long valueAfter(int variable, long value) {
        if (ofValue[variable].length == 0 || value >= (long) variables[variable].highest()) {
            return NO_VALUE;
        }
        return variables[variable] instanceof IntVar integer
                ? integer.next(value)
                : Math.max(value + 1, (long) variables[variable].lowest());
    }

    /** Returns the atom that gives a variable a value, or splits it, and waits to hear how that goes. */
    private long propose(int variable, long value) {
        if (value == NO_VALUE) {
            pending = splits[variable].decide(variables[variable]);
        } else {
            pending = variables[variable] instanceof IntVar integer
                    ? integer.eq(value)
                    : ((BoolVar) variables[variable]).is(value == 1);
        }
        pendingVariable = variable;
        pendingValue = value;
        monitor.reset();
        return pending;
    }

    /** Takes and measures a decision of this search's own. One that fails at the root is refuted there. */
    final boolean attempt(int variable, long value) {
        long atom = propose(variable, value);
        boolean failed = engine.decide(atom) == Status.FAILED;
        heard(atom, failed);
        if (failed && engine.level() == 1) {
            returnToRoot();
            engine.enforce(Atoms.not(atom), Reasons.GIVEN);
        }
        return !failed;
    }

    final void returnToRoot() {
        engine.backtrackTo(0);
        engine.propagate();
    }

    @Override
    public final long next() {
        int best = -1;
        double least = 0;
        int ties = 0;
        for (int i = 0; i < variables.length; i++) {
            if (!variables[i].isFixed()) {
                double score = score(i);
                if (best < 0 || score < least) {
                    best = i;
                    least = score;
                    ties = 1;
                } else if (score == least && random.nextInt(++ties) == 0) {
                    best = i;
                }
            }
        }
        return best < 0 ? Atoms.NONE : propose(best, mildestValue(best));
    }

    private long mildestValue(int variable) {
        long best = valueAfter(variable, NO_VALUE);
        for (long value = best; value != NO_VALUE; value = valueAfter(variable, value)) {
            best = average(variable, value) < average(variable, best) ? value : best;
        }
        return best;
    }

    @Override
    public final long startRun() {
        failuresPerRun *= RESTART_GROWTH;
        return (long) failuresPerRun;
    }

    @Override
    public final void finish() {
        monitor.retire();
    }
}
