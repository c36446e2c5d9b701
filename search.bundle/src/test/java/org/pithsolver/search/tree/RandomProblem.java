package org.pithsolver.search.tree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import org.pithsolver.api.flat.Constant;
import org.pithsolver.api.flat.FlatModel;
import org.pithsolver.api.flat.FlatVar;
import org.pithsolver.api.flat.IntArray;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.api.flat.Sort;
import org.pithsolver.api.flat.TermArray;

/** A small seeded problem of disequalities and sums, with its solutions by brute force. */
final class RandomProblem {
    static final int VARIABLES = 6;
    private static final int VALUES = 4;

    final FlatModel model = new FlatModel();

    /** The variables, after which the model has one more: their weighted sum. */
    final List<FlatVar> variables;

    final FlatVar total;
    final List<long[]> solutions = new ArrayList<>();
    private final long[] weights;
    private final List<Predicate<long[]>> conditions = new ArrayList<>();

    RandomProblem(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        for (int i = 0; i < VARIABLES; i++) {
            model.newVariable(Sort.INT, IntSet.range(0, VALUES - 1));
        }
        variables = List.copyOf(model.variables());
        for (int i = 0; i < VARIABLES; i++) {
            for (int j = 0; j < i; j++) {
                if (random.nextInt(10) < 7) {
                    differ(i, j);
                }
            }
        }
        atMost(factors(random), random.nextInt(-3, 6));
        atMost(factors(random), random.nextInt(-3, 6));
        weights = factors(random);
        total = model.newVariable(Sort.INT, IntSet.range(-30, 30));
        long[] balance = Arrays.copyOf(weights, VARIABLES + 1);
        balance[VARIABLES] = -1;
        for (long sign : new long[] {1, -1}) {
            model.add(
                    "int_lin_le",
                    new IntArray(Arrays.stream(balance).map(a -> sign * a).toArray()),
                    new TermArray(model.variables()),
                    Constant.of(0));
        }
        conditions.add(values -> Math.abs(totalOf(values)) <= 30);
        enumerate(new long[VARIABLES], 0);
    }

    private static long[] factors(SplittableRandom random) {
        return random.longs(VARIABLES, -2, 2).map(a -> a < 0 ? a : a + 1).toArray();
    }

    private void differ(int i, int j) {
        model.add("int_ne", variables.get(i), variables.get(j));
        conditions.add(values -> values[i] != values[j]);
    }

    private void atMost(long[] factors, long most) {
        model.add("int_lin_le", new IntArray(factors), new TermArray(variables), Constant.of(most));
        conditions.add(values -> sum(factors, values) <= most);
    }

    private static long sum(long[] factors, long[] values) {
        long sum = 0;
        for (int i = 0; i < factors.length; i++) {
            sum += factors[i] * values[i];
        }
        return sum;
    }

    long totalOf(long[] values) {
        return sum(weights, values);
    }

    private void enumerate(long[] values, int next) {
        if (next < VARIABLES) {
            for (values[next] = 0; values[next] < VALUES; values[next]++) {
                enumerate(values, next + 1);
            }
        } else if (conditions.stream().allMatch(condition -> condition.test(values))) {
            solutions.add(values.clone());
        }
    }
}
