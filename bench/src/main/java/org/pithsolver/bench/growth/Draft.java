package org.pithsolver.bench.growth;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.pithsolver.api.flat.Annotation;
import org.pithsolver.api.flat.Constant;
import org.pithsolver.api.flat.FlatModel;
import org.pithsolver.api.flat.FlatVar;
import org.pithsolver.api.flat.IntArray;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.api.flat.Sort;
import org.pithsolver.api.flat.Term;
import org.pithsolver.api.flat.TermArray;
import org.pithsolver.real.variable.RealVar;

/** A model of size {@link #n} under construction, with short ways to make its arguments. Arrays have n elements. */
final class Draft {
    final int n;
    final FlatModel model = new FlatModel();

    Draft(int n) {
        this.n = n;
    }

    FlatVar integer(long low, long high) {
        return model.newVariable(Sort.INT, IntSet.range(low, high));
    }

    FlatVar bool() {
        return model.newVariable(Sort.BOOL, null);
    }

    FlatVar real(double low, double high) {
        return model.newVariable(RealVar.SORT, List.of(low, high));
    }

    FlatVar set(long low, long high) {
        return model.newVariable(Sort.SET, IntSet.range(low, high));
    }

    TermArray integers(long low, long high) {
        return array(i -> integer(low, high));
    }

    TermArray bools() {
        return array(i -> bool());
    }

    TermArray reals(double low, double high) {
        return array(i -> real(low, high));
    }

    TermArray array(IntFunction<Term> element) {
        return array(n, element);
    }

    static TermArray array(int length, IntFunction<Term> element) {
        return new TermArray(IntStream.range(0, length).mapToObj(element).toList());
    }

    IntArray numbers(IntToLongFunction element) {
        return numbers(n, element);
    }

    static IntArray numbers(int length, IntToLongFunction element) {
        return new IntArray(IntStream.range(0, length).mapToLong(element).toArray());
    }

    /** Returns numbers from 1 to 5, whose mean is 3. */
    IntArray weights() {
        return numbers(i -> 1 + i * 3 % 5);
    }

    /** Returns a different number below 1,000,003 for each index, in no order. */
    static long scattered(int index) {
        return index * 611_953L % 1_000_003;
    }

    /** Returns the first n even numbers, a set of n ranges. */
    IntSet evens() {
        return IntSet.of(numbers(i -> 2L * i).toArray());
    }

    static Constant number(long value) {
        return Constant.of(value);
    }

    static Constant decimal(double value) {
        return Constant.of(RealVar.SORT, value);
    }

    static Constant range(long low, long high) {
        return Constant.of(IntSet.range(low, high));
    }

    void search(String kind, TermArray variables, String select, String split) {
        advise(Annotation.of(kind, variables, Annotation.of(select), Annotation.of(split), Annotation.of("complete")));
    }

    /** Has the search first give some Booleans a value. */
    void prefer(List<Term> booleans, boolean value) {
        advise(Annotation.of("warm_start", new TermArray(booleans), array(booleans.size(), i -> Constant.of(value))));
    }

    private void advise(Annotation annotation) {
        List<Annotation> all = new ArrayList<>(model.search());
        all.add(annotation);
        model.setSearch(all);
    }
}
