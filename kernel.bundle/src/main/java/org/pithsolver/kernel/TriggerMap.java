package org.pithsolver.kernel;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Triggers by value. What the values mean is up to whoever dispatches them. */
public final class TriggerMap {
    private long[] values = new long[1];
    private Place[] places = new Place[1];
    private int size;

    /** Makes an empty map. */
    public TriggerMap() {}

    /** Where the triggers of one value wait. It stays valid for the life of its map. */
    public static final class Place {
        @Nullable
        Trigger first;

        int[] tasks = TaskLists.EMPTY;

        Place() {}

        void dispatch(Scheduler scheduler) {
            for (Trigger trigger = first; trigger != null; trigger = trigger.next) {
                scheduler.schedule(trigger.id);
            }
            scheduler.scheduleAll(tasks);
        }
    }

    /** Returns the place of a value. */
    public Place at(long value) {
        int index = firstAtLeast(value);
        if (index == size || values[index] != value) {
            if (size == values.length) {
                values = Arrays.copyOf(values, 2 * size);
                places = Arrays.copyOf(places, 2 * size);
            }
            System.arraycopy(values, index, values, index + 1, size - index);
            System.arraycopy(places, index, places, index + 1, size - index);
            values[index] = value;
            places[index] = new Place();
            size++;
        }
        return places[index];
    }

    /** Queues the triggers of every value from one to another, inclusive. */
    public void dispatch(Engine engine, long from, long to) {
        for (int i = firstAtLeast(from); i < size && values[i] <= to; i++) {
            places[i].dispatch(engine.scheduler);
        }
    }

    private int firstAtLeast(long value) {
        int found = Arrays.binarySearch(values, 0, size, value);
        return found >= 0 ? found : ~found;
    }
}
