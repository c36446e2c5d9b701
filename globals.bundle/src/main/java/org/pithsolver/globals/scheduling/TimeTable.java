package org.pithsolver.globals.scheduling;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.pithsolver.api.variable.IntVar;
import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.CellListener;
import org.pithsolver.kernel.Engine;
import org.pithsolver.kernel.IntList;
import org.pithsolver.kernel.Ledger;
import org.pithsolver.kernel.Premises;
import org.pithsolver.kernel.Priority;
import org.pithsolver.kernel.Propagator;
import org.pithsolver.kernel.Reasons;
import org.pithsolver.kernel.ReversibleLongs;

/**
 * Time-table filtering for a cumulative resource: no task may overlap a time at which the compulsory parts of the
 * others leave it no room. It moves starts, caps durations and heights, rules out optional tasks and raises the
 * capacity. The profile is kept between runs, and a run sweeps only the tasks that changed or that lie where it grew,
 * each in O(n) at most.
 *
 * <p>The explanations are the pointwise ones of Schutt, Feydy, Stuckey and Wallace, "Explaining the cumulative
 * propagator" (2011), made late and lifted to the bound that is needed.
 */
final class TimeTable extends Propagator implements CellListener {
    // The rules of a present task with duration >= d and height >= h. A time is full if the compulsory parts of other
    // tasks, and a bound on the capacity, leave less than h there. HEIGHT and DURATION do not assume what they prune.
    private static final int EARLIEST = 0; // a..b full and start > a - d imply start > b
    private static final int LATEST = 1; // a..b full and start <= b imply start <= a - d
    private static final int CAPACITY = 2; // compulsory parts of height c at one time imply capacity >= c
    private static final int HEIGHT = 3; // t full and t - d < start <= t imply height < h
    private static final int DURATION = 4; // t full and t - a <= start <= t imply duration <= a

    private static final int KIND_BITS = 3;
    private static final int TASK_BITS = 28;

    /** A segment that would take more pointwise steps than this is crossed in one. */
    private static final int MOST_STEPS = 4;

    private final Ledger ledger;
    private final Tasks tasks;
    private final IntVar capacity;
    private final Profile profile;
    private final Cover cover;

    /** Whether a task has a start and nothing else to decide. */
    private final boolean[] rigid;

    /** For a rigid task, its duration and its height. */
    private final int[] rigidLength;

    private final int[] rigidUsage;

    /** The segment in which each task's earliest start was last seen, and its latest end. */
    private final int[] guess;

    private final int[] lateGuess;

    /** Where a sweep last left the cell of a task's earliest start, and in which run: that needs no second sweep. */
    private final int[] settledAt;

    private final long[] settledIn;
    private final ReversibleLongs lastRun;
    private long runs;

    private final boolean[] isChanged;
    private final IntList changed = new IntList();
    private final IntList batch = new IntList();

    /** A bit for each task that has nothing left to prune. The others are swept in order, which suits the cache. */
    private final ReversibleLongs closed;

    /** For each word of those bits, the stretch of time that its tasks could reach when they were posted. */
    private final long[] wordFrom;

    private final long[] wordTo;
    private final ReversibleLongs sweptLimit;

    private long limit;
    private long grownFrom;
    private long grownTo;
    private long grownPeak;

    TimeTable(Engine engine, Tasks tasks, IntVar capacity) {
        super(engine, Priority.NORMAL);
        this.ledger = engine.ledger();
        this.tasks = tasks;
        this.capacity = capacity;
        profile = new Profile(engine, tasks.count);
        cover = new Cover(ledger, tasks, profile);
        rigid = new boolean[tasks.count];
        rigidLength = new int[tasks.count];
        rigidUsage = new int[tasks.count];
        guess = new int[tasks.count];
        lateGuess = new int[tasks.count];
        settledAt = new int[tasks.count];
        settledIn = new long[tasks.count];
        lastRun = engine.reversible(1, -1);
        isChanged = new boolean[tasks.count];
        closed = engine.reversible(tasks.count / Long.SIZE + 1, 0);
        closed.initialize(tasks.count / Long.SIZE, -1L << tasks.count);
        sweptLimit = engine.reversible(1, -1);
        wordFrom = new long[closed.length()];
        wordTo = new long[closed.length()];
        Arrays.fill(wordFrom, Long.MAX_VALUE);
        Arrays.fill(wordTo, Long.MIN_VALUE);
        for (int i = 0; i < tasks.count; i++) {
            int word = i / Long.SIZE;
            wordFrom[word] = Math.min(wordFrom[word], tasks.start[i].min());
            wordTo[word] = Math.max(wordTo[word], tasks.start[i].max() + tasks.duration[i].max());
        }
    }

