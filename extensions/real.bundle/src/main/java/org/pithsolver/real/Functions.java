package org.pithsolver.real;

import static org.pithsolver.real.Periodic.Wave.COS;
import static org.pithsolver.real.Periodic.Wave.SIN;
import static org.pithsolver.real.Periodic.Wave.TAN;

import java.util.ArrayList;
import java.util.List;
import org.pithsolver.api.service.Arguments;
import org.pithsolver.api.service.Call;
import org.pithsolver.api.service.ConstraintProvider;
import org.pithsolver.api.service.Signature;
import org.pithsolver.kernel.Reasons;

/** y = f(x) for the elementary functions. Most inverses are the function itself, read backward on its main branch. */
final class Functions implements ConstraintProvider {
    private static final String PREFIX = "float_";
    private static final List<String> NAMES = List.of(
            "abs", "sqrt", "exp", "ln", "log2", "log10", "sin", "cos", "tan", "asin", "acos", "atan", "sinh", "cosh",
            "tanh", "asinh", "acosh", "atanh");

    @Override
    public List<Signature> signatures() {
        List<Signature> signatures = new ArrayList<>();
        for (String name : NAMES) {
            signatures.add(Signature.of(PREFIX + name + "(var float: x, var float: y)")
                    .described("bounds", "constant", "Cleary 1987"));
        }
        return signatures;
    }

    @Override
    public boolean post(Call call) {
        Interval x = call.variable(0, Interval.class);
        Interval y = call.variable(1, Interval.class);
        String name = call.name().substring(PREFIX.length());
        switch (name) {
            case "abs", "sqrt", "acosh" -> confine(y, 0, Double.POSITIVE_INFINITY);
            case "asin" -> confine(y, Curve.ATAN.floor, Curve.ATAN.ceiling);
            case "acos" -> confine(y, 0, Math.nextUp(Math.PI));
            default -> {}
        }
        return call.post(
                switch (name) {
                    case "abs" -> Extremum.magnitude(y, x);
                    case "sqrt" -> new Power(y, new Interval(call.space(), 2, 2), x);
                    case "exp" -> new Monotone(Curve.EXP, x, y);
                    case "ln" -> new Monotone(Curve.EXP, y, x);
                    case "log2" -> new Monotone(Curve.EXP2, y, x);
                    case "log10" -> new Monotone(Curve.EXP10, y, x);
                    case "sin" -> new Periodic(SIN, x, y);
                    case "cos" -> new Periodic(COS, x, y);
                    case "tan" -> new Periodic(TAN, x, y);
                    case "asin" -> new Periodic(SIN, y, x);
                    case "acos" -> new Periodic(COS, y, x);
                    case "atan" -> new Monotone(Curve.ATAN, x, y);
                    case "sinh" -> new Monotone(Curve.SINH, x, y);
                    case "cosh" -> new Monotone(Curve.COSH, x, y);
                    case "tanh" -> new Monotone(Curve.TANH, x, y);
                    case "asinh" -> new Monotone(Curve.SINH, y, x);
                    case "acosh" -> new Monotone(Curve.COSH, y, x);
                    default -> new Monotone(Curve.TANH, y, x);
                });
    }

    private static void confine(Interval y, double low, double high) {
        y.updateMin(low, Reasons.GIVEN);
        y.updateMax(high, Reasons.GIVEN);
    }

    @Override
    public boolean holds(Arguments values) {
        return Tolerance.agrees(
                values.value(1, Double.class),
                evaluate(values.name().substring(PREFIX.length()), values.value(0, Double.class)));
    }

    private static double evaluate(String name, double x) {
        return switch (name) {
            case "abs" -> Math.abs(x);
            case "sqrt" -> StrictMath.sqrt(x);
            case "exp" -> StrictMath.exp(x);
            case "ln" -> StrictMath.log(x);
            case "log2" -> StrictMath.log(x) / StrictMath.log(2);
            case "log10" -> StrictMath.log10(x);
            case "sin" -> StrictMath.sin(x);
            case "cos" -> StrictMath.cos(x);
            case "tan" -> StrictMath.tan(x);
            case "asin" -> StrictMath.asin(x);
            case "acos" -> StrictMath.acos(x);
            case "atan" -> StrictMath.atan(x);
            case "sinh" -> StrictMath.sinh(x);
            case "cosh" -> StrictMath.cosh(x);
            case "tanh" -> StrictMath.tanh(x);
            case "asinh" -> Math.copySign(logOfSum(Math.abs(x), StrictMath.hypot(x, 1)), x);
            case "acosh" -> logOfSum(x, StrictMath.sqrt(x - 1) * StrictMath.sqrt(x + 1));
            default -> (StrictMath.log1p(x) - StrictMath.log1p(-x)) / 2;
        };
    }

    /** Returns ln(a + b), even if the sum would overflow. */
    private static double logOfSum(double a, double b) {
        return StrictMath.log(a / 2 + b / 2) + StrictMath.log(2);
    }
}
