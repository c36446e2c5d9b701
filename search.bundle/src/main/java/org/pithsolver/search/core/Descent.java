package org.pithsolver.search.core;

import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.Engine;
import org.pithsolver.kernel.Ledger;
import org.pithsolver.kernel.Reasons;
import org.pithsolver.kernel.Status;
import org.pithsolver.search.branch.Brancher;

/**
 * A first descent that keeps no trail. In a large and loose problem, each decision may move the bounds of most of the
 * open variables, so that the trail grows with the square of their number although the search never goes back. A second
 * program then takes the same decisions at its root, where nothing is recorded, and is thrown away.
 */
final class Descent {
    /** A trail of this many entries takes about 60 MB with learning on. */
    private static final int LONG_TRAIL = 2_000_000;

    private Descent() {}

    /** Tells whether a worker's trail has outgrown its problem before the first conflict. */
    static boolean isCalledFor(Worker worker) {
        Ledger ledger = worker.program().engine().ledger();
        return worker.counters().failures == 0 && ledger.size() > Math.max(LONG_TRAIL, 4L * ledger.cells());
    }

    /** Takes a brancher's decisions for good, and tells whether they lead to a solution. */
    static boolean succeeds(Engine engine, Brancher brancher, Counters counters) {
        for (long atom = brancher.next(); atom != Atoms.NONE; atom = brancher.next()) {
            counters.noteNode(0);
            if (engine.enforce(atom, Reasons.GIVEN) == Status.FAILED) {
                return false;
            }
        }
        return true;
    }
}
