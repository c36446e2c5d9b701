package org.pithsolver.bench.scale;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.pithsolver.api.flat.Annotation;
import org.pithsolver.api.flat.Constant;
import org.pithsolver.api.flat.FlatModel;
import org.pithsolver.api.flat.FlatVar;
import org.pithsolver.api.flat.IntArray;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.api.flat.Sort;
import org.pithsolver.api.flat.TermArray;

/** The models of the scale benchmark. Each is seeded, and labels its variables least value first. */
final class Instances {
    private static final long SEED = 1;

    private Instances() {}

    /** Tasks on one resource, with a horizon 20% above the energy bound. The one that can start first goes next. */
    static FlatModel cumulative(int tasks) {
        SplittableRandom random = new SplittableRandom(SEED);
        long[] durations = random.longs(tasks, 1, 21).toArray();
        long[] heights = random.longs(tasks, 1, 11).toArray();
        long capacity = 50;
        long energy = 0;
        for (int i = 0; i < tasks; i++) {
            energy += durations[i] * heights[i];
        }
        long horizon = (long) Math.ceil(1.2 * (double) energy / (double) capacity);
        FlatModel model = new FlatModel();
        List<FlatVar> starts = new ArrayList<>();
        for (long duration : durations) {
            starts.add(model.newVariable(Sort.INT, IntSet.range(0, horizon - duration)));
        }
        model.add(
                "pith_cumulative",
                labelled(model, starts, "smallest"),
                new IntArray(durations),
                new IntArray(heights),
                Constant.of(capacity));
        return model;
    }

    /** Variables on 1..n that all differ. */
    static FlatModel permutation(int n) {
        FlatModel model = new FlatModel();
        model.add("pith_all_different", labelled(model, n, IntSet.range(1, n)));
        return model;
    }

    /** One table of random rows. */
    static FlatModel table(int columns, int rows, int values) {
        FlatModel model = new FlatModel();
        long[] entries = new SplittableRandom(SEED)
                .longs((long) columns * rows, 1, values + 1)
                .toArray();
        model.add("pith_table", labelled(model, columns, IntSet.range(1, values)), new IntArray(entries));
        return model;
    }

    /** Makes the output variables of a model, and its search. */
    static TermArray labelled(FlatModel model, int count, IntSet domain) {
        List<FlatVar> variables = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            variables.add(model.newVariable(Sort.INT, domain));
        }
        return labelled(model, variables, "input_order");
    }

    private static TermArray labelled(FlatModel model, List<FlatVar> variables, String choice) {
        variables.forEach(model::markOutput);
        TermArray array = new TermArray(variables);
        model.setSearch(List.of(Annotation.of(
                "int_search", array, Annotation.of(choice), Annotation.of("indomain_min"), Annotation.of("complete"))));
        return array;
    }
}
