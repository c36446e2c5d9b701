package org.pithsolver.clause;

import java.util.function.LongConsumer;
import org.pithsolver.api.internal.ClauseStore;
import org.pithsolver.clause.creep.CycleAccelerator;
import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.Engine;
import org.pithsolver.kernel.Ledger;
import org.pithsolver.kernel.LongList;
import org.pithsolver.kernel.Reasons;
import org.pithsolver.kernel.Status;

/** The clause store: it takes clauses in, and ties together their propagation, analysis and deletion. */
final class WatchedClauseStore implements ClauseStore {
    private final Engine engine;
    private final Ledger ledger;
    private final ClauseArena arena = new ClauseArena();
    private final Watches watches;
    private final ClauseDatabase database;
    private final Analysis analysis;
    private final LongList atoms = new LongList();

    WatchedClauseStore(Engine engine) {
        this.engine = engine;
        this.ledger = engine.ledger();
        this.watches = new Watches(ledger, arena);
        this.database = new ClauseDatabase(ledger, arena, watches);
        this.analysis = new Analysis(engine, database);
        engine.attach(watches);
        engine.setAccelerator(new CycleAccelerator(engine));
    }

    @Override
    public void add(long... given) {
        add(given, Atoms.not(engine.guard()), false, 0);
        engine.tick(); // one constraint may be millions of clauses
    }

    @Override
    public void addLearnt(long[] given, int lbd) {
        add(given, Atoms.FALSE, true, lbd);
    }

    private void add(long[] given, long extra, boolean learnt, int lbd) {
        if (!normalize(given, extra)) {
            return;
        }
        for (int watched = 0; watched < Math.min(2, atoms.size()); watched++) {
            moveBestTo(watched);
        }
        long reason = attach(atoms, learnt, lbd);
        if (atoms.size() > 1 && !ledger.isFalse(atoms.get(1))) {
            return;
        }
        if (ledger.level() > 0) {
            engine.afterBacktrack(new LateClause(engine, atoms.toArray()), 0);
        }
        ledger.raise(atoms.size() == 0 ? Atoms.FALSE : atoms.get(0), reason);
    }

    /** Keeps the weakest atom of each cell and none that the root refutes; returns false if the clause always holds. */
    private boolean normalize(long[] given, long extra) {
        atoms.truncate(0);
        for (long atom : given) {
            atoms.add(atom);
        }
        atoms.add(extra);
        atoms.sort();
        int kept = 0;
        for (int i = 0; i < atoms.size(); i++) {
            long atom = atoms.get(i);
            if (holdsForEver(atom)) {
                return false;
            }
            if (holdsForEver(Atoms.not(atom))) {
                continue;
            }
            if (kept == 0 || Atoms.cell(atoms.get(kept - 1)) != Atoms.cell(atom)) {
                atoms.set(kept++, atom);
            } else if (Atoms.threshold(atom) < Atoms.threshold(atoms.get(kept - 1))) {
                atoms.set(kept - 1, atom);
            }
        }
        atoms.truncate(kept);
        for (int i = 1; i < kept; i++) {
            long opposite = Atoms.not(atoms.get(i - 1));
            if (Atoms.cell(opposite) == Atoms.cell(atoms.get(i))
                    && Atoms.threshold(atoms.get(i)) <= Atoms.threshold(opposite)) {
                return false;
            }
        }
        return true;
    }

    private boolean holdsForEver(long atom) {
        return ledger.isTrue(atom)
                && (ledger.level() == 0 || Atoms.cell(atom) < 2 || (ledger.isLearning() && ledger.entryOf(atom) < 0));
    }

    /** Of the atoms from an index on, puts first one that is not false, or else the one that was falsified last. */
    private void moveBestTo(int index) {
        int best = index;
        int latest = -1;
        for (int i = index; i < atoms.size() && latest != Integer.MAX_VALUE; i++) {
            int entry = ledger.isFalse(atoms.get(i)) ? falsifier(atoms.get(i), latest) : Integer.MAX_VALUE;
            if (entry > latest) {
                latest = entry;
                best = i;
            }
        }
        long atom = atoms.get(best);
        atoms.set(best, atoms.get(index));
        atoms.set(index, atom);
    }

    /** Returns the entry that made an atom false, if it is after a given one. */
    private int falsifier(long atom, int after) {
        long negation = Atoms.not(atom);
        if (ledger.isLearning()) {
            return ledger.entryOf(negation);
        }
        for (int entry = ledger.size() - 1; entry > after; entry--) {
            if (ledger.cellAt(entry) == Atoms.cell(negation) && ledger.before(entry) < Atoms.threshold(negation)) {
                return entry;
            }
        }
        return -1;
    }

    /** Watches the first two atoms, and returns the reason that the clause gives for its first. */
    private long attach(LongList clause, boolean learnt, int lbd) {
        if (clause.size() < 2) {
            return Reasons.GIVEN;
        }
        if (clause.size() == 2) {
            watches.addBinary(clause.get(0), clause.get(1));
            return Atoms.not(clause.get(1));
        }
        int reference = arena.add(clause, learnt, lbd);
        watches.add(reference);
        if (learnt || engine.guard() != Atoms.TRUE) {
            database.added(reference);
        }
        return Reasons.clause(reference);
    }

    @Override
    public int analyze(LongConsumer involved) {
        if (!ledger.isLearning() || !engine.isFailed()) {
            throw new IllegalStateException("analysis needs learning and a standing conflict");
        }
        return analysis.run(involved);
    }

    @Override
    public Status learn() {
        LongList clause = analysis.clause();
        if (clause.get(0) == Atoms.TRUE) {
            return engine.propagate();
        }
        long reason = attach(clause, true, analysis.lbd());
        if (clause.size() > 1 && !ledger.isFalse(clause.get(1))) {
            return engine.propagate();
        }
        if (ledger.level() > 0 && (clause.size() == 1 || ledger.isFalse(clause.get(0)))) {
            engine.afterBacktrack(new LateClause(engine, clause.toArray()), 0);
        }
        return engine.enforce(clause.get(0), reason);
    }

    @Override
    public int learntSize() {
        return analysis.clause().size();
    }

    @Override
    public long learntAtom(int index) {
        return analysis.clause().get(index);
    }

    @Override
    public int learntLbd() {
        return analysis.lbd();
    }

    @Override
    public long[] decisionsBehind(long atom) {
        return analysis.decisionsBehind(atom);
    }

    @Override
    public void maintain() {
        database.maintain();
    }

    @Override
    public void shed() {
        database.shed();
    }

    @Override
    public Status vivify(long work) {
        return new Vivifier(engine, arena, this).run(work);
    }

    @Override
    public long work() {
        return watches.visits() / 4 + analysis.work() / 2;
    }
}
