package org.pithsolver.globals.distinct;

import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.api.service.Arguments;
import org.pithsolver.api.service.Call;
import org.pithsolver.api.service.ConstraintProvider;
import org.pithsolver.api.service.Signature;
import org.pithsolver.api.service.Space;
import org.pithsolver.api.variable.IntVar;
import org.pithsolver.globals.shared.Backoff;
import org.pithsolver.globals.values.Domains;
import org.pithsolver.globals.values.Limits;
import org.pithsolver.kernel.Engine;
import org.pithsolver.kernel.Reasons;

/** Provides all_different and its forms with excepted values, and picks their propagators. */
public final class AllDifferentProvider implements ConstraintProvider {
    private static final String SOME_PAIR = "broken -> exists (i, j in index_set(x) where i < j) ";
    private static final String SOURCE =
            "Régin 1994; López-Ortiz, Quimper, Tromp and van Beek 2003; Downing, Feydy and Stuckey 2012";

    private final Limits limits;

    /** Makes the provider. */
    public AllDifferentProvider(Limits limits) {
        this.limits = limits;
    }

    @Override
    public List<Signature> signatures() {
        String cost = "O(n) for a fixed variable; O(n d / 64) for Hall sets while the matching stands";
        String strength = "value, and Hall sets while they pay; domain if annotated";
        return List.of(
                Signature.of("pith_all_different(array[int] of var int: x)")
                        .described(strength + "; bounds if annotated", cost, SOURCE)
                        .withMiniZinc("fzn_all_different_int.mzn", """
                            predicate fzn_all_different_int(array[int] of var int: xs) = pith_all_different(xs);
                            """)
                        .withMiniZincNegation(SOME_PAIR + "(x[i] = x[j])"),
                Signature.of("pith_all_different_except_0(array[int] of var int: x)")
                        .described(strength, cost, SOURCE)
                        .withMiniZinc("fzn_alldifferent_except_0.mzn", """
                            predicate fzn_alldifferent_except_0(array[int] of var int: vs) =
                                pith_all_different_except_0(vs);
                            """)
                        .withMiniZincNegation(SOME_PAIR + "(x[i] = x[j] /\\ x[i] != 0)"),
                Signature.of("pith_all_different_except(array[int] of var int: x, set of int: excepted)")
                        .described(strength, cost, SOURCE)
                        .withMiniZinc("fzn_alldifferent_except.mzn", """
                            predicate fzn_alldifferent_except(array[int] of var int: xs, set of int: except) =
                                pith_all_different_except(xs, except);
                            """)
                        .withMiniZincNegation(SOME_PAIR + "(x[i] = x[j] /\\ not (x[i] in excepted))"));
    }

    private static IntSet excepted(Arguments arguments) {
        if (arguments.arity() == 2) {
            return arguments.set(1);
        }
        return arguments.name().equals("pith_all_different") ? IntSet.EMPTY : IntSet.of(0);
    }

    @Override
    public boolean post(Call call) {
        IntVar[] x = call.intVars(0);
        IntSet excepted = excepted(call);
        Engine engine = call.engine();
        if (x.length < 2) {
            return true;
        }
        keepRepeatsExcepted(x, excepted);
        boolean domain = call.isAnnotated("domain");
        boolean bounds = !domain && call.isAnnotated("bounds") && excepted.isEmpty();
        boolean huge = !domain && x.length > limits.eagerVariables();
        engine.post(huge ? new AllDifferentSparing(engine, x, excepted) : new AllDifferentValue(engine, x, excepted));
        if (bounds) {
            IntVar[] mirrored = new IntVar[x.length];
            for (int i = 0; i < x.length; i++) {
                mirrored[i] = x[i].negate();
            }
            engine.post(new HallIntervals(engine, x));
            engine.post(new HallIntervals(engine, mirrored));
        } else if (x.length > 2 && (domain || (!huge && !call.isAnnotated("value")))) {
            engine.post(new HallSets(engine, x, excepted, new Backoff(domain ? 0 : Limits.LONGEST_PAUSE)));
        }
        boolean flagged = engine.ledger().isLearning() && !huge && Domains.totalSize(x) <= limits.flags();
        if (excepted.isEmpty()) {
            countValues(call.space(), x, flagged);
        }
        return true;
    }

    /** A variable that is listed twice can only take an excepted value. */
    private static void keepRepeatsExcepted(IntVar[] x, IntSet excepted) {
        Set<IntVar> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        for (IntVar variable : x) {
            if (!seen.add(variable)) {
                variable.restrict(excepted, Reasons.GIVEN);
            }
        }
    }

    /** There must be a value for each variable; if none is to spare, clauses can say that each is taken. */
    private static void countValues(Space space, IntVar[] x, boolean flagged) {
        for (IntVar variable : x) {
            if (variable.size() > x.length) {
                return;
            }
        }
        IntSet values = Domains.union(x);
        if (values.size() < x.length) {
            throw space.engine().fail(Reasons.GIVEN);
        }
        if (flagged && values.size() == x.length) {
            for (long value : values.toArray()) {
                long[] takers = new long[x.length];
                for (int i = 0; i < x.length; i++) {
                    takers[i] = x[i].eq(value);
                }
                space.addClause(takers);
            }
        }
    }

    @Override
    public boolean holds(Arguments values) {
        IntSet excepted = excepted(values);
        Set<Long> seen = new HashSet<>();
        for (long value : values.integers(0)) {
            if (!excepted.contains(value) && !seen.add(value)) {
                return false;
            }
        }
        return true;
    }
}
