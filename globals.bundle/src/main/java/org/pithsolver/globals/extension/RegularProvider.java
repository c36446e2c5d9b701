package org.pithsolver.globals.extension;

import java.util.Arrays;
import java.util.List;
import org.pithsolver.api.flat.ModelException;
import org.pithsolver.api.service.Arguments;
import org.pithsolver.api.service.Call;
import org.pithsolver.api.service.ConstraintProvider;
import org.pithsolver.api.service.Signature;
import org.pithsolver.api.variable.IntVar;
import org.pithsolver.globals.values.Limits;
import org.pithsolver.kernel.IntList;

/**
 * Provides regular: an automaton with states 1..q accepts the word x. Its transitions stand state by state, each with
 * one for every symbol in order, and 0 rejects.
 */
public final class RegularProvider implements ConstraintProvider {
    private final Limits limits;

    /** Makes the provider. */
    public RegularProvider(Limits limits) {
        this.limits = limits;
    }

    @Override
    public List<Signature> signatures() {
        return List.of(Signature.of("pith_regular(array[int] of var int: x, int: q, set of int: symbols, "
                        + "array[int] of int: d, int: q0, set of int: accepting)")
                .described("domain", Diagrams.COST, Diagrams.SOURCE)
                .withMiniZinc("fzn_regular.mzn", """
                    predicate fzn_regular(array[int] of var int: xs, int: Q, int: S,
                                          array[int, int] of int: d, int: q0, set of int: F) =
                        pith_regular(xs, Q, 1..S, array1d(d), q0, F);
                    """)
                .withMiniZinc("fzn_regular_set.mzn", """
                    predicate fzn_regular_set(array[int] of var int: xs, int: Q, set of int: S,
                                              array[int, int] of int: d, int: q0, set of int: F) =
                        pith_regular(xs, Q, S, array1d(d), q0, F);
                    predicate fzn_regular(array[int] of var int: xs, int: Q, set of int: S,
                                          array[int, int] of int: d, int: q0, set of int: F) =
                        fzn_regular_set(xs, Q, S, d, q0, F);
                    """)
                // A word is refused if it leaves the alphabet, or if the complement automaton accepts it.
                .withMiniZincNegation("""
                    let { var bool: refused; int: dead = q + 1 } in
                        (broken -> refused \\/ exists (v in x) (not (v in symbols))) /\\
                        pith_regular_imp(x, dead, symbols, [if t = 0 then dead else t endif | t in d] ++
                            [dead | s in symbols], q0, {dead} union (1..q diff accepting), refused)
                    """));
    }

    @Override
    public boolean post(Call call) {
        IntVar[] x = call.intVars(0);
        long[] next = call.integers(3);
        check(call, next);
        int states = (int) call.integer(1);
        int start = (int) call.integer(4);
        long[] symbols = call.set(2).toArray();
        Unfolding unfolding = new Unfolding(states + 1);
        int[] reachedAfter = new int[states + 1];
        IntList reached = new IntList();
        reached.add(start);
        for (int i = 0; i < x.length; i++) {
            int[] sources = reached.toArray();
            reached.truncate(0);
            unfolding.startLayer();
            for (int source : sources) {
                for (int k = 0; k < symbols.length; k++) {
                    int target = (int) next[(source - 1) * symbols.length + k];
                    if (target != 0 && x[i].contains(symbols[k])) {
                        unfolding.add(source, symbols[k], target);
                        if (reachedAfter[target] <= i) {
                            reachedAfter[target] = i + 1;
                            reached.add(target);
                        }
                    }
                }
            }
        }
        return Diagrams.post(call, x, unfolding.reduce(start, call.set(5)), limits);
    }

    private static void check(Call call, long[] next) {
        long states = call.integer(1);
        long symbols = call.set(2).size();
        if (states < 1 || symbols < 1 || next.length % symbols != 0 || next.length / symbols != states) {
            throw new ModelException("it needs a state, a symbol, and a transition for each pair of them, but has "
                    + states + " states, " + symbols + " symbols and " + next.length + " transitions");
        }
        if (call.integer(4) < 1 || call.integer(4) > states) {
            throw new ModelException("its start state " + call.integer(4) + " is not in 1.." + states);
        }
        for (long target : next) {
            if (target < 0 || target > states) {
                throw new ModelException("a transition leads to " + target + ", which is not in 0.." + states);
            }
        }
    }

    @Override
    public boolean holds(Arguments values) {
        long[] symbols = values.set(2).toArray();
        long[] next = values.integers(3);
        long state = values.integer(4);
        for (long symbol : values.integers(0)) {
            int column = Arrays.binarySearch(symbols, symbol);
            if (column < 0 || state == 0) {
                return false;
            }
            state = next[(int) (state - 1) * symbols.length + column];
        }
        return state != 0 && values.set(5).contains(state);
    }
}
