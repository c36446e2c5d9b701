package org.pithsolver.kernel;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Watches the propagation on each level for cells that rise again and again. It shows them to the {@link Accelerator}, and folds the
 * history that they leave, so that a creep costs bounded memory whether or not it can be cut short. It counts rises, so
 * the clock plays no part, and an ordinary propagation ends before its first look.
 */
final class CreepWatch {
    /** The usual number of rises for each moving cell that counts as a creep. */
    private static final int PATIENCE = 8;

    /** The usual number of entries that a creep may leave before they are folded. */
    private static final int HISTORY = 1 << 16;

    /** Looks are as far apart as if the ledger had this many more pairs, so that small models are left alone too. */
    private static final int SPARE_PAIRS = 8;

    private static final long LONGEST_WAIT = 1 << 16;
    private static final int UNWATCHED = -1;

    private final Ledger ledger;
    private final Postings postings;
    private @Nullable Accelerator accelerator;
    private int patience = PATIENCE;
    private int history = HISTORY;

    /** The count of rises when the search came to this level, and when the next look is due. */
    private long begun;

    private long due;

    /** Where the trail and the arena of reasons ended at the first look. */
    private int firstEntry = UNWATCHED;

    private int firstWord;

    /** The value of each cell at some count of rises. */
    private int[] marks = {};

    private long markedAt;

    /** How many looks pass before the marks are compared. It doubles with each comparison that leads nowhere. */
    private long wait = 1;

    CreepWatch(Ledger ledger, Postings postings) {
        this.ledger = ledger;
        this.postings = postings;
    }

    void setAccelerator(Accelerator newAccelerator) {
        accelerator = newAccelerator;
    }

    void setPatience(int risesPerCell, int entries) {
        patience = risesPerCell;
        history = entries;
        due = 0;
    }

    /** Notes that the search has changed level, or taken a step on one. */
    void restart(long rises) {
        begun = rises;
        due = rises + (long) patience * SPARE_PAIRS;
        if (firstEntry != UNWATCHED) {
            firstEntry = UNWATCHED;
            ledger.standInForSpans(Atoms.NONE);
        }
    }

    boolean isDue(long rises) {
        return rises >= due;
    }

    /** Takes a look between two rounds of events. It may prune and fail. */
    void look(long rises) {
        long interval = (long) patience * (SPARE_PAIRS + ledger.cells() / 2);
        if (firstEntry != UNWATCHED) {
            due = rises + interval;
            if (rises - markedAt >= wait * interval) {
                compare(rises);
            }
        } else if (rises - begun < interval) {
            due = begun + interval;
        } else {
            due = rises + interval;
            firstEntry = ledger.size();
            firstWord = ledger.spanWords();
            mark(rises);
        }
    }

    private void mark(long rises) {
        markedAt = rises;
        if (marks.length != ledger.cells()) {
            marks = new int[ledger.cells()];
        }
        for (int cell = 0; cell < marks.length; cell++) {
            marks[cell] = ledger.value(cell);
        }
    }

    private void compare(long rises) {
        BitSet moved = new BitSet();
        for (int cell = 0; cell < marks.length; cell++) {
            if (marks[cell] != ledger.value(cell)) {
                moved.set(cell);
            }
        }
        long spent = rises - markedAt;
        long longer = Math.min(LONGEST_WAIT, 2 * wait);
        if (accelerator == null || spent < (long) patience * moved.cardinality()) {
            wait = longer;
            return;
        }
        wait = 1; // a failure is a success
        if (!accelerator.accelerate(moved, spent)) {
            wait = longer;
        }
        mark(rises);
    }

    /**
     * Folds the entries that everyone has heard since the first look, if they are many, and returns how many fewer there
     * are. What is folded is blamed on the decisions, and so is what follows if its reasons take much room as well.
     */
    int fold(int heard) {
        long most = history + (long) patience * (ledger.cells() / 2);
        if (firstEntry == UNWATCHED || heard - firstEntry <= most) {
            return 0;
        }
        if (ledger.spanWords() - firstWord > most) {
            ledger.standInForSpans(postings.everyDecision());
        }
        return ledger.fold(firstEntry, heard, postings.everyDecision());
    }
}
