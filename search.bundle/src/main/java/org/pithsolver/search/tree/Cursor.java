package org.pithsolver.search.tree;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.pithsolver.api.flat.Constant;
import org.pithsolver.api.flat.FlatVar;
import org.pithsolver.api.flat.Goal;
import org.pithsolver.api.flat.Sort;
import org.pithsolver.api.internal.Audited;
import org.pithsolver.api.internal.ClauseStore;
import org.pithsolver.api.service.Program;
import org.pithsolver.api.variable.BoolVar;
import org.pithsolver.api.variable.Variable;
import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.Engine;
import org.pithsolver.kernel.LongList;
import org.pithsolver.kernel.Objective;
import org.pithsolver.kernel.ObjectiveValue;
import org.pithsolver.kernel.Reasons;
import org.pithsolver.kernel.Status;
import org.pithsolver.search.blackboard.Blackboard;
import org.pithsolver.search.blackboard.Found;
import org.pithsolver.search.blackboard.Score;
import org.pithsolver.search.blackboard.Tally;
import org.pithsolver.search.branch.Brancher;
import org.pithsolver.search.flat.Watch;
import org.pithsolver.search.watch.Tap;

/**
 * One search's hold on one program, for one solve. Every walk decides, meets conflicts, takes its cut and reports
 * through it, so all of them count, stop and are watched alike.
 */
public final class Cursor {
    public final Program program;
    public final Engine engine;
    public final ClauseStore clauses;
    public final Tally tally;
    /** The atom that every later solution must satisfy, or {@link Atoms#NONE}. */
    public long cut = Atoms.NONE;

    final Blackboard board;
    final Copy copy;
    private final long propagationsBefore;
    private @Nullable Objective objective;
    private @Nullable Tap tap;
    /** Its own latest solution, and the one that the cut comes from. */
    private @Nullable Found own;

    private @Nullable Found beaten;
    /** The tightest bound that it has given or taken. */
    private @Nullable ObjectiveValue bound;

    Cursor(Blackboard board, Copy copy, Tally tally) {
        this.board = board;
        this.copy = copy;
        this.tally = tally;
        this.program = copy.program;
        this.engine = program.engine();
        this.clauses = ClauseStore.of(program);
        this.propagationsBefore = engine.propagations();
    }

    /** Sets the objective and propagates the root. Returns false if that fails. */
    boolean start() {
        engine.setPulse(board);
        tally.bundles = program.bundlesUsed();
        Sort sort = board.request.objectiveSort();
        if (sort != null && !engine.isFailed()) {
            objective = objectiveOn(sort, program.variable(Objects.requireNonNull(copy.model.objective())));
            engine.setObjective(objective);
        }
        tap = board.watching == null ? null : board.watching.tap(program, copy.model);
        if (board.request.options.checkReasons()) {
            ((Audited) program).checkReasons();
        }
        boolean failed = engine.propagate() == Status.FAILED;
        tally.failures += failed ? 1 : 0;
        board.tallies.noteReady(board.budget);
        return !failed;
    }

    private Objective objectiveOn(Sort sort, Variable variable) {
        return program.domain(sort).objective(variable, copy.model.goal() == Goal.MAXIMIZE);
    }

    /** Returns the work of this solve on this program. */
    public long work() {
        return engine.work() + clauses.work() - copy.earlierWork;
    }

    /** Brings the tally up to date. */
    void count() {
        tally.noteWork(work());
        tally.propagations = engine.propagations() - propagationsBefore;
        tally.propagators = engine.constraintCount();
    }

    /** Comes before each move to another node, and throws if the solve is over. */
    public void beforeNode() {
        board.checkAtNode();
        engine.mailbox().drain();
    }

    private void watch(Watch.Fate fate, long atom) {
        if (tap != null) {
            tap.note(fate, atom, tally.restarts);
        }
    }

    /** Counts a branch that leads to a depth. */
    void noteNode(int depth) {
        tally.nodes++;
        tally.peakDepth = Math.max(tally.peakDepth, depth);
    }

    /** Takes a branch, on a new level. */
    Status decide(long atom) {
        beforeNode();
        noteNode(engine.level() + 1);
        watch(Watch.Fate.BRANCH, atom);
        return engine.decide(atom);
    }

    /** Opens a level on which some atoms hold, and tells whether propagation allows them. The engine is at a fixpoint. */
    boolean enter(long[] atoms) {
        engine.push();
        boolean holds = true;
        for (int i = 0; i < atoms.length && holds; i++) {
            holds = engine.ledger().isTrue(atoms[i]) || engine.ledger().tryRaise(atoms[i], Reasons.DECISION);
        }
        return holds && engine.propagate() == Status.SUSPENDED;
    }

