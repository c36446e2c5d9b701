package org.pithsolver.globals.routing;

import java.util.Arrays;
import org.pithsolver.api.variable.IntVar;
import org.pithsolver.globals.shared.Backoff;
import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.Engine;
import org.pithsolver.kernel.Ledger;
import org.pithsolver.kernel.Premises;
import org.pithsolver.kernel.Priority;
import org.pithsolver.kernel.Propagator;

/**
 * Keeps the nodes of a circuit strongly connected, by one depth-first search over the possible arcs from a root that
 * changes from run to run. If every node must be visited, the tour takes the root's subtrees from the last to the first,
 * which rules out the arcs that skip one and may leave a single way out of it. The rules are those of Schulte and Tack,
 * "Weakly monotonic propagators" (2009), with the additions and explanations of Francis and Stuckey, "Explaining circuit
 * propagation" (2014). What it prunes depends on the root. A run costs O(arcs), and a reason O(n&sup2;).
 *
 * <p>Nodes are ranked in the order of their visit, so each set that a reason speaks of is a range of ranks.
 */
final class Connectivity extends Propagator {
    private static final int UNSEEN = Integer.MAX_VALUE;
    private static final long NO_REASON = Atoms.NONE;

    private final Ledger ledger;
    private final IntVar[] next;
    private final int count;
    private final boolean visitsAll;
    private final Backoff backoff;

    private final int[] rank;
    private final int[] lowest;
    private final int[] path;

    /** For each node on the path, its arcs that are yet to be followed among the 64 from a base on. */
    private final long[] arcs;

    private final long[] base;
    private int seen;
    private int root;

    /** The first ranks of the previous subtree, which is the root itself at first, and of the present one. */
    private int previous;

    private int present;
    private int exits;
    private int exitFrom;
    private int exitTo;
    private long skipReason;

    Connectivity(Engine engine, IntVar[] next, boolean visitsAll, int longestPause) {
        super(engine, Priority.SLOW);
        this.ledger = engine.ledger();
        this.next = next;
        this.count = next.length;
        this.visitsAll = visitsAll;
        backoff = new Backoff(longestPause);
        rank = new int[count];
        lowest = new int[count];
        path = new int[count];
        arcs = new long[count];
        base = new long[count];
    }

    @Override
    public void post() {
        for (IntVar successor : next) {
            successor.whenChangeDomain(this);
        }
    }

    @Override
    protected void propagate() {
        if (backoff.isDue()) {
            int before = ledger.size();
            if (chooseRoot()) {
                search();
            }
            backoff.ran(ledger.size() != before);
        }
    }

    /** Moves on to a node that must be visited and has a choice of successors. */
    private boolean chooseRoot() {
        for (int tried = 0; tried < count; tried++) {
            root = root + 1 == count ? 0 : root + 1;
            if (!next[root].isFixed() && !next[root].contains(root)) {
                return true;
            }
        }
        return false;
    }

    private void search() {
        Arrays.fill(rank, UNSEEN);
        rank[root] = 0;
        seen = 1;
        present = 0;
        for (long child = next[root].min(); child < count; child = next[root].next(child)) {
            if (rank[(int) child] == UNSEEN) {
                previous = present;
                present = seen;
                exits = 0;
                skipReason = NO_REASON;
                if (!explore((int) child)) {
                    return;
                }
                if (visitsAll && exits < 2) {
                    requireExit();
                }
            }
        }
        if (seen < count) {
            leaveOut(seen, UNSEEN, 0, seen - 1);
        } else if (visitsAll && present > 1) {
            enterLastSubtree();
        }
    }

    /** Visits a subtree. Returns false if it met nodes with no way back to the root. */
    private boolean explore(int top) {
        int depth = 0;
        visit(top, depth);
        while (depth >= 0) {
            int node = path[depth];
            if (arcs[depth] != 0) {
                int target = (int) base[depth] + Long.numberOfTrailingZeros(arcs[depth]);
                arcs[depth] &= arcs[depth] - 1;
                if (rank[target] == UNSEEN) {
                    visit(target, ++depth);
                } else {
                    follow(node, target);
                }
            } else if (base[depth] + Long.SIZE <= next[node].max()) {
                base[depth] = next[node].next(base[depth] + Long.SIZE - 1);
                arcs[depth] = next[node].members(base[depth]);
            } else if (lowest[node] == rank[node]) {
                leaveOut(rank[node], seen - 1, rank[node], seen - 1);
                return false;
            } else if (--depth >= 0) {
                retreat(node, path[depth]);
            }
        }
        return true;
    }

