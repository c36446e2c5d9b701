package org.pithsolver.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pithsolver.api.flat.Annotation;
import org.pithsolver.api.flat.Constant;
import org.pithsolver.api.flat.FlatConstraint;
import org.pithsolver.api.flat.FlatModel;
import org.pithsolver.api.flat.FlatVar;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.api.flat.Sort;
import org.pithsolver.api.flat.Term;
import org.pithsolver.api.flat.TermArray;
import org.pithsolver.kernel.Atoms;

/** A flat model under construction, with a memory of what is already in it, so that nothing is defined twice. */
final class FlatBuilder {
    final FlatModel flat = new FlatModel();
    /** What to run at each constraint. */
    @Nullable
    Runnable pulse;

    /** Keyed by expression nodes, by {@link Definition}s and by arrays. */
    private final Map<Object, Term> known = new HashMap<>();

    /** The keys in the order of their adding, once there is a mark to roll back to. */
    private @Nullable List<Object> journal;

    /** The name of a constraint, and all its arguments but the result. */
    private static final class Definition {
        private final String name;
        private final Term[] arguments;
        private final int hash;

        Definition(String name, Term[] arguments) {
            this.name = name;
            this.arguments = arguments;
            int mixed = name.hashCode();
            for (Term argument : arguments) {
                mixed = (mixed + argument.hashCode()) * 0x9E3779B1;
            }
            this.hash = mixed;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Definition that
                    && name.equals(that.name)
                    && Arrays.equals(arguments, that.arguments);
        }

        @Override
        public int hashCode() {
            return hash;
        }
    }

    @Nullable
    Term recall(Object key) {
        return known.get(key);
    }

    Term remember(Object key, Term term) {
        if (known.putIfAbsent(key, term) == null && journal != null) {
            journal.add(key);
        }
        return term;
    }

    /** Returns the one instance of an array. */
    Term shared(TermArray array) {
        Term earlier = recall(array);
        return earlier != null ? earlier : remember(array, array);
    }

    int mark() {
        if (journal == null) {
            journal = new ArrayList<>();
        }
        return journal.size();
    }

    void forgetSince(int mark) {
        while (journal != null && journal.size() > mark) {
            known.remove(journal.remove(journal.size() - 1));
        }
    }

    void post(List<Annotation> annotations, String name, Term... arguments) {
        if (pulse != null) {
            pulse.run();
        }
        flat.add(new FlatConstraint(name, Arrays.asList(arguments), annotations, null));
    }

    /**
     * Returns r such that {@code name(arguments..., r)}: the r of an earlier such constraint, or else the goal's.
     *
     * @param arguments are kept
     */
    Term define(Result goal, String name, Term... arguments) {
        Definition key = new Definition(name, arguments);
        Term earlier = recall(key);
        if (earlier != null) {
            return earlier;
        }
        Term result = result(goal);
        Term[] all = Arrays.copyOf(arguments, arguments.length + 1);
        all[arguments.length] = result;
        post(goal.annotations(), name, all);
        return remember(key, result);
    }

    /** As {@link #define}, for the constraints whose result comes first. */
    Term defineFirst(Result goal, String name, Term array) {
        Definition key = new Definition(name, new Term[] {array});
        Term earlier = recall(key);
        if (earlier != null) {
            return earlier;
        }
        Term result = result(goal);
        post(goal.annotations(), name, result, array);
        return remember(key, result);
    }

    /** Returns the variable that equals a linear form. */
    Term defineLinear(Result goal, LinearForm form) {
        Definition key = new Definition("+", new Term[] {form.coefficients(), form.terms(), form.constantTerm()});
        Term earlier = recall(key);
        if (earlier != null) {
            return earlier;
        }
        Term result = result(goal);
        form.add(result, -1);
        post(goal.annotations(), "int_lin_eq", form.coefficients(), form.terms(), Constant.of(form.bound()));
        return remember(key, result);
    }

    private Term result(Result goal) {
        Term given = goal.term();
        if (given != null) {
            return given;
        }
        return goal.source() instanceof IntExpr integer && goal.sort().equals(Sort.INT)
                ? introduce(integer, integer.lowerBound(), integer.upperBound())
                : introduce(
                        goal.sort(),
                        goal.sort().equals(Sort.BOOL)
                                ? null
                                : goal.source().head.domain());
    }

    FlatVar introduce(IntExpr source, long low, long high) {
        if (low < -Atoms.MAX_VALUE || high > Atoms.MAX_VALUE) {
            throw Model.outOfRange("the subexpression " + Printer.brief(source) + " needs a variable that", low, high);
        }
        return introduce(Sort.INT, IntSet.range(low, high));
    }

    private FlatVar introduce(Sort sort, @Nullable Object domain) {
        FlatVar variable = flat.newVariable(sort, domain);
        flat.markIntroduced(variable);
        return variable;
    }

    /**
     * What a definition is to yield.
     *
     * @param source the expression that it stands for
     * @param term what must equal it anyway and so can serve; null for a new variable
     */
    record Result(Expr source, Sort sort, @Nullable Term term, List<Annotation> annotations) {
        static Result fresh(Expr source) {
            return new Result(source, source.sort(), null, List.of());
        }
    }
}