    /** Makes the assumptions and then a brancher's decisions true on the present level, and tells whether they can be. */
    boolean descend(Brancher brancher) {
        for (long atom : assumptions()) {
            engine.enforce(atom, Reasons.DECISION);
        }
        while (!engine.isFailed()) {
            long atom = brancher.next();
            if (atom == Atoms.NONE) {
                return true;
            }
            noteNode(0);
            engine.enforce(atom, Reasons.DECISION);
        }
        return false;
    }

    /** Returns the atoms of the request's assumptions. */
    long[] assumptions() {
        long[] atoms = new long[board.request.assumptions.size()];
        for (int i = 0; i < atoms.length; i++) {
            atoms[i] = ((BoolVar) program.variable(board.request.assumptions.get(i))).atom();
        }
        return atoms;
    }

    /** Returns the atoms that give the model's first variables some values; if not all, then the user's own. */
    long[] atomsOf(List<Object> values, boolean all) {
        LongList atoms = new LongList();
        for (FlatVar variable : copy.model.variables().subList(0, values.size())) {
            if (all || !copy.model.isIntroduced(variable)) {
                program.domain(variable.sort())
                        .atomsOf(program.variable(variable), values.get(variable.index()), atoms::add);
            }
        }
        return atoms.toArray();
    }

    /** Counts a dead end. */
    public void noteFailure() {
        tally.failures++;
        watch(Watch.Fate.FAILED, Atoms.NONE);
        board.budget.noteFailures(1);
    }

    /** Derives a clause from the standing conflict, as {@link ClauseStore#analyze} does. */
    public int analyze(LongConsumer involved) {
        if (engine.level() > 0) {
            board.run(); // an analysis may be long, and counts no steps
        }
        int level = clauses.analyze(involved);
        tally.nogoods += level == ClauseStore.REFUTED ? 0 : 1;
        return level;
    }

    /** Returns the best that the objective can still be, or null if there is none. */
    public @Nullable ObjectiveValue hope() {
        return objective == null ? null : objective.value();
    }

    /** Reports the objective's bound. All that is left to search must lie below the present node. */
    public void noteBound() {
        ObjectiveValue hope = hope();
        if (hope != null && (bound == null || Score.beats(bound, hope))) {
            bound = hope;
            board.tighten(hope, tally);
        }
    }

    /** Offers the present leaf, or returns false if it is one of an inexact sort that fails the check. */
    public boolean offerSolution() {
        List<FlatVar> variables = board.request.model.variables();
        Object[] values = new Object[variables.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = program.domain(variables.get(i).sort()).valueOf(program.variable(variables.get(i)));
        }
        Found found = new Found(Arrays.asList(values), hope());
        if (!program.isExact() && board.request.violation(found.values) != null) {
            return false;
        }
        watch(Watch.Fate.SOLVED, Atoms.NONE);
        own = found;
        board.offer(found, tally);
        return true;
    }

    /** Gives up, unrefuted, all that lies below the present node. */
    public void passOver() {
        board.passOver(hope());
    }

    /** Returns the solution to beat, whoever found it, if it has changed. Its cut is then still to be made. */
    public @Nullable Found newBest() {
        Found best = board.pool.best();
        Found target = best == null || (best.cost instanceof Score score && !isInteger(score)) ? own : best;
        if (target == null || target.cost == null || target.equals(beaten)) {
            return null;
        }
        beaten = target;
        return target;
    }

    boolean isOwn(Found found) {
        return found.equals(own);
    }

    /** Makes the cut that asks for better than a solution, and returns the value that this has in the program. */
    public ObjectiveValue cutBelow(Found best) {
        ObjectiveValue value = inDomain(Objects.requireNonNull(best.cost));
        cut = Objects.requireNonNull(objective).betterThan(value);
        return value;
    }

    /** Returns the atom of a tighter bound on an integer objective that has been proved elsewhere, or NONE. */
    long newFloor() {
        ObjectiveValue known = board.bound();
        if (known == null || objective == null || !isInteger(known) || (bound != null && !Score.beats(bound, known))) {
            return Atoms.NONE;
        }
        bound = known;
        return Atoms.not(objective.betterThan(inDomain(known)));
    }

    private boolean isInteger(ObjectiveValue value) {
        return Sort.INT.equals(board.request.objectiveSort()) && value.number() instanceof Long;
    }

    private ObjectiveValue inDomain(ObjectiveValue value) {
        if (value instanceof Score) {
            long number = Math.max(
                    -Atoms.MAX_VALUE, Math.min(Atoms.MAX_VALUE, value.number().longValue()));
            return objectiveOn(Sort.INT, program.variable(Constant.of(number))).value();
        }
        return value;
    }

    /** Takes the program back to the root, free of this solve's limits. */
    void close() {
        engine.setPulse(null);
        engine.backtrackTo(0);
        copy.earlierWork += work();
        if (tap != null) {
            tap.close();
        }
    }
}
