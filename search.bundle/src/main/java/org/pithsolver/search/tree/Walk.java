package org.pithsolver.search.tree;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pithsolver.api.internal.ClauseStore;
import org.pithsolver.kernel.Engine;
import org.pithsolver.kernel.Informer;
import org.pithsolver.kernel.Status;
import org.pithsolver.kernel.Stop;
import org.pithsolver.search.blackboard.Found;
import org.pithsolver.search.branch.Strategy;
import org.pithsolver.search.schedule.Subsolver.Turn;

/** A search on atoms that can be paused and resumed. A {@link Stop} passes through it and ends it. */
abstract class Walk {
    /** Why {@link #advance} returned: every variable is fixed, nothing is left to search, or the work ran out. */
    enum Halt {
        LEAF,
        EXHAUSTED,
        PAUSED
    }

    final Cursor cursor;
    final Engine engine;
    final ClauseStore clauses;
    final Strategy strategy;
    final Assumed assumed;
    private final @Nullable Undecided undecided;
    private boolean atSolution;
    /** Whether the first run has begun. */
    boolean hasBegun;

    long conflictsLeft;

    Walk(Cursor cursor, Strategy strategy, long[] own) {
        this.cursor = cursor;
        this.engine = cursor.engine;
        this.clauses = cursor.clauses;
        this.strategy = strategy;
        this.assumed = new Assumed(cursor, own);
        this.undecided = cursor.program.isExact() ? null : new Undecided(cursor.program, cursor.copy.model);
    }

    /** Returns the walk that a strategy needs, below some atoms of its own. Only backjumping shares clauses. */
    static Walk of(Cursor cursor, Strategy strategy, long[] own, @Nullable ClauseSharing sharing) {
        boolean backjumps =
                cursor.engine.ledger().isLearning() && (strategy.isFree() || !cursor.board.request.enumerates());
        return backjumps
                ? new BackjumpingWalk(cursor, strategy, own, sharing)
                : new ChronologicalWalk(cursor, strategy, own);
    }

    /** Catches up with the blackboard, and goes on to a solution, the end, or a limit on the cursor's work. */
    final Turn step(long workLimit) {
        if (atSolution && cursor.board.request.enumerates()) {
            skipSolution();
        }
        Found best = cursor.newBest();
        if (best != null) {
            improveOn(best);
        }
        if (hasBegun && (atSolution || best != null)) {
            strategy.plan.hints.drop();
        }
        if (!hasBegun) {
            hasBegun = true;
            begin();
        }
        Halt halt = advance(workLimit);
        while (halt == Halt.LEAF && !cursor.offerSolution()) {
            abandon(Objects.requireNonNull(undecided).levelToGiveUp());
            halt = advance(workLimit);
        }
        atSolution = halt == Halt.LEAF;
        if (atSolution && undecided != null) {
            undecided.noteSolution();
        }
        return halt == Halt.EXHAUSTED ? Turn.PROVED : Turn.GOES_ON;
    }

    /** Takes a branch. All that is left to search lies below a node on the level of the last assumption. */
    final void decide(long atom, int assumedLevels) {
        if (engine.level() == assumedLevels) {
            cursor.noteBound();
        }
        if (undecided != null) {
            undecided.beforeDecision();
        }
        Informer<Long> informer = cursor.decide(atom) == Status.FAILED ? strategy.plan.failed : strategy.plan.succeeded;
        if (informer.hasSubscribers()) {
            informer.notifyWith(atom);
        }
    }

    final void backtrackTo(int level) {
        if (level < engine.level()) {
            strategy.beforeBacktrack(level);
            engine.backtrackTo(level);
        }
    }

    /** Begins the first run, at the root. */
    void begin() {
        conflictsLeft = strategy.startRun();
    }

    abstract Halt advance(long workLimit);

    /** From now on, looks only for what beats a solution: the present one, or one found elsewhere. */
    abstract void improveOn(Found best);

    /** Moves past the present solution, and all that have its outputs. */
    abstract void skipSolution();

    /** {@linkplain Cursor#passOver Passes over} all that is left below the present branch's node on a level. */
    abstract void abandon(int level);

    /** Takes the program back to the root, with no pulse, free of this walk's assumptions. */
    void close() {
        engine.setPulse(null);
        backtrackTo(0);
        assumed.close();
        strategy.finish();
    }
}
