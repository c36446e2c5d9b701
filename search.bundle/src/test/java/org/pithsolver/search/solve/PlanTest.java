package org.pithsolver.search.solve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pithsolver.api.flat.ModelException;
import org.pithsolver.search.SolveOptions;
import org.pithsolver.search.blackboard.Blackboard;
import org.pithsolver.search.blackboard.Tally;
import org.pithsolver.search.fake.Boards;
import org.pithsolver.search.fake.FakeServices;
import org.pithsolver.search.schedule.Lanes;
import org.pithsolver.search.schedule.Stage;
import org.pithsolver.search.schedule.Subsolver;
import org.pithsolver.search.tree.Workspace;

class PlanTest {
    private static final SolveOptions DEFAULTS = SolveOptions.defaults();

    private static Workspace workspaceOf(Blackboard board) {
        return new Workspace(FakeServices.ALL, board.request.model, board.request.options, true);
    }

    private static List<Stage> stages(Blackboard board) {
        return new Plan(board, workspaceOf(board)).stages(null);
    }

    private static String describe(List<Stage> stages) {
        return stages.stream().map(Lanes::describe).collect(Collectors.joining(" > "));
    }

    private static Subsolver programmed(Blackboard board) {
        return new Subsolver(board, "programmed") {
            @Override
            protected Turn step(long work) {
                return Turn.GAVE_UP;
            }
        };
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
        cp;        1; tree descent plain
        cp;        3; tree-1 descent | tree-2 descent plain | tree-3 descent
        cp+cp;     1; tree-1 descent | tree-2 descent plain
        mip;       4; mip
        mip+cp;    1; tree descent plain | mip
        sat,cp:50; 1; sat > tree descent plain
        """)
    void eachThreadGetsATreeAndEachOtherEngineALane(String engine, int threads, String expected) {
        assertEquals(
                expected,
                describe(stages(Boards.minimizing(DEFAULTS.withEngine(engine).withThreads(threads)))));
    }

    @Test
    void anEnumerationGetsOnlyTrees() {
        SolveOptions all = DEFAULTS.withAllSolutions(true);
        assertEquals("tree", describe(stages(Boards.satisfying(all))));
        assertEquals("tree-1 | tree-2", describe(stages(Boards.satisfying(all.withThreads(2)))));
    }

    @Test
    void theOwnEngineKeepsItsLaneFromPhaseToPhase() {
        List<Stage> stages = stages(Boards.minimizing(DEFAULTS.withEngine("cp,mip,cp")));
        assertSame(stages.get(0).lanes.get(0), stages.get(2).lanes.get(0));
    }

    @Test
    void aPhaseWithNoTimeEndsAtASolutionUnlessItIsTheLast() {
        Blackboard board = Boards.minimizing(DEFAULTS.withEngine("cp,mip:999999999999,sat"));
        List<Stage> stages = stages(board);
        board.offer(Boards.costing(5), board.tallies.open("finder"));
        assertEquals(
                List.of(true, false, false), stages.stream().map(Stage::isOver).toList());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {"cp; 2", "cp+cp; 2", "mip; 2", "cp+mip; 1", "mip,sat; 1"})
    void repeatsAreLookedForOnlyWhereTwoEnginesEnumerate(String engine, int accepted) {
        Blackboard board = Boards.satisfying(DEFAULTS.withAllSolutions(true).withEngine(engine));
        stages(board);
        Tally finder = board.tallies.open("finder");
        board.offer(Boards.answer(1, 0), finder);
        board.offer(Boards.answer(1, 0), finder);
        assertEquals(accepted, board.pool.accepted());
    }

    @Test
    void anEarlierSolutionIsRecalledFirst() {
        Blackboard before = Boards.minimizing(DEFAULTS);
        before.offer(Boards.costing(5), before.tallies.open("finder"));
        Workspace workspace = workspaceOf(before);
        workspace.earlier.keep(before.pool, true);
        assertEquals(
                "recall > tree descent plain",
                describe(new Plan(Boards.of(before.request.model, DEFAULTS), workspace).stages(null)));
    }

    @Test
    void aProgrammedSearchRunsAloneWhateverTheThreads() {
        Blackboard board = Boards.minimizing(DEFAULTS.withThreads(4));
        assertEquals("programmed", describe(new Plan(board, workspaceOf(board)).stages(programmed(board))));
    }

    @Test
    void aProgrammedSearchIsRefusedOnAnotherEngine() {
        Blackboard board = Boards.minimizing(DEFAULTS.withEngine("cp+mip"));
        Plan plan = new Plan(board, workspaceOf(board));
        assertThrows(IllegalStateException.class, () -> plan.stages(programmed(board)));
    }

    @Test
    void aMalformedOptionIsRefusedBeforeAnythingNeedsIt() {
        assertThrows(
                ModelException.class,
                () -> stages(Boards.minimizing(DEFAULTS.withEngineOption("cp.core-trims", "few"))));
    }
}
