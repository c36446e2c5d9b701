package org.pithsolver.systest.random;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.pithsolver.api.flat.FlatConstraint;
import org.pithsolver.api.flat.FlatModel;
import org.pithsolver.api.flat.FlatVar;
import org.pithsolver.api.flat.IntArray;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.api.flat.Sort;
import org.pithsolver.api.flat.TermArray;

/** Lists a model's solutions by plain evaluation. Each constraint is tested once its last variable has a value. */
final class BruteForce {
    private final FlatModel model;
    private final List<List<Predicate<Object[]>>> due = new ArrayList<>();
    private final Object[] values;
    private final List<List<Object>> solutions = new ArrayList<>();

    private BruteForce(Catalogue catalogue, FlatModel model) {
        this.model = model;
        this.values = new Object[model.variables().size()];
        IntStream.rangeClosed(0, values.length).forEach(i -> due.add(new ArrayList<>()));
        for (FlatConstraint constraint : model.constraints()) {
            int[] needed = {0};
            constraint.forEachVariable(variable -> needed[0] = Math.max(needed[0], variable.index() + 1));
            due.get(needed[0]).add(catalogue.evaluation(constraint));
        }
    }

    static List<List<Object>> solutionsOf(Catalogue catalogue, FlatModel model) {
        BruteForce search = new BruteForce(catalogue, model);
        search.extend(0);
        return search.solutions;
    }

    private void extend(int assigned) {
        for (Predicate<Object[]> constraint : due.get(assigned)) {
            if (!constraint.test(values)) {
                return;
            }
        }
        if (assigned == values.length) {
            solutions.add(List.of(values));
            return;
        }
        for (Object value : candidates(model.variables().get(assigned))) {
            values[assigned] = value;
            extend(assigned + 1);
        }
    }

    private List<?> candidates(FlatVar variable) {
        Object domain = model.domainOf(variable);
        if (variable.sort().equals(Sort.BOOL)) {
            return domain == null ? List.of(false, true) : List.of(domain);
        }
        if (domain == null) {
            return List.of(weightedSum());
        }
        long[] elements = ((IntSet) domain).toArray();
        if (variable.sort().equals(Sort.INT)) {
            return Arrays.stream(elements).boxed().toList();
        }
        List<IntSet> subsets = new ArrayList<>(List.of(IntSet.EMPTY));
        for (long element : elements) {
            List.copyOf(subsets).forEach(smaller -> subsets.add(smaller.union(IntSet.of(element))));
        }
        return subsets;
    }

    /** The one integer with no domain is the objective, which the last constraint defines. */
    private long weightedSum() {
        FlatConstraint sum = model.constraints().get(model.constraints().size() - 1);
        IntArray weights = (IntArray) sum.argument(0);
        long total = 0;
        for (int i = 0; i < weights.size() - 1; i++) {
            total += weights.get(i) * (Long) Catalogue.valueOf(((TermArray) sum.argument(1)).get(i), values);
        }
        return total;
    }
}
