package org.pithsolver.model.conditional;

import java.util.ArrayList;
import java.util.List;
import org.pithsolver.api.variable.BoolVar;
import org.pithsolver.api.variable.Relaxable;
import org.pithsolver.api.variable.Relaxation;
import org.pithsolver.api.variable.Variable;
import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.Premises;
import org.pithsolver.kernel.Priority;
import org.pithsolver.kernel.Propagator;
import org.pithsolver.kernel.ReversibleLongs;

/**
 * b &rarr; C, for a constraint C that is posted in a {@link Sandbox}. Wherever C's propagators fail, b is false. Once b
 * is true, the variables lose what those propagators remove. A run costs one of C, and O(1) for each change that
 * crosses over, plus a scan of the domain for a hole. Nothing runs while b is false.
 */
final class Implication extends Propagator implements Mirror.Reasons, Relaxable {
    private final BoolVar condition;
    private final Sandbox sandbox;
    private final Mirrors mirrors;
    private final Translation translation;
    private final List<Variable> scope;
    private final Changes changedOriginals;
    private final Changes changedCopies;
    private final Runnable narrowCopies = new NarrowCopies();
    /** Whether what the sandbox found while the condition was open has been let out. */
    private final ReversibleLongs isOpened;

    Implication(BoolVar condition, Mirrors mirrors) {
        super(condition.engine(), Priority.SLOW);
        this.condition = condition;
        this.sandbox = mirrors.sandbox();
        this.mirrors = mirrors;
        this.translation = new Translation(mirrors);
        this.scope = new ArrayList<>(mirrors.originals());
        this.scope.add(condition);
        this.changedOriginals = new Changes(engine, this);
        this.changedCopies = new Changes(sandbox.program().engine(), null);
        this.isOpened = engine.reversible(1, 0);
    }

    @Override
    public void post() {
        condition.when(true, this);
        for (int i = 0; i < mirrors.size(); i++) {
            mirrors.get(i).subscribe(changedOriginals, changedCopies);
            changedOriginals.mark(i);
        }
    }

    @Override
    protected void propagate() {
        if (condition.isFalse()) {
            retire();
        } else if (!sandbox.run(narrowCopies)) {
            condition.bind(false, forAtom(Atoms.FALSE));
            retire();
        } else if (condition.isTrue()) {
            narrowOriginals();
        }
    }

    private final class NarrowCopies implements Runnable {
        @Override
        public void run() {
            for (int i = changedOriginals.take(); i != Changes.NONE; i = changedOriginals.take()) {
                mirrors.get(i).narrowCopy(translation);
            }
        }
    }

    private void narrowOriginals() {
        if (isOpened.get(0) == 0) {
            isOpened.set(0, 1);
            for (int i = 0; i < mirrors.size(); i++) {
                changedCopies.mark(i);
            }
        }
        for (int i = changedCopies.take(); i != Changes.NONE; i = changedCopies.take()) {
            mirrors.get(i).narrowOriginal(this);
        }
    }

    /** b, and what made an atom true in the sandbox, imply its twin. What made the sandbox fail implies not b. */
    @Override
    public long forAtom(long inner) {
        return lazily(engine.ledger().stash(inner, 0));
    }

    /** b, and what made a mirror's copy reach a bound, imply that its original does. */
    @Override
    public long forBound(int mirror) {
        return lazily(~mirror);
    }

    @Override
    public long forAnything() {
        return engine.defaultReason();
    }

    /** The payload is the stash of {@link #forAtom}, or the complement of the mirror of {@link #forBound}. */
    @Override
    protected void explain(long needed, int payload, Premises premises) {
        long inner = payload < 0
                ? mirrors.get(~payload).inner(needed)
                : engine.ledger().stashed(payload, 0);
        if (inner == Atoms.FALSE) {
            translation.explainFailure(premises);
        } else {
            premises.add(condition.atom());
            translation.explain(inner, premises);
        }
    }

    @Override
    public List<Variable> scope() {
        return scope;
    }

    @Override
    public void relax(Relaxation rules) {
        if (condition.isTrue() && !sandbox.hasFailed()) {
            new OuterRules(condition.atom(), mirrors, translation, rules).stateAll();
        }
    }
}
