package org.pithsolver.globals.extension;

import java.util.Arrays;
import org.pithsolver.kernel.Engine;
import org.pithsolver.kernel.IntList;
import org.pithsolver.kernel.Undoable;

/** The arcs of a layered graph that have not been killed, and those that die with them. Backtracking revives them. */
final class LiveArcs implements Undoable {
    private final LayeredGraph graph;
    private final Grouping outgoing;
    private final Grouping incoming;
    private final int[] outDegree;
    private final int[] inDegree;
    private final int[] inLayer;

    /** The arcs by segment, the live ones of each first. */
    private final int[] order;

    private final int[] placeOf;
    private final int[] liveEnd;
    private final int[] deaths;
    private int deathCount;

    private final IntList stranded = new IntList();
    private final IntList touched = new IntList();
    private final boolean[] isTouched;
    private boolean cut;

    LiveArcs(LayeredGraph graph) {
        this.graph = graph;
        outgoing = new Grouping(graph.from, graph.nodes);
        incoming = new Grouping(graph.to, graph.nodes);
        outDegree = new int[graph.nodes];
        inDegree = new int[graph.nodes];
        inLayer = new int[graph.indexes.length];
        order = new int[graph.label.length];
        placeOf = new int[order.length];
        liveEnd = Arrays.copyOf(graph.firstArc, graph.layerOf.length);
        deaths = new int[order.length];
        isTouched = new boolean[liveEnd.length];
        for (int arc = 0; arc < order.length; arc++) {
            order[arc] = arc;
            placeOf[arc] = arc;
            revive(arc);
        }
    }

    /** Kills the arcs of a segment that have none of some values, and what follows. False if no path is left. */
    boolean keep(int segment, long values, Engine engine) {
        int before = deathCount;
        cut = false;
        stranded.truncate(0);
        for (int place = liveEnd[segment] - 1; place >= graph.firstArc[segment]; place--) {
            if ((graph.label[order[place]] & values) == 0) {
                kill(order[place]);
            }
        }
        while (stranded.size() > 0 && !cut) {
            int node = stranded.pop();
            killAll(outDegree[node] == 0 ? incoming : outgoing, node);
        }
        if (deathCount > before) {
            engine.onBacktrack(this, before);
        }
        return !cut;
    }

    /** Takes a segment that has lost arcs since it was last taken, or returns -1. */
    int nextTouched() {
        if (touched.size() == 0) {
            return -1;
        }
        int segment = touched.pop();
        isTouched[segment] = false;
        return segment;
    }

    /** Returns those of some values of a segment that are on no live arc. */
    long unsupported(int segment, long values) {
        long left = values;
        for (int place = graph.firstArc[segment]; place < liveEnd[segment] && left != 0; place++) {
            left &= ~graph.label[order[place]];
        }
        return left;
    }

    private void killAll(Grouping arcs, int node) {
        for (int k = arcs.first[node]; k < arcs.first[node + 1]; k++) {
            int arc = arcs.items[k];
            if (placeOf[arc] < liveEnd[graph.segmentOf[arc]]) {
                kill(arc);
            }
        }
    }

    private void kill(int arc) {
        int segment = graph.segmentOf[arc];
        int last = --liveEnd[segment];
        int moved = order[last];
        placeOf[moved] = placeOf[arc];
        order[placeOf[arc]] = moved;
        placeOf[arc] = last;
        order[last] = arc;
        deaths[deathCount++] = arc;
        cut |= --inLayer[graph.layerOf[segment]] == 0;
        if (!isTouched[segment]) {
            isTouched[segment] = true;
            touched.add(segment);
        }
        int from = graph.from[arc];
        int to = graph.to[arc];
        if (--outDegree[from] == 0 && inDegree[from] > 0) {
            stranded.add(from);
        }
        if (--inDegree[to] == 0 && outDegree[to] > 0) {
            stranded.add(to);
        }
    }

    @Override
    public void undo(long count) {
        while (deathCount > count) {
            revive(deaths[--deathCount]);
        }
    }

    private void revive(int arc) {
        liveEnd[graph.segmentOf[arc]]++;
        inLayer[graph.layerOf[graph.segmentOf[arc]]]++;
        outDegree[graph.from[arc]]++;
        inDegree[graph.to[arc]]++;
    }
}
