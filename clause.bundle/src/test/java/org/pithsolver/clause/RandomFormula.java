package org.pithsolver.clause;

import static org.pithsolver.kernel.Atoms.not;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.pithsolver.api.internal.ClauseStore;
import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.Engine;
import org.pithsolver.kernel.Status;

/** Seeded clauses on flags and small integers, and what follows from them by brute force. A state has a value for each cell. */
final class RandomFormula {
    private static final int FLAGS = 9;
    private static final int INTEGERS = 3;

    final SplittableRandom random;
    final Engine engine;
    final ClauseStore store;
    private final List<long[]> clauses = new ArrayList<>();
    private final int[] root;

    RandomFormula(long seed, boolean learning) {
        random = new SplittableRandom(seed);
        engine = new Engine(learning);
        store = new WatchedClauseStore(engine);
        for (int i = 0; i < FLAGS + INTEGERS; i++) {
            engine.newPair(i < FLAGS ? 0 : -1, i < FLAGS ? 1 : 2);
        }
        root = state();
    }

    int[] state() {
        return IntStream.range(0, engine.ledger().cells())
                .map(engine.ledger()::value)
                .toArray();
    }

    static boolean holds(long atom, int[] state) {
        return state[Atoms.cell(atom)] >= Atoms.threshold(atom);
    }

    static boolean satisfies(long[] clause, int[] state) {
        for (long atom : clause) {
            if (holds(atom, state)) {
                return true;
            }
        }
        return false;
    }

    private long atomWithin(int pair, int[] state) {
        int cell = pair + random.nextInt(2);
        return Atoms.of(cell, random.nextInt(state[cell], -state[cell ^ 1]) + 1);
    }

    /** Returns an atom that is open now, or NONE if every pair is closed. */
    long openAtom() {
        int[] open = IntStream.range(1, root.length / 2)
                .filter(i -> !engine.ledger().isClosed(2 * i))
                .toArray();
        return open.length == 0 ? Atoms.NONE : atomWithin(2 * open[random.nextInt(open.length)], state());
    }

    /** Adds a clause on different pairs, and propagates. */
    Status addClause(int size) {
        long[] clause = random.ints(1, root.length / 2)
                .distinct()
                .limit(size)
                .mapToLong(i -> atomWithin(2 * i, root))
                .toArray();
        clauses.add(clause);
        return engine.enforce(() -> store.add(clause));
    }

    /** Returns the state that naive unit propagation reaches from some decisions, or null if it fails. */
    int[] closureOf(List<Long> decisions) {
        int[] state = root.clone();
        List<long[]> all = new ArrayList<>(clauses);
        decisions.forEach(atom -> all.add(new long[] {atom}));
        for (boolean changed = true; changed; ) {
            changed = false;
            for (long[] clause : all) {
                long[] left = LongStream.of(clause)
                        .filter(atom -> !holds(not(atom), state))
                        .toArray();
                if (left.length == 0) {
                    return null;
                }
                if (left.length == 1 && !holds(left[0], state)) {
                    state[Atoms.cell(left[0])] = Atoms.threshold(left[0]);
                    changed = true;
                }
            }
        }
        return state;
    }

    List<int[]> solutions() {
        List<int[]> found = new ArrayList<>();
        complete(2, root.clone(), found);
        return found;
    }

    private void complete(int pair, int[] state, List<int[]> found) {
        if (pair < state.length) {
            for (int value = root[pair]; value <= -root[pair + 1]; value++) {
                state[pair] = value;
                state[pair + 1] = -value;
                complete(pair + 2, state, found);
            }
        } else if (clauses.stream().allMatch(clause -> satisfies(clause, state))) {
            found.add(state.clone());
        }
    }
}
