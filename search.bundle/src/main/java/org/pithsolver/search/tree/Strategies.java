package org.pithsolver.search.tree;

import org.pithsolver.search.blackboard.Request;
import org.pithsolver.search.branch.Brancher;
import org.pithsolver.search.branch.CompletingStrategy;
import org.pithsolver.search.branch.FixedStrategy;
import org.pithsolver.search.branch.Restarts;
import org.pithsolver.search.branch.SearchPlan;
import org.pithsolver.search.branch.Strategy;
import org.pithsolver.search.free.Experience;
import org.pithsolver.search.free.FreeStrategy;
import org.pithsolver.search.free.Setup;
import org.pithsolver.search.heuristic.NamedSearch;

/** The table from a request to the strategy of a search on atoms. */
final class Strategies {
    private static final int WEIGHTED_RESTARTS = 200;

    private Strategies() {}

    /** Returns the strategy of the thread with some rank. All but the first search freely, whatever the options say. */
    static Strategy choose(Cursor cursor, int rank) {
        Request request = cursor.board.request;
        SearchPlan plan = planOf(cursor);
        boolean enumerates = request.enumerates();
        if (rank == 0 && request.options.search().isPresent()) {
            return NamedSearch.start(cursor.program, plan, request, () -> free(cursor, plan, 0));
        }
        if (rank == 0 && !request.options.freeSearch() && (plan.isAnnotated() || enumerates)) {
            return enumerates || !cursor.program.isExact()
                    ? new FixedStrategy(plan, plan.annotation(), plan.restarts())
                    : new CompletingStrategy(cursor.program, plan);
        }
        if (cursor.engine.ledger().isLearning()) {
            // A first thread that follows the model's search leaves the first style to the second.
            return free(cursor, plan, request.options.freeSearch() || !plan.isAnnotated() ? rank : rank - 1);
        }
        Brancher weighted = plan.onDecisionVariables("dom_w_deg", rank < 2 ? "indomain_min" : "indomain_random");
        return new FixedStrategy(plan, weighted, enumerates ? Restarts.none() : Restarts.luby(WEIGHTED_RESTARTS));
    }

    /** Returns the model's own search, or failing that the fewest values first, with no restarts. */
    static Strategy plain(Cursor cursor) {
        SearchPlan plan = planOf(cursor);
        Brancher own = plan.isAnnotated() ? plan.annotation() : plan.onDecisionVariables("first_fail", "indomain_min");
        return new FixedStrategy(plan, own, Restarts.none());
    }

    static SearchPlan planOf(Cursor cursor) {
        SearchPlan plan = new SearchPlan(cursor.program, cursor.copy.model);
        cursor.engine.propagate();
        return plan;
    }

    private static Strategy free(Cursor cursor, SearchPlan plan, int style) {
        Copy copy = cursor.copy;
        if (copy.experience == null) {
            copy.experience = new Experience(cursor.program, cursor.board.request.options, style);
        }
        Setup setup = new Setup(cursor.program, copy.model, plan, cursor.board, cursor.tally, style, copy.earlierWork);
        return new FreeStrategy(setup, copy.experience);
    }
}
