package org.pithsolver.real;

import java.util.List;
import org.pithsolver.api.service.Arguments;
import org.pithsolver.api.service.Call;
import org.pithsolver.api.service.ConstraintProvider;
import org.pithsolver.api.service.Signature;
import org.pithsolver.kernel.Atoms;

/** x lies in a range, or in a union of ranges: clauses on its flags, which need no rounding and no tolerance. */
final class Membership implements ConstraintProvider {
    private static final String REIFIED = "float_in_reif";

    @Override
    public List<Signature> signatures() {
        String cost = "a clause for each range";
        return List.of(
                Signature.of("float_in(var float: x, float: low, float: high)").described("bounds", cost, ""),
                Signature.of(REIFIED + "(var float: x, float: low, float: high, var bool: r)")
                        .described("bounds", cost, ""),
                Signature.of("float_dom(var float: x, array[int] of float: ends)")
                        .described("bounds", cost, ""),
                Signature.of("float_set_in(var float: x, set of float: s)")
                        .described("bounds", cost, "")
                        .undeclared());
    }

    private static Ranges rangesOf(Arguments arguments) {
        return Ranges.of(
                switch (arguments.name()) {
                    case "float_dom" -> arguments.values(1, Double.class);
                    case "float_set_in" -> arguments.value(1, Object.class);
                    default -> List.of(arguments.value(1, Double.class), arguments.value(2, Double.class));
                });
    }

    @Override
    public boolean post(Call call) {
        Interval x = call.variable(0, Interval.class);
        if (call.name().equals(REIFIED)) {
            rangesOf(call).post(call.space(), x, call.atom(3), Atoms.not(call.atom(3)));
        } else {
            rangesOf(call).confine(call.space(), x);
        }
        return true;
    }

    @Override
    public boolean holds(Arguments values) {
        boolean inside = rangesOf(values).contains(values.value(0, Double.class));
        return inside == (!values.name().equals(REIFIED) || values.bool(3));
    }
}
