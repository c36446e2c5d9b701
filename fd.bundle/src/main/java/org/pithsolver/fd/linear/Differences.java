package org.pithsolver.fd.linear;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pithsolver.api.service.Space;
import org.pithsolver.api.variable.Relaxable;
import org.pithsolver.api.variable.Relaxation;
import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.CellListener;
import org.pithsolver.kernel.Constraint;
import org.pithsolver.kernel.Engine;
import org.pithsolver.kernel.Explainer;
import org.pithsolver.kernel.Ledger;
import org.pithsolver.kernel.Premises;
import org.pithsolver.kernel.Priority;
import org.pithsolver.kernel.Reasons;
import org.pithsolver.kernel.Task;

/**
 * All the constraints "guard implies x + y &le; k" of one space, where x and y are cells and so carry either sign. They
 * are edges in adjacency arrays, followed straight from the trail. Bounds consistent, in O(1) for each edge of a cell
 * that rises. A bound that has come along many edges is traced back, so that a cycle fails at once rather than creeping
 * (compare Feydy, Schutt and Stuckey, "Global difference constraint propagation for finite domain solvers", 2008).
 */
final class Differences implements Constraint, Relaxable {
    static final Function<Space, Differences> MAKER = new Function<>() {
        @Override
        public Differences apply(Space space) {
            Differences graph = new Differences(space.engine());
            space.engine().post(graph);
            return graph;
        }
    };

    private static final int OTHER = 0;
    private static final int LIMIT = 1;
    private static final int GUARD_CELL = 2;
    private static final int GUARD_THRESHOLD = 3;
    private static final int STRIDE = 4;

    /** A path is searched for a cycle when its length is this or a higher power of two. */
    private static final int SUSPECT_HOPS = 16;

    /** Loading follows edges until they have raised bounds this often each, counting some that a small graph lacks. */
    private static final int PUSHES_PER_EDGE = 4;

    private static final int SPARE_EDGES = 16_384;

    private final Engine engine;
    private final Ledger ledger;
    private @Nullable Node[] nodes = new Node[0];

    private long edgeCount;
    private long pushes;

    /** Set while edges wait for the end of loading: each new one of a chain would move the bounds of all the others. */
    private boolean asleep;

    private Differences(Engine engine) {
        this.engine = engine;
        this.ledger = engine.ledger();
    }

    /** Edges subscribe as they are added. */
    @Override
    public void post() {}

    void add(long guard, int one, int other, int limit) {
        edgeCount++;
        if (!asleep && ledger.level() == 0 && pushes > PUSHES_PER_EDGE * (edgeCount + SPARE_EDGES)) {
            asleep = true;
            new Waking().schedule();
        }
        Node from = listening(one);
        Node to = listening(other);
        node(one ^ 1);
        node(other ^ 1);
        Node gate = guard == Atoms.TRUE ? null : listening(Atoms.cell(guard));
        int forward = from.addEdge(other, limit, guard);
        int backward = to.addEdge(one, limit, guard);
        if (gate != null) {
            gate.addGated(Atoms.threshold(guard), one, forward, other, backward);
        }
        from.follow(forward, ledger.value(one));
        to.follow(backward, ledger.value(other));
    }

    private Node node(int cell) {
        if (cell >= nodes.length) {
            nodes = Arrays.copyOf(nodes, ledger.cells() + (ledger.cells() >> 2));
        }
        Node node = nodes[cell];
        if (node == null) {
            node = new Node(cell);
            nodes[cell] = node;
        }
        return node;
    }

    private Node listening(int cell) {
        Node node = node(cell);
        if (node.explainer < 0) {
            node.explainer = ledger.register(node);
            engine.listen(cell, node, 0);
        }
        return node;
    }

    private Node existing(int cell) {
        return Objects.requireNonNull(nodes[cell]);
    }

    @Override
    public void relax(Relaxation rules) {
        for (Node node : nodes) {
            if (node != null && rules.creeps(node.cell)) {
                node.relax(rules);
            }
        }
    }

    /** Follows every edge, once propagation has begun. */
    private final class Waking extends Task {
        Waking() {
            super(Differences.this.engine, Priority.VALUE);
        }

        @Override
        protected void propagate() {
            asleep = false;
            pushes = 0;
            for (Node node : nodes) {
                if (node != null) {
                    node.followAll(ledger.value(node.cell));
                }
            }
        }
    }

    /** One cell: the edges that its rise pushes along, and the edges that it switches on as a guard. */
    private final class Node implements CellListener, Explainer {
        private final int cell;
        private int explainer = -1;
        private int[] edges = {};
        private int size;

        /** For each guarded constraint: the guard's threshold, then the cell and edge of each direction. */
        private int[] gated = {};

