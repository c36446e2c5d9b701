package org.pithsolver.search.tree;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pithsolver.api.internal.ClauseStore;
import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.IntList;
import org.pithsolver.kernel.Ledger;
import org.pithsolver.kernel.LongList;
import org.pithsolver.kernel.Reasons;
import org.pithsolver.kernel.Status;
import org.pithsolver.search.blackboard.Found;
import org.pithsolver.search.branch.Strategy;

/**
 * Chronological search on binary choices, with learning on or off. It enumerates without a clause for each solution, as
 * long as it branches on outputs until they are fixed. A restart first records the refuted part of the tree as nogoods
 * (Lecoutre et al., "Nogood recording from restarts", 2007). With learning on it never optimises.
 */
final class ChronologicalWalk extends Walk {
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

    private int assumedSoFar;
    /** Set when the present node is done with although the engine has not failed. */
    private boolean abandoned;

    ChronologicalWalk(Cursor cursor, Strategy strategy, long[] own) {
        super(cursor, strategy, own);
        this.outputs = cursor.board.request.enumerates() ? new Outputs(cursor.program, cursor.copy.model) : null;
        this.learning = engine.ledger().isLearning();
    }

    @Override
    Halt advance(long workLimit) {
        while (true) {
            if (engine.isFailed() || abandoned) {
                if (!backtrack()) {
                    return Halt.EXHAUSTED;
                }
            } else if (cursor.work() >= workLimit) {
                return Halt.PAUSED;
            } else if (assumedSoFar < assumed.atoms.size()) {
                assume(assumed.atoms.get(assumedSoFar++));
            } else if (conflictsLeft <= 0) {
                restart();
            } else if (!branch()) {
                return Halt.LEAF;
            }
        }
    }

    /** Returns false at a leaf. */
    private boolean branch() {
        clauses.maintain();
        long atom = strategy.next();
        if (atom != Atoms.NONE) {
            extend(atom, false);
            decide(atom, assumedSoFar);
        } else if (strategy.retreatLevel() >= 0) {
            retreatToLevel(strategy.retreatLevel());
            applyCut();
        } else {
            return false;
        }
        return true;
    }

    private void applyCut() {
        engine.enforce(cursor.cut == Atoms.NONE ? Atoms.TRUE : cursor.cut, Reasons.DECISION);
    }

    private void assume(long atom) {
        abandoned = engine.ledger().isFalse(atom);
        if (!abandoned) {
            engine.decide(atom);
            applyCut();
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
        boolean analysed = learning && engine.isFailed();
        if (engine.isFailed()) {
            cursor.noteFailure();
            conflictsLeft--;
            if (analysed && cursor.analyze(strategy) == ClauseStore.REFUTED) {
                return false;
            }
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
            clauses.learn();
        }
        take(other);
        return true;
    }

    private void retreat(int depth) {
        backtrackTo(levels.get(depth));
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
            cursor.noteNode(path.size());
            engine.ledger().tryRaise(other, Reasons.DECISION);
            applyCut();
        } else if (engine.propagate() == Status.SUSPENDED) {
            abandoned = engine.ledger().isFalse(other);
            if (!abandoned) {
                extend(other, true);
                decide(other, assumedSoFar);
            }
        }
    }

    private void restart() {
        cursor.tally.restarts++;
        List<long[]> nogoods = new ArrayList<>();
        LongList taken = new LongList();
        for (int depth = 0; depth < path.size(); depth++) {
            taken.add(last.get(depth) ? Atoms.not(path.get(depth)) : path.get(depth));
            if (last.get(depth)) {
                nogoods.add(taken.toArray());
                taken.pop();
            }
        }
        if (path.size() > 0) {
            retreat(0);
        }
        assumed.forbid(nogoods);
        applyCut();
        begin();
    }

    @Override
    void improveOn(Found best) {
        strategy.noteBest(cursor.cutBelow(best));
        if (assumedSoFar == assumed.atoms.size()) {
            applyCut();
        }
    }

    @Override
    void skipSolution() {
        int depth = 0;
        while (outputs != null && depth < path.size() && !spare.get(depth) && outputs.settle(path.get(depth))) {
            depth++;
        }
        if (depth == path.size() || spare.get(depth)) {
            last.set(depth, path.size());
            abandoned = true;
        } else {
            assumed.blockSolution();
        }
    }

    /** Estimates the part of the tree that has been searched, from 0 to 1. */
    double progress() {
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
    void abandon(int level) {
        retreatToLevel(level);
        cursor.passOver();
        abandoned = true;
    }
}
