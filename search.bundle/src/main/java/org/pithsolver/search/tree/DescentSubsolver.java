package org.pithsolver.search.tree;

import org.pithsolver.kernel.Ledger;
import org.pithsolver.search.blackboard.Blackboard;
import org.pithsolver.search.branch.Strategy;

/**
 * A first descent that keeps no trail. In a large and loose problem, each decision may move the bounds of most of the
 * open variables, so that the trail grows with the square of their number although the search never goes back. A second
 * program then takes the same decisions at its root, where nothing is recorded, and is thrown away.
 */
public final class DescentSubsolver extends CursorSubsolver {
    /** A trail of this many entries takes about 60 MB with learning on. */
    private static final int LONG_TRAIL = 2_000_000;

    private final TreeSubsolver main;

    /** Makes the scout of a search. */
    public DescentSubsolver(Blackboard board, TreeSubsolver main) {
        super(board, "descent");
        this.main = main;
    }

    /** It is called for once the search's trail has outgrown its problem before the first conflict. */
    @Override
    public double share() {
        Cursor searching = main.cursor;
        if (searching == null || searching.tally.failures > 0 || board.pool.accepted() > 0) {
            return 0;
        }
        Ledger ledger = searching.engine.ledger();
        return ledger.size() > Math.max(LONG_TRAIL, 4L * ledger.cells()) && searching.program.isExact() ? 1 : 0;
    }

    @Override
    protected Copy load() {
        return main.workspace.scratch(board.request.options.learning(), board);
    }

    @Override
    protected Turn search(Cursor at, long workLimit) {
        Strategy strategy = Strategies.choose(at, 0);
        strategy.startRun();
        if (at.descend(strategy)) {
            at.offerSolution();
        }
        return Turn.GAVE_UP;
    }
}
