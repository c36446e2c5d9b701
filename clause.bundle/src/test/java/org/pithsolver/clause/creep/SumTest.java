package org.pithsolver.clause.creep;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.Engine;

class SumTest {
    @Test
    void aRowOfShortenedWeightsKeepsAPointThatTheSumOnlyJustAllows() {
        Random random = new Random(1);
        Engine engine = new Engine(false);
        int[] values = {-Atoms.MAX_VALUE, -1, 0, 7, Atoms.MAX_VALUE};
        for (int round = 0; round < 1000; round++) {
            Sum sum = new Sum();
            for (int term = random.nextInt(4); term >= 0; term--) {
                int value = values[random.nextInt(values.length)];
                BigInteger size = new BigInteger(random.nextInt(3 * Sum.MOST_BITS), random);
                BigInteger weight = random.nextBoolean() ? size : size.negate();
                sum.add(weight, engine.newPair(value, value));
                sum.allow(weight.multiply(BigInteger.valueOf(value)));
            }
            Row row = sum.toRow();
            assertTrue(row.slack(engine.ledger()).signum() >= 0);
            for (int term = 0; term < row.size(); term++) {
                assertTrue(row.weightOf(row.cell(term)).bitLength() <= Sum.MOST_BITS);
            }
        }
    }
}
