package org.pithsolver.globals.extension;

import java.util.Arrays;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.globals.values.Bits;
import org.pithsolver.globals.values.ValueIndex;
import org.pithsolver.kernel.IntList;
import org.pithsolver.kernel.LongList;

/**
 * A reduced decision diagram: the words that some variables may spell are its paths from the root to the end. A layer's
 * values are numbered and cut into segments of 64. An arc stands for all the edges between two nodes within a segment,
 * and its label has a bit for each. Arcs are numbered by segment, and segments by layer.
 */
final class LayeredGraph {
    /** The node after the last layer. */
    static final int END = 0;

    final int root;
    final int nodes;
    final ValueIndex[] indexes;
    final int[] firstSegment;
    final int[] layerOf;

    /** For each segment, the union of its labels. */
    final long[] used;

    final int[] firstArc;
    final int[] segmentOf;
    final int[] from;
    final int[] to;
    final long[] label;

    /** Takes the arcs in any order. */
    LayeredGraph(ValueIndex[] indexes, int root, int nodes, Arcs arcs) {
        this.indexes = indexes;
        this.root = root;
        this.nodes = nodes;
        firstSegment = new int[indexes.length + 1];
        for (int layer = 0; layer < indexes.length; layer++) {
            firstSegment[layer + 1] = firstSegment[layer] + indexes[layer].words();
        }
        layerOf = new int[firstSegment[indexes.length]];
        for (int layer = 0; layer < indexes.length; layer++) {
            Arrays.fill(layerOf, firstSegment[layer], firstSegment[layer + 1], layer);
        }
        int[] segments = arcs.words.toArray();
        for (int arc = 0; arc < segments.length; arc++) {
            segments[arc] += firstSegment[arcs.layers.get(arc)];
        }
        Grouping bySegment = new Grouping(segments, layerOf.length);
        firstArc = bySegment.first;
        segmentOf = bySegment.arrange(segments);
        from = bySegment.arrange(arcs.from.toArray());
        to = bySegment.arrange(arcs.to.toArray());
        label = new long[segments.length];
        used = new long[layerOf.length];
        for (int arc = 0; arc < label.length; arc++) {
            label[arc] = arcs.labels.get(bySegment.items[arc]);
            used[segmentOf[arc]] |= label[arc];
        }
    }

    /** Arcs as they are found. */
    static final class Arcs {
        private final IntList layers = new IntList();
        private final IntList words = new IntList();
        private final IntList from = new IntList();
        private final IntList to = new IntList();
        private final LongList labels = new LongList();

        /** Adds an edge, to the last arc if it belongs there. */
        void add(int layer, int source, int number, int target) {
            int last = labels.size() - 1;
            if (last >= 0 && from.get(last) == source && to.get(last) == target && words.get(last) == number >>> 6) {
                labels.set(last, labels.get(last) | 1L << number);
                return;
            }
            layers.add(layer);
            words.add(number >>> 6);
            from.add(source);
            to.add(target);
            labels.add(1L << number);
        }
    }

    /** Returns the value that the lowest of some bits of a segment stands for. */
    long value(int segment, long bits) {
        int layer = layerOf[segment];
        return indexes[layer].value(Bits.lowest(segment - firstSegment[layer], bits));
    }

    /** Returns the values that a layer has. */
    IntSet values(int layer) {
        IntSet.Builder values = new IntSet.Builder();
        for (int segment = firstSegment[layer]; segment < firstSegment[layer + 1]; segment++) {
            for (long rest = used[segment]; rest != 0; rest &= rest - 1) {
                values.add(value(segment, rest), value(segment, rest));
            }
        }
        return values.build();
    }

    long edgeCount() {
        long count = 0;
        for (long bits : label) {
            count += Long.bitCount(bits);
        }
        return count;
    }
}
