package org.pithsolver.globals.extension;

import java.util.Arrays;
import org.pithsolver.api.variable.IntVar;
import org.pithsolver.globals.values.Domains;
import org.pithsolver.kernel.Engine;
import org.pithsolver.kernel.IntList;
import org.pithsolver.kernel.Premises;
import org.pithsolver.kernel.Priority;
import org.pithsolver.kernel.Propagator;
import org.pithsolver.kernel.Task;
import org.pithsolver.kernel.Undoable;

/**
 * Some variables spell a path of a layered graph. Domain consistent: an edge dies with its value or with either of its
 * nodes, a node with its last edge in or out, and a value with its last edge, so a whole branch of the search costs
 * O(edges) (Pesant 2004). Reasons are minimal cuts of lost values (Gange, Stuckey and Szymanek 2011).
 */
final class GraphPaths extends Propagator implements Undoable {
    private static final int NO_PATH = -1;

    private final IntVar[] x;
    private final LayeredGraph graph;
    private final Grouping outgoing;
    private final Grouping incoming;
    private final int[] outDegree;
    private final int[] inDegree;
    private final int[] edgesOfSlot;
    private final boolean[] dead;

    /** The dead edges in order of death, which is both the queue of work and the trail. */
    private final int[] deaths;

    private int deathCount;
    private final IntList orphans = new IntList();

    private final boolean[] leadsToEnd;
    private final boolean[] reached;
    private final boolean[] usable;

    GraphPaths(Engine engine, IntVar[] x, LayeredGraph graph) {
        super(engine, Priority.NORMAL);
        this.x = x;
        this.graph = graph;
        outgoing = new Grouping(graph.from, graph.nodes);
        incoming = new Grouping(graph.to, graph.nodes);
        outDegree = new int[graph.nodes];
        inDegree = new int[graph.nodes];
        edgesOfSlot = new int[graph.valueOf.length];
        dead = new boolean[graph.from.length];
        deaths = new int[dead.length];
        leadsToEnd = new boolean[graph.nodes];
        reached = new boolean[graph.nodes];
        usable = new boolean[edgesOfSlot.length];
    }

    @Override
    public void post() {
        for (int edge = 0; edge < dead.length; edge++) {
            revive(edge);
        }
        for (int layer = 0; layer < x.length; layer++) {
            x[layer].whenChangeDomain(new Change(layer));
        }
    }

    @Override
    protected void propagate() {
        update(0, graph.valueOf.length);
    }

    private final class Change extends Task {
        private final int layer;

        Change(int layer) {
            super(GraphPaths.this.engine, Priority.NORMAL);
            this.layer = layer;
        }

        @Override
        protected void propagate() {
            update(graph.firstSlot[layer], graph.firstSlot[layer + 1]);
        }
    }

    private void update(int fromSlot, int toSlot) {
        int before = deathCount;
        orphans.truncate(0);
        for (int slot = fromSlot; slot < toSlot; slot++) {
            if (edgesOfSlot[slot] > 0 && !x[graph.layerOf[slot]].contains(graph.valueOf[slot])) {
                for (int edge = graph.firstEdge[slot]; edge < graph.firstEdge[slot + 1]; edge++) {
                    kill(edge);
                }
            }
        }
        if (deathCount == before) {
            return;
        }
        engine.onBacktrack(this, before);
        for (int next = before; next < deathCount; next++) {
            bury(deaths[next]);
        }
        if (outDegree[graph.root] == 0) {
            throw engine.fail(lazily(NO_PATH));
        }
        for (int k = 0; k < orphans.size(); k++) {
            int slot = orphans.get(k);
            x[graph.layerOf[slot]].remove(graph.valueOf[slot], lazily(slot));
        }
    }

    private void kill(int edge) {
        if (!dead[edge]) {
            dead[edge] = true;
            deaths[deathCount++] = edge;
        }
    }

    private void bury(int edge) {
        int from = graph.from[edge];
        int to = graph.to[edge];
        if (--outDegree[from] == 0 && inDegree[from] > 0) {
            killAll(incoming, from);
        }
        if (--inDegree[to] == 0 && outDegree[to] > 0) {
            killAll(outgoing, to);
        }
        if (--edgesOfSlot[graph.slotOf[edge]] == 0) {
            orphans.add(graph.slotOf[edge]);
        }
    }

    private void killAll(Grouping edges, int node) {
        for (int k = edges.first[node]; k < edges.first[node + 1]; k++) {
            kill(edges.items[k]);
        }
    }

    @Override
    public void undo(long count) {
        while (deathCount > count) {
            revive(deaths[--deathCount]);
        }
    }

    private void revive(int edge) {
        dead[edge] = false;
        outDegree[graph.from[edge]]++;
        inDegree[graph.to[edge]]++;
        edgesOfSlot[graph.slotOf[edge]]++;
    }

    /** Walks from the root, supposing the pruned value, and names a lost value only where it would open a path. */
    @Override
    protected void explain(long needed, int pruned, Premises premises) {
        int prunedLayer = pruned == NO_PATH ? -1 : graph.layerOf[pruned];
        markPathsToEnd(pruned, prunedLayer, premises);
        Arrays.fill(reached, false);
        reached[graph.root] = true;
        for (int slot = 0; slot < usable.length; slot++) {
            int layer = graph.layerOf[slot];
            if (layer == prunedLayer && slot != pruned) {
                continue;
            }
            if (!usable[slot] && wouldOpenPath(slot)) {
                Domains.explainAbsent(x[layer], graph.valueOf[slot], premises);
                continue;
            }
            for (int edge = graph.firstEdge[slot]; edge < graph.firstEdge[slot + 1]; edge++) {
                reached[graph.to[edge]] |= reached[graph.from[edge]];
            }
        }
    }

    private void markPathsToEnd(int pruned, int prunedLayer, Premises premises) {
        Arrays.fill(leadsToEnd, false);
        leadsToEnd[LayeredGraph.END] = true;
        for (int slot = usable.length - 1; slot >= 0; slot--) {
            int layer = graph.layerOf[slot];
            usable[slot] = layer == prunedLayer ? slot == pruned : x[layer].contained(graph.valueOf[slot], premises);
            for (int edge = graph.firstEdge[slot]; usable[slot] && edge < graph.firstEdge[slot + 1]; edge++) {
                leadsToEnd[graph.from[edge]] |= leadsToEnd[graph.to[edge]];
            }
        }
    }

    private boolean wouldOpenPath(int slot) {
        for (int edge = graph.firstEdge[slot]; edge < graph.firstEdge[slot + 1]; edge++) {
            if (reached[graph.from[edge]] && leadsToEnd[graph.to[edge]]) {
                return true;
            }
        }
        return false;
    }
}
