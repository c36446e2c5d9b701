package org.pithsolver.search.tree;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pithsolver.api.flat.FlatModel;
import org.pithsolver.api.flat.FlatVar;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.api.flat.Sort;
import org.pithsolver.api.variable.IntVar;
import org.pithsolver.kernel.Status;
import org.pithsolver.search.SolveOptions;
import org.pithsolver.search.blackboard.Blackboard;
import org.pithsolver.search.fake.Boards;
import org.pithsolver.search.fake.FakeServices;

/** Three variables in 1..5 differ, and two of them lie in 2..3, so the first is neither: only a conflict shows that. */
class ClauseSharingTest {
    private final FlatModel model = new FlatModel();
    private final FlatVar x = model.newVariable(Sort.INT, IntSet.range(1, 5));
    private final FlatVar y = model.newVariable(Sort.INT, IntSet.range(2, 3));
    private final FlatVar z = model.newVariable(Sort.INT, IntSet.range(2, 3));
    private final ClausePool pool = new ClausePool();

    ClauseSharingTest() {
        model.add("int_ne", x, y);
        model.add("int_ne", x, z);
        model.add("int_ne", y, z);
    }

    private Cursor cursor(SolveOptions options) {
        Blackboard board = Boards.of(model, options);
        Cursor cursor = new Cursor(
                board, new Copy(FakeServices.load(model, true), model, false, 0), board.tallies.open("tree"));
        assertTrue(cursor.start());
        return cursor;
    }

    private IntVar xIn(Cursor cursor) {
        return (IntVar) cursor.program.variable(x);
    }

    /** Has a new copy make the flag of x = value, fail on it, and offer what it learns. */
    private void refute(long value, SolveOptions options) {
        Cursor cursor = cursor(options);
        assertEquals(Status.FAILED, cursor.decide(xIn(cursor).eq(value)));
        assertEquals(0, cursor.analyze(atom -> {}));
        ClauseSharing sharing = new ClauseSharing(pool, cursor);
        sharing.export();
        sharing.send();
    }

    @Test
    void aClauseOnAFlagMadeDuringSearchReachesAnotherCopy() {
        Cursor reader = cursor(SolveOptions.defaults());
        xIn(reader).eq(4); // takes the cell that each author gives to its own flag
        ClauseSharing sharing = new ClauseSharing(pool, reader);
        refute(3, SolveOptions.defaults());
        assertEquals(5, xIn(reader).size());
        sharing.receive();
        assertEquals(List.of(1L, 2L, 4L, 5L), valuesIn(reader));
        refute(2, SolveOptions.defaults());
        sharing.receive();
        assertEquals(List.of(1L, 4L, 5L), valuesIn(reader));
    }

    @ParameterizedTest
    @ValueSource(strings = {"cp.shared-size", "cp.shared-levels"})
    void aClauseBeyondALimitIsKeptBack(String limit) {
        refute(3, SolveOptions.defaults().withEngineOption(limit, "0"));
        refute(2, SolveOptions.defaults().withEngineOption(limit, "1"));
        Cursor reader = cursor(SolveOptions.defaults());
        new ClauseSharing(pool, reader).receive();
        assertEquals(List.of(1L, 3L, 4L, 5L), valuesIn(reader));
    }

    private List<Long> valuesIn(Cursor cursor) {
        return LongStream.rangeClosed(1, 5)
                .filter(xIn(cursor)::contains)
                .boxed()
                .toList();
    }
}
