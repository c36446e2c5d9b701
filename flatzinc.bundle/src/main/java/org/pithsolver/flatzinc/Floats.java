package org.pithsolver.flatzinc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.pithsolver.api.flat.Constant;
import org.pithsolver.api.flat.IntArray;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.api.flat.Sort;
import org.pithsolver.api.flat.Term;
import org.pithsolver.api.flat.TermArray;

/** Floats as syntax: their sets, which are lists of the ends of ascending ranges, and integers that stand for them. */
final class Floats {
    static final Sort SORT = Sort.named("float");
    static final Sort SET = Sort.named("set of float");

    private Floats() {}

    /** Returns the set of some ranges, given by their ends, which may overlap and come in any order. */
    static List<Double> set(List<Double> ends) {
        List<double[]> ranges = new ArrayList<>();
        for (int i = 0; i < ends.size(); i += 2) {
            if (ends.get(i) <= ends.get(i + 1)) {
                ranges.add(new double[] {ends.get(i), ends.get(i + 1)});
            }
        }
        ranges.sort(Arrays::compare);
        List<Double> merged = new ArrayList<>();
        for (double[] range : ranges) {
            int last = merged.size() - 1;
            if (last > 0 && range[0] <= merged.get(last)) {
                merged.set(last, Math.max(range[1], merged.get(last)));
            } else {
                merged.add(range[0]);
                merged.add(range[1]);
            }
        }
        return List.copyOf(merged);
    }

    /** Returns the ends of the ranges of a set of floats or of integers. */
    static List<Double> ends(Object set) {
        List<Double> ends = new ArrayList<>();
        if (set instanceof IntSet integers) {
            for (int range = 0; range < integers.rangeCount(); range++) {
                ends.add(end(integers.low(range)));
                ends.add(end(integers.high(range)));
            }
        } else {
            for (Object end : (List<?>) set) {
                ends.add((Double) end);
            }
        }
        return ends;
    }

    /** Returns the end of a range as a float. The extreme integers are how infinity is read. */
    static double end(Object number) {
        if (number instanceof Long whole && (whole == Long.MAX_VALUE || whole == Long.MIN_VALUE)) {
            return whole * Double.POSITIVE_INFINITY;
        }
        return ((Number) number).doubleValue();
    }

    static List<Double> intersect(List<Double> one, List<Double> other) {
        List<Double> common = new ArrayList<>();
        int i = 0;
        int j = 0;
        while (i < one.size() && j < other.size()) {
            common.add(Math.max(one.get(i), other.get(j)));
            common.add(Math.min(one.get(i + 1), other.get(j + 1)));
            if (one.get(i + 1) < other.get(j + 1)) {
                i += 2;
            } else {
                j += 2;
            }
        }
        return set(common);
    }

    /** Returns a term with floats in place of its integer constants. */
    static Term coerce(Term term) {
        if (term instanceof Constant constant && constant.value() instanceof Long whole) {
            return Constant.of(SORT, whole.doubleValue());
        }
        if (term instanceof IntArray || term instanceof TermArray) {
            List<Term> elements = new ArrayList<>();
            boolean changed = false;
            for (Term element : TermArray.elementsOf(term)) {
                Term coerced = coerce(element);
                changed |= !coerced.equals(element);
                elements.add(coerced);
            }
            return changed ? new TermArray(elements) : term;
        }
        return term;
    }

    /** Coerces the arguments that a standard constraint on floats takes as floats. */
    static void coerceArguments(String name, List<Term> arguments) {
        int first;
        if (name.startsWith("float_") || name.startsWith("array_float_m")) {
            first = 0;
        } else if (name.equals("int2float") || name.endsWith("_float_element")) {
            first = 1;
        } else {
            return;
        }
        for (int i = first; i < arguments.size(); i++) {
            arguments.set(i, coerce(arguments.get(i)));
        }
    }
}