    @Override
    public void post() {
        for (int i = 0; i < tasks.count; i++) {
            rigid[i] = tasks.duration[i].isFixed() && tasks.height[i].isFixed() && ledger.isTrue(tasks.present[i]);
            rigidLength[i] = (int) tasks.duration[i].min();
            rigidUsage[i] = (int) tasks.height[i].min();
            listen(tasks.start[i].cell(), ~i);
            listen(tasks.start[i].cell() ^ 1, i);
            listen(tasks.duration[i].cell(), i);
            listen(tasks.height[i].cell(), i);
            listen(Atoms.cell(tasks.present[i]), i);
            rose(i, 0, 0);
        }
        capacity.whenChangeMax(this);
    }

    private void listen(int cell, int task) {
        if (!ledger.isClosed(cell)) {
            engine.listen(cell, this, task);
        }
    }

    /** The tag is the task, or its complement if the earliest start rose. */
    @Override
    public void rose(int tag, int before, int after) {
        int task = tag < 0 ? ~tag : tag;
        if (tag < 0 && settledIn[task] == lastRun.get(0) && after <= settledAt[task]) {
            return;
        }
        if (!isChanged[task]) {
            isChanged[task] = true;
            changed.add(task);
        }
        schedule();
    }

    @Override
    protected void propagate() {
        lastRun.set(0, ++runs);
        batch.truncate(0);
        while (changed.size() > 0) {
            int task = changed.pop();
            isChanged[task] = false;
            batch.add(task);
        }
        limit = capacity.max();
        grownFrom = Long.MAX_VALUE;
        grownTo = Long.MIN_VALUE;
        grownPeak = 0;
        for (int k = 0; k < batch.size(); k++) {
            addPart(batch.get(k));
        }
        if (limit != sweptLimit.get(0)) {
            sweptLimit.set(0, limit);
            sweepOpenTasks(Long.MIN_VALUE, Long.MAX_VALUE, -1);
            return;
        }
        for (int k = 0; k < batch.size(); k++) {
            sweep(batch.get(k));
        }
        if (grownPeak > 0) {
            profile.survey(grownFrom);
            sweepOpenTasks(grownFrom, grownTo, limit - grownPeak);
        }
    }

    private void addPart(int task) {
        long from = tasks.start[task].max();
        long to = tasks.start[task].min() + tasks.duration[task].min();
        if (from >= to || !ledger.isTrue(tasks.present[task])) {
            return;
        }
        long usage = tasks.height[task].min();
        if (usage == 0 || !profile.grow(task, from, to, usage)) {
            return;
        }
        int peak = profile.segmentAt(from);
        for (int segment = peak + 1; profile.begin(segment) < to; segment++) {
            peak = profile.height(segment) > profile.height(peak) ? segment : peak;
        }
        long height = profile.height(peak);
        if (height > capacity.min()) {
            capacity.updateMin(height, because(CAPACITY, task, middle(peak), height));
        }
        grownFrom = Math.min(grownFrom, from);
        grownTo = Math.max(grownTo, to);
        grownPeak = Math.max(grownPeak, height);
    }

    private long middle(int segment) {
        return (profile.begin(segment) + profile.end(segment) - 1) >> 1;
    }

    /** Sweeps the tasks that reach into a stretch of time and may need more than the room that is left in it. */
    private void sweepOpenTasks(long from, long to, long room) {
        for (int word = 0; word < closed.length(); word++) {
            if (wordFrom[word] >= to || wordTo[word] <= from) {
                continue;
            }
            for (long bits = ~closed.get(word); bits != 0; bits &= bits - 1) {
                int task = word * Long.SIZE + Long.numberOfTrailingZeros(bits);
                IntVar start = tasks.start[task];
                if (rigid[task] ? start.isFixed() : isSettled(task)) {
                    closed.set(word, closed.get(word) | 1L << task);
                } else if (rigid[task] && room >= 0) {
                    if (rigidUsage[task] > room && rigidLength[task] > 0) {
                        sweepEnds(task, from, to);
                    }
                } else if (tasks.height[task].max() > room
                        && start.min() < to
                        && start.max() + tasks.duration[task].max() > from) {
                    sweep(task);
                }
            }
        }
    }

