package org.pithsolver.globals.extension;

import java.util.Arrays;
import org.pithsolver.api.service.Space;
import org.pithsolver.api.variable.IntVar;
import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.IntList;

/**
 * A layered graph as clauses on which unit propagation is domain consistent (Abío, Gange, Mayer-Eichberger and Stuckey
 * 2016). Each node has an atom for "the path goes through it", and so has each arc, which is all the edges between two
 * nodes. An arc borrows the atom of a node or a value that has no other arc. The domains must hold only values that have
 * edges.
 */
final class GraphClauses {
    private final Space space;
    private final LayeredGraph graph;
    private final long[] valueAtoms;
    private final long[] nodeAtoms;
    private final int[] arcOf;
    private final Grouping edgesOfArc;
    private final Grouping outgoing;
    private final Grouping incoming;
    private final long[] arcAtoms;

    GraphClauses(Space space, IntVar[] x, LayeredGraph graph) {
        this.space = space;
        this.graph = graph;
        valueAtoms = new long[graph.valueOf.length];
        for (int slot = 0; slot < valueAtoms.length; slot++) {
            valueAtoms[slot] = x[graph.layerOf[slot]].eq(graph.valueOf[slot]);
        }
        nodeAtoms = new long[graph.nodes];
        arcOf = new int[graph.from.length];
        IntList sources = new IntList();
        IntList targets = new IntList();
        Grouping edgesFrom = new Grouping(graph.from, graph.nodes);
        int[] lastArcTo = new int[graph.nodes];
        Arrays.fill(lastArcTo, -1);
        for (int edge : edgesFrom.items) {
            int arc = lastArcTo[graph.to[edge]];
            if (arc < 0 || sources.get(arc) != graph.from[edge]) {
                lastArcTo[graph.to[edge]] = sources.size();
                sources.add(graph.from[edge]);
                targets.add(graph.to[edge]);
            }
            arcOf[edge] = lastArcTo[graph.to[edge]];
        }
        edgesOfArc = new Grouping(arcOf, sources.size());
        outgoing = new Grouping(sources.toArray(), graph.nodes);
        incoming = new Grouping(targets.toArray(), graph.nodes);
        arcAtoms = new long[sources.size()];
    }

    void post() {
        for (int node = 0; node < graph.nodes; node++) {
            boolean certain = node == graph.root || node == LayeredGraph.END;
            nodeAtoms[node] = certain ? Atoms.TRUE : space.engine().newFlag();
        }
        for (int arc = 0; arc < arcAtoms.length; arc++) {
            postArc(arc);
        }
        for (int node = 0; node < graph.nodes; node++) {
            requireArc(node, outgoing);
            requireArc(node, incoming);
        }
        for (int slot = 0; slot < valueAtoms.length; slot++) {
            int first = graph.firstEdge[slot];
            long[] clause = new long[graph.firstEdge[slot + 1] - first + 1];
            clause[0] = Atoms.not(valueAtoms[slot]);
            for (int k = 1; k < clause.length; k++) {
                clause[k] = arcAtoms[arcOf[first + k - 1]];
            }
            space.addClause(clause);
        }
    }

    private void postArc(int arc) {
        int first = edgesOfArc.first[arc];
        int edge = edgesOfArc.items[first];
        int from = graph.from[edge];
        int to = graph.to[edge];
        int slot = graph.slotOf[edge];
        long atom;
        if (outgoing.size(from) == 1) {
            atom = nodeAtoms[from];
        } else if (incoming.size(to) == 1) {
            atom = nodeAtoms[to];
        } else if (edgesOfArc.size(arc) == 1 && graph.firstEdge[slot + 1] - graph.firstEdge[slot] == 1) {
            atom = valueAtoms[slot];
        } else {
            atom = space.engine().newFlag();
        }
        arcAtoms[arc] = atom;
        space.addClause(Atoms.not(atom), nodeAtoms[from]);
        space.addClause(Atoms.not(atom), nodeAtoms[to]);
        int layer = graph.layerOf[slot];
        if (edgesOfArc.size(arc) < graph.firstSlot[layer + 1] - graph.firstSlot[layer]) {
            long[] clause = new long[edgesOfArc.size(arc) + 1];
            clause[0] = Atoms.not(atom);
            for (int k = 1; k < clause.length; k++) {
                clause[k] = valueAtoms[graph.slotOf[edgesOfArc.items[first + k - 1]]];
            }
            space.addClause(clause);
        }
    }

    private void requireArc(int node, Grouping arcs) {
        if (arcs.size(node) > 0) {
            long[] clause = new long[arcs.size(node) + 1];
            clause[0] = Atoms.not(nodeAtoms[node]);
            for (int k = 1; k < clause.length; k++) {
                clause[k] = arcAtoms[arcs.items[arcs.first[node] + k - 1]];
            }
            space.addClause(clause);
        }
    }
}
