package org.pithsolver.search.branch;

import org.jspecify.annotations.Nullable;
import org.pithsolver.api.service.Program;
import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.Engine;

/**
 * Follows a model's search, and then fixes what that leaves open. The rest goes in order until that meets conflicts.
 * From then on conflicts steer it, and it restarts from the node where the model's search ended.
 */
public final class CompletingStrategy extends Strategy {
    private static final int RESTART_SCALE = 100;
    private static final double DECAY = 0.95;
    private static final int UNFINISHED = Integer.MAX_VALUE;

    private final Engine engine;
    private final Brancher annotation;
    private final Brancher inOrder;
    private final Phases phases;
    private final ActivityBrancher activity;
    private final Restarts restarts = Restarts.luby(RESTART_SCALE);

    /** What goes before the order, once the order has had its conflicts. */
    private @Nullable Brancher steering;

    /** The level on which the model's search had nothing more to decide. */
    private int endLevel = UNFINISHED;

    private long conflictsLeft = restarts.next();
    private boolean retreats;

    /** Makes the strategy. */
    public CompletingStrategy(Program program, SearchPlan plan) {
        super(plan);
        this.engine = program.engine();
        this.annotation = plan.inTurn(plan.hints, plan.annotation());
        this.inOrder = plan.inTurn(plan.outputs(), plan.completion());
        this.phases = new Phases(engine.ledger());
        this.activity = new ActivityBrancher(engine.ledger(), phases, program.random(), DECAY);
    }

    @Override
    public long startRun() {
        return plan.restarts().next();
    }

    @Override
    public long next() {
        long atom = annotation.next();
        if (atom != Atoms.NONE) {
            endLevel = UNFINISHED;
            return atom;
        }
        endLevel = Math.min(endLevel, engine.level());
        retreats = conflictsLeft <= 0;
        if (retreats) {
            conflictsLeft = restarts.next();
            if (steering == null) {
                steering = engine.ledger().isLearning() ? activity : plan.onDeclaredVariables("dom_w_deg");
            }
            return Atoms.NONE;
        }
        atom = steering == null ? Atoms.NONE : steering.next();
        return atom != Atoms.NONE ? atom : inOrder.next();
    }

    @Override
    public int retreatLevel() {
        return retreats ? endLevel : -1;
    }

    private boolean isCompleting() {
        return engine.level() > endLevel;
    }

    @Override
    public void accept(long atom) {
        if (isCompleting()) {
            activity.accept(atom);
        }
    }

    @Override
    public void noteConflict() {
        super.noteConflict();
        if (isCompleting()) {
            conflictsLeft--;
            activity.decay();
        }
    }

    @Override
    public void beforeBacktrack(int level) {
        if (steering == activity) {
            phases.saveBelow(level);
            activity.backtrackTo(level);
        }
    }
}
