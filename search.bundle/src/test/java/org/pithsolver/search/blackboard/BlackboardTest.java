package org.pithsolver.search.blackboard;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.pithsolver.api.flat.FlatVar;
import org.pithsolver.search.Outcome;
import org.pithsolver.search.SolveOptions;
import org.pithsolver.search.fake.Boards;
import org.pithsolver.search.flat.FlatResult;

/** What a blackboard knows of the objective, and what it gives the caller. */
class BlackboardTest {
    private final Blackboard board = Boards.minimizing(SolveOptions.defaults());
    private final Tally finder = board.tallies.open("finder");

    @Test
    void theBoundOnlyTightens() {
        assertNull(board.bound());
        for (long value : new long[] {3, 2, 3, 5, 4}) {
            board.tighten(Boards.cost(value), finder);
        }
        assertEquals(Optional.of(5L), board.result().bound());
        assertEquals(2, finder.bounds);
    }

    @Test
    void theGapClosesWhenTheBoundMeetsTheBestSolutionWhichItNeverPasses() {
        board.offer(Boards.costing(10), finder);
        assertEquals(0, board.gap());
        assertFalse(board.isGapClosed());
        board.tighten(Boards.cost(4), finder);
        assertEquals(6, board.gap());
        assertFalse(board.isGapClosed());
        board.tighten(Boards.cost(12), finder);
        assertEquals(Boards.cost(10), board.bound());
        assertTrue(board.isGapClosed());
    }

    @Test
    void theBoundStopsAtTheBestOfWhatWasPassedOver() {
        board.passOver(Boards.cost(6));
        board.passOver(Boards.cost(8));
        board.tighten(Boards.cost(20), finder);
        assertEquals(Boards.cost(6), board.bound());
    }

    @Test
    void whatWasPassedOverLeavesDoubtUntilASolutionIsAsGood() {
        assertFalse(board.isInDoubt());
        board.passOver(Boards.cost(6));
        assertTrue(board.isInDoubt());
        board.offer(Boards.costing(7), finder);
        assertTrue(board.isInDoubt());
        board.offer(Boards.costing(6), finder);
        assertFalse(board.isInDoubt());
    }

    @Test
    void withNoObjectiveTheDoubtStays() {
        Blackboard listing = Boards.satisfying(SolveOptions.defaults().withAllSolutions(true));
        listing.passOver(null);
        listing.offer(Boards.answer(1, 0), listing.tallies.open("finder"));
        assertTrue(listing.isInDoubt());
    }

    @Test
    void onlyNewsCountsForItsFinder() {
        Tally late = board.tallies.open("late");
        board.offer(Boards.costing(5), finder);
        board.offer(Boards.costing(5), late);
        assertEquals(List.of(1L, 0L), List.of(finder.solutions, late.solutions));
    }

    @Test
    void theResultHoldsOnlyWhatTheCallerHasRead() {
        board.offer(Boards.costing(9), finder);
        board.offer(Boards.costing(5), finder);
        assertEquals(Outcome.UNKNOWN, board.result().outcome());
        board.take();
        FlatResult result = board.result();
        assertEquals(Optional.of(9L), result.solution().orElseThrow().objective());
        assertEquals(1, result.statistics().solutions());
        assertEquals(Optional.empty(), result.stopReason());
    }

    @Test
    void valuesThatAreNoSolutionNeverReachTheCaller() {
        board.offer(Boards.costing(61), finder);
        assertThrows(IllegalStateException.class, board::take);
        assertEquals(Optional.empty(), board.result().solution());
    }

    @Test
    void aCoreAndATruncatedVariableAreToldOnlyWithAProof() {
        FlatVar variable = board.request.model.variables().get(0);
        board.noteCore(List.of(0, 2));
        board.noteTruncated(variable);
        assertEquals(List.of(), board.core());
        assertEquals(Optional.empty(), board.result().truncated());
        board.prove();
        board.conclude();
        assertEquals(List.of(0, 2), board.core());
        assertEquals(Optional.of(variable), board.result().truncated());
    }
}
