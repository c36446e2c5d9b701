package org.pithsolver.globals.extension;

import java.util.Arrays;
import org.pithsolver.api.variable.IntVar;
import org.pithsolver.globals.values.Bits;
import org.pithsolver.globals.values.Domains;
import org.pithsolver.kernel.Engine;
import org.pithsolver.kernel.Premises;
import org.pithsolver.kernel.Priority;
import org.pithsolver.kernel.Propagator;
import org.pithsolver.kernel.ReversibleLongs;
import org.pithsolver.kernel.Task;

/**
 * Some variables spell a path of a layered graph. Domain consistent: an arc dies with its last value or with either of
 * its nodes, a node with its last arc in or out, and a value with its last arc (Pesant 2004). A run costs O(live arcs
 * of the layers that change). Reasons are minimal cuts of lost values, found in O(arcs) (Gange, Stuckey and Szymanek
 * 2011).
 */
final class GraphPaths extends Propagator {
    // A payload from 0 on is a value v of a layer i: lost values that cut every path through v imply x[i] != v.
    private static final int NO_PATH = -1; // lost values that cut every path imply failure

    private final IntVar[] x;
    private final LayeredGraph graph;
    private final LiveArcs live;

    /** For each segment, the values that were last seen to be present and on a live arc. */
    private final ReversibleLongs known;

    private final boolean[] leadsToEnd;
    private final boolean[] reached;
    private final long[] usable;

    GraphPaths(Engine engine, IntVar[] x, LayeredGraph graph) {
        super(engine, Priority.NORMAL);
        this.x = x;
        this.graph = graph;
        live = new LiveArcs(graph);
        known = engine.reversible(graph.used.length, 0);
        leadsToEnd = new boolean[graph.nodes];
        reached = new boolean[graph.nodes];
        usable = new long[graph.used.length];
    }

    @Override
    public void post() {
        for (int segment = 0; segment < usable.length; segment++) {
            known.initialize(segment, graph.used[segment]);
        }
        for (int layer = 0; layer < x.length; layer++) {
            x[layer].whenChangeDomain(new Change(layer));
        }
    }

    @Override
    protected void propagate() {
        update(0, usable.length);
    }

    private final class Change extends Task {
        private final int layer;

        Change(int layer) {
            super(GraphPaths.this.engine, Priority.NORMAL);
            this.layer = layer;
        }

        @Override
        protected void propagate() {
            update(graph.firstSegment[layer], graph.firstSegment[layer + 1]);
        }
    }

    private void update(int fromSegment, int toSegment) {
        for (int segment = fromSegment; segment < toSegment; segment++) {
            int layer = graph.layerOf[segment];
            long before = known.get(segment);
            long now = graph.indexes[layer].present(x[layer], segment - graph.firstSegment[layer], before);
            if (now != before) {
                known.set(segment, now);
                if (!live.keep(segment, now, engine)) {
                    throw engine.fail(lazily(NO_PATH));
                }
            }
        }
        for (int segment = live.nextTouched(); segment >= 0; segment = live.nextTouched()) {
            long lost = live.unsupported(segment, known.get(segment));
            if (lost != 0) {
                known.set(segment, known.get(segment) ^ lost);
            }
            for (; lost != 0; lost &= lost - 1) {
                x[graph.layerOf[segment]].remove(graph.value(segment, lost), lazily(Bits.lowest(segment, lost)));
            }
        }
    }

    /** Walks from the root, supposing the pruned value, and names a lost value only where it would open a path. */
    @Override
    protected void explain(long needed, int pruned, Premises premises) {
        int prunedLayer = pruned == NO_PATH ? -1 : graph.layerOf[pruned >>> 6];
        Arrays.fill(leadsToEnd, false);
        leadsToEnd[LayeredGraph.END] = true;
        for (int segment = usable.length - 1; segment >= 0; segment--) {
            if (graph.layerOf[segment] == prunedLayer) {
                usable[segment] = segment == pruned >>> 6 ? 1L << pruned : 0;
            } else {
                usable[segment] = wasPresent(segment, premises);
            }
            spread(segment, usable[segment], graph.to, graph.from, leadsToEnd);
        }
        Arrays.fill(reached, false);
        reached[graph.root] = true;
        for (int segment = 0; segment < usable.length; segment++) {
            long passable = graph.layerOf[segment] == prunedLayer ? usable[segment] : ~block(segment, premises);
            spread(segment, passable, graph.from, graph.to, reached);
        }
    }

    private long wasPresent(int segment, Premises premises) {
        int layer = graph.layerOf[segment];
        IntVar variable = x[layer];
        long present = graph.indexes[layer].present(variable, segment - graph.firstSegment[layer], graph.used[segment]);
        long min = variable.min(premises);
        long max = variable.max(premises);
        for (long rest = graph.used[segment] ^ present; rest != 0 && min < max; rest &= rest - 1) {
            long value = graph.value(segment, rest);
            if (value >= min && value <= max && variable.contained(value, premises)) {
                present |= Long.lowestOneBit(rest);
            }
        }
        return present;
    }

    private void spread(int segment, long values, int[] source, int[] target, boolean[] marked) {
        for (int arc = graph.firstArc[segment]; arc < graph.firstArc[segment + 1]; arc++) {
            marked[target[arc]] |= marked[source[arc]] & (graph.label[arc] & values) != 0;
        }
    }

    /** Adds the lost values that would join a reached node to the end, and returns them. */
    private long block(int segment, Premises premises) {
        long blocked = 0;
        for (int arc = graph.firstArc[segment]; arc < graph.firstArc[segment + 1]; arc++) {
            if (reached[graph.from[arc]] && leadsToEnd[graph.to[arc]]) {
                blocked |= graph.label[arc];
            }
        }
        IntVar variable = x[graph.layerOf[segment]];
        if (Long.bitCount(blocked) > Domains.MOST_NAMED && variable.min(premises) == variable.max(premises)) {
            variable.describe(premises);
            return ~usable[segment];
        }
        for (long rest = blocked; rest != 0; rest &= rest - 1) {
            Domains.explainAbsent(variable, graph.value(segment, rest), premises);
        }
        return blocked;
    }
}
