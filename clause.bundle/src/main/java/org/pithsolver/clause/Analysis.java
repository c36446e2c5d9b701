package org.pithsolver.clause;

import java.util.function.LongConsumer;
import org.pithsolver.api.internal.ClauseStore;
import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.Engine;
import org.pithsolver.kernel.Ledger;
import org.pithsolver.kernel.LongList;
import org.pithsolver.kernel.Premises;
import org.pithsolver.kernel.Reasons;

/**
 * Derives a clause from a conflict, by resolving back to the first unique implication point (Marques-Silva and Sakallah,
 * "GRASP", 1999). Of the atoms on one cell it keeps only the strongest, which implies the rest.
 */
final class Analysis {
    private final Engine engine;
    private final Ledger ledger;
    private final ClauseDatabase database;
    private final Premises premises;
    private final Nogood nogood;
    private final Minimizer minimizer;

    private final LongList clause = new LongList();
    private int lbd;
    private long work;

    /** Where the conflict's level starts on the trail, and how many atoms of the nogood are on it. */
    private int topStart;

    private int open;

    Analysis(Engine engine, ClauseDatabase database) {
        this.engine = engine;
        this.ledger = engine.ledger();
        this.database = database;
        this.premises = new Premises(ledger);
        this.nogood = new Nogood(ledger);
        this.minimizer = new Minimizer(engine, nogood);
    }

    /** The derived clause. Its first atom was falsified last, and its second on the highest level of the rest. */
    LongList clause() {
        return clause;
    }

    int lbd() {
        return lbd;
    }

    long work() {
        return work + minimizer.work();
    }

    int run(LongConsumer involved) {
        clause.truncate(0);
        if (ledger.level() == 0) {
            return ClauseStore.REFUTED;
        }
        if (ledger.conflictReason() == Reasons.DECISION) {
            clause.add(Atoms.TRUE); // a decision that was already false teaches nothing
            return ledger.level() - 1;
        }
        premises.truncate(0);
        ledger.explainConflict(premises);
        database.used(ledger.conflictReason());
        premises.add(engine.guard());
        int last = -1;
        for (int i = 0; i < premises.size(); i++) {
            last = Math.max(last, ledger.entryOf(checked(premises.get(i))));
        }
        if (last < 0) {
            return ClauseStore.REFUTED;
        }
        nogood.clear();
        int implicationPoint = resolve(last, involved);
        return collect(implicationPoint);
    }

    private long checked(long premise) {
        if (!ledger.isTrue(premise)) {
            throw new IllegalStateException("a reason cites an atom that does not hold: " + Atoms.toString(premise));
        }
        return premise;
    }

    private int resolve(int last, LongConsumer involved) {
        topStart = ledger.levelStart(ledger.levelAt(last));
        open = 0;
        absorb(last + 1, involved);
        for (int entry = last; ; entry--) {
            int cell = ledger.cellAt(entry);
            if (nogood.entryOf(cell) != entry) {
                continue;
            }
            if (--open == 0) {
                return entry;
            }
            long reason = ledger.reasonAt(entry);
            if (reason != Reasons.DECISION) {
                premises.truncate(0);
                ledger.explain(entry, nogood.atomOn(cell), premises);
                database.used(reason);
                nogood.remove(cell);
                absorb(entry, involved);
            }
        }
    }

    /** Adds the premises, which must all have held before a position, to the nogood. */
    private void absorb(int position, LongConsumer involved) {
        work += premises.size();
        engine.tick();
        for (int i = 0; i < premises.size(); i++) {
            long atom = premises.get(i);
            if (nogood.implies(atom)) {
                continue;
            }
            int entry = ledger.entryOf(checked(atom));
            if (entry < 0) {
                continue;
            }
            if (entry >= position) {
                throw new IllegalStateException("a reason cites an atom that came later: " + Atoms.toString(atom));
            }
            if (entry >= topStart && nogood.entryOf(Atoms.cell(atom)) < topStart) {
                open++;
            }
            nogood.put(atom, entry);
            involved.accept(atom);
        }
    }

    /** Turns the nogood into the clause, without its redundant atoms, and returns the level to go back to. */
    private int collect(int implicationPoint) {
        nogood.prune();
        minimizer.start();
        clause.add(Atoms.not(nogood.atomOn(ledger.cellAt(implicationPoint))));
        int second = -1;
        for (int i = 0; i < nogood.size(); i++) {
            int cell = nogood.cell(i);
            int entry = nogood.entryOf(cell);
            if (entry != implicationPoint && !minimizer.isRedundant(entry, nogood.atomOn(cell))) {
                long atom = Atoms.not(nogood.atomOn(cell));
                clause.add(atom);
                minimizer.countLevel(ledger.levelAt(entry));
                if (entry > second) {
                    second = entry;
                    clause.set(clause.size() - 1, clause.get(1));
                    clause.set(1, atom);
                }
            }
        }
        lbd = minimizer.levelsCounted() + 1;
        return second < 0 ? 0 : Math.min(ledger.levelAt(second), ledger.levelAt(implicationPoint) - 1);
    }

    long[] decisionsBehind(long atom) {
        nogood.clear();
        premises.truncate(0);
        LongList decisions = new LongList();
        if (atom != Atoms.FALSE) {
            premises.add(atom);
        } else if (ledger.conflictReason() == Reasons.DECISION) {
            decisions.add(ledger.conflictAtom());
            premises.add(Atoms.not(ledger.conflictAtom()));
        } else if (ledger.level() > 0) {
            ledger.explainConflict(premises);
        }
        premises.add(engine.guard());
        absorb(ledger.size(), unused -> {});
        for (int entry = ledger.size() - 1; entry >= 0; entry--) {
            int cell = ledger.cellAt(entry);
            if (nogood.entryOf(cell) != entry) {
                continue;
            }
            premises.truncate(0);
            if (ledger.reasonAt(entry) == Reasons.DECISION) {
                decisions.add(Atoms.of(cell, ledger.after(entry)));
            } else {
                ledger.explain(entry, nogood.atomOn(cell), premises);
            }
            nogood.remove(cell);
            absorb(entry, unused -> {});
        }
        return decisions.toArray();
    }
}
