package org.pithsolver.real;

import java.util.Arrays;
import org.pithsolver.api.service.Space;
import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.Explainer;
import org.pithsolver.kernel.IntList;
import org.pithsolver.kernel.Ledger;
import org.pithsolver.kernel.Premises;
import org.pithsolver.kernel.Reasons;

/**
 * The reasons of real bounds. A bound is no atom, so its reason is a graph of conjunctions whose leaves are the atoms
 * that it was derived from. The nodes lie in the ledger's arena, and are walked only if a conflict needs them.
 */
final class Derivations implements Explainer {
    // A payload from 0 on is a node: the atoms at the leaves of its two reasons imply the bound.
    private static final int EVERY_DECISION = -1; // the decisions so far imply the bound

    private final Ledger ledger;
    private final int explainer;
    private final IntList toVisit = new IntList();

    /** For each node, the number of the last walk that reached it. */
    private long[] visited = new long[0];

    private long walk;

    private Derivations(Space space) {
        ledger = space.engine().ledger();
        explainer = ledger.register(this);
    }

    static Derivations of(Space space) {
        return space.shared(Derivations.class, Derivations::new);
    }

    /** Returns a reason that can be walked: the given one, or else every decision so far. */
    long adopt(long reason) {
        if (!ledger.isRecording()) {
            return Reasons.GIVEN;
        }
        boolean isOwn = Reasons.isAtom(reason) || reason == Reasons.lazy(explainer, Reasons.payload(reason));
        return isOwn ? reason : Reasons.lazy(explainer, EVERY_DECISION);
    }

    long and(long first, long second) {
        long one = adopt(first);
        long other = adopt(second);
        if (one == Reasons.GIVEN || one == other) {
            return other;
        }
        return other == Reasons.GIVEN ? one : Reasons.lazy(explainer, ledger.stash(one, other));
    }

    @Override
    public void explain(long needed, int payload, Premises premises) {
        walk++;
        toVisit.truncate(0);
        toVisit.add(payload);
        while (toVisit.size() > 0) {
            int node = toVisit.pop();
            if (node == EVERY_DECISION) {
                addDecisions(premises);
                return;
            }
            if (node >= visited.length) {
                visited = Arrays.copyOf(visited, node + (node >> 1) + 64);
            }
            if (visited[node] != walk) {
                visited[node] = walk;
                visit(ledger.stashed(node, 0), premises);
                visit(ledger.stashed(node, 1), premises);
            }
        }
    }

    private void visit(long reason, Premises premises) {
        if (Reasons.isAtom(reason)) {
            premises.add(reason);
        } else {
            toVisit.add(Reasons.payload(reason));
        }
    }

    /** Adds the decisions that came before the pruning that is being explained. They imply every bound of that time. */
    void addDecisions(Premises premises) {
        for (int entry = 0; entry < premises.position(); entry++) {
            if (ledger.reasonAt(entry) == Reasons.DECISION) {
                premises.add(Atoms.of(ledger.cellAt(entry), ledger.after(entry)));
            }
        }
    }
}
