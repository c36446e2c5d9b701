package org.pithsolver.kernel;

import java.util.Arrays;

/**
 * The trail: a ledger of cells, which are integers that only rise along a branch. Cells come in pairs, {@code c} and
 * {@code c ^ 1}, and a pair whose sum would pass zero is a conflict. What a cell means is up to its maker.
 *
 * <p>Each rise is an entry, numbered by its position. With learning on, an entry below the root also holds its level,
 * its reason and a link to the cell's previous entry. Rises at the root leave no history.
 */
public final class Ledger {
    private static final int CELL = 0;
    private static final int BEFORE = 1;
    private static final int AFTER = 2;
    private static final int PREVIOUS = 3;
    private static final int STRIDE = 4;

    /** A search of a cell's history that takes more steps than this goes on by {@link Shortcuts}. */
    private static final int LONGEST_WALK = 48;

    private final boolean learning;
    private final ReasonStore store = new ReasonStore();
    private final Shortcuts shortcuts = new Shortcuts(this);

    private int[] values = new int[16];
    private int[] latest = new int[16];
    private int cells;

    private int[] entries = new int[16 * STRIDE];
    private long[] reasons;
    private int[] levels;
    private int size;

    private int[] levelStarts = new int[16];
    private int[] arenaStarts = new int[16];
    private int level;
    private boolean recording;

    private long conflictAtom = Atoms.FALSE;
    private long conflictReason = Reasons.GIVEN;

    Ledger(boolean learning) {
        this.learning = learning;
        reasons = new long[learning ? 16 : 0];
        levels = new int[reasons.length];
        newPair(0, 0); // the pair behind Atoms.TRUE and Atoms.FALSE
    }

    int newPair(int low, int high) {
        if (low > high || low < -Atoms.MAX_VALUE || high > Atoms.MAX_VALUE) {
            throw new IllegalArgumentException("a pair of cells cannot hold " + low + ".." + high);
        }
        if (cells == values.length) {
            if (cells == Atoms.MAX_CELLS) {
                throw new IllegalStateException("the ledger is full: it holds " + cells + " cells");
            }
            values = Arrays.copyOf(values, 2 * cells);
            latest = Arrays.copyOf(latest, 2 * cells);
        }
        int cell = cells;
        cells += 2;
        values[cell] = low;
        values[cell + 1] = -high;
        latest[cell] = -1;
        latest[cell + 1] = -1;
        return cell;
    }

    /** Tells whether reasons are kept. Providers may choose an encoding by this; propagators never need it. */
    public boolean isLearning() {
        return learning;
    }

    /** Tells whether a rise now would keep its reason: learning is on, and the search is below the root. */
    public boolean isRecording() {
        return recording;
    }

    /** Returns the number of cells. */
    public int cells() {
        return cells;
    }

    /** Returns a cell's present value. */
    public int value(int cell) {
        return values[cell];
    }

    /** Tells whether a pair has closed, so that neither of its cells can rise. */
    public boolean isClosed(int cell) {
        return values[cell] == -values[cell ^ 1];
    }

    /** Tells whether an atom holds. */
    public boolean isTrue(long atom) {
        return values[Atoms.cell(atom)] >= Atoms.threshold(atom);
    }

    /** Tells whether an atom's negation holds. */
    public boolean isFalse(long atom) {
        return values[Atoms.cell(atom) ^ 1] > -Atoms.threshold(atom);
    }

    /** Tells whether neither an atom nor its negation holds. */
    public boolean isOpen(long atom) {
        return !isTrue(atom) && !isFalse(atom);
    }

    /**
     * Makes an atom true.
     *
     * @throws Failure if it is false
     */
    public void raise(long atom, long reason) {
        if (!tryRaise(atom, reason)) {
            throw Failure.INSTANCE;
        }
    }

    /** Makes an atom true, or records the conflict and returns false. For inner loops that do not throw. */
    public boolean tryRaise(long atom, long reason) {
        int cell = Atoms.cell(atom);
        int threshold = Atoms.threshold(atom);
        int before = values[cell];
        if (threshold <= before) {
            return true;
        }
        if (threshold > -values[cell ^ 1]) {
            conflictAtom = atom;
            conflictReason = reason;
            return false;
        }
        values[cell] = threshold;
        append(cell, before, threshold, reason);
        return true;
    }

