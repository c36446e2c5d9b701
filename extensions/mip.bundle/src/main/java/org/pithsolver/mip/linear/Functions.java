package org.pithsolver.mip.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.api.flat.ModelException;

/** Linear forms of functions and of global constraints, none of them reified. */
final class Functions {
    private Functions() {}

    static void plus(Use use) {
        use.zero(use.sum(0).plus(1, use.sum(1)).minus(use.sum(2)));
    }

    static void element(Use use) {
        Rows rows = use.rows();
        List<Sum> array = use.sums(1);
        Sum result = use.sum(2);
        List<Sum> choices = new ArrayList<>();
        List<Sum> chosen = new ArrayList<>();
        rows.encoding(use.sum(0)).forEach((index, choice) -> {
            if (index < 1 || index > array.size()) {
                rows.zero(choice);
            } else {
                choices.add(choice);
                chosen.add(array.get((int) (index - 1)));
            }
        });
        long[] lows = chosen.stream().mapToLong(rows::min).toArray();
        long[] highs = chosen.stream().mapToLong(rows::max).toArray();
        if (Arrays.equals(lows, highs)) {
            rows.zero(Sum.weighted(lows, choices).minus(result));
            return;
        }
        rows.atMostZero(Sum.weighted(lows, choices).minus(result));
        rows.atMostZero(result.minus(Sum.weighted(highs, choices)));
        for (int i = 0; i < choices.size(); i++) {
            rows.zeroIf(choices.get(i), chosen.get(i).minus(result));
        }
    }

    static void extreme(Use use) {
        boolean isArray = use.stem().startsWith("array_");
        List<Sum> operands = isArray ? use.sums(1) : List.of(use.sum(0), use.sum(1));
        Sum result = use.sum(isArray ? 0 : 2);
        if (use.stem().contains("max")) {
            maximum(use.rows(), operands, result);
        } else {
            maximum(use.rows(), operands.stream().map(Sum::negated).toList(), result.negated());
        }
    }

    static void abs(Use use) {
        maximum(use.rows(), List.of(use.sum(0), use.sum(0).negated()), use.sum(1));
    }

    private static void maximum(Rows rows, List<Sum> operands, Sum result) {
        List<Sum> choices = rows.oneOf(operands.size());
        for (int i = 0; i < operands.size(); i++) {
            rows.atMostZero(operands.get(i).minus(result));
            rows.atMostZeroIf(choices.get(i), result.minus(operands.get(i)));
        }
    }

    /** A product is linear for each value of its smaller factor. */
    static void times(Use use) {
        Rows rows = use.rows();
        int smaller = rows.values(use.sum(0)).size() <= rows.values(use.sum(1)).size() ? 0 : 1;
        rows.encoding(use.sum(smaller))
                .forEach((value, choice) -> rows.zeroIf(choice, use.sum(2).plus(-value, use.sum(1 - smaller))));
    }

    /** Division rounds towards zero, so the remainder has the dividend's sign. */
    static void divide(Use use) {
        Rows rows = use.rows();
        Sum dividend = use.sum(0);
        long divisor = use.sum(1).constant();
        if (!use.sum(1).terms().isEmpty()) {
            throw new ModelException("its divisor is a variable");
        }
        if (divisor == 0) {
            rows.zero(Sum.ONE);
            return;
        }
        long most = Math.abs(divisor) - 1;
        long low = rows.min(dividend);
        long high = rows.max(dividend);
        boolean wantsQuotient = use.stem().equals("int_div");
        Sum quotient = wantsQuotient
                ? use.sum(2)
                : rows.fresh(Math.min(low / divisor, high / divisor), Math.max(low / divisor, high / divisor));
        Sum remainder = wantsQuotient ? rows.fresh(-most, most) : use.sum(2);
        rows.zero(remainder.plus(divisor, quotient).minus(dividend));
        rows.withinIf(Sum.ONE, remainder, IntSet.range(-most, most));
        Sum isNatural = rows.fresh(low >= 0 ? 1 : 0, high >= 0 ? 1 : 0);
        for (Sum signed : List.of(dividend, remainder)) {
            rows.atMostZeroIf(isNatural, signed.negated());
            rows.atMostZeroIf(isNatural.not(), signed);
        }
    }

    static void allDifferent(Use use) {
        Map<Long, List<Sum>> takers = new TreeMap<>();
        for (Sum operand : use.sums(0)) {
            use.rows()
                    .encoding(operand)
                    .forEach((value, truth) -> takers.computeIfAbsent(value, unused -> new ArrayList<>())
                            .add(truth));
        }
        if (use.stem().endsWith("_0")) {
            takers.remove(0L);
        }
        takers.values().forEach(truths -> use.atMostZero(Sum.total(truths).plus(-1)));
    }

    static void count(Use use) {
        Rows rows = use.rows();
        List<Sum> matches = new ArrayList<>();
        for (Sum operand : use.sums(0)) {
            if (use.sum(1).terms().isEmpty() && rows.values(operand).size() <= Rows.MOST_VALUES) {
                matches.add(rows.encoding(operand).getOrDefault(use.sum(1).constant(), Sum.ZERO));
            } else {
                Sum match = rows.fresh(0, 1);
                rows.zeroIf(match, operand.minus(use.sum(1)));
                rows.nonZeroIf(match.not(), operand.minus(use.sum(1)));
                matches.add(match);
            }
        }
        use.zero(Sum.total(matches).minus(use.sum(2)));
    }

    static void knapsack(Use use) {
        use.sums(2).forEach(amount -> use.atMostZero(amount.negated()));
        for (int row = 0; row < 2; row++) {
            use.atMostZero(use.sum(3 + row).negated());
            use.zero(Sum.weighted(use.integers(row), use.sums(2)).minus(use.sum(3 + row)));
        }
    }
}
