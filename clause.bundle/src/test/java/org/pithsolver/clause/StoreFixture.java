package org.pithsolver.clause;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.pithsolver.kernel.Atoms.not;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.pithsolver.api.internal.ClauseStore;
import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.Engine;
import org.pithsolver.kernel.Ledger;
import org.pithsolver.kernel.Status;

/** A learning engine with a clause store and some flags. */
abstract class StoreFixture {
    final Engine engine = new Engine(true);
    final Ledger ledger = engine.ledger();
    final ClauseStore clauses = new WatchedClauseStore(engine);
    final long a = engine.newFlag();
    final long b = engine.newFlag();
    final long c = engine.newFlag();
    final long d = engine.newFlag();
    final long e = engine.newFlag();

    static long ge(int pair, int value) {
        return Atoms.of(pair, value);
    }

    static long le(int pair, int value) {
        return Atoms.of(pair ^ 1, -value);
    }

    static Set<Long> setOf(long... atoms) {
        return LongStream.of(atoms).boxed().collect(Collectors.toSet());
    }

    static long[] learntBy(ClauseStore store) {
        return IntStream.range(0, store.learntSize())
                .mapToLong(store::learntAtom)
                .toArray();
    }

    Status add(long... atoms) {
        return engine.enforce(() -> clauses.add(atoms));
    }

    void addLearnt(int lbd, long... atoms) {
        assertEquals(Status.SUSPENDED, engine.enforce(() -> clauses.addLearnt(atoms, lbd)));
    }

    /** Makes some atoms fail together, by two clauses that prune nothing until all of them hold. */
    void forbid(long... atoms) {
        long[] clause = LongStream.concat(LongStream.of(atoms), LongStream.of(engine.newFlag()))
                .map(Atoms::not)
                .toArray();
        add(clause);
        clause[atoms.length] = not(clause[atoms.length]);
        add(clause);
    }

    /** Decides atoms, a level each. Only the last may fail. */
    Status decide(long... atoms) {
        Status status = Status.SUSPENDED;
        for (long atom : atoms) {
            status = engine.decide(atom);
        }
        return status;
    }

    void backtrackTo(int level) {
        engine.backtrackTo(level);
        assertEquals(Status.SUSPENDED, engine.propagate());
    }

    /** Tells whether some decisions make an atom true, and takes them back. */
    boolean follows(long atom, long... decisions) {
        int level = engine.level();
        assertEquals(Status.SUSPENDED, decide(decisions));
        boolean holds = ledger.isTrue(atom);
        backtrackTo(level);
        return holds;
    }

    /** Analyses the conflict that some decisions meet, and returns the level to go back to. */
    int analyzeAfter(long... decisions) {
        assertEquals(Status.FAILED, decide(decisions));
        return clauses.analyze(atom -> {});
    }

    Set<Long> learnt() {
        return setOf(learntBy(clauses));
    }
}
