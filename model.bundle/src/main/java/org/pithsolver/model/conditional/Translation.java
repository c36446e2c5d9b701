package org.pithsolver.model.conditional;

import java.util.Arrays;
import org.pithsolver.api.variable.Variable;
import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.Ledger;
import org.pithsolver.kernel.Premises;

/**
 * Turns the reasons of a sandbox into outer atoms. It walks back along the sandbox's trail, and stops at what came from
 * outside, or had a twin outside that held in time.
 */
final class Translation {
    private final Sandbox sandbox;
    private final Mirrors mirrors;
    private final Ledger ledger;
    /** The inner atoms that are still to be accounted for. */
    private final Premises pending;

    /** For each inner entry, the last walk that reached it and the threshold that it was then explained for. */
    private long[] walks = {};

    private int[] thresholds = {};
    private long walk;

    Translation(Mirrors mirrors) {
        this.sandbox = mirrors.sandbox();
        this.mirrors = mirrors;
        this.ledger = sandbox.program().engine().ledger();
        this.pending = new Premises(ledger);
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
        sandbox.explainInto(premises);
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