    private void visit(int node, int depth) {
        rank[node] = seen++;
        lowest[node] = rank[node];
        path[depth] = node;
        base[depth] = next[node].min();
        arcs[depth] = next[node].members(base[depth]);
    }

    private void follow(int node, int target) {
        lowest[node] = Math.min(lowest[node], rank[target]);
        if (!visitsAll || rank[target] >= present) {
            return;
        }
        if (rank[target] >= previous) {
            exits++;
            exitFrom = node;
            exitTo = target;
            return;
        }
        if (skipReason == NO_REASON) {
            skipReason = subtreesAreInOrder().reason();
        }
        next[node].remove(target, skipReason);
    }

    /** A subtree whose only way out is its parent cannot be entered from that parent. */
    private void retreat(int child, int parent) {
        lowest[parent] = Math.min(lowest[parent], lowest[child]);
        if (visitsAll && lowest[child] == rank[parent] && rank[child] == rank[parent] + 1) {
            Premises premises = engine.premises();
            noArcs(rank[child], seen - 1, 0, rank[parent] - 1, premises);
            noArcs(rank[child], seen - 1, seen, UNSEEN, premises);
            next[parent].remove(child, premises.reason());
        }
    }

    /** The tour must go from the present subtree to the previous one, and has at most one arc for that. */
    private void requireExit() {
        Premises premises = subtreesAreInOrder();
        noArcs(present, seen - 1, seen, UNSEEN, premises);
        noArcs(present, seen - 1, previous, present - 1, premises);
        if (exits == 0) {
            throw engine.fail(premises.reason());
        }
        if (!next[exitFrom].isFixed()) {
            next[exitFrom].bind(exitTo, premises.reason());
        }
    }

    private void enterLastSubtree() {
        Premises premises = engine.premises();
        noArcs(1, present - 1, present, UNSEEN, premises);
        long reason = premises.reason();
        for (long child = next[root].min(); child < count; child = next[root].next(child)) {
            if (rank[(int) child] < present) {
                next[root].remove(child, reason);
            }
        }
    }

    /** Leaves out some nodes, which are cut off from the root since no arc leaves a closed range of ranks. */
    private void leaveOut(int from, int to, int closedFrom, int closedTo) {
        long reason = NO_REASON;
        for (int node = 0; node < count; node++) {
            if (rank[node] >= from && rank[node] <= to && !(next[node].isFixed() && next[node].min() == node)) {
                if (reason == NO_REASON) {
                    Premises premises = engine.premises().add(next[root].whyNot(root));
                    noArcs(closedFrom, closedTo, 0, closedFrom - 1, premises);
                    noArcs(closedFrom, closedTo, closedTo + 1, UNSEEN, premises);
                    reason = premises.reason();
                }
                next[node].bind(node, reason);
            }
        }
    }

    /** Starts a reason with why the tour cannot come back from the previous subtree, nor from those before it. */
    private Premises subtreesAreInOrder() {
        Premises premises = engine.premises();
        if (previous > 0) {
            noArcs(1, previous - 1, previous, UNSEEN, premises);
            noArcs(previous, present - 1, present, UNSEEN, premises);
        }
        return premises;
    }

    /** Adds why the arcs are missing that would lead from one inclusive range of ranks to another. */
    private void noArcs(int tailsFrom, int tailsTo, int headsFrom, int headsTo, Premises premises) {
        for (int tail = 0; tail < count && ledger.isRecording(); tail++) {
            if (rank[tail] >= tailsFrom && rank[tail] <= tailsTo) {
                long last = Atoms.NONE;
                for (int head = 0; head < count; head++) {
                    if (rank[head] >= headsFrom && rank[head] <= headsTo && !next[tail].contains(head)) {
                        long atom = next[tail].whyNot(head);
                        if (atom != last && ledger.entryOf(atom) >= 0) {
                            premises.add(atom);
                        }
                        last = atom;
                    }
                }
            }
        }
    }
}
