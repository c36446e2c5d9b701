package org.pithsolver.search.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pithsolver.api.internal.ClauseStore;
import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.Ledger;
import org.pithsolver.kernel.LongList;
import org.pithsolver.kernel.Reasons;
import org.pithsolver.kernel.Status;
import org.pithsolver.search.blackboard.Found;
import org.pithsolver.search.branch.Strategy;

/**
 * Conflict-driven search: it learns a clause from each conflict, jumps back to where that prunes, and restarts. Unless
 * it owns the root, the cut is decided after the assumptions, so that no clause hides it.
 */
final class BackjumpingWalk extends Walk {
    private final @Nullable ClauseSharing sharing;
    private long assumedCut = Atoms.NONE;

    BackjumpingWalk(Cursor cursor, Strategy strategy, long[] own, @Nullable ClauseSharing sharing) {
        super(cursor, strategy, own);
        this.sharing = sharing;
    }

    @Override
    Halt advance(long workLimit) {
        while (true) {
            if (engine.isFailed()) {
                if (!resolveConflict()) {
                    assumed.noteCore(new long[0]);
                    return Halt.EXHAUSTED;
                }
            } else if (cursor.work() >= workLimit) {
                return Halt.PAUSED;
            } else if (conflictsLeft <= 0) {
                cursor.tally.restarts++;
                begin();
            } else {
                Halt halt = branch();
                if (halt != null) {
                    return halt;
                }
            }
        }
    }

    private boolean resolveConflict() {
        cursor.noteFailure();
        conflictsLeft--;
        int level = cursor.analyze(strategy);
        if (level == ClauseStore.REFUTED) {
            return false;
        }
        if (sharing != null) {
            sharing.export();
        }
        strategy.noteConflict();
        cursor.tally.backjumps += level < engine.level() - 1 ? 1 : 0;
        backtrackTo(level);
        clauses.learn();
        return true;
    }

    private @Nullable Halt branch() {
        clauses.maintain();
        int levels = assumed.atoms.size() + (assumedCut == Atoms.NONE ? 0 : 1);
        if (engine.level() < levels) {
            return assume(engine.level() < assumed.atoms.size() ? assumed.atoms.get(engine.level()) : assumedCut);
        }
        long atom = strategy.next();
        if (atom != Atoms.NONE) {
            decide(atom, levels);
        } else if (strategy.endsRun()) {
            conflictsLeft = 0;
        } else if (strategy.retreatLevel() >= 0) {
            backtrackTo(strategy.retreatLevel());
            engine.propagate();
        } else {
            strategy.noteSolution();
            return Halt.LEAF;
        }
        return null;
    }

    private @Nullable Halt assume(long atom) {
        if (engine.ledger().isFalse(atom)) {
            assumed.noteCore(Assumed.with(clauses.decisionsBehind(Atoms.not(atom)), atom));
            return Halt.EXHAUSTED;
        }
        engine.decide(atom);
        return null;
    }

    /** Goes back to the root, takes in others' clauses and bounds, and begins a run. */
    @Override
    void begin() {
        backtrackTo(0);
        if (engine.propagate() == Status.SUSPENDED && sharing != null) {
            sharing.receive();
        }
        long floor = engine.isFailed() ? Atoms.NONE : cursor.newFloor();
        if (floor != Atoms.NONE) {
            assumed.forbid(List.of(Assumed.with(assumed.atoms.toArray(), Atoms.not(floor))));
        }
        if (!engine.isFailed()) {
            super.begin();
        }
    }

    @Override
    void improveOn(Found best) {
        backtrackTo(0);
        if (strategy.isFree() && !cursor.isOwn(best) && engine.propagate() == Status.SUSPENDED) {
            if (cursor.enter(cursor.atomsOf(best.values, true))) {
                strategy.noteSolution();
            }
            engine.backtrackTo(0);
        }
        strategy.noteBest(cursor.cutBelow(best));
        if (assumed.atoms.size() > 0) {
            assumedCut = cursor.cut;
        } else {
            engine.enforce(cursor.cut, Reasons.GIVEN);
        }
        if (hasBegun) {
            begin();
        }
    }

    @Override
    void skipSolution() {
        assumed.blockSolution();
    }

    @Override
    void abandon(int level) {
        backtrackTo(level);
        cursor.passOver();
        Ledger ledger = engine.ledger();
        LongList decisions = new LongList();
        for (int entry = level == 0 ? ledger.size() : ledger.levelStart(1); entry < ledger.size(); entry++) {
            if (ledger.reasonAt(entry) == Reasons.DECISION) {
                decisions.add(Atoms.of(ledger.cellAt(entry), ledger.after(entry)));
            }
        }
        assumed.forbid(List.of(decisions.toArray()));
    }

    @Override
    void close() {
        if (sharing != null) {
            sharing.send();
        }
        super.close();
    }
}
