package org.pithsolver.search.core;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pithsolver.api.flat.FlatModel;
import org.pithsolver.api.flat.FlatVar;
import org.pithsolver.api.service.Concretizer;
import org.pithsolver.api.service.Domain;
import org.pithsolver.api.service.Program;
import org.pithsolver.api.variable.Variable;
import org.pithsolver.kernel.Engine;
import org.pithsolver.kernel.Objective;
import org.pithsolver.kernel.ObjectiveValue;
import org.pithsolver.kernel.ReversibleLongs;

/**
 * A search of a model with a sort that is not {@linkplain Domain#isExact exact}. A leaf whose values fail the check is
 * neither a solution nor refuted. This passes over it, and remembers what a proof can no longer claim.
 *
 * <p>Such leaves can come in their billions. So after a few in a row it gives up ever larger parts of the tree, up to
 * all that is left of one assignment of the exact variables.
 */
final class InexactSearch implements TreeSearch, Runnable {
    /** How many undecided leaves in a row are passed over one by one. */
    private static final int PATIENCE = 32;

    /** After that, how many it takes to give up one more level. */
    private static final int LEAVES_PER_LEVEL = 4;

    private static final int FIRST_OPEN = 0;
    private static final int SETTLED_LEVEL = 1;

    private final Program program;
    private final FlatModel model;
    private final TreeSearch inner;
    private final Engine engine;
    private final Concretizer.Checker checker;
    private final List<Variable> exact = new ArrayList<>();

    /** The first exact variable that is open, and one more than the level on which the last was fixed. */
    private final ReversibleLongs progress;

    private int undecided;
    private volatile boolean passedOver;
    private volatile @Nullable ObjectiveValue bestPassedOver;

    InexactSearch(Program program, FlatModel model, TreeSearch inner) {
        this.program = program;
        this.model = model;
        this.inner = inner;
        this.engine = program.engine();
        this.checker = program.services().best(Concretizer.class).checker(program.services(), model);
        this.progress = engine.reversible(2, 0);
        for (FlatVar variable : model.variables()) {
            if (program.domain(variable.sort()).isExact()) {
                exact.add(program.variable(variable));
            }
        }
    }

    /** Notes the level from which on only inexact variables are open. */
    void beforeDecision() {
        int first = progress.getInt(FIRST_OPEN);
        while (first < exact.size() && exact.get(first).isFixed()) {
            first++;
        }
        progress.set(FIRST_OPEN, first);
        if (first == exact.size() && progress.get(SETTLED_LEVEL) == 0) {
            progress.set(SETTLED_LEVEL, engine.level() + 1L);
        }
    }

    @Override
    public Step advance(long workLimit) {
        while (true) {
            Step step = inner.advance(workLimit);
            if (step != Step.SOLUTION) {
                return step;
            }
            if (checker.violation(values()) == null) {
                undecided = 0;
                return step;
            }
            passOver();
        }
    }

    private List<Object> values() {
        List<Object> values = new ArrayList<>();
        for (FlatVar variable : model.variables()) {
            values.add(program.domain(variable.sort()).valueOf(program.variable(variable)));
        }
        return values;
    }

    private void passOver() {
        beforeDecision();
        int settled = progress.getInt(SETTLED_LEVEL) - 1;
        int level = engine.level() - Math.max(0, ++undecided - PATIENCE) / LEAVES_PER_LEVEL;
        if (level <= settled) {
            undecided = 0;
        }
        inner.abandon(Math.max(level, settled), this);
    }

    /** Notes what is given up at the present node. */
    @Override
    public void run() {
        passedOver = true;
        Objective objective = engine.objective();
        if (objective != null && model.objective() != null) {
            bestPassedOver = loosen(objective.value());
        }
    }

    /** Turns a bound on what is left to search into one that covers what was passed over too. */
    ObjectiveValue loosen(ObjectiveValue bound) {
        ObjectiveValue lost = bestPassedOver;
        return lost == null ? bound : bound.best(lost);
    }

    boolean leftDoubt(@Nullable ObjectiveValue best) {
        ObjectiveValue lost = bestPassedOver;
        return passedOver && (best == null || lost == null || best.isImprovedBy(lost));
    }

    @Override
    public void improveOn(ObjectiveValue value) {
        inner.improveOn(value);
    }

    @Override
    public void visit(Runnable assignment) {
        inner.visit(assignment);
    }

    @Override
    public void skipSolution() {
        inner.skipSolution();
    }

    @Override
    public void abandon(int level, Runnable atNode) {
        inner.abandon(level, atNode);
    }

    @Override
    public double progress() {
        return inner.progress();
    }

    @Override
    public long[] core() {
        return inner.core();
    }
}
