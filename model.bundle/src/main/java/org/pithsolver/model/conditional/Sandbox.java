package org.pithsolver.model.conditional;

import java.util.List;
import org.pithsolver.api.flat.Annotation;
import org.pithsolver.api.service.Program;
import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.Engine;
import org.pithsolver.kernel.Failure;
import org.pithsolver.kernel.Ledger;
import org.pithsolver.kernel.Reasons;
import org.pithsolver.kernel.Status;
import org.pithsolver.kernel.Undoable;

/**
 * A program of its own for one constraint, whose engine follows the search of an outer one. It opens a level when it
 * first runs on an outer level, and leaves it when the search does. So its history, and a failure, last as long as any
 * outer pruning that they have to explain.
 */
final class Sandbox implements Undoable {
    private final Engine outer;
    private final Program program;
    private final Engine engine;
    private final Ledger ledger;
    /** A counter whose rises are the only decisions here. One stands for all that was known outside at the time. */
    private final int steps;
    /** The outer level that the present level stands for. */
    private int outerLevel;

    Sandbox(Host host) {
        this.outer = host.engine();
        this.program = host.fork();
        this.engine = program.engine();
        this.ledger = engine.ledger();
        this.steps = engine.newPair(0, Atoms.MAX_VALUE);
        engine.setPulse(new OuterPulse());
    }

    Program program() {
        return program;
    }

    Engine outer() {
        return outer;
    }

    /** Posts the constraint, unless its provider declines. Subscribing cannot fail after this. */
    boolean post(Relation relation, List<Annotation> annotations, Object[] copies) {
        try {
            if (!relation.post(program, annotations, copies)) {
                return false;
            }
            engine.catchUp();
        } catch (Failure failure) {
            engine.enforce(Atoms.FALSE, Reasons.GIVEN);
        }
        return true;
    }

    boolean hasFailed() {
        return engine.isFailed();
    }

    /** Narrows the copies and propagates, and returns false if that fails. */
    boolean run(Runnable narrowing) {
        if (engine.propagate() == Status.FAILED) {
            return false;
        }
        if (outer.level() > outerLevel) {
            engine.push();
            outer.onBacktrack(this, outerLevel);
            outerLevel = outer.level();
            ledger.raise(Atoms.of(steps, engine.level()), Reasons.DECISION);
        }
        return engine.enforce(narrowing) == Status.SUSPENDED;
    }

    @Override
    public void undo(long formerOuterLevel) {
        engine.backtrackTo(engine.level() - 1);
        outerLevel = (int) formerOuterLevel;
    }

    /** Returns the atom that stands for all that is known outside. */
    long everything() {
        return Atoms.of(steps, engine.level());
    }

    boolean standsForEverything(long atom) {
        return Atoms.cell(atom) == steps;
    }

    /** Lets the outer search's limits end a long propagation here. */
    private final class OuterPulse implements Runnable {
        @Override
        public void run() {
            outer.pulse();
        }
    }
}