    private void sweepEnds(int task, long from, long to) {
        IntVar start = tasks.start[task];
        long length = rigidLength[task];
        if (start.min() < to && start.min() + length > from) {
            pushEarliest(task, length, limit - rigidUsage[task]);
        }
        if (start.max() < to && start.max() + length > from) {
            pushLatest(task, length, limit - rigidUsage[task]);
        }
    }

    private boolean isSettled(int task) {
        return ledger.isFalse(tasks.present[task])
                || (tasks.start[task].isFixed()
                        && tasks.duration[task].isFixed()
                        && tasks.height[task].isFixed()
                        && ledger.isTrue(tasks.present[task]));
    }

    private void sweep(int task) {
        long length = tasks.duration[task].min();
        long usage = tasks.height[task].min();
        long present = tasks.present[task];
        if (!ledger.isTrue(present)) {
            if (length > 0 && usage > 0 && !ledger.isFalse(present)) {
                ruleOutIfCrowded(task, length, usage);
            }
            return;
        }
        if (length > 0) {
            fitCapacity(task, usage);
            if (usage > 0 && !tasks.start[task].isFixed()) {
                pushEarliest(task, length, limit - usage);
                pushLatest(task, length, limit - usage);
            }
        }
        if (!rigid[task]) {
            capHeight(task);
            capDuration(task, usage);
        }
    }

    private void fitCapacity(int task, long usage) {
        IntVar height = tasks.height[task];
        if (usage > capacity.min()) {
            capacity.updateMin(usage, ledger.and(tasks.present[task], tasks.duration[task].ge(1), height.ge(usage)));
        }
        if (!rigid[task] && height.max() > limit) {
            height.updateMax(limit, ledger.and(tasks.present[task], tasks.duration[task].ge(1), capacity.le(limit)));
        }
    }

    private void pushEarliest(int task, long length, long room) {
        IntVar start = tasks.start[task];
        long earliest = start.min();
        long latest = start.max();
        int at = profile.segmentAt(earliest, guess[task]);
        guess[task] = at;
        for (; !profile.staysWithin(at, room) && profile.begin(at) < earliest + length && earliest <= latest; at++) {
            long end = profile.end(at);
            if (profile.height(at) > room && end > earliest && profile.heightWithout(at, task) > room) {
                earliest = ledger.isRecording() ? stepOver(task, length, at) : end;
                guess[task] = at + 1;
            }
        }
        start.updateMin(earliest, Reasons.GIVEN); // where no reason is kept, one move does for all the steps
        if (rigid[task] && start.min() == earliest && earliest + length <= latest) {
            settledAt[task] = Atoms.threshold(start.ge(earliest));
            settledIn[task] = runs;
        }
    }

    /** Moves a task's earliest start past a segment, with reasons, and returns it. */
    private long stepOver(int task, long length, int segment) {
        IntVar start = tasks.start[task];
        long end = profile.end(segment);
        boolean pointwise = end - start.min() <= MOST_STEPS * length;
        while (start.min() < end) {
            long bound = pointwise ? Math.min(end, start.min() + length) : end;
            start.updateMin(bound, because(EARLIEST, task, profile.begin(segment), bound));
        }
        return start.min();
    }

    private void pushLatest(int task, long length, long room) {
        IntVar start = tasks.start[task];
        long earliest = start.min();
        long latest = start.max();
        lateGuess[task] = profile.segmentAt(latest + length - 1, lateGuess[task]);
        for (int at = lateGuess[task]; profile.end(at) > latest && earliest <= latest; at--) {
            long goal = profile.begin(at) - length;
            if (profile.height(at) > room && goal < latest && profile.heightWithout(at, task) > room) {
                boolean pointwise = latest - goal <= MOST_STEPS * length;
                while (ledger.isRecording() && latest > goal) {
                    long bound = pointwise ? Math.max(goal, latest - length) : goal;
                    start.updateMax(bound, because(LATEST, task, profile.end(at) - 1, bound));
                    latest = start.max();
                }
                latest = Math.min(latest, goal);
            }
            if (at == 0) {
                break;
            }
        }
        start.updateMax(latest, Reasons.GIVEN); // as in pushEarliest
    }

    /** A task is no higher than the room over its compulsory part. */
    private void capHeight(int task) {
        IntVar height = tasks.height[task];
        long from = tasks.start[task].max();
        long to = tasks.start[task].min() + tasks.duration[task].min();
        if (from >= to || height.isFixed()) {
            return;
        }
        for (int at = profile.segmentAt(from); profile.begin(at) < to; at++) {
            long room = limit - profile.heightWithout(at, task);
            if (height.max() > room) {
                height.updateMax(room, because(HEIGHT, task, Math.max(from, Math.min(to - 1, middle(at))), room));
            }
        }
    }

