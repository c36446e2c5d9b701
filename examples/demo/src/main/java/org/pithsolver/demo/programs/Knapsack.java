package org.pithsolver.demo.programs;

import static org.pithsolver.model.Exprs.weightedSum;
import static org.pithsolver.model.global.Packing.knapsack;
import static org.pithsolver.search.Search.labelInOrder;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.pithsolver.model.IntExpr;
import org.pithsolver.model.Model;
import org.pithsolver.model.Range;

/** The most profitable choice of items within several capacities. */
public final class Knapsack {
    private final int[] profit;
    private final int[][] weight;
    private final int[] capacity;

    private Knapsack(int[] profit, int[][] weight, int[] capacity) {
        this.profit = profit;
        this.weight = weight;
        this.capacity = capacity;
    }

    /** Returns the program. */
    public Example program() {
        Model model = new Model();
        IntExpr[] take = model.intVars("take", profit.length, 0, 1);
        for (int r : Range.below(capacity.length)) {
            IntExpr used = model.intVar("used[" + r + "]", 0, capacity[r]);
            model.add(knapsack(take, weight[r], used));
        }
        model.maximize(weightedSum(profit, take));
        return new Example(model, labelInOrder(take), false, Example.showing(take));
    }

    /** Reads the numbers of items and resources, the optimum, the profits, each resource's weights, the capacities. */
    public static Knapsack read(Path file) {
        Numbers numbers = new Numbers(file);
        int items = numbers.count("items");
        int[][] weight = new int[numbers.count("resources")][];
        numbers.next("the optimum");
        int[] profit = numbers.many(items, "a profit");
        Arrays.setAll(weight, r -> numbers.many(items, "a weight"));
        return new Knapsack(profit, weight, numbers.many(weight.length, "a capacity"));
    }

    /** Returns a random instance, always the same, of 18 items and 5 resources. */
    public static Knapsack sample() {
        Random random = new Random(1);
        int[][] weight = new int[5][];
        Arrays.setAll(weight, r -> random.ints(18, 1, 60).toArray());
        int[] capacity = Arrays.stream(weight)
                .mapToInt(row -> Arrays.stream(row).sum() / 2)
                .toArray();
        return new Knapsack(random.ints(18, 20, 300).toArray(), weight, capacity);
    }

    /** Returns each item's profit. */
    public int[] profits() {
        return profit.clone();
    }

    /** Returns each item's use of a resource. */
    public int[] weights(int resource) {
        return weight[resource].clone();
    }

    /** Returns each resource's capacity. */
    public int[] capacities() {
        return capacity.clone();
    }
}
