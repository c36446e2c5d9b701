package org.pithsolver.testkit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.api.flat.Sort;

/** A variable of a case, which brute force enumerates. An assignment holds an index into its values. */
final class Unknown {
    private final int index;
    private final Sort sort;
    private @Nullable Object declared;
    private List<?> values;

    Unknown(int index, Sort sort, @Nullable Object declared, List<?> values) {
        if (values.isEmpty()) {
            throw new IllegalArgumentException("a variable needs a value, and " + declared + " admits none");
        }
        this.index = index;
        this.sort = sort;
        this.declared = declared;
        this.values = values;
    }

    static List<Long> elementsOf(IntSet set) {
        return Arrays.stream(set.toArray()).boxed().toList();
    }

    static List<IntSet> subsetsOf(IntSet set) {
        List<IntSet> subsets = new ArrayList<>(List.of(IntSet.EMPTY));
        for (long element : set.toArray()) {
            for (IntSet smaller : List.copyOf(subsets)) {
                subsets.add(smaller.union(IntSet.of(element)));
            }
        }
        return subsets;
    }

    int index() {
        return index;
    }

    Sort sort() {
        return sort;
    }

    @Nullable
    Object declared() {
        return declared;
    }

    List<?> values() {
        return values;
    }

    String name() {
        return (sort.equals(Sort.INT) ? "x" : sort.name().substring(0, 1)) + index;
    }

    boolean canShrink() {
        return values.size() > 1 && (sort.equals(Sort.INT) || sort.equals(Sort.SET));
    }

    /** Drops the first or the last element of an integer's or a set's domain. */
    void shrink(SplittableRandom random) {
        IntSet old = (IntSet) Objects.requireNonNull(declared);
        IntSet smaller = old.minus(IntSet.of(random.nextBoolean() ? old.min() : old.max()));
        declared = smaller;
        values = sort.equals(Sort.INT) ? elementsOf(smaller) : subsetsOf(smaller);
    }

    @Override
    public String toString() {
        return "var " + (declared == null ? sort : sort.equals(Sort.SET) ? "set of " + declared : declared) + ": "
                + name();
    }
}
