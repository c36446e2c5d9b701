package org.pithsolver.search.solve;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pithsolver.search.SolveOptions;
import org.pithsolver.search.blackboard.Blackboard;
import org.pithsolver.search.blackboard.Tuning;
import org.pithsolver.search.flat.FlatEngine;
import org.pithsolver.search.foreign.EngineChoice;
import org.pithsolver.search.foreign.EngineSubsolver;
import org.pithsolver.search.schedule.Lane;
import org.pithsolver.search.schedule.Stage;
import org.pithsolver.search.schedule.Subsolver;
import org.pithsolver.search.tree.DescentSubsolver;
import org.pithsolver.search.tree.Parts;
import org.pithsolver.search.tree.PlainSubsolver;
import org.pithsolver.search.tree.RecallSubsolver;
import org.pithsolver.search.tree.TreeSubsolver;
import org.pithsolver.search.tree.Workspace;

/** The table from a request to its subsolvers: which ones run, on which thread, and in which stage. */
final class Plan {
    private final Blackboard board;
    private final Workspace workspace;
    private final SolveOptions options;

    Plan(Blackboard board, Workspace workspace) {
        this.board = board;
        this.workspace = workspace;
        this.options = board.request.options;
    }

    /** Returns the stages, or throws if the options ask for what cannot be done. */
    List<Stage> stages(@Nullable Subsolver programmed) {
        Tuning.check(options);
        if (programmed == null) {
            return chosen(EngineChoice.parse(board.request.services, options.engine()));
        }
        if (!options.engine().equals(SolveOptions.OWN_ENGINE)) {
            throw new IllegalStateException("the engine '" + options.engine() + "' cannot run a programmed search");
        }
        if (options.threads() > 1) {
            workspace.warnOnce("a programmed search runs on one thread, not " + options.threads());
        }
        if (options.search().isPresent()) {
            workspace.warnOnce("a programmed search takes the place of the search '"
                    + options.search().get() + "'");
        }
        return List.of(alone(programmed));
    }

    private Stage alone(Subsolver subsolver) {
        Stage stage = new Stage(board, 0, false);
        stage.lanes.add(new Lane(board, List.of(subsolver), 0));
        return stage;
    }

    /** Engines in sequence and side by side: the model combinators of Fontaine, Michel and Van Hentenryck (2013). */
    private List<Stage> chosen(EngineChoice choice) {
        List<Lane> own = ownLanes(choice.mostOwn() * options.threads());
        List<Stage> stages = new ArrayList<>();
        if (!workspace.earlier.bestFirst().isEmpty()) {
            stages.add(alone(new RecallSubsolver(board, workspace)));
        }
        for (int i = 0; i < choice.phases().size(); i++) {
            EngineChoice.Phase phase = choice.phases().get(i);
            boolean isLast = i == choice.phases().size() - 1;
            Stage stage = new Stage(board, phase.millis(), phase.millis() == 0 && !isLast);
            stage.countsRecalled = i == 0;
            stage.lanes.addAll(phase.own() > 0 ? own : List.of());
            for (FlatEngine engine : phase.others()) {
                stage.lanes.add(new Lane(board, List.of(new EngineSubsolver(board, engine, stage)), 0));
            }
            stages.add(stage);
        }
        if (board.request.enumerates() && choice.others().size() + Math.min(1, choice.mostOwn()) > 1) {
            board.pool.expectRepeats();
        }
        return stages;
    }

    private List<Lane> ownLanes(int count) {
        boolean enumerates = board.request.enumerates();
        Parts parts = count > 1 && enumerates ? new Parts(count) : null;
        List<Lane> lanes = new ArrayList<>();
        for (int rank = 0; rank < count; rank++) {
            TreeSubsolver tree = new TreeSubsolver(board, workspace, rank, count, parts);
            List<Subsolver> subsolvers = new ArrayList<>(List.of(tree));
            if (!enumerates) {
                subsolvers.add(new DescentSubsolver(board, tree));
            }
            if (!enumerates && rank == Math.min(1, count - 1)) {
                subsolvers.add(new PlainSubsolver(board, tree));
            }
            boolean takesLastCore = rank > 0 && rank >= Runtime.getRuntime().availableProcessors() - 1;
            lanes.add(new Lane(board, subsolvers, takesLastCore ? Tuning.HEAD_START.in(options) : 0));
        }
        return lanes;
    }
}
