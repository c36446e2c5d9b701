package org.pithsolver.real;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pithsolver.api.flat.Constant;
import org.pithsolver.api.flat.FlatModel;
import org.pithsolver.api.flat.Term;
import org.pithsolver.api.flat.TermArray;
import org.pithsolver.api.service.Concretizer;
import org.pithsolver.api.service.Platform;
import org.pithsolver.api.service.Program;
import org.pithsolver.api.service.Services;
import org.pithsolver.kernel.Engine;
import org.pithsolver.kernel.Status;
import org.pithsolver.real.variable.RealVar;

/**
 * Plants an exact solution of one constraint, and closes in on it from random sides, down to adjacent doubles.
 * Propagation must never cut it off, and must have fixed the result once the operands are fixed.
 */
class EnclosureTest {
    private static final int CASES = 60 * Integer.getInteger("pith.testkit.scale", 1);

    private final Services services = Platform.local().lease();
    private final Random random = new Random(1);

    private BigDecimal draw(double low, double high) {
        int digits = List.of(0, 1, 2, 20).get(random.nextInt(4));
        BigDecimal value = new BigDecimal(low + (high - low) * random.nextDouble());
        BigDecimal rounded = value.setScale(digits, RoundingMode.DOWN);
        return rounded.doubleValue() < low ? value : rounded;
    }

    private BigDecimal drawAnySize() {
        return draw(-9, 9).scaleByPowerOfTen(random.nextInt(4) == 0 ? random.nextInt(81) - 40 : 0);
    }

    /** Returns the largest double that prints as at most a number, less some slack. */
    private static double under(BigDecimal value, double slack) {
        double bound = value.doubleValue();
        return (BigDecimal.valueOf(bound).compareTo(value) > 0 ? Math.nextDown(bound) : bound) - slack;
    }

    private void closeIn(String name, Function<List<Term>, Term[]> arguments, BigDecimal... point) {
        String what = name + Arrays.toString(point);
        FlatModel model = new FlatModel();
        List<Term> flat = Stream.<Term>generate(() -> model.newVariable(RealVar.SORT, null))
                .limit(point.length)
                .toList();
        model.add(name, arguments.apply(flat));
        Program program = services.best(Concretizer.class).create(services, random.nextBoolean(), 0);
        Engine engine = program.engine();
        assertEquals(Status.SUSPENDED, engine.enforce(() -> program.load(model, 0)), what);
        for (int step = 40; step >= 0; step--) {
            for (int i = 0; i < point.length; i++) {
                RealVar x = (RealVar) program.variable(flat.get(i));
                double slack = step == 0 ? 0 : Math.scalb(random.nextDouble(), 2 * step - 70 + random.nextInt(4));
                if (step == 0 || random.nextInt(4) == 0) {
                    narrow(engine, x, under(point[i], slack), Double.POSITIVE_INFINITY, what);
                }
                if (step == 0 || random.nextInt(4) == 0) {
                    narrow(engine, x, Double.NEGATIVE_INFINITY, -under(point[i].negate(), slack), what);
                }
            }
        }
        for (int i = 0; i < point.length; i++) {
            RealVar x = (RealVar) program.variable(flat.get(i));
            assertTrue(x.min() <= under(point[i], 0) && x.max() >= -under(point[i].negate(), 0), what + " " + x);
        }
        engine.backtrackTo(0);
        engine.propagate();
        assertTight(program, flat, point, what);
    }

    /** With the operands fixed, the last variable is close to its value. */
    private static void assertTight(Program program, List<Term> flat, BigDecimal[] point, String what) {
        int last = point.length - 1;
        double scale = 1;
        for (int i = 0; i <= last; i++) {
            scale = Math.max(scale, point[i].abs().doubleValue());
            RealVar x = (RealVar) program.variable(flat.get(i));
            if (i < last) {
                narrow(program.engine(), x, under(point[i], 0), -under(point[i].negate(), 0), what);
            } else {
                assertTrue(x.max() - x.min() <= 1e-6 * scale, what + " " + x);
            }
        }
    }

