package org.pithsolver.clause;

import org.pithsolver.kernel.Ledger;
import org.pithsolver.kernel.LongList;
import org.pithsolver.kernel.Reasons;

/**
 * Decides which learnt clauses stay. Those that span few levels stay for good (Audemard and Simon, "Predicting learnt
 * clauses quality", 2009); of the others, the half that took part in conflicts least lately goes.
 */
final class ClauseDatabase {
    private static final int CORE_LBD = 2;
    private static final int FIRST_REDUCTION = 8000;
    private static final int REDUCTION_GROWTH = 200;
    private static final float DECAY = 1 / 0.999f;
    private static final float ACTIVITY_LIMIT = 1e20f;

    private final Ledger ledger;
    private final ClauseArena arena;
    private final Watches watches;
    private final LongList ranking = new LongList();

    private float increment = 1;
    private int interval = FIRST_REDUCTION;
    private int sinceReduction;

    ClauseDatabase(Ledger ledger, ClauseArena arena, Watches watches) {
        this.ledger = ledger;
        this.arena = arena;
        this.watches = watches;
    }

    /** Notes a new learnt clause, or one that holds only below a guard. */
    void added(int clause) {
        arena.setActivity(clause, increment);
        sinceReduction++;
        increment *= DECAY;
        if (increment > ACTIVITY_LIMIT) {
            increment /= ACTIVITY_LIMIT;
            for (int other = 0; other < arena.end(); other = arena.next(other)) {
                arena.setActivity(other, arena.activity(other) / ACTIVITY_LIMIT);
            }
        }
    }

    /** Notes that a reason took part in a conflict. */
    void used(long reason) {
        if (Reasons.isClause(reason)) {
            int clause = Reasons.payload(reason);
            arena.setActivity(clause, arena.activity(clause) + increment);
        }
    }

    void maintain() {
        if (sinceReduction >= interval) {
            interval += REDUCTION_GROWTH;
            reduce(CORE_LBD, 2);
        }
    }

    void shed() {
        interval = FIRST_REDUCTION / 4;
        reduce(0, 1);
        arena.trim();
    }

    /** Drops one in so many of the learnt clauses above some LBD, least active first, and any that hold for ever. */
    private void reduce(int keptLbd, int oneIn) {
        sinceReduction = 0;
        ranking.truncate(0);
        for (int clause = 0; clause < arena.end(); clause = arena.next(clause)) {
            if (ledger.level() == 0 && isSatisfied(clause)) {
                arena.setDeleted(clause, true);
            } else if (arena.isLearnt(clause) && !arena.isDeleted(clause) && arena.lbd(clause) > keptLbd) {
                ranking.add((long) Float.floatToRawIntBits(arena.activity(clause)) << 32 | clause);
            }
        }
        ranking.sort();
        for (int i = 0; i < ranking.size() / oneIn; i++) {
            arena.setDeleted((int) ranking.get(i), true);
        }
        collect();
    }

    private boolean isSatisfied(int clause) {
        for (int i = 0; i < arena.size(clause); i++) {
            if (ledger.isTrue(arena.atom(clause, i))) {
                return true;
            }
        }
        return false;
    }

    /** Frees the deleted clauses, except those that are reasons on the trail. */
    private void collect() {
        int entries = ledger.isRecording() ? ledger.size() : 0;
        for (int entry = 0; entry < entries; entry++) {
            if (Reasons.isClause(ledger.reasonAt(entry))) {
                arena.setDeleted(Reasons.payload(ledger.reasonAt(entry)), false);
            }
        }
        arena.planCompaction();
        for (int entry = 0; entry < entries; entry++) {
            if (Reasons.isClause(ledger.reasonAt(entry))) {
                ledger.replaceReason(entry, Reasons.clause(arena.destination(Reasons.payload(ledger.reasonAt(entry)))));
            }
        }
        watches.relocate();
        arena.compact();
    }
}
