package org.pithsolver.globals.scheduling;

/** Tasks in ascending order of a key that changes little between sorts. */
final class Ranking {
    private final long[] key;
    private final int[] order;

    Ranking(long[] key) {
        this.key = key;
        order = new int[key.length];
        for (int i = 0; i < order.length; i++) {
            order[i] = i;
        }
    }

    /** Sorts by insertion, or by Shell's method when much has moved, and returns the tasks. */
    int[] sorted() {
        if (!insert(1, 16L * order.length)) {
            for (int gap = order.length / 3; gap > 1; gap = (int) (gap / 2.3)) {
                insert(gap, Long.MAX_VALUE);
            }
            insert(1, Long.MAX_VALUE);
        }
        return order;
    }

    private boolean insert(int gap, long mostMoves) {
        long moves = 0;
        for (int next = gap; next < order.length; next++) {
            int task = order[next];
            long value = key[task];
            int at = next;
            for (; at >= gap && key[order[at - gap]] > value; at -= gap) {
                order[at] = order[at - gap];
                moves++;
            }
            order[at] = task;
            if (moves > mostMoves) {
                return false;
            }
        }
        return true;
    }
}
