package org.pithsolver.real;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.pithsolver.api.flat.ModelException;
import org.pithsolver.api.service.Arguments;
import org.pithsolver.api.service.Call;
import org.pithsolver.api.service.ConstraintProvider;
import org.pithsolver.api.service.Form;
import org.pithsolver.api.service.Signature;
import org.pithsolver.real.variable.RealVar;

/** The linear comparisons in all their forms, those of two reals, and the sums. */
final class Comparisons implements ConstraintProvider {
    private static final String PLUS = "float_plus";
    private static final String SUM = "pith_float_sum";
    private static final String LINEAR = "float_lin_";
    private static final String CONSISTENCY = "bounds";
    private static final String COST = "linear; above 64 terms, logarithmic for each that changes";

    /** Sides that differ by less than this share may differ only by the rounding of other constraints. */
    private static final double NOISE = 1e-14;

    /** The sum of a[i] * x[i], and what it is compared with. */
    private record Sides<T>(double[] a, List<T> x, double limit) {}

    @Override
    public List<Signature> signatures() {
        List<Signature> signatures = new ArrayList<>();
        String terms = "array[int] of float: a, array[int] of var float: x, ";
        for (String relation : List.of("eq", "ne", "le", "lt")) {
            for (Form form : Form.values()) {
                signatures.add(described(form.signature("float_" + relation, "var float: x, var float: y")));
                signatures.add(described(form.signature(LINEAR + relation, terms + "float: c")));
            }
        }
        signatures.add(described(Form.PLAIN.signature(PLUS, "var float: x, var float: y, var float: z")));
        signatures.add(
                described(Form.PLAIN.signature(SUM, terms + "var float: total")).undeclared());
        return signatures;
    }

    private static Signature described(Signature signature) {
        return signature.described(CONSISTENCY, COST, "");
    }

    private static String relationOf(String name) {
        if (name.equals(PLUS) || name.equals(SUM)) {
            return "eq";
        }
        int start = (name.startsWith(LINEAR) ? LINEAR : "float_").length();
        return name.substring(start, start + 2);
    }

    /** Reads any of the shapes, given the arguments that are reals. */
    private static <T> Sides<T> sidesOf(Arguments arguments, List<T> reals) {
        if (!hasArrays(arguments)) {
            return new Sides<>(reals.size() == 2 ? new double[] {1, -1} : new double[] {1, 1, -1}, reals, 0);
        }
        List<Double> factors = arguments.values(0, Double.class);
        if (factors.size() != arguments.length(1)) {
            throw new ModelException(
                    "there are " + factors.size() + " coefficients but " + arguments.length(1) + " variables");
        }
        double[] a = new double[reals.size()];
        for (int i = 0; i < a.length; i++) {
            a[i] = i < factors.size() ? factors.get(i) : -1;
        }
        return new Sides<>(a, reals, arguments.name().equals(SUM) ? 0 : arguments.value(2, Double.class));
    }

    private static boolean hasArrays(Arguments arguments) {
        return arguments.name().startsWith(LINEAR) || arguments.name().equals(SUM);
    }

    private static boolean hasThirdReal(Arguments arguments) {
        return arguments.name().equals(PLUS) || arguments.name().equals(SUM);
    }

    @Override
    public boolean post(Call call) {
        List<Interval> reals = new ArrayList<>(
                hasArrays(call)
                        ? call.variables(1, Interval.class)
                        : List.of(call.variable(0, Interval.class), call.variable(1, Interval.class)));
        if (hasThirdReal(call)) {
            reals.add(call.variable(2, Interval.class));
        }
        Sides<Interval> sides = sidesOf(call, reals);
        LinearSum sum = new LinearSum(call.space(), sides.a(), sides.x(), sides.limit());
        long yes = Form.of(call.name()).requires(call);
        long no = Form.of(call.name()).forbids(call);
        String relation = relationOf(call.name());
        switch (relation) {
            case "eq" -> sum.equalIf(yes, no);
            case "ne" -> sum.equalIf(no, yes);
            default -> {
                sum.atMostIf(yes, relation.equals("lt"));
                sum.atLeastIf(no, relation.equals("le"));
            }
        }
        return true;
    }

    /** Evaluates the printed decimals exactly. Equations and weak inequalities get slack, and the rest need a margin. */
    @Override
    public boolean holds(Arguments values) {
        List<Double> reals = new ArrayList<>(
                hasArrays(values)
                        ? values.values(1, Double.class)
                        : List.of(values.value(0, Double.class), values.value(1, Double.class)));
        if (hasThirdReal(values)) {
            reals.add(values.value(2, Double.class));
        }
        Sides<Double> sides = sidesOf(values, reals);
        BigDecimal excess = BigDecimal.valueOf(-sides.limit());
        BigDecimal magnitude = excess.abs();
        for (int i = 0; i < reals.size(); i++) {
            if (!Double.isFinite(reals.get(i))) {
                return false;
            }
            BigDecimal term = BigDecimal.valueOf(sides.a()[i]).multiply(BigDecimal.valueOf(reals.get(i)));
            excess = excess.add(term);
            magnitude = magnitude.max(term.abs());
        }
        int sign = isWithin(excess, NOISE, magnitude) ? 0 : excess.signum();
        boolean isClose = isWithin(excess, RealVar.TOLERANCE, magnitude.max(BigDecimal.ONE));
        Form form = Form.of(values.name());
        boolean claimed = form == Form.PLAIN || values.bool(values.arity() - 1);
        if (!claimed && form == Form.IMPLIED) {
            return true;
        }
        return switch (relationOf(values.name())) {
            case "eq" -> claimed ? isClose : sign != 0;
            case "ne" -> claimed ? sign != 0 : isClose;
            case "le" -> claimed ? sign < 0 || isClose : sign > 0;
            default -> claimed ? sign < 0 : sign > 0 || isClose;
        };
    }

    private static boolean isWithin(BigDecimal excess, double share, BigDecimal magnitude) {
        return excess.abs().compareTo(magnitude.multiply(BigDecimal.valueOf(share))) <= 0;
    }
}
