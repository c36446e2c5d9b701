package org.pithsolver.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** An engine that learns, a pair that holds 0..9, and a log of what ran. */
abstract class KernelFixture {
    final Engine engine = new Engine(true);
    final Ledger ledger = engine.ledger();
    final int cell = engine.newPair(0, 9);
    final List<String> log = new ArrayList<>();

    long atLeast(int value) {
        return Atoms.of(cell, value);
    }

    long atMost(int value) {
        return Atoms.of(cell ^ 1, -value);
    }

    Task logging(int priority, String name) {
        return engine.task(priority, () -> log.add(name));
    }

    Task failing(int priority) {
        return engine.task(priority, () -> {
            throw engine.fail(Reasons.GIVEN);
        });
    }

    /** Checks what has run since the last check. */
    void assertRan(String... names) {
        assertEquals(List.of(names), log);
        log.clear();
    }

    static List<Long> atomsOf(Premises premises) {
        return IntStream.range(0, premises.size())
                .mapToObj(premises::get)
                .filter(atom -> atom != Atoms.TRUE)
                .toList();
    }

    List<Long> explain(long atom) {
        Premises premises = new Premises(ledger);
        ledger.explain(ledger.entryOf(atom), atom, premises);
        return atomsOf(premises);
    }

    List<Long> explainConflict() {
        Premises premises = new Premises(ledger);
        ledger.explainConflict(premises);
        return atomsOf(premises);
    }
}
