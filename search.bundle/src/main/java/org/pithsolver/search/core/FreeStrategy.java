package org.pithsolver.search.core;

import java.util.List;
import org.pithsolver.api.service.Program;
import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.Engine;
import org.pithsolver.search.branch.ActivityBrancher;
import org.pithsolver.search.branch.BestSolutionBrancher;
import org.pithsolver.search.branch.Brancher;
import org.pithsolver.search.branch.Hints;
import org.pithsolver.search.branch.Phases;
import org.pithsolver.search.branch.Restarts;
import org.pithsolver.search.branch.SearchPlan;
import org.pithsolver.search.branch.Sequence;

/** Branches by activity, with Luby restarts, once the model's own search has had the first run. */
final class FreeStrategy implements Strategy {
    private final Engine engine;
    private final SearchPlan plan;
    private final Phases phases;
    private final ActivityBrancher activity;
    private final Hints hints;
    private final Brancher towardsBest;
    private final Brancher annotation;
    private final Restarts restarts = Restarts.luby(100);
    private int runs;

    FreeStrategy(Program program, SearchPlan plan) {
        this.engine = program.engine();
        this.plan = plan;
        this.phases = new Phases(engine.ledger());
        this.activity = new ActivityBrancher(engine.ledger(), phases);
        this.hints = new Hints(engine, plan.hints());
        this.towardsBest = new BestSolutionBrancher(program, phases, plan.decisionVariables());
        this.annotation = new Sequence(engine, List.of(hints, plan.annotation(), plan.completion()));
    }

    @Override
    public long startRun() {
        runs++;
        return restarts.next();
    }

    @Override
    public long next() {
        long atom = runs == 1 ? Atoms.NONE : activity.next();
        if (atom == Atoms.NONE) {
            atom = towardsBest.next();
        }
        return atom != Atoms.NONE ? atom : annotation.next();
    }

    @Override
    public void accept(long atom) {
        activity.accept(atom);
    }

    @Override
    public void noteConflict() {
        activity.decay();
        plan.weights().noteFailure();
    }

    @Override
    public void beforeBacktrack(int level) {
        phases.saveBelow(level);
        activity.backtrackTo(level);
    }

    @Override
    public void noteSolution() {
        phases.saveSolution();
        hints.drop();
    }
}
