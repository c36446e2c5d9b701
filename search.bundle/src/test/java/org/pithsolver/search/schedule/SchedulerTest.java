package org.pithsolver.search.schedule;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.pithsolver.search.SolveOptions;
import org.pithsolver.search.StopReason;
import org.pithsolver.search.blackboard.Blackboard;
import org.pithsolver.search.fake.Boards;

@Timeout(60)
class SchedulerTest {
    private final Blackboard board = Boards.minimizing(SolveOptions.defaults());

    private Stage stage(long millis, boolean endsAtSolution, Scripted... oneALane) {
        Stage stage = new Stage(board, millis, endsAtSolution);
        for (Scripted subsolver : oneALane) {
            stage.lanes.add(new Lane(board, List.of(subsolver), 0));
        }
        return stage;
    }

    private Scheduler sideBySide(Scripted... oneALane) {
        return new Scheduler(board, List.of(stage(0, false, oneALane)));
    }

    private StopReason finish(Scheduler scheduler) {
        do {
            scheduler.advance();
        } while (board.take() != null);
        assertTrue(scheduler.halt());
        board.conclude();
        return board.result().stopReason().orElseThrow();
    }

    private static void assertNoThreadRuns() {
        assertEquals(
                List.of(),
                Thread.getAllStackTraces().keySet().stream()
                        .filter(thread -> thread.getName().startsWith("pith-search-"))
                        .toList());
    }

    @Test
    void aSingleLaneRunsOnTheCallersThreadAndOnlyWhileItWaits() {
        Scripted only = Scripted.improving(board, 3);
        Scheduler scheduler = sideBySide(only);
        scheduler.advance();
        scheduler.advance();
        assertEquals(1, only.turns);
        assertEquals(StopReason.PROOF, finish(scheduler));
        assertEquals(Set.of(Thread.currentThread()), only.threads);
    }

    @Test
    void aSubsolverThatCannotPauseGetsAThread() {
        Scripted only = Scripted.improving(board, 3);
        only.pauses = false;
        assertEquals(StopReason.PROOF, finish(sideBySide(only)));
        assertEquals(3, board.result().statistics().solutions());
        assertFalse(only.threads.contains(Thread.currentThread()));
    }

    @Test
    void eachOfSeveralLanesGetsAThreadAndIfAllGiveUpNothingIsProved() {
        Scripted one = Scripted.endingAt(board, 3, Subsolver.Turn.GAVE_UP);
        Scripted other = Scripted.endingAt(board, 5, Subsolver.Turn.GAVE_UP);
        assertEquals(StopReason.INCOMPLETE, finish(sideBySide(one, other)));
        assertEquals(List.of(3, 5), List.of(one.turns, other.turns));
        assertEquals(
                3,
                Stream.of(one.threads, other.threads, Set.of(Thread.currentThread()))
                        .flatMap(Set::stream)
                        .distinct()
                        .count());
    }

    @Test
    void oneLanesProofStopsTheOthersAndTheStagesThatFollow() {
        Scripted later = Scripted.endless(board);
        Stage first = stage(0, false, Scripted.endless(board), Scripted.improving(board, 2));
        assertEquals(StopReason.PROOF, finish(new Scheduler(board, List.of(first, stage(0, false, later)))));
        assertEquals(0, later.turns);
        assertNoThreadRuns();
    }

    @Test
    void aStageMakesWayAtASolutionAndItsLaneGoesOnLaterWhereItWas() {
        Scripted main = Scripted.improving(board, 3);
        List<Integer> turnsBefore = new ArrayList<>();
        Scripted between = new Scripted(board, self -> {
            turnsBefore.add(main.turns);
            return Subsolver.Turn.GAVE_UP;
        });
        Stage first = stage(0, true, main);
        Stage last = stage(0, false);
        last.lanes.addAll(first.lanes);
        assertEquals(StopReason.PROOF, finish(new Scheduler(board, List.of(first, stage(0, false, between), last))));
        assertEquals(List.of(1), turnsBefore);
        assertEquals(4, main.turns);
    }

    @Test
    void aLastStageThatRunsOutOfTimeIsATimeLimit() {
        Stage threaded = stage(1, false, Scripted.endless(board), Scripted.endless(board));
        assertEquals(
                StopReason.TIME,
                finish(new Scheduler(board, List.of(threaded, stage(1, false, Scripted.endless(board))))));
    }

    @Test
    void aFaultOnAThreadStopsTheOthersAndIsThrownToTheCaller() {
        RuntimeException fault = new IllegalStateException("broken");
        Scheduler scheduler = sideBySide(Scripted.endless(board), new Scripted(board, self -> {
            throw fault;
        }));
        assertSame(fault, assertThrows(IllegalStateException.class, scheduler::advance));
        assertNoThreadRuns();
    }

    @Test
    void anErrorThatTheCallerNeverWaitedForShowsAtTheHalt() {
        Scripted breaking = new Scripted(board, self -> {
            board.offer(Boards.costing(1), self.tally);
            while (!board.poll()) {
                Thread.yield();
            }
            throw new StackOverflowError();
        });
        Scheduler scheduler = sideBySide(breaking, Scripted.endless(board));
        scheduler.advance();
        assertFalse(scheduler.halt());
    }

    @Test
    void haltingLeavesNoThreadRunningKeepsAnInterruptAndLetsAllBeClosed() {
        Scripted finder = new Scripted(board, self -> {
            board.offer(Boards.costing(1), self.tally);
            return Subsolver.Turn.GOES_ON;
        });
        Scripted other = Scripted.endless(board);
        Scheduler scheduler = sideBySide(finder, other);
        scheduler.advance();
        Thread.currentThread().interrupt();
        boolean isIntact = scheduler.halt();
        assertTrue(Thread.interrupted() && isIntact);
        assertNoThreadRuns();
        scheduler.close();
        assertEquals(List.of(1, 1), List.of(finder.closings, other.closings));
    }
}
