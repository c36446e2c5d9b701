package org.pithsolver.globals.extension;

import org.pithsolver.api.service.Space;
import org.pithsolver.api.variable.IntVar;
import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.LongList;

/**
 * A layered graph as clauses on which unit propagation is domain consistent (Abío, Gange, Mayer-Eichberger and Stuckey
 * 2016). Each node and each arc has an atom for "the path goes through it"; an arc borrows that of a node that has no
 * other arc on its side. The domains must hold only values that have arcs.
 */
final class GraphClauses {
    private final Space space;
    private final IntVar[] x;
    private final LayeredGraph graph;
    private final Grouping outgoing;
    private final Grouping incoming;
    private final long[] nodeAtoms;
    private final long[] arcAtoms;
    private final LongList clause = new LongList();

    GraphClauses(Space space, IntVar[] x, LayeredGraph graph) {
        this.space = space;
        this.x = x;
        this.graph = graph;
        outgoing = new Grouping(graph.from, graph.nodes);
        incoming = new Grouping(graph.to, graph.nodes);
        nodeAtoms = new long[graph.nodes];
        arcAtoms = new long[graph.label.length];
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
        for (int segment = 0; segment < graph.used.length; segment++) {
            for (long rest = graph.used[segment]; rest != 0; rest &= rest - 1) {
                requireArc(segment, Long.lowestOneBit(rest));
            }
        }
    }

    private long valueAtom(int segment, long bits) {
        return x[graph.layerOf[segment]].eq(graph.value(segment, bits));
    }

    private void postArc(int arc) {
        int from = graph.from[arc];
        int to = graph.to[arc];
        long atom;
        if (outgoing.size(from) == 1) {
            atom = nodeAtoms[from];
        } else {
            atom = incoming.size(to) == 1 ? nodeAtoms[to] : space.engine().newFlag();
        }
        arcAtoms[arc] = atom;
        space.addClause(Atoms.not(atom), nodeAtoms[from]);
        space.addClause(Atoms.not(atom), nodeAtoms[to]);
        int segment = graph.segmentOf[arc];
        if (graph.label[arc] != graph.used[segment] || graph.indexes[graph.layerOf[segment]].words() > 1) {
            for (long rest = graph.label[arc]; rest != 0; rest &= rest - 1) {
                clause.add(valueAtom(segment, rest));
            }
            implyClause(atom);
        }
    }

    private void requireArc(int node, Grouping arcs) {
        if (arcs.size(node) > 0) {
            for (int k = arcs.first[node]; k < arcs.first[node + 1]; k++) {
                clause.add(arcAtoms[arcs.items[k]]);
            }
            implyClause(nodeAtoms[node]);
        }
    }

    private void requireArc(int segment, long value) {
        for (int arc = graph.firstArc[segment]; arc < graph.firstArc[segment + 1]; arc++) {
            if ((graph.label[arc] & value) != 0) {
                clause.add(arcAtoms[arc]);
            }
        }
        implyClause(valueAtom(segment, value));
    }

    private void implyClause(long condition) {
        clause.add(Atoms.not(condition));
        space.addClause(clause.toArray());
        clause.truncate(0);
    }
}
