package org.pithsolver.demo.propagators;

import java.util.List;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.api.flat.Sort;
import org.pithsolver.api.service.Arguments;
import org.pithsolver.api.service.Call;
import org.pithsolver.api.service.ConstraintProvider;
import org.pithsolver.api.service.Signature;
import org.pithsolver.model.BoolExpr;
import org.pithsolver.model.Calls;
import org.pithsolver.model.IntExpr;

/** Provides this package's propagators by name, and wraps the names in typed methods, as any third party would. */
public final class PlainConstraints implements ConstraintProvider {
    private static final String LESS = "demo_less";
    private static final String EQUAL = "demo_is_equal";

    /** Makes the provider. */
    public PlainConstraints() {}

    /** Returns the relation x &lt; y, served by a plain propagator: in the root kernel, or in a two-pass one. */
    public static BoolExpr less(IntExpr x, IntExpr y, boolean grouped) {
        return Calls.constraint(LESS, x.asInt(), y.asInt(), grouped);
    }

    /** Returns [x = value] as a 0/1 variable of its own, which a plain propagator ties to x. */
    public static IntExpr isEqual(IntExpr x, long value) {
        return (IntExpr) Calls.function(
                EQUAL, Sort.INT, IntSet.range(0, 1), v -> v.get(0).equals(v.get(1)) ? 1L : 0L, x.asInt(), value);
    }

    @Override
    public List<Signature> signatures() {
        return List.of(
                Signature.of(LESS + "(var int: x, var int: y, bool: grouped)"),
                Signature.of(EQUAL + "(var int: x, int: v, var int: b)"));
    }

    @Override
    public boolean post(Call call) {
        if (call.name().equals(EQUAL)) {
            return call.post(new ReifiedEqual(call.intVar(0), call.integer(1), call.intVar(2)));
        }
        Less less = new Less(call.intVar(0), call.intVar(1));
        if (!call.bool(2)) {
            return call.post(less);
        }
        call.space().shared(TwoPasses.class, TwoPasses::new).post(less);
        return true;
    }

    @Override
    public boolean holds(Arguments values) {
        return values.name().equals(EQUAL)
                ? values.integer(2) == (values.integer(0) == values.integer(1) ? 1 : 0)
                : values.integer(0) < values.integer(1);
    }
}
