package org.pithsolver.search.blackboard;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.pithsolver.kernel.Stop;
import org.pithsolver.search.Outcome;
import org.pithsolver.search.SolveOptions;
import org.pithsolver.search.StopReason;
import org.pithsolver.search.fake.Boards;

/** Why a blackboard says that its solve stopped, and when a proof counts. */
class StoppingTest {
    private static final SolveOptions DEFAULTS = SolveOptions.defaults();

    private static Blackboard with(Blackboard board, Found... found) {
        Tally finder = board.tallies.open("finder");
        for (Found one : found) {
            board.offer(one, finder);
        }
        return board;
    }

    private static void assertEnds(StopReason reason, Outcome outcome, Blackboard board) {
        board.conclude();
        assertEquals(Optional.of(reason), board.result().stopReason());
        assertEquals(outcome, board.result().outcome());
    }

    @Test
    void aProofWithNoSolutionRefutesTheModel() {
        Blackboard board = Boards.minimizing(DEFAULTS);
        board.prove();
        assertEnds(StopReason.PROOF, Outcome.UNSATISFIABLE, board);
    }

    @Test
    void aProofMakesTheBestSolutionOptimalAndItsValueTheBound() {
        Blackboard board = with(Boards.minimizing(DEFAULTS), Boards.costing(5));
        board.prove();
        board.take();
        assertEnds(StopReason.PROOF, Outcome.OPTIMAL, board);
        assertEquals(Optional.of(5L), board.result().bound());
    }

    @Test
    void aProofCompletesAnEnumerationOnlyIfTheCallerHasReadItAll() {
        for (boolean readsAll : new boolean[] {true, false}) {
            Blackboard board =
                    with(Boards.satisfying(DEFAULTS.withAllSolutions(true)), Boards.answer(1, 0), Boards.answer(2, 0));
            board.prove();
            board.take();
            if (readsAll) {
                board.take();
                assertEnds(StopReason.PROOF, Outcome.ALL_FOUND, board);
            } else {
                assertEnds(StopReason.CANCELLATION, Outcome.SATISFIED, board);
            }
            assertNull(board.take());
        }
    }

    @Test
    void aProofDoesNotCountOnceThePoolMayHaveTurnedASolutionAway() {
        Blackboard board = with(Boards.minimizing(DEFAULTS.withSolutionLimit(1)), Boards.costing(5), Boards.costing(4));
        board.prove();
        board.take();
        assertEnds(StopReason.SOLUTIONS, Outcome.SATISFIED, board);
    }

    @Test
    void aProofCountsWithAFullPoolIfTheGapIsClosed() {
        Blackboard board = with(Boards.minimizing(DEFAULTS.withSolutionLimit(1)), Boards.costing(5));
        board.tighten(Boards.cost(5), board.tallies.open("bounder"));
        board.prove();
        board.take();
        assertEnds(StopReason.PROOF, Outcome.OPTIMAL, board);
    }

    @Test
    void aProofThatComesInAfterALimitStillCounts() {
        Blackboard board = Boards.minimizing(DEFAULTS);
        board.budget.spend(StopReason.TIME);
        board.end(StopReason.CANCELLATION);
        board.prove();
        assertEnds(StopReason.PROOF, Outcome.UNSATISFIABLE, board);
    }

    @ParameterizedTest
    @EnumSource(names = {"TIME", "FAILURES", "MEMORY", "CANCELLATION"})
    void aLimitStopsTheSubsolversAndIsTheReason(StopReason limit) {
        Blackboard board = Boards.minimizing(DEFAULTS);
        assertFalse(board.poll());
        board.budget.spend(limit);
        assertThrows(Stop.class, board::run);
        assertThrows(Stop.class, board::checkAtNode);
        board.end(StopReason.CANCELLATION);
        assertEnds(limit, Outcome.UNKNOWN, board);
        assertEquals(limit == StopReason.MEMORY, board.result().ranOutOfMemory());
    }

    @Test
    void theFirstReasonStandsAndTheVerdictIsFinal() {
        Blackboard board = Boards.minimizing(DEFAULTS);
        board.end(StopReason.INCOMPLETE);
        board.end(StopReason.CANCELLATION);
        assertEnds(StopReason.INCOMPLETE, Outcome.UNKNOWN, board);
        board.prove();
        assertEnds(StopReason.INCOMPLETE, Outcome.UNKNOWN, board);
    }

    @Test
    void aCallerThatWalksAwayHasCancelled() {
        assertEnds(StopReason.CANCELLATION, Outcome.UNKNOWN, Boards.minimizing(DEFAULTS));
    }

    @Test
    void aLimitCutsTheBacklogOfAnEnumerationButNotOfAnOptimisation() {
        Blackboard listing = with(
                Boards.satisfying(DEFAULTS.withAllSolutions(true)),
                Boards.answer(1, 0),
                Boards.answer(2, 0),
                Boards.answer(3, 0));
        Blackboard improving =
                with(Boards.minimizing(DEFAULTS), Boards.costing(3), Boards.costing(2), Boards.costing(1));
        listing.budget.spend(StopReason.TIME);
        improving.budget.spend(StopReason.TIME);
        assertEquals(
                1,
                Stream.generate(listing::take).takeWhile(found -> found != null).count());
        assertEquals(
                3,
                Stream.generate(improving::take)
                        .takeWhile(found -> found != null)
                        .count());
    }
}
