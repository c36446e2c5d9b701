package org.pithsolver.clause.creep;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.LongList;

/** A {@link Row} under construction, from terms of any sign, in any order. */
final class Sum {
    /** Longer weights lose their last digits, since a divisor takes quadratic time to find. */
    static final int MOST_BITS = 256;

    /** Each term's pair, and below it the index of its coefficient, which is that of the even cell. */
    private final LongList terms = new LongList();

    private final List<BigInteger> coefficients = new ArrayList<>();
    private BigInteger limit = BigInteger.ZERO;

    void add(BigInteger coefficient, int cell) {
        terms.add((long) (cell >> 1) << 32 | coefficients.size());
        coefficients.add((cell & 1) == 0 ? coefficient : coefficient.negate());
    }

    /** Raises the right side. */
    void allow(BigInteger amount) {
        limit = limit.add(amount);
    }

    /** Merges the terms of each pair, and divides by their common divisor. Values are whole, so the limit rounds down. */
    Row toRow() {
        terms.sort();
        int[] cells = new int[terms.size()];
        BigInteger[] weights = new BigInteger[terms.size()];
        int size = 0;
        int bits = 0;
        for (int at = 0; at < terms.size(); ) {
            int pair = (int) (terms.get(at) >> 32);
            BigInteger total = BigInteger.ZERO;
            for (; at < terms.size() && terms.get(at) >> 32 == pair; at++) {
                total = total.add(coefficients.get((int) terms.get(at)));
            }
            if (total.signum() != 0) {
                cells[size] = total.signum() > 0 ? 2 * pair : 2 * pair + 1;
                weights[size] = total.abs();
                bits = Math.max(bits, weights[size++].bitLength());
            }
        }
        if (bits > MOST_BITS) {
            return shortened(cells, weights, size, bits - MOST_BITS);
        }
        BigInteger divisor = BigInteger.ZERO;
        for (int term = 0; term < size && !divisor.equals(BigInteger.ONE); term++) {
            divisor = divisor.gcd(weights[term]);
        }
        BigInteger rounded = limit;
        if (divisor.compareTo(BigInteger.ONE) > 0) {
            for (int term = 0; term < size; term++) {
                weights[term] = weights[term].divide(divisor);
            }
            rounded = limit.subtract(limit.mod(divisor)).divide(divisor);
        }
        return new Row(Arrays.copyOf(cells, size), Arrays.copyOf(weights, size), rounded);
    }

    /** Divides by a power of two. Each weight loses a fraction, so each term moves by less than the largest value. */
    private Row shortened(int[] cells, BigInteger[] weights, int size, int shift) {
        Sum shorter = new Sum();
        for (int term = 0; term < size; term++) {
            shorter.add(weights[term].shiftRight(shift), cells[term]);
        }
        shorter.allow(limit.shiftRight(shift).add(BigInteger.valueOf((long) size * Atoms.MAX_VALUE)));
        return shorter.toRow();
    }
}
