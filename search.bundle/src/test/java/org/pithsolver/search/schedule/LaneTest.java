package org.pithsolver.search.schedule;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.pithsolver.kernel.Stop;
import org.pithsolver.search.SolveOptions;
import org.pithsolver.search.StopReason;
import org.pithsolver.search.blackboard.Blackboard;
import org.pithsolver.search.fake.Boards;

class LaneTest {
    private final Blackboard board = Boards.minimizing(SolveOptions.defaults().withEngineOption("cp.slice", "50"));

    private Lane lane(Scripted... subsolvers) {
        return new Lane(board, List.of(subsolvers), 0);
    }

    private static void run(Lane lane, int turns) {
        for (int i = 0; i < turns; i++) {
            assertTrue(lane.turn());
        }
    }

    private StopReason reason() {
        board.conclude();
        return board.result().stopReason().orElseThrow();
    }

    @Test
    void subsolversGetSlicesOfWorkByTheirShares() {
        Scripted main = Scripted.endless(board);
        Scripted aside = Scripted.endless(board);
        aside.share = 0.25;
        run(lane(main, aside), 10);
        assertEquals(List.of(400L, 100L), List.of(main.tally.work, aside.tally.work));
    }

    @Test
    void oneThatCountsNoWorkCannotKeepTheLane() {
        Scripted idle = new Scripted(board, self -> {
            self.tally.work = 0;
            return Subsolver.Turn.GOES_ON;
        });
        Scripted busy = Scripted.endless(board);
        run(lane(idle, busy), 100);
        assertEquals(2, busy.turns);
    }

    @Test
    void oneThatKeepsClosingTheGapKeepsTheLane() {
        Scripted main = Scripted.endless(board);
        board.offer(Boards.costing(32), main.tally);
        board.tighten(Boards.cost(0), main.tally);
        Scripted halving = new Scripted(board, self -> {
            board.offer(Boards.costing(32 >> self.turns), self.tally);
            return Subsolver.Turn.GOES_ON;
        });
        run(lane(main, halving), 6);
        assertEquals(5, halving.turns);
    }

    @Test
    void aCompanionThatGivesUpIsClosedAndTheLaneGoesOn() {
        Scripted main = Scripted.endless(board);
        Scripted aside = Scripted.endingAt(board, 2, Subsolver.Turn.GAVE_UP);
        run(lane(main, aside), 10);
        assertEquals(List.of(8, 2, 0, 1), List.of(main.turns, aside.turns, main.closings, aside.closings));
        assertFalse(board.poll());
    }

    @Test
    void theLaneEndsForGoodWithItsFirstSubsolverWhichProvesNothing() {
        Scripted main = Scripted.endingAt(board, 1, Subsolver.Turn.GAVE_UP);
        Scripted aside = Scripted.endless(board);
        Lane lane = lane(main, aside);
        assertFalse(lane.turn());
        assertFalse(lane.turn());
        assertEquals(List.of(1, 0, 1), List.of(main.turns, aside.turns, main.closings));
        assertFalse(board.poll());
    }

    @Test
    void aCompanionsProofEndsTheSolve() {
        Lane lane = lane(Scripted.endless(board), Scripted.endingAt(board, 1, Subsolver.Turn.PROVED));
        lane.turn();
        lane.turn();
        assertEquals(StopReason.PROOF, reason());
    }

    @Test
    void aStopWithinATurnEndsTheSolve() {
        assertFalse(lane(new Scripted(board, self -> {
                    throw new Stop("enough");
                }))
                .turn());
        assertTrue(board.poll());
        assertEquals(StopReason.CANCELLATION, reason());
    }
}
