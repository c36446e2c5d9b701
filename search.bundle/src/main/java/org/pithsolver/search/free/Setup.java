package org.pithsolver.search.free;

import org.pithsolver.api.flat.FlatModel;
import org.pithsolver.api.internal.ClauseStore;
import org.pithsolver.api.service.Program;
import org.pithsolver.search.blackboard.Blackboard;
import org.pithsolver.search.blackboard.Tally;
import org.pithsolver.search.blackboard.Tuning;
import org.pithsolver.search.branch.SearchPlan;

/**
 * What a free search and its tactics work with.
 *
 * @param tally that of the subsolver whose runs they share
 * @param style which of a {@link Tuning}'s values is theirs
 * @param earlierWork the work of the program's earlier solves
 */
public record Setup(
        Program program, FlatModel model, SearchPlan plan, Blackboard board, Tally tally, int style, long earlierWork) {
    double get(Tuning tuning) {
        return tuning.in(board.request.options, style);
    }

    /** Returns a tuning that counts conflicts, of which there is at least one. */
    long conflicts(Tuning tuning) {
        return Math.max(1, (long) get(tuning));
    }

    /** Returns the work of this solve so far. */
    long work() {
        return program.engine().work() + ClauseStore.of(program).work() - earlierWork;
    }
}
