package org.pithsolver.bench.scale;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.pithsolver.api.flat.Annotation;
import org.pithsolver.api.flat.FlatModel;
import org.pithsolver.api.flat.FlatVar;
import org.pithsolver.api.flat.IntArray;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.api.flat.Sort;
import org.pithsolver.api.flat.TermArray;

/** The models of the scale benchmark. Each is seeded, and labels its variables in order, least value first. */
final class Instances {
    private static final long SEED = 1;

    private Instances() {}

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
            model.markOutput(variables.get(i));
        }
        TermArray array = new TermArray(variables);
        model.setSearch(List.of(Annotation.of(
                "int_search",
                array,
                Annotation.of("input_order"),
                Annotation.of("indomain_min"),
                Annotation.of("complete"))));
        return array;
    }
}
