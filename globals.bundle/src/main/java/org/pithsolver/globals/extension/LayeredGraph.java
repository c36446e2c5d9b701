package org.pithsolver.globals.extension;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pithsolver.api.flat.IntArray;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.globals.values.ValueIndex;
import org.pithsolver.kernel.IntList;
import org.pithsolver.kernel.LongList;

/**
 * A reduced decision diagram: the words that some variables may spell are its paths from the root to the end. Each
 * value of each layer has a number, its slot. Edges are numbered by slot, and slots by layer.
 */
final class LayeredGraph {
    /** The node after the last layer. */
    static final int END = 0;

    final int root;
    final int nodes;
    final int[] firstSlot;
    final long[] valueOf;
    final int[] layerOf;
    final int[] firstEdge;
    final int[] slotOf;
    final int[] from;
    final int[] to;

    /** One layer's edges between states, which are numbered as the caller likes, but not below 0. */
    static final class Layer {
        private final IntList from = new IntList();
        private final IntList to = new IntList();
        private final LongList values = new LongList();

        void add(int fromState, long value, int toState) {
            from.add(fromState);
            values.add(value);
            to.add(toState);
        }
    }

    private LayeredGraph(Layer[] layers, int root, int nodes) {
        this.root = root;
        this.nodes = nodes;
        int edges = 0;
        long[][] values = new long[layers.length][];
        firstSlot = new int[layers.length + 1];
        for (int i = 0; i < layers.length; i++) {
            edges += layers[i].from.size();
            values[i] = layers[i].values.toArray();
            firstSlot[i + 1] = firstSlot[i] + ValueIndex.sortDistinct(values[i], values[i].length);
        }
        valueOf = new long[firstSlot[layers.length]];
        layerOf = new int[valueOf.length];
        int[] slots = new int[edges];
        int[] sources = new int[edges];
        int[] targets = new int[edges];
        for (int i = 0, edge = 0; i < layers.length; i++) {
            System.arraycopy(values[i], 0, valueOf, firstSlot[i], firstSlot[i + 1] - firstSlot[i]);
            Arrays.fill(layerOf, firstSlot[i], firstSlot[i + 1], i);
            for (int k = 0; k < layers[i].from.size(); k++, edge++) {
                slots[edge] = Arrays.binarySearch(valueOf, firstSlot[i], firstSlot[i + 1], layers[i].values.get(k));
                sources[edge] = layers[i].from.get(k);
                targets[edge] = layers[i].to.get(k);
            }
        }
        Grouping bySlot = new Grouping(slots, valueOf.length);
        firstEdge = bySlot.first;
        slotOf = bySlot.arrange(slots);
        from = bySlot.arrange(sources);
        to = bySlot.arrange(targets);
    }

    /**
     * Drops what cannot reach an accepting state, and merges the states of a layer that have the same edges (Bryant
     * 1986). Every state that has an edge must be reachable from the start. Returns null if no word is accepted.
     */
    static @Nullable LayeredGraph reduce(Layer[] layers, int start, IntSet accepting) {
        Layer[] reduced = new Layer[layers.length];
        Map<Integer, Integer> nodeOf = new HashMap<>();
        for (long state : accepting.toArray()) {
            nodeOf.put((int) state, END);
        }
        int nodes = 1;
        for (int i = layers.length - 1; i >= 0; i--) {
            ValueIndex index = ValueIndex.of(layers[i].values.toArray());
            Map<Integer, LongList> edgesOf = liveEdges(layers[i], index, nodeOf);
            Map<IntArray, Integer> nodeWith = new HashMap<>();
            nodeOf = new HashMap<>();
            reduced[i] = new Layer();
            for (Map.Entry<Integer, LongList> state : edgesOf.entrySet()) {
                long[] listed = state.getValue().toArray();
                long[] edges = Arrays.copyOf(listed, ValueIndex.sortDistinct(listed, listed.length));
                Integer twin = nodeWith.putIfAbsent(new IntArray(edges), nodes);
                nodeOf.put(state.getKey(), twin == null ? nodes : twin);
                if (twin == null) {
                    for (long edge : edges) {
                        reduced[i].add(nodes, index.value((int) edge), (int) (edge >> 32));
                    }
                    nodes++;
                }
            }
        }
        Integer root = nodeOf.get(start);
        return root == null ? null : new LayeredGraph(reduced, root, nodes);
    }

    /** Returns each state's edges to live nodes, as the node in the high half and the value's number in the low. */
    private static Map<Integer, LongList> liveEdges(Layer layer, ValueIndex index, Map<Integer, Integer> nodeOf) {
        Map<Integer, LongList> edgesOf = new LinkedHashMap<>();
        for (int k = 0; k < layer.from.size(); k++) {
            Integer target = nodeOf.get(layer.to.get(k));
            if (target != null) {
                LongList edges = edgesOf.get(layer.from.get(k));
                if (edges == null) {
                    edges = new LongList();
                    edgesOf.put(layer.from.get(k), edges);
                }
                edges.add((long) target << 32 | index.indexOf(layer.values.get(k)));
            }
        }
        return edgesOf;
    }

    /** Returns the values that a layer has. */
    IntSet values(int layer) {
        return IntSet.of(Arrays.copyOfRange(valueOf, firstSlot[layer], firstSlot[layer + 1]));
    }
}
