package org.pithsolver.search.free;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pithsolver.api.flat.Goal;
import org.pithsolver.api.internal.ClauseStore;
import org.pithsolver.api.service.Program;
import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.Engine;
import org.pithsolver.kernel.ObjectiveValue;
import org.pithsolver.search.blackboard.Tuning;
import org.pithsolver.search.branch.ActivityBrancher;
import org.pithsolver.search.branch.BestSolutionBrancher;
import org.pithsolver.search.branch.Brancher;
import org.pithsolver.search.branch.Phases;
import org.pithsolver.search.branch.Restarts;
import org.pithsolver.search.branch.Strategy;
import org.pithsolver.search.schedule.Shares;

/** Free search. The model's own search has the first run, and after that the tactics {@linkplain Shares share} them. */
public final class FreeStrategy extends Strategy {
    private final Setup setup;
    private final Engine engine;
    private final ClauseStore clauses;
    private final Phases phases;
    private final Experience experience;
    private final ActivityBrancher ownActivity;
    private final Probe probe;
    private final Brancher towardsBest;
    private final Brancher fallback;
    private final List<Tactic> tactics = new ArrayList<>();

    private final Shares<Tactic> shares;
    private ActivityBrancher activity;
    private @Nullable Tactic current;
    private long startWork;
    private double startGap;
    private boolean solved;
    private boolean endsRun;
    private long conflicts;
    private long conflictsAtBest;
    private long nextFreshStart;

    /** Makes the strategy, which adds to what a program's earlier solves have learnt. */
    public FreeStrategy(Setup setup, Experience experience) {
        super(setup.plan());
        Program program = setup.program();
        this.setup = setup;
        this.engine = program.engine();
        this.clauses = ClauseStore.of(program);
        this.experience = experience;
        this.phases = experience.phases;
        this.ownActivity = experience.ownActivity;
        this.activity = ownActivity;
        this.probe = new Probe(engine);
        this.towardsBest = new BestSolutionBrancher(program, phases, plan.decisionVariables());
        this.fallback = plan.inTurn(plan.hints, plan.annotation(), plan.completion());
        this.shares = new Shares<>(tactics, setup.board().request.options);
        this.nextFreshStart = setup.conflicts(Tuning.FRESH_START);
        phases.demoteSolution();
        tactics.add(new Tactic(setup, "activity", Restarts.luby(setup.conflicts(Tuning.ACTIVITY_RESTARTS))));
        tactics.add(new AnnotationTactic(setup, fallback, tactics.get(0)));
        if (setup.model().goal() != Goal.SATISFY) {
            tactics.add(new NeighbourhoodTactic(setup, phases));
            CostTerms terms = experience.terms != null ? experience.terms : CostTerms.of(program, setup.model());
            experience.terms = terms;
            if (terms != null) {
                tactics.add(new CoreTactic(setup, terms));
            }
        }
    }

    @Override
    public boolean isFree() {
        return true;
    }

    @Override
    public long startRun() {
        long opening = setup.conflicts(Tuning.OPENING_CONFLICTS);
        if (current != null) {
            settle(current);
        } else if (experience.conflicts < opening || !plan.hints.isEmpty()) {
            turnTo(tactics.get(1));
            return opening;
        }
        vivify();
        if (engine.isFailed()) {
            return 1;
        }
        if (conflicts >= nextFreshStart && !phases.hasSolution()) {
            nextFreshStart = 2 * conflicts;
            phases.forget();
            ownActivity.shuffle();
        }
        Tactic chosen = shares.next();
        turnTo(chosen);
        activity = chosen.equals(tactics.get(0)) ? ownActivity : experience.sideActivity;
        startGap = probe.gap();
        probe.aim(chosen.probes());
        engine.propagate();
        long allowed = chosen.begin();
        return probe.atom == Atoms.TRUE ? allowed : Math.min(allowed, setup.conflicts(Tuning.PROBE_CONFLICTS));
    }

    private void turnTo(Tactic tactic) {
        current = tactic;
        setup.tally().turnTo(tactic.tally, setup.work());
        solved = false;
        startWork = setup.work();
    }

    /** Ends a tactic's run, and charges it for the work. */
    private void settle(Tactic tactic) {
        tactic.end(solved);
        if (!solved) {
            probe.noteMiss();
        }
        long work = setup.work();
        double used = work - startWork + 1.0;
        tactic.noteWork(used, work + 1.0);
        shares.charge(tactic, used, (double) work, startGap, probe.gap());
    }

    private void vivify() {
        if (experience.conflicts - experience.conflictsAtVivify >= setup.conflicts(Tuning.VIVIFY_INTERVAL)
                && !engine.isFailed()) {
            clauses.vivify((long) (setup.get(Tuning.VIVIFY_SHARE) * (engine.work() - experience.workAtVivify)));
            experience.conflictsAtVivify = experience.conflicts;
            experience.workAtVivify = engine.work();
        }
    }

    @Override
    public long next() {
        if (!engine.ledger().isTrue(probe.atom)) {
            endsRun = engine.ledger().isFalse(probe.atom);
            return endsRun ? Atoms.NONE : probe.atom;
        }
        long atom = Objects.requireNonNull(current).next();
        endsRun = atom == Atoms.NONE && current.endsRun();
        if (atom != Atoms.NONE || endsRun) {
            return atom;
        }
        atom = activity.next();
        if (atom == Atoms.NONE) {
            atom = towardsBest.next();
        }
        return atom != Atoms.NONE ? atom : fallback.next();
    }

    @Override
    public boolean endsRun() {
        return endsRun;
    }

    @Override
    public void accept(long atom) {
        activity.accept(atom);
    }

    @Override
    public void noteConflict() {
        conflicts++;
        experience.conflicts++;
        Objects.requireNonNull(current).noteClause(clauses.learntLbd());
        activity.decay();
        super.noteConflict();
    }

    @Override
    public void beforeBacktrack(int level) {
        if (activity == ownActivity) {
            phases.saveBelow(level);
        }
        activity.backtrackTo(level);
    }

    @Override
    public void noteSolution() {
        solved = true;
        phases.saveSolution();
    }

    @Override
    public void noteBest(ObjectiveValue value) {
        probe.noteBest(value, conflicts - conflictsAtBest <= setup.get(Tuning.PROBE_EASY_CONFLICTS));
        conflictsAtBest = conflicts;
    }
}
