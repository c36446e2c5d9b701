package org.pithsolver.fd.linear;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pithsolver.api.flat.ModelException;
import org.pithsolver.api.variable.IntVar;

/**
 * A sum in normal form: positive coefficients on distinct open cells, and a constant. Its size is checked when it is
 * built, so that no propagator's arithmetic on it can wrap.
 */
final class LinearSum {
    private static final double LIMIT = 0x1p61;
    private static final int FEW = 8;

    /** Each is a plain view of its cell, with scale 1 and offset 0. */
    private final IntVar[] terms;

    private final long[] coefficients;
    private final long constant;

    private LinearSum(IntVar[] terms, long[] coefficients, long constant) {
        this.terms = terms;
        this.coefficients = coefficients;
        this.constant = constant;
    }

    /** Returns the sum of some products, less a constant. */
    static LinearSum of(long[] factors, IntVar[] variables, long less) {
        requireRoom(factors, variables, less);
        IntVar[] terms = new IntVar[variables.length];
        long[] coefficients = new long[variables.length];
        Map<Integer, Integer> places = variables.length > FEW ? new HashMap<>() : null;
        long constant = -less;
        int size = 0;
        for (int i = 0; i < variables.length; i++) {
            IntVar variable = variables[i];
            if (variable.isFixed()) {
                constant += factors[i] * variable.min();
                continue;
            }
            constant += factors[i] * variable.offset();
            int place = placeOf(variable.cell() >> 1, terms, size, places);
            if (place == size) {
                terms[size++] = variable.base();
            }
            long coefficient = factors[i] * variable.scale();
            coefficients[place] += terms[place].cell() == variable.cell() ? coefficient : -coefficient;
        }
        int kept = 0;
        for (int i = 0; i < size; i++) {
            if (coefficients[i] != 0) {
                terms[kept] = coefficients[i] > 0 ? terms[i] : terms[i].negate();
                coefficients[kept++] = Math.abs(coefficients[i]);
            }
        }
        return new LinearSum(Arrays.copyOf(terms, kept), Arrays.copyOf(coefficients, kept), constant);
    }

    private static void requireRoom(long[] factors, IntVar[] variables, long less) {
        if (factors.length != variables.length) {
            throw new ModelException(factors.length + " coefficients do not fit " + variables.length + " variables");
        }
        double reach = Math.abs((double) less);
        for (int i = 0; i < variables.length; i++) {
            IntVar x = variables[i];
            long largest = Math.max(Math.abs(x.min() - x.offset()), Math.abs(x.max() - x.offset()));
            reach += Math.abs((double) factors[i]) * (largest + Math.abs(x.offset()));
        }
        if (reach >= LIMIT) {
            throw new ModelException("the sum is out of range: it can pass 2^61; give its variables tighter bounds");
        }
    }

    private static int placeOf(int pair, IntVar[] terms, int size, @Nullable Map<Integer, Integer> places) {
        if (places != null) {
            Integer known = places.putIfAbsent(pair, size);
            return known == null ? size : known;
        }
        int place = 0;
        while (place < size && terms[place].cell() >> 1 != pair) {
            place++;
        }
        return place;
    }

    int size() {
        return terms.length;
    }

    IntVar term(int index) {
        return terms[index];
    }

    long coefficient(int index) {
        return coefficients[index];
    }

    long constant() {
        return constant;
    }

    /** Returns how much a term can add to the sum's minimum. */
    long range(int index) {
        return coefficients[index] * (terms[index].max() - terms[index].min());
    }

    boolean isBinary(int index) {
        return terms[index].max() - terms[index].min() == 1;
    }

    long min() {
        long min = constant;
        for (int i = 0; i < terms.length; i++) {
            min += coefficients[i] * terms[i].min();
        }
        return min;
    }

    long max() {
        long max = constant;
        for (int i = 0; i < terms.length; i++) {
            max += coefficients[i] * terms[i].max();
        }
        return max;
    }

    LinearSum plus(long amount) {
        return new LinearSum(terms, coefficients, constant + amount);
    }

    LinearSum negate() {
        IntVar[] negated = new IntVar[terms.length];
        for (int i = 0; i < terms.length; i++) {
            negated[i] = terms[i].negate();
        }
        return new LinearSum(negated, coefficients, -constant);
    }

    /** Returns the sum with one term replaced by a value of it. */
    LinearSum fixing(int index, long value) {
        int last = terms.length - 1;
        IntVar[] otherTerms = Arrays.copyOf(terms, last);
        long[] otherCoefficients = Arrays.copyOf(coefficients, last);
        if (index < last) {
            otherTerms[index] = terms[last];
            otherCoefficients[index] = coefficients[last];
        }
        return new LinearSum(otherTerms, otherCoefficients, constant + coefficients[index] * value);
    }

    /** Returns the greatest common divisor of the coefficients; 1 if there are none. */
    long divisor() {
        long divisor = 0;
        for (int i = 0; i < coefficients.length && divisor != 1; i++) {
            for (long other = coefficients[i]; other != 0; ) {
                long rest = divisor % other;
                divisor = other;
                other = rest;
            }
        }
        return Math.max(1, divisor);
    }

    /** Divides by {@link #divisor()}, rounding the constant up, which keeps the meaning of "sum &le; 0". */
    LinearSum reduced() {
        long divisor = divisor();
        if (divisor == 1) {
            return this;
        }
        long[] smaller = new long[coefficients.length];
        for (int i = 0; i < smaller.length; i++) {
            smaller[i] = coefficients[i] / divisor;
        }
        return new LinearSum(terms, smaller, -Math.floorDiv(-constant, divisor));
    }
}