    private void append(int cell, int before, int after, long reason) {
        int entry = size;
        int at = entry * STRIDE;
        if (at == entries.length) {
            grow();
        }
        int[] trail = entries;
        trail[at + CELL] = cell;
        trail[at + BEFORE] = before;
        trail[at + AFTER] = after;
        if (recording) {
            trail[at + PREVIOUS] = latest[cell];
            latest[cell] = entry;
            reasons[entry] = reason;
            levels[entry] = level;
        }
        size = entry + 1;
    }

    private void grow() {
        int capacity = size + (size >> 1);
        entries = Arrays.copyOf(entries, Math.multiplyExact(capacity, STRIDE));
        if (learning) {
            reasons = Arrays.copyOf(reasons, capacity);
            levels = Arrays.copyOf(levels, capacity);
        }
    }

    /** Returns the number of entries, which is the position of the next. */
    public int size() {
        return size;
    }

    /** Returns the depth of the search; the root is level 0. */
    public int level() {
        return level;
    }

    /** Returns the position of the first entry of a level between 1 and the present one. */
    public int levelStart(int someLevel) {
        return levelStarts[someLevel];
    }

    /** Returns the cell that an entry raised. */
    public int cellAt(int entry) {
        return entries[entry * STRIDE + CELL];
    }

    /** Returns the value that an entry raised its cell from. */
    public int before(int entry) {
        return entries[entry * STRIDE + BEFORE];
    }

    /** Returns the value that an entry raised its cell to. */
    public int after(int entry) {
        return entries[entry * STRIDE + AFTER];
    }

    int previous(int entry) {
        return entries[entry * STRIDE + PREVIOUS];
    }

    /** Returns an entry's level. Needs learning. */
    public int levelAt(int entry) {
        return levels[entry];
    }

    /** Returns an entry's reason. Needs learning. */
    public long reasonAt(int entry) {
        return reasons[entry];
    }

    /** Replaces an entry's reason by an equivalent one, as when a clause moves. Needs learning. */
    public void replaceReason(int entry, long reason) {
        reasons[entry] = reason;
    }

    /** Returns what a cell was before a position; position 0 is the root. With learning off, its present value. */
    public int valueAt(int cell, int position) {
        int entry = latest[cell];
        if (entry < position) {
            return values[cell];
        }
        for (int steps = 0; previous(entry) >= position; steps++) {
            if (steps == LONGEST_WALK) {
                return before(shortcuts.earliestFrom(entry, position));
            }
            entry = previous(entry);
        }
        return before(entry);
    }

    /** Returns the entry that first made a true atom true, or -1 if it holds at the root or learning is off. */
    public int entryOf(long atom) {
        int threshold = Atoms.threshold(atom);
        int entry = latest[Atoms.cell(atom)];
        for (int steps = 0; entry >= 0 && before(entry) >= threshold; steps++) {
            if (steps == LONGEST_WALK) {
                return shortcuts.latestBelow(entry, threshold);
            }
            entry = previous(entry);
        }
        return entry;
    }

    /** Returns the level at which a true atom became true; 0 with learning off. */
    public int levelOf(long atom) {
        int entry = entryOf(atom);
        return entry < 0 ? 0 : levels[entry];
    }

    /** Returns the conjunction of two reasons. If the first is a decision, so is the result. */
    public long and(long first, long second) {
        if (first == Reasons.DECISION) {
            return first;
        }
        return recording ? store.span(first, second) : Reasons.GIVEN;
    }

    /** Returns the conjunction of three reasons. If the first is a decision, so is the result. */
    public long and(long first, long second, long third) {
        if (first == Reasons.DECISION) {
            return first;
        }
        return recording ? store.span(first, second, third) : Reasons.GIVEN;
    }

    long span(long[] atoms, int count) {
        return recording ? store.span(atoms, count) : Reasons.GIVEN;
    }

    int spanWords() {
        return store.size();
    }

    /** Gives one reason in place of every new conjunction, or ceases to if that is {@link Atoms#NONE}. */
    void standInForSpans(long reason) {
        store.standIn(reason);
    }