        private int gatedSize;

        // How an edge last raised this cell. Backtracking leaves it stale, so a cycle found through it is checked.
        private int raisedTo = Integer.MIN_VALUE;
        private int hops;
        private int parent;
        private int parentEdge;

        Node(int cell) {
            this.cell = cell;
        }

        int addEdge(int other, int limit, long guard) {
            if (size == edges.length) {
                edges = Arrays.copyOf(edges, size + STRIDE * (1 + size / (3 * STRIDE)));
            }
            edges[size + OTHER] = other;
            edges[size + LIMIT] = limit;
            edges[size + GUARD_CELL] = Atoms.cell(guard);
            edges[size + GUARD_THRESHOLD] = Atoms.threshold(guard);
            size += STRIDE;
            return size - STRIDE;
        }

        void addGated(int... entry) {
            if (gatedSize == gated.length) {
                gated = Arrays.copyOf(gated, 2 * gatedSize + entry.length);
            }
            System.arraycopy(entry, 0, gated, gatedSize, entry.length);
            gatedSize += entry.length;
        }

        private long guardOf(int edge) {
            return Atoms.of(edges[edge + GUARD_CELL], edges[edge + GUARD_THRESHOLD]);
        }

        @Override
        public void rose(int unused, int before, int after) {
            for (int at = 0; at < gatedSize; at += 5) {
                if (gated[at] > before && gated[at] <= after) {
                    existing(gated[at + 1]).follow(gated[at + 2], ledger.value(gated[at + 1]));
                    existing(gated[at + 3]).follow(gated[at + 4], ledger.value(gated[at + 3]));
                }
            }
            if (after == ledger.value(cell)) { // otherwise a later entry will do more
                followAll(after);
            }
        }

        void followAll(int value) {
            for (int edge = 0; edge < size; edge += STRIDE) {
                follow(edge, value);
            }
        }

        /** Each constraint has an edge from both of its cells, and the lower one states it. */
        void relax(Relaxation rules) {
            for (int edge = 0; edge < size; edge += STRIDE) {
                if (cell < edges[edge + OTHER]) {
                    rules.when(guardOf(edge)).plus(1, cell).plus(1, edges[edge + OTHER]);
                    rules.atMost(edges[edge + LIMIT]).end();
                }
            }
        }

        void follow(int edge, int value) {
            int target = edges[edge + OTHER] ^ 1;
            long bound = (long) value - edges[edge + LIMIT];
            if (bound <= ledger.value(target) || asleep) {
                return;
            }
            long guard = guardOf(edge);
            if (ledger.isTrue(guard)) {
                push(edge, value, target, bound);
            } else if (bound > -ledger.value(target ^ 1)) {
                ledger.raise(Atoms.not(guard), Reasons.lazy(explainer, ~edge));
            }
        }

        private void push(int edge, int value, int target, long bound) {
            ledger.raise(Atoms.clamped(target, bound), Reasons.lazy(explainer, edge));
            pushes++;
            Node next = existing(target);
            next.raisedTo = (int) bound;
            next.parent = cell;
            next.parentEdge = edge;
            next.hops = raisedTo == value ? hops + 1 : 1;
            if (next.hops >= SUSPECT_HOPS && Integer.bitCount(next.hops) == 1) {
                next.failIfOnCycle();
            }
        }

        private void failIfOnCycle() {
            Premises guards = engine.premises();
            long total = 0;
            Node node = this;
            for (int step = 0; step < hops && node.hops > 0; step++) {
                Node source = existing(node.parent);
                long guard = source.guardOf(node.parentEdge);
                if (!ledger.isTrue(guard)) {
                    return;
                }
                guards.add(guard);
                total += source.edges[node.parentEdge + LIMIT];
                node = source;
                if (node.cell == cell && total < 0) {
                    throw engine.fail(guards.reason());
                }
            }
        }

        /**
         * The payload is an edge from this cell x: guard and x &ge; a imply y &le; k - a.
         * Or it is the complement of one: x &ge; a and y &gt; k - a imply not guard.
         */
        @Override
        public void explain(long needed, int payload, Premises premises) {
            if (payload >= 0) {
                long own = (long) Atoms.threshold(needed) + edges[payload + LIMIT];
                premises.add(Atoms.clamped(cell, own)).add(guardOf(payload));
                return;
            }
            int other = edges[~payload + OTHER];
            long own = premises.valueOf(cell);
            long theirs = premises.valueOf(other);
            long spare = own + theirs - edges[~payload + LIMIT] - 1;
            premises.add(Atoms.clamped(cell, own - spare / 2)).add(Atoms.clamped(other, theirs - (spare + 1) / 2));
        }
    }
}
