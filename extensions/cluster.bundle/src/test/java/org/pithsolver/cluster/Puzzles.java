package org.pithsolver.cluster;

import java.util.ArrayList;
import java.util.List;
import org.pithsolver.api.flat.Annotation;
import org.pithsolver.api.flat.Constant;
import org.pithsolver.api.flat.FlatModel;
import org.pithsolver.api.flat.FlatVar;
import org.pithsolver.api.flat.IntArray;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.api.flat.Sort;
import org.pithsolver.api.flat.Term;
import org.pithsolver.api.flat.TermArray;

/** Models whose answers are known. */
final class Puzzles {
    private Puzzles() {}

    static FlatModel queens(int n) {
        FlatModel model = new FlatModel();
        List<FlatVar> queens = integers(model, n, n - 1);
        model.add("pith_all_different", new TermArray(queens));
        IntArray difference = new IntArray(1, -1);
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < i; j++) {
                Term pair = new TermArray(queens.get(i), queens.get(j));
                model.add("int_lin_ne", difference, pair, Constant.of(i - j));
                model.add("int_lin_ne", difference, pair, Constant.of(j - i));
            }
        }
        return model;
    }

    /** Asks for the shortest Golomb ruler that is no longer than a length. */
    static FlatModel ruler(int n, int longest) {
        FlatModel model = new FlatModel();
        List<FlatVar> marks = integers(model, n, longest);
        model.setDomain(marks.get(0), IntSet.of(0));
        List<Term> gaps = new ArrayList<>();
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < i; j++) {
                FlatVar gap = model.newVariable(Sort.INT, IntSet.range((i - j) * (i - j + 1L) / 2, longest));
                model.add("int_plus", marks.get(j), gap, marks.get(i));
                gaps.add(gap);
            }
        }
        model.add("pith_all_different", new TermArray(gaps));
        model.setSearch(List.of(Annotation.of(
                "int_search", new TermArray(marks), Annotation.of("input_order"), Annotation.of("indomain_min"))));
        model.minimize(marks.get(n - 1));
        return model;
    }

    private static List<FlatVar> integers(FlatModel model, int count, int most) {
        List<FlatVar> variables = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            variables.add(model.newVariable(Sort.INT, IntSet.range(0, most)));
        }
        variables.forEach(model::markOutput);
        return variables;
    }
}
