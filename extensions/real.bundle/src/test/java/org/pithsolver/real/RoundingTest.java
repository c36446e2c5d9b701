package org.pithsolver.real;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Directed rounding against exact arithmetic. */
class RoundingTest {
    private final Random random = new Random(1);

    private double draw() {
        double magnitude = switch (random.nextInt(5)) {
            case 0 -> random.nextInt(20);
            case 1 -> random.nextInt(1000) / 100.0;
            case 2 -> Math.scalb(random.nextDouble(), random.nextInt(2098) - 1074);
            case 3 -> Double.MAX_VALUE / (1 + random.nextInt(3));
            default -> random.nextDouble();
        };
        return random.nextBoolean() ? magnitude : -magnitude;
    }

    private static void assertEncloses(double low, BigDecimal exact, double high, String what) {
        assertTrue(low == Double.NEGATIVE_INFINITY || new BigDecimal(low).compareTo(exact) <= 0, what);
        assertTrue(high == Double.POSITIVE_INFINITY || new BigDecimal(high).compareTo(exact) >= 0, what);
    }

    @Test
    void everyOperationEnclosesItsExactResultWithinTwoUlps() {
        for (int round = 0; round < 5000; round++) {
            double a = draw();
            double b = draw();
            String what = a + ", " + b;
            BigDecimal x = new BigDecimal(a);
            BigDecimal y = new BigDecimal(b);
            assertEncloses(Rounding.addDown(a, b), x.add(y), Rounding.addUp(a, b), what);
            if (Double.isFinite(Rounding.addDown(a, b))) {
                BigDecimal lost = x.add(y).subtract(new BigDecimal(Rounding.addDown(a, b)));
                assertEncloses(Rounding.lostByAddDown(a, b), lost, Double.POSITIVE_INFINITY, what);
            }
            assertEncloses(Rounding.mulDown(a, b), x.multiply(y), Rounding.mulUp(a, b), what);
            assertTrue(Rounding.mulUp(a, b) <= Math.nextUp(Math.nextUp(Rounding.mulDown(a, b))), what);
            assertEncloses(Rounding.below(a), BigDecimal.valueOf(a), Rounding.above(a), what);
            if (b > 0) {
                BigDecimal quotient = x.divide(y, new MathContext(800));
                assertEncloses(Rounding.divDown(a, b), quotient, Rounding.divUp(a, b), what);
                assertTrue(new BigDecimal(Rounding.sqrtDown(b)).pow(2).compareTo(y) <= 0, what);
                assertTrue(new BigDecimal(Rounding.sqrtUp(b)).pow(2).compareTo(y) >= 0, what);
            }
        }
    }

    @Test
    void exactResultsAreNotWidened() {
        assertEquals(5, Rounding.addDown(2, 3));
        assertEquals(0.75, Rounding.mulUp(1.5, 0.5));
        assertEquals(0.25, Rounding.divDown(1, 4));
        assertEquals(3, Rounding.sqrtUp(9));
        assertEquals(2147483647, Rounding.below(2147483647));
    }
}
