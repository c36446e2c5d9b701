package org.pithsolver.kernel;

import java.util.Arrays;

/** Lists of task numbers as bare arrays, which hold their length at index 0 and their items from index 1. */
final class TaskLists {
    static final int[] EMPTY = {0};

    private TaskLists() {}

    static int[] with(int[] list, int task) {
        int size = list[0] + 1;
        int[] roomy = size < list.length ? list : Arrays.copyOf(list, 2 * size);
        roomy[0] = size;
        roomy[size] = task;
        return roomy;
    }

    static void dropLast(int[] list) {
        list[0]--;
    }
}
