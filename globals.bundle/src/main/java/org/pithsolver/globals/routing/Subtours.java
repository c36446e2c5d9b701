package org.pithsolver.globals.routing;

import java.util.Arrays;
import org.pithsolver.api.variable.IntVar;
import org.pithsolver.kernel.Engine;
import org.pithsolver.kernel.Ledger;
import org.pithsolver.kernel.Premises;
import org.pithsolver.kernel.Priority;
import org.pithsolver.kernel.Propagator;

/**
 * Keeps the arcs that are fixed from closing a cycle that leaves out a node which must be visited, in O(n). These are
 * the "check" and "prevent" rules of Caseau and Laburthe (1997), explained as in Francis and Stuckey, "Explaining circuit
 * propagation" (2014). A node is left out by being its own successor. The successors must also be all different.
 */
final class Subtours extends Propagator {
    private static final int NONE = -1;

    private final Ledger ledger;
    private final IntVar[] next;
    private final int[] successor;
    private final boolean[] entered;

    /** For each node, the first node of the chain that it lies on. */
    private final int[] chain;

    Subtours(Engine engine, IntVar[] next) {
        super(engine, Priority.NORMAL);
        this.ledger = engine.ledger();
        this.next = next;
        successor = new int[next.length];
        entered = new boolean[next.length];
        chain = new int[next.length];
    }

    @Override
    public void post() {
        for (int node = 0; node < next.length; node++) {
            next[node].whenBind(this);
            if (next[node].contains(node)) {
                engine.whenTrue(next[node].ne(node), this);
            }
        }
    }

    @Override
    protected void propagate() {
        Arrays.fill(entered, false);
        Arrays.fill(chain, NONE);
        for (int node = 0; node < next.length; node++) {
            successor[node] = next[node].isFixed() ? (int) next[node].min() : NONE;
            if (successor[node] != NONE) {
                if (entered[successor[node]]) {
                    return; // all-different is about to fail
                }
                entered[successor[node]] = true;
            }
        }
        for (int first = 0; first < next.length; first++) {
            if (!entered[first] && successor[first] != NONE) {
                prevent(first, mark(first));
            }
        }
        for (int first = 0; first < next.length; first++) {
            if (chain[first] == NONE && successor[first] != NONE && successor[first] != first) {
                mark(first);
                leaveOutAllBut(first);
                return;
            }
        }
    }

    /** Marks the chain or cycle from a node on, and returns its last node. */
    private int mark(int first) {
        int node = first;
        chain[node] = first;
        while (successor[node] != NONE && successor[node] != first) {
            node = successor[node];
            chain[node] = first;
        }
        return node;
    }

    private void prevent(int first, int last) {
        if (!next[last].contains(first)) {
            return;
        }
        for (int node = 0; node < next.length; node++) {
            if (chain[node] != first && !next[node].contains(node)) {
                next[last].remove(first, ledger.and(next[node].whyNot(node), lazily(ledger.stash(first, last))));
                return;
            }
        }
    }

    private void leaveOutAllBut(int first) {
        long reason = lazily(ledger.stash(first, first));
        for (int node = 0; node < next.length; node++) {
            if (chain[node] != first) {
                next[node].bind(node, reason);
            }
        }
    }

    /**
     * The stash has the ends of a chain: its arcs, and a node off it that must be visited, imply next[last] &ne; first.
     * Or it has one node of a cycle twice: its arcs imply next[k] = k for each k off it. This adds the arcs.
     */
    @Override
    protected void explain(long needed, int payload, Premises premises) {
        int node = (int) ledger.stashed(payload, 0);
        do {
            next[node].describe(premises);
            node = (int) next[node].min(premises);
        } while (node != ledger.stashed(payload, 1));
    }
}
