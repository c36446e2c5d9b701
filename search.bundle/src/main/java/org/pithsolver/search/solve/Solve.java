package org.pithsolver.search.solve;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pithsolver.api.flat.FlatModel;
import org.pithsolver.api.internal.Blame;
import org.pithsolver.api.service.Services;
import org.pithsolver.search.Heuristic;
import org.pithsolver.search.SolveOptions;
import org.pithsolver.search.StopReason;
import org.pithsolver.search.blackboard.Blackboard;
import org.pithsolver.search.blackboard.Budget;
import org.pithsolver.search.blackboard.Found;
import org.pithsolver.search.blackboard.Request;
import org.pithsolver.search.flat.FlatResult;
import org.pithsolver.search.flat.FlatSolver;
import org.pithsolver.search.schedule.Scheduler;
import org.pithsolver.search.schedule.Subsolver;
import org.pithsolver.search.tree.Workspace;
import org.pithsolver.search.watch.Watching;

/** The driver of every solve. Solutions are pulled from it one at a time, and each is checked before it is given out. */
public final class Solve implements AutoCloseable {
    public final Blackboard board;
    /** Whether it has dropped the programs where they stood, and not taken them back to the root. */
    public boolean hasLostPrograms;

    private final Workspace workspace;
    private final boolean isProgrammed;
    /** Null once the solve has ended. */
    private @Nullable Scheduler scheduler;

    /** Prepares a solve, by the caller's programmed search if there is one, and else by what the options choose. */
    public Solve(Blackboard board, Workspace workspace, @Nullable Subsolver programmed) {
        this.board = board;
        this.workspace = workspace;
        this.isProgrammed = programmed != null;
        this.scheduler = new Scheduler(board, new Plan(board, workspace).stages(programmed));
    }

    /** Prepares the one solve of a model, which keeps nothing for another. */
    public static Solve once(Services services, FlatModel model, SolveOptions options, Budget budget) {
        Blackboard board = new Blackboard(new Request(services, model, options, List.of()), budget);
        return new Solve(board, new Workspace(services, model, options, false), null);
    }

    /** Solves to the end, or until a listener has had enough. */
    public FlatResult run(FlatSolver.Listener listener) {
        try (this) {
            Found found = next();
            while (found != null && listener.onSolution(found)) {
                found = next();
            }
        }
        return board.result();
    }

    /** Returns the next solution, which is better than the last if there is an objective; or null at the end. */
    public @Nullable Found next() {
        board.budget.caller = Thread.currentThread();
        try {
            if (scheduler != null) {
                scheduler.advance();
            }
            return board.take();
        } catch (OutOfMemoryError e) {
            board.budget.spend(StopReason.MEMORY);
            return abandon() ? next() : null;
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            if (isProgrammed) {
                Blame.ifPropagator(board.request.services, e);
            } else {
                Blame.ifPlugin(board.request.services, e, Heuristic.class);
            }
            throw e;
        }
    }

    /** Lets go of the programs, which may be half changed, and tells whether there were any to let go of. */
    private boolean abandon() {
        if (scheduler == null) {
            return false;
        }
        scheduler.halt();
        scheduler = null;
        hasLostPrograms = true;
        workspace.discard(Integer.MAX_VALUE);
        return true;
    }

    /** Ends the solve, and settles its result. A kept workspace is left at the root, with what was learnt. */
    @Override
    public void close() {
        if (scheduler != null && !scheduler.halt()) {
            abandon();
        }
        board.conclude();
        Scheduler halted = scheduler;
        Watching watching = board.watching;
        scheduler = null;
        board.watching = null;
        if (watching != null) {
            watching.close();
        }
        if (halted != null && workspace.isKept) {
            halted.close();
        }
        workspace.earlier.keep(board.pool, !isProgrammed && board.request.assumptions.isEmpty());
        workspace.earlier.forgetFrom(board.request.model.variables().size());
    }
}
