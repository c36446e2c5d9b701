package org.pithsolver.kernel;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The queues of the root kernel and of all nested ones. A queue is a list linked through task numbers. */
final class Scheduler {
    static final int ROOT = 0;

    private static final int QUEUED = 1;
    private static final int RETIRED = 2;
    /** Still linked in a nested kernel's queue, but already run by that kernel's own scheduler. */
    private static final int SERVED = 4;

    private static final int QUEUE_SHIFT = 3;
    private static final int KERNEL_SHIFT = 3;
    private static final int PRIORITY_MASK = (1 << KERNEL_SHIFT) - 1;
    private static final int END = -1;

    private final UndoLog undo;
    private final Undoable unregister = new Unregister();
    private final Undoable revive = new Revive();

    private @Nullable Task[] tasks = new Task[16];
    private int[] states = new int[16];
    private int[] next = new int[16];
    private int count;

    private int[] heads = new int[1 << KERNEL_SHIFT];
    private int[] tails = new int[1 << KERNEL_SHIFT];

    /** For each kernel, a bit for each priority whose queue is not empty. */
    private int[] pending = new int[1];

    /** For each nested kernel, the task that propagates it in its parent. */
    private int[] drivers = new int[1];

    private int kernels = 1;
    private int currentKernel = ROOT;
    private boolean monitored;
    private long generation;

    Scheduler(UndoLog undo) {
        this.undo = undo;
    }

    int register(Task task, int priority) {
        if (priority < Priority.ALWAYS || priority > Priority.VALUE) {
            throw new IllegalArgumentException("priority " + priority + " is not in 0.." + Priority.VALUE);
        }
        if (count == tasks.length) {
            int capacity = count + (count >> 1);
            tasks = Arrays.copyOf(tasks, capacity);
            states = Arrays.copyOf(states, capacity);
            next = Arrays.copyOf(next, capacity);
        }
        tasks[count] = task;
        states[count] = priority << QUEUE_SHIFT;
        monitored |= priority == Priority.ALWAYS;
        adopt(count);
        undo.add(unregister, 0);
        return count++;
    }

    /** Moves a task into the current kernel. Monitors always stay in the root. */
    void adopt(int task) {
        int priority = (states[task] >> QUEUE_SHIFT) & PRIORITY_MASK;
        if (priority != Priority.ALWAYS && (states[task] & (QUEUED | SERVED)) == 0) {
            states[task] = (currentKernel << KERNEL_SHIFT | priority) << QUEUE_SHIFT | (states[task] & RETIRED);
        }
    }

    int newKernel(int driver) {
        if (kernels == pending.length) {
            pending = Arrays.copyOf(pending, 2 * kernels);
            drivers = Arrays.copyOf(drivers, 2 * kernels);
            heads = Arrays.copyOf(heads, 2 * kernels << KERNEL_SHIFT);
            tails = Arrays.copyOf(tails, 2 * kernels << KERNEL_SHIFT);
        }
        drivers[kernels] = driver;
        undo.add(unused -> kernels--, 0);
        return kernels++;
    }

    /** Makes a kernel the home of new tasks, and returns the one that was. */
    int enter(int kernel) {
        int outer = currentKernel;
        currentKernel = kernel;
        return outer;
    }

    void scheduleAll(int[] list) {
        for (int i = 1, size = list[0]; i <= size; i++) {
            schedule(list[i]);
        }
    }

    void schedule(int task) {
        int state = states[task];
        if ((state & (QUEUED | RETIRED)) == 0) {
            states[task] = (state | QUEUED) & ~SERVED;
            if ((state & SERVED) == 0) {
                enqueue(task, state >> QUEUE_SHIFT);
            }
        }
    }

    private void enqueue(int task, int queue) {
        int kernel = queue >> KERNEL_SHIFT;
        int bit = 1 << (queue & PRIORITY_MASK);
        next[task] = END;
        if ((pending[kernel] & bit) == 0) {
            pending[kernel] |= bit;
            heads[queue] = task;
            if (kernel != ROOT) {
                schedule(drivers[kernel]);
            }
        } else {
            next[tails[queue]] = task;
        }
        tails[queue] = task;
    }

    /** Tells whether a kernel has a task waiting, monitors aside. */
    boolean hasWork(int kernel) {
        return pending[kernel] > 1 << Priority.ALWAYS;
    }

    boolean hasMonitorWaiting() {
        return (pending[ROOT] & 1 << Priority.ALWAYS) != 0;
    }

    boolean isMonitored() {
        return monitored;
    }

    boolean isQueued(int task) {
        return (states[task] & QUEUED) != 0;
    }

    /** Takes the first task of the highest priority that has one. */
    Task poll(int kernel) {
        return Objects.requireNonNull(tasks[dequeue(kernel)]);
    }

    /** Notes that a nested kernel runs one of its tasks out of turn. */
    void serve(int kernel, int task) {
        if (isQueued(task) && states[task] >> QUEUE_SHIFT >> KERNEL_SHIFT == kernel) {
            states[task] ^= QUEUED | SERVED;
        }
    }

    /** Takes a nested kernel's next task that has not been served, if there is one. */
    @Nullable
    Task pollUnserved(int kernel) {
        while (hasWork(kernel)) {
            boolean waiting = isQueued(heads[kernel << KERNEL_SHIFT | topPriority(kernel)]);
            int task = dequeue(kernel);
            if (waiting) {
                return tasks[task];
            }
        }
        return null;
    }

    private int topPriority(int kernel) {
        return 31 - Integer.numberOfLeadingZeros(pending[kernel]);
    }

    private int dequeue(int kernel) {
        int priority = topPriority(kernel);
        int queue = kernel << KERNEL_SHIFT | priority;
        int task = heads[queue];
        heads[queue] = next[task];
        if (next[task] == END) {
            pending[kernel] &= ~(1 << priority);
        }
        states[task] &= ~(QUEUED | SERVED);
        return task;
    }

    /** Empties every queue but the monitors'. */
    void dropWork() {
        generation++;
        for (int kernel = 0; kernel < kernels; kernel++) {
            while (hasWork(kernel)) {
                dequeue(kernel);
            }
        }
    }

    void dropAll() {
        dropWork();
        while (hasMonitorWaiting()) {
            dequeue(ROOT);
        }
    }

    /** Counts the times that queued work was dropped. */
    long generation() {
        return generation;
    }

    void retire(int task) {
        if ((states[task] & RETIRED) == 0) {
            states[task] |= RETIRED;
            undo.add(revive, task);
        }
    }

    private final class Revive implements Undoable {
        @Override
        public void undo(long task) {
            states[(int) task] &= ~RETIRED;
        }
    }

    private final class Unregister implements Undoable {
        @Override
        public void undo(long unused) {
            Objects.requireNonNull(tasks[--count]).discard();
            tasks[count] = null;
        }
    }
}
