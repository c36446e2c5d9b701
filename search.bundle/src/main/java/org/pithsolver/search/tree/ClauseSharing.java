package org.pithsolver.search.tree;

import java.util.ArrayList;
import java.util.List;
import org.pithsolver.api.internal.ClauseStore;
import org.pithsolver.kernel.IntList;
import org.pithsolver.search.blackboard.Tuning;

/** One copy's end of the exchange of short clauses, for one solve. As a closure, it adds those that it has received. */
final class ClauseSharing implements Runnable {
    /** The search works this many times as long as it takes to find the owners of new flags. */
    private static final int WORK_PER_SCAN = 20;

    private final ClausePool pool;
    private final Cursor cursor;
    private final Copy copy;
    private final double mostAtoms;
    private final double mostLevels;
    private final List<long[]> unsent = new ArrayList<>();
    private final IntList unsentLevels = new IntList();
    private final List<ClausePool.Entry> received = new ArrayList<>();
    private long nextSending;

    ClauseSharing(ClausePool pool, Cursor cursor) {
        this.pool = pool;
        this.cursor = cursor;
        this.copy = cursor.copy;
        this.mostAtoms = Tuning.SHARED_SIZE.in(cursor.board.request.options);
        this.mostLevels = Tuning.SHARED_LEVELS.in(cursor.board.request.options);
    }

    /** Offers the clause that has just been derived. */
    void export() {
        ClauseStore clauses = cursor.clauses;
        if (clauses.learntSize() <= mostAtoms && clauses.learntLbd() <= mostLevels) {
            long[] atoms = new long[clauses.learntSize()];
            for (int i = 0; i < atoms.length; i++) {
                atoms[i] = clauses.learntAtom(i);
            }
            unsent.add(atoms);
            unsentLevels.add(clauses.learntLbd());
        }
        if (cursor.work() >= nextSending) {
            send();
        }
    }

    /** Publishes what has been offered. */
    void send() {
        Lexicon lexicon = copy.lexicon;
        long before = lexicon.scanWork();
        for (int i = 0; i < unsent.size(); i++) {
            long[] names = lexicon.names(unsent.get(i));
            if (names != null) {
                pool.publish(new ClausePool.Entry(names, unsentLevels.get(i), lexicon.newestIn(names), copy.signature));
            }
        }
        unsent.clear();
        unsentLevels.truncate(0);
        nextSending = cursor.work() + WORK_PER_SCAN * (lexicon.scanWork() - before);
    }

    /** At the root, takes in what other copies have learnt. */
    void receive() {
        received.clear();
        copy.clausesRead = pool.collect(copy.clausesRead, copy.signature, received);
        if (!received.isEmpty()) {
            cursor.engine.enforce(this);
        }
    }

    @Override
    public void run() {
        for (ClausePool.Entry clause : received) {
            cursor.engine.settle(); // a variable must agree with its cells before it makes a flag
            cursor.clauses.addLearnt(copy.lexicon.atoms(clause.names()), clause.lbd() + 1);
        }
    }
}
