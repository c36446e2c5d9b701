package org.pithsolver.globals.counting;

import java.util.List;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.api.service.Arguments;
import org.pithsolver.api.service.Call;
import org.pithsolver.api.service.ConstraintProvider;
import org.pithsolver.api.service.Signature;
import org.pithsolver.api.service.Space;
import org.pithsolver.api.variable.BoolVar;
import org.pithsolver.api.variable.IntVar;
import org.pithsolver.globals.values.Limits;
import org.pithsolver.kernel.Atoms;

/** Provides count and among. */
public final class CountProvider implements ConstraintProvider {
    private static final String COUNT = "pith_count";
    private static final String PARAMETERS = "(array[int] of var int: xs, var int: value, var int: n";
    private static final String COUNTED = "    let { var 0..length(xs): z :: is_defined_var } in\n"
            + "    pith_count(xs, value, z) :: defines_var(z) /\\ ";

    private final Limits limits;

    /** Makes the provider. */
    public CountProvider(Limits limits) {
        this.limits = limits;
    }

    @Override
    public List<Signature> signatures() {
        String source = "Beldiceanu and Contejean 1994";
        return List.of(
                Signature.of("pith_count(array[int] of var int: x, var int: y, var int: c)")
                        .described("domain, if y is fixed", "O(1) for a lost value", source)
                        .withMiniZinc("fzn_count_eq.mzn", """
                            predicate fzn_count_eq(array[int] of var int: xs, var int: value, var int: n) =
                                pith_count(xs, value, n);
                            """ + reified("eq", "="))
                        .withMiniZinc("fzn_count_geq.mzn", comparison("geq", ">="))
                        .withMiniZinc("fzn_count_gt.mzn", comparison("gt", ">"))
                        .withMiniZinc("fzn_count_leq.mzn", comparison("leq", "<="))
                        .withMiniZinc("fzn_count_lt.mzn", comparison("lt", "<")),
                Signature.of("pith_among(var int: n, array[int] of var int: x, set of int: v)")
                        .described("domain", "O(1) for a variable that enters or leaves the set", source)
                        .withMiniZinc("fzn_among.mzn", """
                            predicate fzn_among(var int: n, array[int] of var int: xs, set of int: values) =
                                pith_among(n, xs, values);
                            predicate fzn_among_reif(var int: n, array[int] of var int: xs, set of int: values, var bool: b) =
                                let { var 0..length(xs): z } in pith_among(z, xs, values) /\\ (b <-> n = z);
                            """));
    }

    private static String comparison(String name, String operator) {
        return "include \"count_fn.mzn\";\npredicate fzn_count_" + name + PARAMETERS + ") =\n" + COUNTED + "n "
                + operator + " z;\n" + reified(name, operator);
    }

    /** A count is a total function, so only its comparison needs the condition. */
    private static String reified(String name, String operator) {
        return "predicate fzn_count_" + name + "_reif" + PARAMETERS + ", var bool: b) =\n" + COUNTED + "(b <-> n "
                + operator + " z);\n";
    }

    @Override
    public boolean post(Call call) {
        return call.name().equals(COUNT) ? postCount(call) : postAmong(call);
    }

    private boolean postCount(Call call) {
        Space space = call.space();
        IntVar[] x = call.intVars(0);
        IntVar y = call.intVar(1);
        if (y.isFixed()) {
            space.shared(CountGroups.class, CountGroups.MAKER).add(x, y.value(), call.intVar(2), limits);
            return true;
        }
        long[] equal = new long[x.length];
        for (int i = 0; i < x.length; i++) {
            if (x[i].isFixed()) {
                equal[i] = y.eq(x[i].value());
            } else {
                BoolVar same = space.newBool();
                space.post("int_eq_reif", x[i], y, same);
                equal[i] = same.atom();
            }
        }
        return call.post(new AtomCount(equal, call.intVar(2)));
    }

    private static boolean postAmong(Call call) {
        IntVar[] x = call.intVars(1);
        long[] inside = new long[x.length];
        for (int i = 0; i < x.length; i++) {
            inside[i] = membership(call.space(), x[i], call.set(2));
        }
        return call.post(new AtomCount(inside, call.intVar(0)));
    }

    /** Returns an atom for "x is in the set": one that x has anyway, where there is one. */
    private static long membership(Space space, IntVar x, IntSet set) {
        IntSet in = x.domain().intersect(set);
        IntSet out = x.domain().minus(set);
        if (in.isEmpty() || out.isEmpty()) {
            return in.isEmpty() ? Atoms.FALSE : Atoms.TRUE;
        }
        if (in.max() < out.min()) {
            return x.le(in.max());
        }
        if (in.min() > out.max()) {
            return x.ge(in.min());
        }
        if (in.size() == 1 || out.size() == 1) {
            return in.size() == 1 ? x.eq(in.min()) : x.ne(out.min());
        }
        BoolVar member = space.newBool();
        space.post("set_in_reif", x, in, member);
        return member.atom();
    }

    @Override
    public boolean holds(Arguments values) {
        boolean isCount = values.name().equals(COUNT);
        long found = 0;
        for (long value : values.integers(isCount ? 0 : 1)) {
            if (isCount ? value == values.integer(1) : values.set(2).contains(value)) {
                found++;
            }
        }
        return found == values.integer(isCount ? 2 : 0);
    }
}