    /** Keeps two numbers until the search backtracks over this place, for a payload that 32 bits cannot hold. */
    public int stash(long first, long second) {
        return recording ? store.keep(first, second) : 0;
    }

    /** Returns the first (index 0) or second (index 1) number that {@link #stash} kept. */
    public long stashed(int payload, int index) {
        return store.get(payload + index);
    }

    /** Registers an explainer for the life of the engine, and returns its number for {@link Reasons#lazy}. */
    public int register(Explainer explainer) {
        return store.register(explainer);
    }

    void release(int explainer) {
        store.release(explainer);
    }

    void explainClausesWith(Explainer explainer) {
        store.explainClausesWith(explainer);
    }

    /** Adds the atoms that made an entry, which is not a decision, raise its cell as far as an atom needs. */
    public void explain(int entry, long needed, Premises premises) {
        premises.moveTo(entry);
        store.expand(reasons[entry], needed, premises);
    }

    /** Adds true atoms that cannot all hold: the last conflict, which must still stand, and not be a failed decision. */
    public void explainConflict(Premises premises) {
        premises.moveTo(size);
        int cell = Atoms.cell(conflictAtom);
        // An explainer gains from having less to prove; any other reason, from a weaker opposite.
        boolean lifts = Reasons.tag(conflictReason) == Reasons.LAZY;
        long needed = lifts ? Atoms.of(cell, 1 - values[cell ^ 1]) : conflictAtom;
        store.expand(conflictReason, needed, premises);
        premises.add(Atoms.not(needed));
    }

    /** Returns the atom that could not be raised in the last conflict, or {@link Atoms#FALSE} for a plain failure. */
    public long conflictAtom() {
        return conflictAtom;
    }

    /** Returns the reason that was given for {@link #conflictAtom()}. */
    public long conflictReason() {
        return conflictReason;
    }

    void push() {
        level++;
        if (level == levelStarts.length) {
            levelStarts = Arrays.copyOf(levelStarts, 2 * level);
            arenaStarts = Arrays.copyOf(arenaStarts, 2 * level);
        }
        levelStarts[level] = size;
        arenaStarts[level] = store.size();
        recording = learning;
    }

    void backtrackTo(int target) {
        int keep = levelStarts[target + 1];
        int[] trail = entries;
        for (int at = (size - 1) * STRIDE; at >= keep * STRIDE; at -= STRIDE) {
            int cell = trail[at + CELL];
            values[cell] = trail[at + BEFORE];
            if (learning) {
                latest[cell] = trail[at + PREVIOUS];
            }
        }
        size = keep;
        shortcuts.dropFrom(keep);
        store.truncate(arenaStarts[target + 1]);
        level = target;
        recording = learning && target > 0;
    }

    /**
     * Merges the entries between two positions of the present level, back to the last decision among them, into one for
     * each cell. Those get a reason that must hold anywhere after that decision. Returns how many fewer entries there are.
     */
    int fold(int earliest, int to, long reason) {
        int from = to;
        while (from > earliest && !(learning && reasons[from - 1] == Reasons.DECISION)) {
            from--;
        }
        int end = size;
        for (int entry = end - 1; learning && entry >= from; entry--) {
            latest[cellAt(entry)] = previous(entry);
        }
        size = from;
        shortcuts.dropFrom(from);
        for (int entry = from; entry < end; entry++) {
            int cell = cellAt(entry);
            if (entry < to && latest[cell] >= from) {
                entries[latest[cell] * STRIDE + AFTER] = after(entry);
            } else {
                append(cell, before(entry), after(entry), learning && entry >= to ? reasons[entry] : reason);
                latest[cell] = size - 1;
            }
        }
        for (int entry = from; !learning && entry < size; entry++) {
            latest[cellAt(entry)] = -1;
        }
        return end - size;
    }

    /** Drops root entries that everyone has heard, so that a creeping bound takes no memory. */
    void forget(int heard) {
        if (heard < size) {
            System.arraycopy(entries, heard * STRIDE, entries, 0, (size - heard) * STRIDE);
        }
        size -= heard;
    }
}
