package org.pithsolver.model.conditional;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.pithsolver.api.variable.Variable;
import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.Explainer;
import org.pithsolver.kernel.Ledger;
import org.pithsolver.kernel.Premises;
import org.pithsolver.kernel.Reasons;

/**
 * Turns the reasons of a sandbox into outer atoms. It walks back along the sandbox's trail, and stops at what came from
 * outside, or had a twin outside that held in time.
 */
final class Translation implements Mirror.Reasons, Explainer {
    private final Sandbox sandbox;
    private final Mirrors mirrors;
    private final Ledger ledger;
    private final int explainer;
    /** The inner atoms that are still to be accounted for. */
    private final Premises pending;

    /** For each inner entry, the last walk that reached it and the threshold that it was then explained for. */
    private long[] walks = {};

    private int[] thresholds = {};
    private long walk;
    /** Where the present walk puts its outer atoms. */
    private @Nullable Premises found;

    Translation(Mirrors mirrors) {
        this.sandbox = mirrors.sandbox();
        this.mirrors = mirrors;
        this.ledger = sandbox.program().engine().ledger();
        this.pending = new Premises(ledger);
        this.explainer = ledger.register(this);
    }

    /** An outer atom implies its twin in the sandbox. */
    @Override
    public long forAtom(long outer) {
        return Reasons.lazy(explainer, ledger.stash(outer, 0));
    }

    /** A bound of a mirror's original implies the same bound of its copy. */
    @Override
    public long forBound(int mirror) {
        return Reasons.lazy(explainer, ~mirror);
    }

    @Override
    public long forAnything() {
        return sandbox.everything();
    }

    /** What came from outside has no inner premise: its cause goes straight to the walk that met it. */
    @Override
    public void explain(long needed, int payload, Premises inner) {
        if (found != null) {
            found.add(payload < 0 ? mirrors.get(~payload).outer(needed) : ledger.stashed(payload, 0));
        }
    }

    /** Adds outer atoms that make an atom true in the sandbox. */
    void explain(long inner, Premises premises) {
        begin(premises);
        pending.add(inner);
        finish(premises);
    }

    /** Adds outer atoms that make the sandbox fail, as it has. */
    void explainFailure(Premises premises) {
        if (ledger.level() > 0) {
            begin(premises);
            ledger.explainConflict(pending);
            finish(premises);
        }
    }

    private void begin(Premises premises) {
        walk++;
        pending.truncate(0);
        found = premises;
        if (walks.length < ledger.size()) {
            walks = Arrays.copyOf(walks, 2 * ledger.size());
            thresholds = Arrays.copyOf(thresholds, walks.length);
        }
    }

    private void finish(Premises premises) {
        while (pending.size() > 0) {
            long atom = pending.get(pending.size() - 1);
            pending.truncate(pending.size() - 1);
            int entry = ledger.entryOf(atom);
            if (entry < 0) {
                continue;
            }
            if (sandbox.standsForEverything(atom)) {
                for (Variable original : mirrors.originals()) {
                    original.describe(premises);
                }
                return;
            }
            long twin = mirrors.outer(atom);
            if (twin != Atoms.NONE && premises.held(twin)) {
                premises.add(twin);
            } else {
                open(entry, atom);
            }
        }
    }

    /** An entry that is needed again, and further, is explained in full, so that none is opened a third time. */
    private void open(int entry, long atom) {
        boolean isNew = walks[entry] != walk;
        if (isNew || thresholds[entry] < Atoms.threshold(atom)) {
            walks[entry] = walk;
            thresholds[entry] = isNew ? Atoms.threshold(atom) : ledger.after(entry);
            ledger.explain(entry, Atoms.of(Atoms.cell(atom), thresholds[entry]), pending);
        }
    }
}
