package org.pithsolver.real;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.pithsolver.api.flat.ModelException;
import org.pithsolver.api.service.Arguments;
import org.pithsolver.api.service.Call;
import org.pithsolver.api.service.ConstraintProvider;
import org.pithsolver.api.service.Signature;

/** z = x op y for product, quotient, power, minimum and maximum, and the extremes of an array. */
final class Operations implements ConstraintProvider {
    private static final String MAXIMUM = "array_float_maximum";
    private static final String MINIMUM = "array_float_minimum";

    @Override
    public List<Signature> signatures() {
        List<Signature> signatures = new ArrayList<>();
        for (String name : List.of("float_times", "float_div", "float_pow", "float_min", "float_max")) {
            signatures.add(Signature.of(name + "(var float: x, var float: y, var float: z)")
                    .described("bounds", "constant", "Cleary 1987"));
        }
        for (String name : List.of(MAXIMUM, MINIMUM)) {
            signatures.add(Signature.of(name + "(var float: m, array[int] of var float: x)")
                    .described("bounds", "linear", "")
                    .withMiniZincNegation(name.equals(MAXIMUM) ? "broken -> m != max(x)" : "broken -> m != min(x)"));
        }
        return signatures;
    }

    private static boolean isOnArray(Arguments arguments) {
        return arguments.arity() == 2;
    }

    @Override
    public boolean post(Call call) {
        Interval x = call.variable(0, Interval.class);
        if (isOnArray(call)) {
            if (call.length(1) == 0) {
                throw new ModelException("an empty array has no least or greatest element");
            }
            Interval[] array = call.variables(1, Interval.class).toArray(new Interval[0]);
            return call.post(Extremum.of(call.name().equals(MAXIMUM), x, array));
        }
        Interval y = call.variable(1, Interval.class);
        Interval z = call.variable(2, Interval.class);
        return call.post(
                switch (call.name()) {
                    case "float_times" ->
                        x == y ? new Power(x, new Interval(call.space(), 2, 2), z) : new Product(x, y, z, false);
                    case "float_div" -> new Product(z, y, x, true);
                    case "float_pow" -> new Power(x, y, z);
                    default -> Extremum.of(call.name().equals("float_max"), z, x, y);
                });
    }

    @Override
    public boolean holds(Arguments values) {
        double x = values.value(0, Double.class);
        if (isOnArray(values)) {
            List<Double> array = values.values(1, Double.class);
            return !array.isEmpty()
                    && Tolerance.agrees(
                            x, values.name().equals(MAXIMUM) ? Collections.max(array) : Collections.min(array));
        }
        double y = values.value(1, Double.class);
        double expected = switch (values.name()) {
            case "float_times" -> x * y;
            case "float_div" -> x / y;
            case "float_pow" -> StrictMath.pow(x, y);
            case "float_max" -> Math.max(x, y);
            default -> Math.min(x, y);
        };
        return Tolerance.agrees(values.value(2, Double.class), expected);
    }
}
