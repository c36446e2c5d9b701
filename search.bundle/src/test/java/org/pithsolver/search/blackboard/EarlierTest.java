package org.pithsolver.search.blackboard;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.pithsolver.search.SolveOptions;
import org.pithsolver.search.fake.Boards;

class EarlierTest {
    private final Earlier earlier = new Earlier();

    private Found keep(long cost, boolean wasFull) {
        Pool pool = Boards.minimizing(SolveOptions.defaults()).pool;
        pool.add(Boards.costing(cost));
        earlier.keep(pool, wasFull);
        return pool.best();
    }

    @Test
    void theLastSolveOfEachKindIsKeptBestFirst() {
        assertEquals(List.of(), earlier.bestFirst());
        Found other = keep(3, false);
        assertEquals(List.of(other), earlier.bestFirst());
        Found full = keep(5, true);
        assertEquals(List.of(other, full), earlier.bestFirst());
        Found worse = keep(8, false);
        assertEquals(List.of(full, worse), earlier.bestFirst());
    }

    @Test
    void aSolveWithNoSolutionOrNoObjectiveChangesNothing() {
        Found kept = keep(5, true);
        Pool pool = Boards.satisfying(SolveOptions.defaults()).pool;
        earlier.keep(pool, true);
        pool.add(Boards.answer(1, 0));
        earlier.keep(pool, true);
        assertEquals(List.of(kept), earlier.bestFirst());
    }

    @Test
    void forgettingVariablesKeepsTheOthersAndTheCost() {
        keep(5, true);
        keep(7, false);
        earlier.forgetFrom(3);
        earlier.forgetFrom(1);
        assertEquals(
                List.of(List.of(5L), List.of(7L)),
                earlier.bestFirst().stream().map(found -> found.values).toList());
        assertEquals(Boards.cost(5), earlier.bestFirst().get(0).cost);
    }
}
