package org.pithsolver.globals.extension;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pithsolver.api.flat.IntArray;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.globals.values.ValueIndex;
import org.pithsolver.kernel.IntList;
import org.pithsolver.kernel.LongList;

/** The edges of an automaton or a diagram, layer by layer, between states that are numbered from 0. */
final class Unfolding {
    private static final int DEAD = -1;

    private final IntList firstEdge = new IntList();
    private final IntList from = new IntList();
    private final IntList to = new IntList();
    private final LongList values = new LongList();

    /** For each state of the layer below the one being reduced, its node. */
    private final int[] nodeOf;

    private final LayeredGraph.Arcs arcs = new LayeredGraph.Arcs();
    private int nodes = 1;

    Unfolding(int states) {
        nodeOf = new int[states];
    }

    void startLayer() {
        firstEdge.add(from.size());
    }

    /** Adds an edge from a state that the start leads to. The edges of one state must be added together. */
    void add(int fromState, long value, int toState) {
        from.add(fromState);
        values.add(value);
        to.add(toState);
    }

    /**
     * Drops what cannot reach an accepting state, and merges the states of a layer that have the same edges (Bryant
     * 1986). Returns null if no word is accepted.
     */
    @Nullable
    LayeredGraph reduce(int start, IntSet accepting) {
        ValueIndex[] indexes = new ValueIndex[firstEdge.size()];
        long[] allValues = values.toArray();
        startLayer();
        for (int state = 0; state < nodeOf.length; state++) {
            nodeOf[state] = accepting.contains(state) ? LayeredGraph.END : DEAD;
        }
        IntList mapped = new IntList();
        for (long state :
                accepting.intersect(IntSet.range(0, nodeOf.length - 1L)).toArray()) {
            mapped.add((int) state);
        }
        for (int layer = indexes.length - 1; layer >= 0; layer--) {
            indexes[layer] =
                    ValueIndex.of(Arrays.copyOfRange(allValues, firstEdge.get(layer), firstEdge.get(layer + 1)));
            IntList states = new IntList();
            IntList theirNodes = reduceLayer(layer, indexes[layer], states);
            while (mapped.size() > 0) {
                nodeOf[mapped.pop()] = DEAD;
            }
            for (int k = 0; k < states.size(); k++) {
                nodeOf[states.get(k)] = theirNodes.get(k);
            }
            mapped = states;
        }
        return nodeOf[start] == DEAD ? null : new LayeredGraph(indexes, nodeOf[start], nodes, arcs);
    }

    /** Lists the live states of a layer, and returns their nodes. */
    private IntList reduceLayer(int layer, ValueIndex index, IntList states) {
        IntList theirNodes = new IntList();
        Map<IntArray, Integer> nodeWith = new HashMap<>();
        int end = firstEdge.get(layer + 1);
        long[] edges = new long[end - firstEdge.get(layer)];
        for (int edge = firstEdge.get(layer); edge < end; ) {
            int state = from.get(edge);
            int count = 0;
            for (; edge < end && from.get(edge) == state; edge++) {
                if (nodeOf[to.get(edge)] != DEAD) {
                    edges[count++] = (long) nodeOf[to.get(edge)] << 32 | index.indexOf(values.get(edge));
                }
            }
            if (count > 0) {
                states.add(state);
                theirNodes.add(node(layer, Arrays.copyOf(edges, ValueIndex.sortDistinct(edges, count)), nodeWith));
            }
        }
        return theirNodes;
    }

    /** Returns the node with some edges, each a target in the high half and the number of a value in the low. */
    private int node(int layer, long[] edges, Map<IntArray, Integer> nodeWith) {
        Integer twin = nodeWith.putIfAbsent(new IntArray(edges), nodes);
        if (twin != null) {
            return twin;
        }
        for (long edge : edges) {
            arcs.add(layer, nodes, (int) edge, (int) (edge >> 32));
        }
        return nodes++;
    }
}
