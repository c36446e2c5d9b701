package org.pithsolver.globals.scheduling;

import java.util.Arrays;
import org.pithsolver.kernel.IntList;

/**
 * Vil&iacute;m's &Theta;-&Lambda;-tree: the earliest time by which a set of tasks on a unary resource can all be done, and
 * the latest that this becomes if one grey task joins them. Each change takes O(log n).
 */
final class ThetaTree {
    private static final long NEVER = Long.MIN_VALUE / 2;

    private final int leaves;
    private final boolean hasGrey;
    private final int[] leafOf;
    private final int[] taskAt;
    private final long[] work;
    private final long[] done;
    private final long[] greyWork;
    private final long[] greyDone;

    ThetaTree(int tasks, boolean hasGrey) {
        this.hasGrey = hasGrey;
        leaves = Integer.highestOneBit(Math.max(1, 2 * tasks - 1));
        leafOf = new int[tasks];
        taskAt = new int[tasks];
        work = new long[2 * leaves];
        done = new long[2 * leaves];
        greyWork = new long[2 * leaves];
        greyDone = new long[2 * leaves];
    }

    /** Empties the tree, and orders its leaves by a timeline's earliest starts. */
    void clear(Timeline line) {
        int[] byEst = line.byEst.sorted();
        for (int rank = 0; rank < byEst.length; rank++) {
            taskAt[rank] = byEst[rank];
            leafOf[byEst[rank]] = leaves + rank;
        }
        Arrays.fill(work, 0);
        Arrays.fill(done, NEVER);
        if (hasGrey) {
            Arrays.fill(greyWork, 0);
            Arrays.fill(greyDone, NEVER);
        }
    }

    /** Starts with the sure tasks in the set, and the other possible ones grey. */
    void fill(Timeline line) {
        clear(line);
        for (int i = 0; i < line.count; i++) {
            if (line.possible[i]) {
                setLeaf(leafOf[i], line.length[i], line.ect[i], line.sure[i]);
            }
        }
        for (int node = leaves - 1; node > 0; node--) {
            combine(node);
        }
    }

    void add(Timeline line, int task) {
        update(task, line.length[task], line.ect[task], true);
    }

    void makeGrey(Timeline line, int task) {
        update(task, line.length[task], line.ect[task], false);
    }

    void remove(int task) {
        update(task, 0, NEVER, false);
    }

    boolean contains(int task) {
        return done[leafOf[task]] != NEVER;
    }

    private void update(int task, long length, long completion, boolean inSet) {
        setLeaf(leafOf[task], length, completion, inSet);
        for (int node = leafOf[task] >> 1; node > 0; node >>= 1) {
            combine(node);
        }
    }

    private void setLeaf(int leaf, long length, long completion, boolean inSet) {
        work[leaf] = inSet ? length : 0;
        done[leaf] = inSet ? completion : NEVER;
        greyWork[leaf] = length;
        greyDone[leaf] = completion;
    }

    private void combine(int node) {
        int left = 2 * node;
        int right = left + 1;
        work[node] = work[left] + work[right];
        done[node] = Math.max(done[right], done[left] + work[right]);
        if (hasGrey) {
            greyWork[node] = Math.max(greyWork[left] + work[right], work[left] + greyWork[right]);
            greyDone[node] =
                    Math.max(greyDone[right], Math.max(done[left] + greyWork[right], greyDone[left] + work[right]));
        }
    }

    /** Returns the earliest completion of the set. */
    long completion() {
        return done[1];
    }

    /** Returns the earliest completion of the set without one task. */
    long completionWithout(int task) {
        if (!contains(task)) {
            return done[1];
        }
        long sum = 0;
        long completion = NEVER;
        for (int node = leafOf[task]; node > 1; node >>= 1) {
            int sibling = node ^ 1;
            completion = sibling > node
                    ? Math.max(done[sibling], completion + work[sibling])
                    : Math.max(completion, done[sibling] + sum);
            sum += work[sibling];
        }
        return completion;
    }

    /** Returns the earliest completion of the set with the grey task that delays it most. */
    long greyCompletion() {
        return greyDone[1];
    }

    /** Returns the grey task behind a {@link #greyCompletion()} that is later than {@link #completion()}. */
    int responsible() {
        int node = 1;
        boolean byWork = false;
        while (node < leaves) {
            int left = 2 * node;
            int right = left + 1;
            if (byWork) {
                node = greyWork[node] == greyWork[left] + work[right] ? left : right;
            } else if (greyDone[node] == greyDone[right]) {
                node = right;
            } else {
                byWork = greyDone[node] == done[left] + greyWork[right];
                node = byWork ? right : left;
            }
        }
        return taskAt[node - leaves];
    }

    /**
     * Lists the fewest late tasks of the set that cannot all be done before a time, and returns their total length. One
     * task is counted although it is not in the set, and one is left out although it is; either may be -1.
     */
    long critical(Timeline line, long time, int with, int without, IntList found) {
        found.truncate(0);
        long sum = 0;
        for (int rank = line.count - 1; ; rank--) {
            int task = taskAt[rank];
            if (task == with || (task != without && contains(task))) {
                found.add(task);
                sum += line.length[task];
                if (line.est[task] + sum >= time) {
                    return sum;
                }
            }
        }
    }
}