    private static void narrow(Engine engine, RealVar x, double low, double high, String what) {
        engine.push();
        Status status = engine.enforce(() -> {
            x.updateMin(low);
            x.updateMax(high);
        });
        assertEquals(Status.SUSPENDED, status, what);
    }

    private void closeIn(String name, BigDecimal... point) {
        closeIn(name, terms -> terms.toArray(new Term[0]), point);
    }

    @ParameterizedTest
    @CsvSource({
        "exp, ln, -12, 12",
        "exp2, log2, -12, 12",
        "exp10, log10, -5, 5",
        "square, sqrt, 0, 100",
        "sin, asin, -1.57, 1.57",
        "cos, acos, 0, 3.14",
        "tan, atan, -1.57, 1.57",
        "sinh, asinh, -12, 12",
        "cosh, acosh, 0, 12",
        "tanh, atanh, -8, 8"
    })
    void inverseFunctionsKeepTheirSolutions(String function, String inverse, double low, double high) {
        for (int round = 0; round < CASES; round++) {
            BigDecimal x = draw(low, high);
            boolean isWhole = x.stripTrailingZeros().scale() <= 0 && function.matches("exp\\d+");
            BigDecimal y = isWhole
                    ? new BigDecimal(function.substring(3)).pow(x.intValue(), Exact.DIGITS)
                    : Exact.apply(function, x);
            closeIn("float_" + inverse, y, x);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"abs", "exp", "sin", "cos", "tan", "sinh", "cosh", "tanh"})
    void functionsKeepTheirSolutions(String function) {
        for (int round = 0; round < CASES; round++) {
            BigDecimal x = draw(-12, 12);
            closeIn("float_" + function, x, Exact.apply(function, x));
        }
    }

    @Test
    void arithmeticKeepsItsSolutions() {
        for (int round = 0; round < CASES; round++) {
            BigDecimal x = drawAnySize();
            BigDecimal y = drawAnySize();
            closeIn("float_plus", x, y, x.add(y));
            closeIn("float_times", x, y, x.multiply(y));
            closeIn("float_times", t -> new Term[] {t.get(0), t.get(0), t.get(1)}, x, x.multiply(x));
            closeIn("float_min", x, y, x.min(y));
            closeIn("array_float_maximum", t -> new Term[] {t.get(2), new TermArray(t.subList(0, 2))}, x, y, x.max(y));
            if (y.signum() != 0) {
                closeIn("float_div", x.multiply(y), y, x);
            }
        }
    }

    @Test
    void powersKeepTheirSolutions() {
        for (int round = 0; round < CASES; round++) {
            BigDecimal x = draw(-4, 4);
            int whole = random.nextInt(23) - 11;
            if (x.signum() != 0 || whole >= 0) {
                closeIn("float_pow", x, BigDecimal.valueOf(whole), x.pow(whole, new MathContext(400)));
            }
            BigDecimal base = draw(0.05, 9);
            BigDecimal exponent = draw(-3, 3).add(new BigDecimal("0.003"));
            BigDecimal power = Exact.apply("exp", Exact.ln(base).multiply(exponent));
            closeIn("float_pow", base, exponent, power);
        }
    }

    @Test
    void linearEquationsWithDecimalFactorsKeepTheirSolutions() {
        for (int round = 0; round < CASES; round++) {
            int count = 1 + random.nextInt(4);
            BigDecimal[] point = new BigDecimal[count + 1];
            Term[] factors = new Term[count + 1];
            double limit = random.nextInt(100) / 10.0;
            point[count] = BigDecimal.valueOf(-limit);
            for (int i = 0; i < count; i++) {
                double factor = (random.nextInt(200) - 100) / 10.0;
                factors[i] = Constant.of(RealVar.SORT, factor);
                point[i] = drawAnySize();
                point[count] = point[count].add(point[i].multiply(BigDecimal.valueOf(factor)));
            }
            factors[count] = Constant.of(RealVar.SORT, -1.0);
            closeIn(
                    "float_lin_eq",
                    t -> new Term[] {new TermArray(factors), new TermArray(t), Constant.of(RealVar.SORT, limit)},
                    point);
        }
    }
}
