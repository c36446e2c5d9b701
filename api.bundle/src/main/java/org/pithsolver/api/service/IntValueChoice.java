package org.pithsolver.api.service;

import java.util.SplittableRandom;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.api.variable.IntVar;
import org.pithsolver.api.variable.Variable;
import org.pithsolver.kernel.Atoms;

/** FlatZinc's ways to split an integer's domain. */
final class IntValueChoice implements ValueChoice {
    /** Up to this many values, the median and random values are found by counting the domain 64 values at a time. */
    private static final int STEPPED = 1 << 18;

    /** From this width on, a domain is likely to stand for "any integer", whose solutions lie near zero. */
    private static final long VAST = 1L << 28;

    private enum Pick {
        DEFAULT,
        MIN,
        MAX,
        MIDDLE,
        MEDIAN,
        RANDOM,
        LOWER_HALF,
        UPPER_HALF,
        RANDOM_HALF,
        FIRST_INTERVAL
    }

    private final Pick pick;
    private final boolean excludes;
    private final SplittableRandom random;

    IntValueChoice(String name, SplittableRandom random) {
        this.random = random;
        this.excludes = name.startsWith("outdomain");
        this.pick = switch (name) {
            case "indomain_max", "outdomain_max" -> Pick.MAX;
            case "indomain_middle" -> Pick.MIDDLE;
            case "indomain_median", "outdomain_median" -> Pick.MEDIAN;
            case "indomain_random", "outdomain_random" -> Pick.RANDOM;
            case "indomain_split" -> Pick.LOWER_HALF;
            case "indomain_reverse_split" -> Pick.UPPER_HALF;
            case "indomain_split_random" -> Pick.RANDOM_HALF;
            case "indomain_interval" -> Pick.FIRST_INTERVAL;
            case "indomain", "indomain_min", "outdomain_min" -> Pick.MIN;
            default -> Pick.DEFAULT;
        };
    }

    @Override
    public long decide(Variable variable) {
        IntVar x = (IntVar) variable;
        long atom = switch (pick) {
            case DEFAULT -> x.max() - x.min() < VAST ? x.le(x.min()) : nearZero(x);
            case MIN -> x.le(x.min());
            case MAX -> x.ge(x.max());
            case MIDDLE -> equalTo(x, nearestToMiddle(x));
            case MEDIAN -> equalTo(x, nth(x, (x.size() - 1) / 2));
            case RANDOM -> equalTo(x, nth(x, random.nextLong(x.size())));
            case LOWER_HALF -> x.le(middle(x));
            case UPPER_HALF -> x.ge(middle(x) + 1);
            case RANDOM_HALF -> random.nextBoolean() ? x.le(middle(x)) : x.ge(middle(x) + 1);
            case FIRST_INTERVAL -> x.le(endOfFirstInterval(x));
        };
        return excludes ? Atoms.not(atom) : atom;
    }

    /** Tries zero's side first, in windows that double. */
    private static long nearZero(IntVar x) {
        if (x.max() < 0) {
            return x.ge(Math.max(2 * x.max() - 16, middle(x) + 1));
        }
        return x.min() < 0 ? x.ge(0) : x.le(Math.min(2 * x.min() + 16, middle(x)));
    }

    private static long equalTo(IntVar x, long value) {
        if (value == x.min()) {
            return x.le(value);
        }
        return value == x.max() ? x.ge(value) : x.eq(value);
    }

    private static long middle(IntVar x) {
        return (x.min() + x.max()) >> 1;
    }

    private static long nearestToMiddle(IntVar x) {
        long below = x.previous(middle(x) + 1);
        long above = x.next(middle(x));
        long twiceMean = x.min() + x.max();
        return twiceMean - 2 * below <= 2 * above - twiceMean ? below : above;
    }

    private static long nth(IntVar x, long index) {
        if (x.size() == (x.max() - x.min()) / x.scale() + 1) {
            return x.min() + index * x.scale();
        }
        if (index <= STEPPED || x.scale() != 1) {
            return nthByWords(x, index);
        }
        IntSet values = x.domain();
        long left = index;
        int range = 0;
        for (; left > values.high(range) - values.low(range); range++) {
            left -= values.high(range) - values.low(range) + 1;
        }
        return values.low(range) + left;
    }

    private static long nthByWords(IntVar x, long index) {
        long left = index;
        long from = x.min();
        long bits = x.members(from);
        while (left >= Long.bitCount(bits)) {
            left -= Long.bitCount(bits);
            from = x.next(from + Long.SIZE - 1);
            bits = x.members(from);
        }
        for (; left > 0; left--) {
            bits &= bits - 1;
        }
        return from + Long.numberOfTrailingZeros(bits);
    }

    private static long endOfFirstInterval(IntVar x) {
        if (x.size() == x.max() - x.min() + 1) {
            return middle(x);
        }
        return x.scale() == 1 ? x.domain().high(0) : x.min();
    }
}
