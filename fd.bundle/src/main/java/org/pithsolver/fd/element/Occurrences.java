package org.pithsolver.fd.element;

import java.util.Arrays;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.api.variable.IntVar;
import org.pithsolver.kernel.LongList;

/** The distinct values of an array at the places that an index can take, ascending, with the places of each. */
final class Occurrences {
    private final long[] values;
    private final int[][] places;

    Occurrences(IntVar index, long[] array) {
        LongList all = new LongList();
        for (long k = index.min(); k <= index.max(); k = index.next(k)) {
            all.add(array[(int) k]);
        }
        values = IntSet.of(all.toArray()).toArray();
        int[] counts = new int[values.length];
        for (int i = 0; i < all.size(); i++) {
            counts[groupOf(all.get(i))]++;
        }
        places = new int[values.length][];
        for (int group = 0; group < values.length; group++) {
            places[group] = new int[counts[group]];
        }
        for (long k = index.max(); k >= index.min(); k = index.previous(k)) {
            int group = groupOf(array[(int) k]);
            places[group][--counts[group]] = (int) k;
        }
    }

    long[] values() {
        return values;
    }

    private int groupOf(long value) {
        return Arrays.binarySearch(values, value);
    }

    int[] places(int group) {
        return places[group];
    }
}
