package org.pithsolver.mip;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import org.pithsolver.api.flat.Constant;
import org.pithsolver.api.flat.FlatConstraint;
import org.pithsolver.api.flat.FlatModel;
import org.pithsolver.api.flat.FlatVar;
import org.pithsolver.api.flat.Goal;
import org.pithsolver.api.flat.IntArray;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.api.flat.ModelException;
import org.pithsolver.api.flat.Term;
import org.pithsolver.api.flat.TermArray;
import org.pithsolver.search.SolveOptions;

/** A linear model made concrete in SCIP, through OR-Tools. One thread uses it. */
final class Scip implements AutoCloseable {
    /** With a larger weight, a value that SCIP takes for an integer could move a row by more than a rounding. */
    private static final long LARGEST_WEIGHT = 100_000_000;

    /** Signals belong to the host. The propagator serves nonlinear models, and fails when a search is resumed. */
    private static final String SETTINGS = """
        misc/catchctrlc = FALSE
        propagating/genvbounds/freq = -1
        propagating/genvbounds/maxprerounds = 0
        """;

    private static final double TOLERANCE = 1e-9;
    private static final long POLL_NANOS = 10_000_000;

    private final FlatModel model;
    private final SolveOptions options;
    private final MPSolver solver;
    private final MPSolverParameters parameters;
    private final MPVariable[] columns;
    private final Thread watch = new Thread(this::watch, "pith-mip-watch");
    private volatile boolean solving;
    private volatile boolean closed;
    private int improvements;
    private long nodes;

    /** How a call ended. */
    enum Answer {
        OPTIMAL,
        FEASIBLE,
        REFUTED,
        STOPPED
    }

    /** The integers from one to another. */
    record Range(long low, long high) {
        boolean isPoint() {
            return low == high;
        }
    }

    /** Loads a model that the linearising operator made. */
    Scip(FlatModel model, SolveOptions options, Runnable pulse) {
        NativeCode.require();
        this.model = model;
        this.options = options;
        this.solver = Objects.requireNonNull(MPSolver.createSolver("SCIP"), "OR-Tools lacks SCIP");
        this.parameters = new MPSolverParameters();
        this.columns = new MPVariable[model.variables().size()];
        try {
            parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
            parameters.setDoubleParam(MPSolverParameters.DoubleParam.PRIMAL_TOLERANCE, TOLERANCE);
            load(pulse);
        } catch (RuntimeException e) {
            close();
            throw e;
        }
        watch.setDaemon(true);
        watch.start();
    }

    private void load(Runnable pulse) {
        for (FlatVar variable : model.variables()) {
            if (model.domainOf(variable) != null) {
                Range range = range(variable);
                columns[variable.index()] = solver.makeIntVar((double) range.low(), (double) range.high(), "");
            }
        }
        for (FlatConstraint constraint : model.constraints()) {
            pulse.run();
            if (constraint.name().equals("bool2int")) {
                columns[((FlatVar) constraint.argument(0)).index()] = column(constraint.argument(1));
            } else {
                addRow(constraint);
            }
        }
        if (model.objective() instanceof FlatVar objective) {
            solver.objective().setCoefficient(column(objective), 1);
            solver.objective().setOptimizationDirection(model.goal() == Goal.MAXIMIZE);
        }
    }

    private MPVariable column(Term variable) {
        return columns[((FlatVar) variable).index()];
    }

    private void addRow(FlatConstraint constraint) {
        IntArray weights = (IntArray) constraint.argument(0);
        TermArray variables = (TermArray) constraint.argument(1);
        double limit = ((Long) ((Constant) constraint.argument(2)).value()).doubleValue();
        boolean isEquation = constraint.name().equals("int_lin_eq");
        MPConstraint row = solver.makeConstraint(isEquation ? limit : Double.NEGATIVE_INFINITY, limit);
        for (int i = 0; i < weights.size(); i++) {
            if (weights.get(i) > LARGEST_WEIGHT || weights.get(i) < -LARGEST_WEIGHT) {
                FlatVar variable = (FlatVar) variables.get(i);
                throw new ModelException(
                        variable.location(),
                        "the engine 'mip' cannot take the weight " + weights.get(i) + " of '" + variable
                                + "': floating point is not to be trusted beyond " + LARGEST_WEIGHT);
            }
            row.setCoefficient(column(variables.get(i)), (double) weights.get(i));
        }
    }

    /** Returns a variable's bounds in the model. */
    Range range(FlatVar variable) {
        Object domain = model.domainOf(variable);
        if (domain instanceof IntSet values) {
            return new Range(values.min(), values.max());
        }
        return new Range(Boolean.TRUE.equals(domain) ? 1 : 0, Boolean.FALSE.equals(domain) ? 0 : 1);
    }

    void confine(FlatVar variable, Range range) {
        column(variable).setBounds((double) range.low(), (double) range.high());
    }

    /** Solves afresh, to the end. */
    Answer solve() {
        Answer answer = call(-1);
        nodes += answer == Answer.STOPPED ? 0 : Math.max(0, solver.nodes());
        return answer;
    }

    /** Goes on with one search until its next better solution. */
    Answer improve() {
        Answer answer = call(++improvements);
        nodes = Math.max(nodes, solver.nodes());
        return answer;
    }

    private Answer call(int mostImprovements) {
        solver.setSolverSpecificParametersAsString(SETTINGS + "limits/bestsol = " + mostImprovements
                + "\nrandomization/randomseedshift = " + (options.seed() & Integer.MAX_VALUE) + "\n");
        solving = true;
        try {
            return switch (solver.solve(parameters)) {
                case OPTIMAL -> Answer.OPTIMAL;
                case FEASIBLE -> Answer.FEASIBLE;
                case INFEASIBLE -> Answer.REFUTED;
                default -> {
                    if (!options.isCancelled()) {
                        System.getLogger(Scip.class.getName())
                                .log(System.Logger.Level.WARNING, "mip gives up: SCIP ended abnormally");
                    }
                    yield Answer.STOPPED;
                }
            };
        } finally {
            solving = false;
        }
    }

    /** SCIP forgets an interrupt that comes before it starts, so this repeats it. */
    private void watch() {
        while (!closed) {
            if (solving && options.isCancelled()) {
                solver.interruptSolve();
            }
            LockSupport.parkNanos(POLL_NANOS);
        }
    }

    long value(FlatVar variable) {
        return Math.round(column(variable).solutionValue());
    }

    /** Returns SCIP's bound on the objective, rounded with a margin for its tolerances. */
    Optional<Number> bound() {
        if (!(model.objective() instanceof FlatVar objective)) {
            return Optional.empty();
        }
        double bound = solver.objective().bestBound();
        double margin = 1e-6 * Math.max(1, Math.abs(bound));
        Range range = range(objective);
        return Optional.of(
                model.goal() == Goal.MAXIMIZE
                        ? Math.min(range.high(), (long) Math.floor(bound + margin))
                        : Math.max(range.low(), (long) Math.ceil(bound - margin)));
    }

    long nodes() {
        return nodes;
    }

    @Override
    public void close() {
        closed = true;
        LockSupport.unpark(watch);
        while (watch.isAlive()) {
            LockSupport.parkNanos(POLL_NANOS / 100);
        }
        parameters.delete();
        solver.delete();
    }
}
