package org.pithsolver.search.branch;

import java.util.Arrays;

/** A binary max-heap of numbered items by activity, which grows as items appear. */
final class ActivityHeap {
    private static final int ABSENT = -1;

    private double[] activities = {};
    private int[] places = {};
    private int[] heap = {};
    private int size;

    void makeRoom(int items) {
        int old = places.length;
        if (items > old) {
            int capacity = items + (items >> 1);
            activities = Arrays.copyOf(activities, capacity);
            heap = Arrays.copyOf(heap, capacity);
            places = Arrays.copyOf(places, capacity);
            Arrays.fill(places, old, capacity, ABSENT);
        }
    }

    boolean isEmpty() {
        return size == 0;
    }

    int top() {
        return heap[0];
    }

    double activity(int item) {
        return activities[item];
    }

    void increase(int item, double amount) {
        activities[item] += amount;
        if (places[item] != ABSENT) {
            siftUp(item, places[item]);
        }
    }

    void scale(double factor) {
        for (int item = 0; item < activities.length; item++) {
            activities[item] *= factor;
        }
    }

    void add(int item) {
        siftUp(item, size++);
    }

    void removeTop() {
        places[heap[0]] = ABSENT;
        if (--size > 0) {
            siftDown(heap[size]);
        }
    }

    private void siftUp(int item, int from) {
        double activity = activities[item];
        int place = from;
        while (place > 0 && activities[heap[(place - 1) >> 1]] < activity) {
            put(heap[(place - 1) >> 1], place);
            place = (place - 1) >> 1;
        }
        put(item, place);
    }

    private void siftDown(int item) {
        double activity = activities[item];
        int place = 0;
        for (int child = 1; child < size; child = 2 * place + 1) {
            if (child + 1 < size && activities[heap[child + 1]] > activities[heap[child]]) {
                child++;
            }
            if (activities[heap[child]] <= activity) {
                break;
            }
            put(heap[child], place);
            place = child;
        }
        put(item, place);
    }

    private void put(int item, int place) {
        heap[place] = item;
        places[item] = place;
    }
}
