package org.pithsolver.search.schedule;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pithsolver.search.SolveOptions;
import org.pithsolver.search.blackboard.Blackboard;
import org.pithsolver.search.blackboard.Tally;
import org.pithsolver.search.fake.Boards;

@Timeout(60)
class StageTest {
    private final Blackboard board = Boards.minimizing(SolveOptions.defaults());
    private final Tally finder = board.tallies.open("finder");

    @Test
    void aStageThatEndsAtASolutionWaitsForABetterOneOfItsOwnTime() {
        board.offer(Boards.costing(5), finder);
        Stage stage = new Stage(board, 0, true);
        stage.begin();
        board.offer(Boards.costing(5), finder);
        assertFalse(stage.isOver());
        board.offer(Boards.costing(4), finder);
        assertTrue(stage.isOver());
        assertFalse(stage.isOutOfTime());
    }

    @ParameterizedTest
    @ValueSource(longs = {0, 86_400_000})
    void anyOtherStageOutlastsASolution(long millis) {
        Stage stage = new Stage(board, millis, false);
        stage.begin();
        board.offer(Boards.costing(4), finder);
        assertFalse(stage.isOver());
    }

    @Test
    void aStageIsOverOnceItsTimeHasPassed() throws InterruptedException {
        Stage stage = new Stage(board, 1, false);
        stage.begin();
        while (!stage.isOutOfTime()) {
            Thread.sleep(1);
        }
        assertTrue(stage.isOver());
    }
}
