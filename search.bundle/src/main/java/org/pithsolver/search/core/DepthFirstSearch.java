package org.pithsolver.search.core;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pithsolver.api.internal.ClauseStore;
import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.Engine;
import org.pithsolver.kernel.IntList;
import org.pithsolver.kernel.Ledger;
import org.pithsolver.kernel.LongList;
import org.pithsolver.kernel.ObjectiveValue;
import org.pithsolver.kernel.Reasons;
import org.pithsolver.kernel.Status;
import org.pithsolver.search.branch.Strategy;

/**
 * Chronological search on binary choices, with learning on or off. It enumerates without a clause for each solution, as
 * long as it branches on outputs until they are fixed. A restart first records the refuted part of the tree as nogoods
 * (Lecoutre et al., "Nogood recording from restarts", 2007).
 */
final class DepthFirstSearch implements TreeSearch {
    private final Worker worker;
    private final Engine engine;
    private final ClauseStore clauses;
    private final Scope scope;
    private final Strategy strategy;
    private final @Nullable Outputs outputs;
    private final boolean learning;

    /** The branches from the root: each an atom, the level that it was taken from, and whether it is the last. */
    private final LongList path = new LongList();

    private final IntList levels = new IntList();
    private final BitSet last = new BitSet();

    /** For each branch, the part of its pair's range that it keeps, as the bits of a float. */
    private final IntList parts = new IntList();

    /** In an enumeration, the branches that were taken once the outputs were fixed. */
    private final BitSet spare = new BitSet();

    private long cut = Atoms.TRUE;
    private long conflictsLeft;
    private int assumed;

    /** Set when the present node is done with although the engine has not failed. */
    private boolean abandoned;

    DepthFirstSearch(Worker worker, Scope scope, Strategy strategy, @Nullable Outputs outputs) {
        this.worker = worker;
        this.engine = worker.program().engine();
        this.clauses = ClauseStore.of(worker.program());
        this.scope = scope;
        this.strategy = strategy;
        this.outputs = outputs;
        this.learning = engine.ledger().isLearning();
        this.conflictsLeft = strategy.startRun();
    }

    @Override
    public Step advance(long workLimit) {
        while (true) {
            if (engine.isFailed() || abandoned) {
                if (!backtrack()) {
                    return Step.EXHAUSTED;
                }
            } else if (worker.work() >= workLimit) {
                return Step.PAUSED;
            } else if (assumed < scope.assumptions().size()) {
                assume(scope.assumptions().get(assumed++));
            } else if (conflictsLeft <= 0) {
                restart();
            } else {
                clauses.maintain();
                long atom = strategy.next();
                if (atom == Atoms.NONE) {
                    return Step.SOLUTION;
                }
                if (atom == Strategy.RETREAT) {
                    retreatToLevel(strategy.retreatLevel());
                    engine.enforce(cut, Reasons.DECISION);
                } else {
                    extend(atom, false);
                    worker.decide(atom);
                }
            }
        }
    }

    private void assume(long atom) {
        abandoned = engine.ledger().isFalse(atom);
        if (!abandoned) {
            engine.decide(atom);
            engine.enforce(cut, Reasons.DECISION);
        }
    }

    private void extend(long atom, boolean isLast) {
        last.set(path.size(), isLast);
        spare.set(path.size(), outputs != null && outputs.areFixed());
        path.add(atom);
        levels.add(engine.level());
        Ledger ledger = engine.ledger();
        float top = 1f - ledger.value(Atoms.cell(atom) ^ 1);
        parts.add(Float.floatToRawIntBits((top - Atoms.threshold(atom)) / (top - ledger.value(Atoms.cell(atom)))));
    }

    /** Takes the other side of the deepest open choice, or returns false if there is none. */
    private boolean backtrack() {
        boolean analysed = false;
        if (engine.isFailed()) {
            worker.noteFailure();
            conflictsLeft--;
            if (learning && clauses.analyze(strategy) == ClauseStore.REFUTED) {
                return false;
            }
            analysed = learning;
            strategy.noteConflict();
        }
        int open = last.previousClearBit(path.size() - 1);
        if (open < 0) {
            abandoned = true;
            return false;
        }
        long other = Atoms.not(path.get(open));
        retreat(open);
        if (analysed) {
            worker.counters().noteNogood(false);
            clauses.learn();
        }

        take(other);
        return true;
    }

    private void retreat(int depth) {
        strategy.beforeBacktrack(levels.get(depth));
        engine.backtrackTo(levels.get(depth));
        path.truncate(depth);
        levels.truncate(depth);
        parts.truncate(depth);
        abandoned = false;
    }

    private void retreatToLevel(int level) {
        int open = last.nextClearBit(0);
        while (open < path.size() && levels.get(open) < level) {
            open = last.nextClearBit(open + 1);
        }
        if (open < path.size()) {
            retreat(open);
        }
    }

    private void take(long other) {
        if (!learning) {
            // With no reasons to keep apart, the last branch needs no level of its own.
            extend(other, true);
            worker.counters().noteNode(path.size());
            engine.ledger().tryRaise(other, Reasons.DECISION);
            engine.enforce(cut, Reasons.DECISION);
        } else if (engine.propagate() == Status.SUSPENDED) {
            abandoned = engine.ledger().isFalse(other);
            if (!abandoned) {
                extend(other, true);
                worker.decide(other);
            }
        }
    }

    private void restart() {
        worker.counters().noteRestart();
        List<long[]> nogoods = new ArrayList<>();
        LongList taken = new LongList();
        for (int depth = 0; depth < path.size(); depth++) {
            taken.add(last.get(depth) ? Atoms.not(path.get(depth)) : path.get(depth));
            if (last.get(depth)) {
                nogoods.add(scope.nogood(taken));
                taken.pop();
            }
        }
        if (path.size() > 0) {
            retreat(0);
        }
        engine.enforce(() -> nogoods.forEach(clauses::add));
        engine.enforce(cut, Reasons.DECISION);
        conflictsLeft = strategy.startRun();
    }

    @Override
    public void improveOn(ObjectiveValue value) {
        if (learning) {
            throw new IllegalStateException("with learning, optimisation is the conflict-driven search's job");
        }
        strategy.noteBest(value);

        cut = Objects.requireNonNull(engine.objective()).betterThan(value);
        if (assumed == scope.assumptions().size()) {
            engine.enforce(cut, Reasons.DECISION);
        }
    }

    @Override
    public void skipSolution() {
        int depth = 0;
        while (outputs != null && depth < path.size() && !spare.get(depth) && outputs.settle(path.get(depth))) {
            depth++;
        }
        if (depth == path.size() || spare.get(depth)) {
            last.set(depth, path.size());
            abandoned = true;
        } else {
            long[] clause = scope.blockingClause();
            engine.enforce(() -> clauses.add(clause));
        }
    }

    @Override
    public double progress() {
        double done = 0;
        double weight = 1;
        for (int depth = 0; depth < parts.size(); depth++) {
            double part = Float.intBitsToFloat(parts.get(depth));
            done += last.get(depth) ? weight * (1 - part) : 0;
            weight *= part;
        }
        return done;
    }

    @Override
    public void abandon(int level, Runnable atNode) {
        retreatToLevel(level);
        atNode.run();
        abandoned = true;
    }

    @Override
    public long[] core() {
        return scope.assumedAmong(scope.assumptions().toArray());
    }
}
