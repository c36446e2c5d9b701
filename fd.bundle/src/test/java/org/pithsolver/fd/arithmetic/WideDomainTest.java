package org.pithsolver.fd.arithmetic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.api.service.Concretizer;
import org.pithsolver.api.service.Platform;
import org.pithsolver.api.service.Program;
import org.pithsolver.api.service.Services;
import org.pithsolver.api.variable.IntVar;
import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.Engine;
import org.pithsolver.kernel.Status;

/** Domains too wide for brute force, where neither work nor memory may follow the span. */
class WideDomainTest {
    private static final long MAX = Atoms.MAX_VALUE;

    private final Services services = Platform.local().lease();
    private final Program program = services.best(Concretizer.class).create(services, true, 0);
    private final Engine engine = program.engine();

    private IntVar wide() {
        return program.newInt(-MAX, MAX);
    }

    private Status post(String name, Object... arguments) {
        engine.setPulse(() -> assertTrue(engine.work() < 5000, "a bound creeps"));
        return engine.enforce(() -> program.post(name, arguments));
    }

    private static void assertBounds(long min, long max, IntVar x) {
        assertEquals(List.of(min, max), List.of(x.min(), x.max()));
    }

    @Test
    void aProductBoundsFactorsOfEitherSign() {
        IntVar x = wide();
        IntVar y = program.newInt(-MAX, -1000);
        post("int_times", x, y, program.newInt(5_000_000, 7_000_000));
        assertBounds(-7000, -1, x);
        assertBounds(-7_000_000, -1000, y);
    }

    @Test
    void aSquareBoundsItsRoot() {
        IntVar x = wide();
        IntVar z = wide();
        post("int_times", x, x, z);
        assertBounds(-46_340, 46_340, x);
        assertBounds(0, 46_340L * 46_340, z);
    }

    @Test
    void anEvenPowerStartsAtAPowerWhileTheSignOfItsBaseIsOpen() {
        IntVar z = program.newInt(14, 100);
        post("int_pow_fixed", wide(), 4L, z);
        assertBounds(16, 81, z);
    }

    @Test
    void aQuotientBoundsADivisorThatSpansZero() {
        IntVar y = wide();
        post("int_div", 1_000_000_000L, y, 1L);
        assertBounds(500_000_001, 1_000_000_000, y);
    }

    @Test
    void aRemainderMovesItsDividendByJumps() {
        IntVar positive = program.newInt(0, MAX);
        IntVar any = wide();
        post("int_mod", positive, 1_000_000_000L, 999_999_999L);
        post("int_mod", any, 1_000_000_000L, -999_999_999L);
        assertBounds(999_999_999, 1_999_999_999, positive);
        assertBounds(-1_999_999_999, -999_999_999, any);
    }

    @Test
    void anEvenNumberHasNoOddRemainder() {
        assertEquals(
                Status.FAILED, post("int_mod", program.newInt(-MAX / 2, MAX / 2).times(2), 10L, 3L));
    }

    @Test
    void aRemainderIsNeverItsDivisor() {
        IntVar y = wide();
        assertEquals(Status.FAILED, post("int_mod", wide(), y, y));
    }

    @Test
    void aPowerBoundsItsBaseAndExponent() {
        IntVar x = program.newInt(2, MAX);
        IntVar y = program.newInt(2, MAX);
        post("int_pow", x, y, 1_162_261_467L);
        assertBounds(3, 3, x);
        assertBounds(19, 19, y);
    }

    @Test
    void aMaximumIsNeverBelowAnOperand() {
        IntVar m = program.newInt(-MAX, MAX - 1);
        assertEquals(Status.FAILED, post("int_max", m.plus(1), wide(), m));
    }

    @Test
    void aWideHoleTakesFewCellsBelowTheRoot() {
        IntVar x = wide();
        engine.pushGuard();
        post("set_in", x, IntSet.range(-MAX, -1_000_000_000).union(IntSet.range(1_000_000_000, MAX)));
        engine.decide(x.ge(-999_999_999));
        assertBounds(1_000_000_000, MAX, x);
        assertTrue(engine.ledger().cells() < 20);
    }

    @Test
    void anElementOfDistantConstantsTakesFewCellsBelowTheRoot() {
        IntVar index = program.newInt(1, 3);
        IntVar z = wide();
        engine.pushGuard();
        engine.propagate();
        post("array_int_element", index, new long[] {-1_000_000, 0, 1_000_000}, z);
        engine.decide(z.ge(1));
        assertBounds(3, 3, index);
        assertTrue(engine.ledger().cells() < 40);
    }

    @Test
    void aCycleOfDifferencesFailsAtOnce() {
        IntVar x = wide();
        IntVar y = wide();
        post("int_lt", x, y);
        assertEquals(Status.FAILED, post("int_lt", y, x));
    }

    @Test
    void anEquationOfTwoVariablesJumpsToItsFirstSolution() {
        IntVar x = program.newInt(0, MAX);
        IntVar y = program.newInt(0, MAX);
        post("int_lin_eq", new long[] {1_000_003, -1_000_000}, new IntVar[] {x, y}, 1L);
        assertEquals(666_667, x.min());
    }
}