    /** A task ends before the first crowded time after its latest start. */
    private void capDuration(int task, long usage) {
        IntVar duration = tasks.duration[task];
        if (duration.isFixed() || usage == 0) {
            return;
        }
        if (usage > limit) {
            duration.updateMax(
                    0, ledger.and(tasks.present[task], tasks.height[task].ge(limit + 1), capacity.le(limit)));
            return;
        }
        long earliest = tasks.start[task].min();
        long latest = tasks.start[task].max();
        for (int at = profile.segmentAt(latest); profile.begin(at) < earliest + duration.max(); at++) {
            if (profile.heightWithout(at, task) > limit - usage) {
                long time = Math.max(latest, profile.begin(at));
                if (time - earliest < duration.max()) {
                    duration.updateMax(time - earliest, because(DURATION, task, time, time - earliest));
                }
                return;
            }
        }
    }

    /** An optional task is absent if it fits nowhere. */
    private void ruleOutIfCrowded(int task, long length, long usage) {
        if (usage <= limit && !isCrowdedOut(task, length, limit - usage, null)) {
            return;
        }
        Premises premises = engine.premises();
        if (ledger.isRecording()) {
            premises.add(tasks.duration[task].ge(length)).add(tasks.height[task].ge(usage));
            premises.add(capacity.le(limit));
            if (usage <= limit) {
                premises.add(tasks.start[task].geMin()).add(tasks.start[task].leMax());
                isCrowdedOut(task, length, limit - usage, premises);
            }
        }
        ledger.raise(Atoms.not(tasks.present[task]), premises.reason());
    }

    private boolean isCrowdedOut(int task, long length, long room, @Nullable Premises premises) {
        long earliest = tasks.start[task].min();
        long latest = tasks.start[task].max();
        for (int at = profile.segmentAt(earliest); profile.begin(at) < earliest + length && earliest <= latest; at++) {
            if (profile.height(at) > room) {
                long last = Math.max(profile.begin(at), Math.min(latest, profile.end(at) - 1));
                if (premises != null) {
                    cover.explain(Math.min(last, earliest + length - 1), last, task, room, premises);
                }
                earliest = last + 1;
            }
        }
        return earliest > latest;
    }

    private long because(int kind, int task, long time, long bound) {
        return lazily(ledger.stash(time << TASK_BITS | task, bound << KIND_BITS | kind));
    }

    @Override
    protected void explain(long needed, int payload, Premises premises) {
        long time = ledger.stashed(payload, 0) >> TASK_BITS;
        int task = (int) (ledger.stashed(payload, 0) & ((1 << TASK_BITS) - 1));
        long bound = ledger.stashed(payload, 1) >> KIND_BITS;
        int kind = (int) (ledger.stashed(payload, 1) & ((1 << KIND_BITS) - 1));
        if (kind == CAPACITY) {
            cover.explain(time, time, -1, Math.min(bound, capacity.boundOf(needed)) - 1, premises);
            return;
        }
        IntVar start = tasks.start[task];
        long length = tasks.duration[task].min(premises);
        long usage = tasks.height[task].min(premises);
        long first = time;
        long last = time;
        switch (kind) {
            case EARLIEST -> {
                last = Math.max(time, Math.min(bound, start.boundOf(needed)) - 1);
                first = Math.min(last, start.min(premises) + length - 1);
                premises.add(start.ge(first + 1 - length));
                tasks.explainShape(task, length, usage, premises);
            }
            case LATEST -> {
                first = Math.min(time, Math.max(bound, start.boundOf(needed)) + length);
                last = Math.max(first, start.max(premises));
                premises.add(start.le(last));
                tasks.explainShape(task, length, usage, premises);
            }
            case HEIGHT -> {
                usage = Math.max(bound, tasks.height[task].boundOf(needed)) + 1;
                premises.add(start.le(time)).add(start.ge(time + 1 - length));
                tasks.explainShape(task, length, 0, premises);
            }
            default -> {
                premises.add(start.le(time));
                premises.add(start.ge(time - Math.max(bound, tasks.duration[task].boundOf(needed))));
                tasks.explainShape(task, 0, usage, premises);
            }
        }
        long taken = cover.explain(first, last, task, capacity.max(premises) - usage, premises);
        premises.add(capacity.le(taken + usage - 1));
    }
}
