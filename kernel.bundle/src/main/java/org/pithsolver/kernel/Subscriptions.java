package org.pithsolver.kernel;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Who wants to hear of each cell, and the passing of trail entries to them. */
final class Subscriptions {
    /** Reading this many entries counts as a step of the engine's work. It is a power of two. */
    private static final int ENTRIES_PER_TICK = 256;

    private final Engine engine;
    private final Ledger ledger;
    private final Scheduler scheduler;
    private final UndoLog undo;

    private int[][] onRise = new int[0][];
    private @Nullable Extras[] extras = new Extras[0];
    private @Nullable CellListener[] owners = new CellListener[0];
    private @Nullable TrailReader reader;

    /** Entries before this have reached their owner and the reader. */
    private int read;

    /** Entries before this have reached the subscribers too. */
    private int heard;

    private long entriesRead;

    Subscriptions(Engine engine, Ledger ledger, Scheduler scheduler, UndoLog undo) {
        this.engine = engine;
        this.ledger = ledger;
        this.scheduler = scheduler;
        this.undo = undo;
        makeRoom();
    }

    /** What few cells have, kept apart so that the others pay one null check. */
    private static final class Extras {
        CellListener[] listeners = {};
        int[] tags = {};
        int listenerCount;
        TriggerMap.@Nullable Place closing;

        @Nullable
        TriggerMap thresholds;
    }

    void makeRoom() {
        int old = onRise.length;
        if (ledger.cells() > old) {
            int capacity = Math.max(16, 2 * old);
            onRise = Arrays.copyOf(onRise, capacity);
            Arrays.fill(onRise, old, capacity, TaskLists.EMPTY);
            extras = Arrays.copyOf(extras, capacity);
            owners = Arrays.copyOf(owners, capacity / 2);
        }
    }

    void own(int cell, CellListener owner) {
        owners[cell >> 1] = owner;
    }

    void attach(TrailReader newReader) {
        if (reader != null) {
            throw new IllegalStateException("the engine already has a trail reader");
        }
        reader = newReader;
    }

    void onRise(int cell, Task task) {
        if (ledger.isClosed(cell)) {
            return;
        }
        onRise[cell] = TaskLists.with(onRise[cell], task.id);
        if (ledger.level() > 0) {
            undo.add(unused -> TaskLists.dropLast(onRise[cell]), 0);
        }
    }

    void onTrue(long atom, Task task) {
        if (!ledger.isOpen(atom)) {
            return;
        }
        if (ledger.value(Atoms.cell(atom)) == Atoms.threshold(atom) - 1) {
            if (ledger.value(Atoms.cell(atom) ^ 1) == -Atoms.threshold(atom)) {
                onRise(Atoms.cell(atom), task);
                return;
            }
        }
        subscribe(placeOf(atom), task);
    }

    void onClose(int cell, Task task) {
        if ((long) ledger.value(cell) + ledger.value(cell ^ 1) >= -1) {
            onRise(cell, task);
            onRise(cell ^ 1, task);
        } else {
            subscribe(closingOf(cell), task);
        }
    }

    private void subscribe(TriggerMap.Place place, Task task) {
        place.tasks = TaskLists.with(place.tasks, task.id);
        if (ledger.level() > 0) {
            undo.add(unused -> TaskLists.dropLast(place.tasks), 0);
        }
    }

    TriggerMap.Place placeOf(long atom) {
        Extras extra = extrasOf(Atoms.cell(atom));
        if (extra.thresholds == null) {
            extra.thresholds = new TriggerMap();
        }
        return extra.thresholds.at(Atoms.threshold(atom));
    }

    TriggerMap.Place closingOf(int cell) {
        Extras extra = extrasOf(cell);
        if (extra.closing == null) {
            extra.closing = new TriggerMap.Place();
            extrasOf(cell ^ 1).closing = extra.closing;
        }
        return extra.closing;
    }

    void listen(int cell, CellListener listener, int tag) {
        if (ledger.isClosed(cell)) {
            return;
        }
        Extras extra = extrasOf(cell);
        int count = extra.listenerCount++;
        if (count == extra.tags.length) {
            extra.listeners = Arrays.copyOf(extra.listeners, Math.max(2, 2 * count));
            extra.tags = Arrays.copyOf(extra.tags, extra.listeners.length);
        }
        extra.listeners[count] = listener;
        extra.tags[count] = tag;
        if (ledger.level() > 0) {
            undo.add(unused -> extra.listenerCount--, 0);
        }
    }

    private Extras extrasOf(int cell) {
        Extras extra = extras[cell];
        if (extra == null) {
            extra = new Extras();
            extras[cell] = extra;
        }
        return extra;
    }

    boolean isBehind() {
        return heard < ledger.size();
    }

    long entriesRead() {
        return entriesRead;
    }

    /**
     * Passes new entries on, and returns false on a conflict. Owners and the reader go first, as far as they get, since
     * a conflict there saves waking anyone.
     */
    boolean catchUp() {
        while (isBehind()) {
            if (!readAll()) {
                return false;
            }
            while (heard < read) {
                wake(heard++);
            }
            if (ledger.level() == 0) {
                ledger.forget(heard);
                read = 0;
                heard = 0;
            }
            if (engine.creep.isDue(entriesRead)) {
                checkCreep();
            }
            engine.tick();
        }
        return true;
    }

    private void checkCreep() {
        if (!engine.hasWitness()) { // who keeps positions on the trail
            int folded = engine.creep.fold(heard);
            read -= folded;
            heard -= folded;
        }
        engine.creep.look(entriesRead);
    }

    boolean readAll() {
        while (read < ledger.size()) {
            int entry = read++;
            int cell = ledger.cellAt(entry);
            int before = ledger.before(entry);
            int after = ledger.after(entry);
            entriesRead++;
            CellListener owner = owners[cell >> 1];
            if (owner != null) {
                owner.rose(cell, before, after);
            }
            if (reader != null && !reader.read(cell, before, after)) {
                return false;
            }
            if ((entriesRead & (ENTRIES_PER_TICK - 1)) == 0) {
                engine.tick();
            }
        }
        return true;
    }

    private void wake(int entry) {
        int cell = ledger.cellAt(entry);
        scheduler.scheduleAll(onRise[cell]);
        Extras extra = extras[cell];
        if (extra != null) {
            int before = ledger.before(entry);
            int after = ledger.after(entry);
            wakePlaces(extra, cell, before, after);
            for (int i = 0; i < extra.listenerCount; i++) {
                extra.listeners[i].rose(extra.tags[i], before, after);
            }
        }
    }

    private void wakePlaces(Extras extra, int cell, int before, int after) {
        if (extra.closing != null && after == -ledger.value(cell ^ 1)) {
            extra.closing.dispatch(scheduler);
        }
        if (extra.thresholds != null) {
            extra.thresholds.dispatch(engine, before + 1L, after);
        }
    }

    /** Wakes the tasks of the entries that a conflict left unheard, so that monitors learn of every change. */
    void wakeAfterConflict() {
        for (; heard < ledger.size(); heard++) {
            int cell = ledger.cellAt(heard);
            scheduler.scheduleAll(onRise[cell]);
            Extras extra = extras[cell];
            if (extra != null) {
                wakePlaces(extra, cell, ledger.before(heard), ledger.after(heard));
            }
        }
        read = heard;
    }

    void rewind() {
        read = ledger.size();
        heard = read;
    }
}
