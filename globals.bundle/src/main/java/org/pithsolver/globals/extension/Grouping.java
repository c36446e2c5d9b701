package org.pithsolver.globals.extension;

/** Numbered items, listed by a key of each: those with key k are from {@code first[k]} up to {@code first[k + 1]}. */
final class Grouping {
    final int[] first;
    final int[] items;

    Grouping(int[] keyOf, int keys) {
        first = new int[keys + 1];
        items = new int[keyOf.length];
        for (int key : keyOf) {
            first[key]++;
        }
        for (int key = 1; key <= keys; key++) {
            first[key] += first[key - 1];
        }
        for (int item = keyOf.length - 1; item >= 0; item--) {
            items[--first[keyOf[item]]] = item;
        }
    }

    int size(int key) {
        return first[key + 1] - first[key];
    }

    /** Returns something of each item, in the order of this listing. */
    int[] arrange(int[] ofItem) {
        int[] arranged = new int[items.length];
        for (int k = 0; k < items.length; k++) {
            arranged[k] = ofItem[items[k]];
        }
        return arranged;
    }
}
