package org.pithsolver.search.core;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pithsolver.api.internal.ClauseStore;
import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.Engine;
import org.pithsolver.kernel.Ledger;
import org.pithsolver.kernel.LongList;
import org.pithsolver.kernel.ObjectiveValue;
import org.pithsolver.kernel.Reasons;
import org.pithsolver.kernel.Status;
import org.pithsolver.search.branch.Strategy;

/** Conflict-driven search: it learns a clause from each conflict, jumps back to where that prunes, and restarts. */
final class LearningSearch implements TreeSearch {
    private final Worker worker;
    private final Engine engine;
    private final ClauseStore clauses;
    private final Scope scope;
    private final Strategy strategy;
    private final @Nullable ClauseSharing sharing;

    /** In a reusable scope the objective's bound is assumed, after the other assumptions, so that no clause hides it. */
    private long cut = Atoms.NONE;

    private long conflictsLeft;
    private long[] core = {};

    LearningSearch(Worker worker, Scope scope, Strategy strategy, @Nullable ClauseSharing sharing) {
        this.sharing = sharing;
        this.worker = worker;
        this.engine = worker.program().engine();
        this.clauses = ClauseStore.of(worker.program());
        this.scope = scope;
        this.strategy = strategy;
        this.conflictsLeft = strategy.startRun();
    }

    @Override
    public Step advance(long workLimit) {
        while (true) {
            if (engine.isFailed()) {
                if (!resolveConflict()) {
                    return Step.EXHAUSTED;
                }
            } else if (worker.work() >= workLimit) {
                return Step.PAUSED;
            } else if (conflictsLeft <= 0) {
                worker.counters().noteRestart();
                restart();
            } else {
                Step step = branch();
                if (step != null) {
                    return step;
                }
            }
        }
    }

    private boolean resolveConflict() {
        worker.noteFailure();
        conflictsLeft--;
        int level = clauses.analyze(strategy);
        if (level == ClauseStore.REFUTED) {
            return false;
        }
        if (sharing != null) {
            sharing.export();
        }
        strategy.noteConflict();
        worker.counters().noteNogood(level < engine.level() - 1);
        backtrackTo(level);
        clauses.learn();
        return true;
    }

    private @Nullable Step branch() {
        clauses.maintain();
        long assumption = assumptionFor(engine.level());
        if (assumption != Atoms.NONE) {
            if (engine.ledger().isFalse(assumption)) {
                core = withAssumption(clauses.decisionsBehind(Atoms.not(assumption)), assumption);
                return Step.EXHAUSTED;
            }
            engine.decide(assumption);
            return null;
        }
        long atom = strategy.next();
        if (atom == Atoms.NONE) {
            strategy.noteSolution();
            return Step.SOLUTION;
        }
        if (atom == Strategy.RESTART) {
            conflictsLeft = 0;
        } else if (atom == Strategy.RETREAT) {
            backtrackTo(strategy.retreatLevel());
            engine.propagate();
        } else {
            worker.decide(atom);
        }
        return null;
    }

    private long assumptionFor(int level) {
        LongList assumptions = scope.assumptions();
        if (level < assumptions.size()) {
            return assumptions.get(level);
        }
        return level == assumptions.size() ? cut : Atoms.NONE;
    }

    private static long[] withAssumption(long[] others, long assumption) {
        long[] all = Arrays.copyOf(others, others.length + 1);
        all[others.length] = assumption;
        return all;
    }

    private void backtrackTo(int level) {
        if (level < engine.level()) {
            strategy.beforeBacktrack(level);
            engine.backtrackTo(level);
        }
    }

    private void restart() {
        backtrackTo(0);
        if (engine.propagate() == Status.SUSPENDED && sharing != null) {
            sharing.trade();
        }
        if (!engine.isFailed()) {
            conflictsLeft = strategy.startRun();
        }
    }

    @Override
    public void improveOn(ObjectiveValue value) {
        backtrackTo(0);
        long better = Objects.requireNonNull(engine.objective()).betterThan(value);
        if (scope.isReusable()) {
            cut = better;
        } else {
            engine.enforce(better, Reasons.GIVEN);
        }
        strategy.noteBest(value);
        restart();
    }

    @Override
    public void visit(Runnable assignment) {
        backtrackTo(0);
        if (engine.propagate() == Status.SUSPENDED) {
            engine.push();
            if (engine.enforce(assignment) == Status.SUSPENDED) {
                strategy.noteSolution();
            }
            engine.backtrackTo(0);
        }
    }

    @Override
    public void skipSolution() {
        long[] clause = scope.blockingClause();
        engine.enforce(() -> clauses.add(clause));
    }

    @Override
    public void abandon(int level, Runnable atNode) {
        backtrackTo(level);
        atNode.run();
        Ledger ledger = engine.ledger();
        LongList decisions = new LongList();
        for (int entry = level == 0 ? ledger.size() : ledger.levelStart(1); entry < ledger.size(); entry++) {
            if (ledger.reasonAt(entry) == Reasons.DECISION) {
                decisions.add(Atoms.of(ledger.cellAt(entry), ledger.after(entry)));
            }
        }
        long[] clause = scope.nogood(decisions);
        engine.enforce(() -> clauses.add(clause));
    }

    @Override
    public long[] core() {
        return scope.assumedAmong(core);
    }
}
