package org.pithsolver.cluster;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The coordinator's book of unfinished parts, which together cover all that is left to search. A part whose worker is
 * gone or silent is handed out again under a new id, and what comes later under the old id is ignored. Each part keeps
 * the solutions that an enumeration has taken from it, and passes them to its pieces, so that none is taken twice.
 */
final class OpenParts {
    /** How many ticks a part may go unheard of. Ticks stop while the coordinator does, as a clock would not. */
    static final int MOST_SILENCE = 100;

    /** The same for a part that has left the queue and that nobody has claimed: its taker may have died at once. */
    private static final int MOST_UNCLAIMED = 25;

    private final Map<Long, Entry> open = new LinkedHashMap<>();
    private final Consumer<Part> queue;
    private long nextId;

    private static final class Entry {
        final Part part;
        final long parent;
        final Map<List<Object>, List<Object>> taken;

        @Nullable
        String worker;

        int silence;
        boolean isAskedToSplit;

        Entry(Part part, long parent, Map<List<Object>, List<Object>> taken) {
            this.part = part;
            this.parent = parent;
            this.taken = taken;
        }
    }

    /** Starts with the whole problem, to be split into so many pieces. */
    OpenParts(Consumer<Part> queue, int pieces) {
        this.queue = queue;
        add(new Part(nextId++, 0, pieces, List.of()), -1, new HashMap<>());
    }

    private void add(Part part, long parent, Map<List<Object>, List<Object>> taken) {
        open.put(part.id(), new Entry(part, parent, taken));
        queue.accept(part);
    }

    boolean isEmpty() {
        return open.isEmpty();
    }

    /** Notes that a worker is at work on a part. */
    void hear(long id, String worker) {
        Entry entry = open.get(id);
        if (entry != null) {
            entry.worker = worker;
            entry.silence = 0;
        }
    }

    /** Tells whether a solution, which has these outputs, comes from an open part and is new. */
    boolean take(long id, List<Object> outputs, List<Object> values) {
        Entry entry = open.get(id);
        return entry != null && entry.taken.putIfAbsent(outputs, values) == null;
    }

    /** Replaces a part by what is left of it. Returns its parent's id, or nothing if it is not open. */
    Optional<Long> end(long id, List<List<Limit>> rest) {
        Entry entry = open.remove(id);
        if (entry == null) {
            return Optional.empty();
        }
        for (List<Limit> limits : rest) {
            Map<List<Object>, List<Object>> taken = new HashMap<>(entry.taken);
            taken.values().removeIf(values -> !limits.stream().allMatch(limit -> limit.admits(values)));
            add(entry.part.piece(nextId++, limits), id, taken);
        }
        return Optional.of(entry.parent);
    }

    /** Hands out again the parts of a worker that is gone, and returns how many. */
    int lose(String worker) {
        return redo(entry -> worker.equals(entry.worker));
    }

    /** Counts a tick of silence for each part before the first on the queue. Returns how many it hands out again. */
    int tick(long firstQueued) {
        for (Entry entry : open.values()) {
            if (entry.part.id() >= firstQueued) {
                break;
            }
            entry.silence++;
        }
        return redo(entry -> entry.silence > (entry.worker == null ? MOST_UNCLAIMED : MOST_SILENCE));
    }

    private int redo(Predicate<Entry> isLost) {
        List<Entry> lost = open.values().stream().filter(isLost).toList();
        for (Entry entry : lost) {
            Part part = entry.part;
            open.remove(part.id());
            add(new Part(nextId++, part.generation(), part.pieces(), part.limits()), entry.parent, entry.taken);
        }
        return lost.size();
    }

    /** Marks so many more parts to be split, oldest first, and returns the ids of all that are marked. */
    List<Long> askToSplit(int count) {
        List<Long> asked = new ArrayList<>();
        int left = count;
        for (Entry entry : open.values()) {
            if (!entry.isAskedToSplit && left-- > 0) {
                entry.isAskedToSplit = true;
            }
            if (entry.isAskedToSplit) {
                asked.add(entry.part.id());
            }
        }
        return asked;
    }
}
