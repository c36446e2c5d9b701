package org.pithsolver.search.blackboard;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.pithsolver.search.SolveOptions;
import org.pithsolver.search.fake.Boards;

class PoolTest {
    private static final SolveOptions DEFAULTS = SolveOptions.defaults();

    @Test
    void oneSolutionIsEnoughWithNoObjective() {
        Pool pool = Boards.satisfying(DEFAULTS).pool;
        assertFalse(pool.isFull());
        assertTrue(pool.add(Boards.answer(1, 0)));
        assertTrue(pool.isFull());
        assertFalse(pool.add(Boards.answer(2, 0)));
        assertEquals(1, pool.accepted());
    }

    @Test
    void aSolutionLimitAdmitsJustSoMany() {
        Pool listing = Boards.satisfying(DEFAULTS.withSolutionLimit(3)).pool;
        Pool improving = Boards.minimizing(DEFAULTS.withSolutionLimit(3)).pool;
        for (int i = 0; i < 5; i++) {
            assertEquals(i < 3, listing.add(Boards.answer(i, 0)));
            assertEquals(i < 3, improving.add(Boards.costing(9 - i)));
        }
        assertEquals(Boards.cost(7), improving.bestValue());
    }

    @Test
    void aSolutionThatIsNoBetterIsTurnedAway() {
        Pool pool = Boards.minimizing(DEFAULTS).pool;
        Found first = Boards.costing(5);
        assertTrue(pool.add(first));
        assertFalse(pool.add(Boards.costing(6)));
        assertFalse(pool.add(Boards.costing(5)));
        assertSame(first, pool.best());
        assertTrue(pool.add(Boards.costing(4)));
        assertEquals(2, pool.accepted());
    }

    @Test
    void onceRepeatsAreExpectedTheOutputsTellSolutionsApart() {
        Pool pool = Boards.satisfying(DEFAULTS.withAllSolutions(true)).pool;
        pool.expectRepeats();
        assertTrue(pool.add(Boards.answer(1, 0)));
        assertTrue(pool.add(Boards.answer(2, 0)));
        assertFalse(pool.add(Boards.answer(1, 0)));
        assertFalse(pool.add(Boards.answer(1, 1)));
    }

    @Test
    void otherwiseNoAnswerIsRemembered() {
        Pool pool = Boards.satisfying(DEFAULTS.withAllSolutions(true)).pool;
        assertTrue(pool.add(Boards.answer(1, 0)));
        assertTrue(pool.add(Boards.answer(1, 0)));
    }

    @Test
    void solutionsAreReadOldestFirst() {
        Pool pool = Boards.minimizing(DEFAULTS).pool;
        List<Found> found = List.of(Boards.costing(5), Boards.costing(3));
        found.forEach(pool::add);
        for (int read = 0; read < found.size(); read++) {
            assertEquals(found.size() - read, pool.unread());
            assertSame(found.get(read), pool.peek());
            pool.noteRead();
        }
        assertNull(pool.peek());
        assertSame(found.get(1), pool.best());
    }

    @Test
    void waitingKeepsAnInterrupt() {
        Pool pool = Boards.satisfying(DEFAULTS).pool;
        Thread.currentThread().interrupt();
        pool.await();
        assertTrue(Thread.interrupted());
    }
}
