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

    private final long[] peaks;
    private int surveyedFrom = Integer.MAX_VALUE;

    private final long[] partFrom;
    private final long[] partTo;
    private final long[] partHeight;
    private final LongList oldParts = new LongList();

    /** The level on which each part was last saved. Once a level is enough, however often a part grows there. */
    private final int[] savedOn;

    Profile(Engine engine, int tasks) {
        this.engine = engine;
        times = new long[2 * tasks + 4];
        heights = new long[times.length];
        uses = new int[times.length];
        peaks = new long[times.length];
        times[0] = -FOREVER;
        times[1] = FOREVER;
        partFrom = new long[tasks];
        partTo = new long[tasks];
        partHeight = new long[tasks];
        savedOn = new int[tasks];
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

    /** Returns the segment that holds a time, given a guess that is often right or one too early. */
    int segmentAt(long time, int guess) {
        if (guess < size - 1 && times[guess] <= time) {
            if (time < times[guess + 1]) {
                return guess;
            }
            if (time < times[guess + 2]) {
                return guess + 1;
            }
        }
        return segmentAt(time);
    }

    /** Returns the segment that holds a time. */
    int segmentAt(long time) {
        int low = 0;
        for (int span = size - 1; span > 1; ) {
            int half = span >>> 1;
            low = times[low + half] <= time ? low + half : low;
            span -= half;
        }
        return low;
    }

    /** Finds the peaks from a time on, which {@link #staysWithin} knows until the next change. */
    void survey(long from) {
        surveyedFrom = segmentAt(from);
        long peak = 0;
        for (int segment = size - 1; segment >= surveyedFrom; segment--) {
            peak = Math.max(peak, heights[segment]);
            peaks[segment] = peak;
        }
    }

    /** Tells whether the profile is known to stay within a height from a segment on. */
    boolean staysWithin(int segment, long height) {
        return segment >= surveyedFrom && peaks[segment] <= height;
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
        if (engine.level() > savedOn[task]) {
            oldParts.add(savedOn[task]);
            savedOn[task] = engine.level();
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
        savedOn[(int) task] = (int) oldParts.pop();
    }

    private void replace(int task, long from, long to, long height) {
        surveyedFrom = Integer.MAX_VALUE;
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
