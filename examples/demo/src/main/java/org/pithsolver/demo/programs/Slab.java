package org.pithsolver.demo.programs;

import static org.pithsolver.model.Exprs.any;
import static org.pithsolver.model.Exprs.element;
import static org.pithsolver.model.Exprs.sum;
import static org.pithsolver.model.global.Packing.packing;
import static org.pithsolver.search.Search.diff;
import static org.pithsolver.search.Search.dynamic;
import static org.pithsolver.search.Search.forall;
import static org.pithsolver.search.Search.label;
import static org.pithsolver.search.Search.tryAll;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.pithsolver.model.IntExpr;
import org.pithsolver.model.Model;
import org.pithsolver.model.Range;
import org.pithsolver.search.Search;

/** The steel mill slab problem: put orders on slabs of a few sizes, two colours to a slab, and waste least. */
public final class Slab {
    private final int[] weight;
    private final int[] loss;
    private final List<List<Integer>> ordersByColour;

    private Slab(int[] capacities, int[] weight, int[] colour) {
        this.weight = weight;
        this.loss = new int[Arrays.stream(capacities).max().orElseThrow() + 1];
        for (int load = 1; load < loss.length; load++) {
            int used = load;
            loss[load] = Arrays.stream(capacities).filter(c -> c >= used).min().orElseThrow() - load;
        }
        this.ordersByColour = List.copyOf(Range.below(weight.length).stream()
                .collect(Collectors.groupingBy(o -> colour[o], TreeMap::new, Collectors.toUnmodifiableList()))
                .values());
    }

    /** Returns the program. Empty slabs are all alike, so its search tries only one of them for each order. */
    public Example program() {
        Range orders = Range.below(weight.length);
        Range slabs = Range.below(weight.length);

        Model model = new Model();
        IntExpr[] slab = model.intVars("slab", orders.size(), slabs.toSet());
        IntExpr[] load = model.intVars("load", slabs.size(), 0, loss.length - 1L);

        model.add(packing(slab, weight, load));
        for (int s : slabs) {
            model.add(sum(ordersByColour, coloured -> any(coloured, o -> slab[o].eq(s)))
                    .le(2));
        }
        model.minimize(sum(slabs, s -> element(loss, load[s])));

        Search search =
                dynamic(cp -> forall(orders).orderedBy(o -> cp.size(slab[o])).in(o -> {
                    long used = cp.maxFixed(slab, -1);
                    return tryAll(slabs)
                            .suchThat(s -> s <= used + 1 && cp.contains(slab[o], s))
                            .in(s -> label(slab[o], s))
                            .onFailure(s -> diff(slab[o], s));
                }));
        return new Example(model, search, false, Example.showing(slab));
    }

    /** Reads the number of capacities and those, the numbers of colours and orders, and each weight and colour. */
    public static Slab read(Path file) {
        Numbers numbers = new Numbers(file);
        int[] capacities = new int[numbers.count("capacities")];
        Arrays.setAll(capacities, i -> numbers.next("a capacity", 0, Numbers.LARGEST_COUNT));
        int colours = numbers.count("colours");
        int[] weight = new int[numbers.count("orders")];
        int[] colour = new int[weight.length];
        for (int o = 0; o < weight.length; o++) {
            weight[o] = numbers.next("a weight");
            colour[o] = numbers.next("a colour", 1, colours);
        }
        return new Slab(capacities, weight, colour);
    }

    /** Returns an instance of 24 orders, in which nothing need be wasted. */
    public static Slab sample() {
        int[] weight = {21, 19, 17, 16, 15, 14, 13, 12, 11, 11, 10, 9, 9, 8, 7, 7, 6, 6, 5, 5, 4, 4, 3, 3};
        int[] colour = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 1, 12, 13, 6, 11, 14, 2, 3, 10, 8, 9, 5, 7};
        return new Slab(new int[] {12, 16, 19, 22, 25, 27, 30}, weight, colour);
    }

    /** Returns each order's weight. */
    public int[] weights() {
        return weight.clone();
    }

    /** Returns, for each load, what is wasted on the smallest slab that holds it. */
    public int[] losses() {
        return loss.clone();
    }

    /** Returns the orders of each colour. */
    public List<List<Integer>> ordersByColour() {
        return ordersByColour;
    }
}
