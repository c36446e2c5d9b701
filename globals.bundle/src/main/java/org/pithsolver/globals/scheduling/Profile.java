package org.pithsolver.globals.scheduling;

import org.pithsolver.kernel.Engine;
import org.pithsolver.kernel.LongList;
import org.pithsolver.kernel.Undoable;

/**
 * The sum of the tasks' compulsory parts, as a step function over all time that backtracking restores. A segment ends
 * wherever a part begins or ends, so the same tasks cover all of it. Its size follows the tasks, not the horizon.
 */
final class Profile implements Undoable {
    /** Beyond any time at which a task can run. */
    private static final long FOREVER = 1L << 34;

    private final Engine engine;

    private final long[] times;
    private final long[] heights;
    private final int[] uses;
    private int size = 2;
    private int lastFound;

    private final long[] partFrom;
    private final long[] partTo;
    private final long[] partHeight;
    private final LongList oldParts = new LongList();

    Profile(Engine engine, int tasks) {
        this.engine = engine;
        times = new long[2 * tasks + 4];
        heights = new long[times.length];
        uses = new int[times.length];
        times[0] = -FOREVER;
        times[1] = FOREVER;
        partFrom = new long[tasks];
        partTo = new long[tasks];
        partHeight = new long[tasks];
    }

    long begin(int segment) {
        return times[segment];
    }

    long end(int segment) {
        return times[segment + 1];
    }

    long height(int segment) {
        return heights[segment];
    }

    /** Returns a segment's height without one task's own part. */
    long heightWithout(int segment, int task) {
        long time = times[segment];
        return time >= partFrom[task] && time < partTo[task] ? heights[segment] - partHeight[task] : heights[segment];
    }

    /** Returns the segment that holds a time. */
    int segmentAt(long time) {
        int low = lastFound;
        if (low < size - 1 && times[low] <= time && time < times[low + 1]) {
            return low;
        }
        low = 0;
        for (int span = size - 1; span > 1; ) {
            int half = span >>> 1;
            low = times[low + half] <= time ? low + half : low;
            span -= half;
        }
        lastFound = low;
        return low;
    }

    /** Tells whether a task's part, as it stands in the profile, covers the times from one to another, inclusive. */
    boolean covers(int task, long first, long last) {
        return partFrom[task] <= first && last < partTo[task];
    }

    /** Gives a task a part that is not empty, and tells whether that is a change. */
    boolean grow(int task, long from, long to, long height) {
        if (from == partFrom[task] && to == partTo[task] && height == partHeight[task]) {
            return false;
        }
        if (engine.level() > 0) {
            oldParts.add(partFrom[task]);
            oldParts.add(partTo[task]);
            oldParts.add(partHeight[task]);
            engine.onBacktrack(this, task);
        }
        replace(task, from, to, height);
        return true;
    }

    @Override
    public void undo(long task) {
        long height = oldParts.pop();
        long to = oldParts.pop();
        replace((int) task, oldParts.pop(), to, height);
    }

    private void replace(int task, long from, long to, long height) {
        if (height > 0) {
            int first = split(from);
            raise(first, split(to), height);
        }
        if (partHeight[task] > 0) {
            int first = segmentAt(partFrom[task]);
            int after = segmentAt(partTo[task]);
            raise(first, after, -partHeight[task]);
            release(after);
            release(first);
        }
        partFrom[task] = from;
        partTo[task] = to;
        partHeight[task] = height;
    }

    private void raise(int first, int after, long amount) {
        for (int segment = first; segment < after; segment++) {
            heights[segment] += amount;
        }
    }

    /** Makes a segment begin at a time, and returns it. */
    private int split(long time) {
        int segment = segmentAt(time);
        if (times[segment] != time) {
            move(segment, segment + 1);
            segment++;
            times[segment] = time;
            uses[segment] = 0;
        }
        uses[segment]++;
        return segment;
    }

    private void release(int segment) {
        if (--uses[segment] == 0) {
            move(segment + 1, segment);
        }
    }

    private void move(int from, int to) {
        System.arraycopy(times, from, times, to, size - from);
        System.arraycopy(heights, from, heights, to, size - from);
        System.arraycopy(uses, from, uses, to, size - from);
        size += to - from;
    }
}
