package org.pithsolver.search.schedule;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pithsolver.search.SolveOptions;
import org.pithsolver.search.blackboard.Blackboard;
import org.pithsolver.search.fake.Boards;

class SharesTest {
    private final Blackboard board = Boards.minimizing(SolveOptions.defaults());
    private final Scripted first = Scripted.endless(board);
    private final Scripted second = Scripted.endless(board);
    private final Shares<Scripted> shares =
            new Shares<>(List.of(first, second), SolveOptions.defaults().withEngineOption("cp.reward", "2"));

    /** Deals out turns that gain nothing, where the first's cost 10, and returns how many the second got. */
    private int turnsOfSecond(int turns, int itsCost) {
        int count = 0;
        for (int i = 0; i < turns; i++) {
            Scripted next = shares.next();
            count += next.equals(second) ? 1 : 0;
            shares.charge(next, next.equals(second) ? itsCost : 10, 1000, 5, 5);
        }
        return count;
    }

    @ParameterizedTest
    @CsvSource({"1, 10, 500", "0.25, 10, 200", "4, 10, 800", "1, 90, 100"})
    void workFollowsTheSharesWhateverATurnCosts(double share, int cost, int turns) {
        second.share = share;
        assertEquals(turns, turnsOfSecond(1000, cost), 1);
    }

    @Test
    void aTieGoesToTheFirst() {
        assertSame(first, shares.next());
    }

    @Test
    void oneWithNoShareGetsNoTurnsAndSavesNone() {
        second.share = 0;
        assertEquals(0, turnsOfSecond(100, 10));
        second.share = 1;
        assertEquals(10, turnsOfSecond(20, 10), 1);
    }

    @ParameterizedTest
    @CsvSource({"100, 8, 6, 50", "160, 8, 6, 20", "100, 8, 4, 0", "100, 8, 8, 100", "100, 0, 8, 100", "100, 6, 8, 100"})
    void aGainEarnsWorkBackTheMoreTheLargerAndLaterItIs(
            double allWork, double gapBefore, double gapAfter, double debt) {
        shares.charge(second, 100, allWork, gapBefore, gapAfter);
        assertEquals(debt, second.debt);
    }

    @Test
    void theGreatestGainPaysForItsTurnAndOneMore() {
        shares.charge(second, 100, 1e9, 8, 0);
        assertEquals(10, turnsOfSecond(10, 10));
        assertSame(first, shares.next());
    }
}
