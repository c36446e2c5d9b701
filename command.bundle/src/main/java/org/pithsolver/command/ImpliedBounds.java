package org.pithsolver.command;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.pithsolver.api.flat.Constant;
import org.pithsolver.api.flat.FlatConstraint;
import org.pithsolver.api.flat.FlatModel;
import org.pithsolver.api.flat.FlatVar;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.api.flat.Sort;
import org.pithsolver.api.flat.Term;
import org.pithsolver.api.flat.TermArray;
import org.pithsolver.kernel.Atoms;

/**
 * The bounds that a model's arithmetic implies for integers that have none declared. An engine's own bounds cannot
 * serve, since they start from the cut range; these start from infinity. They may be loose, but are never too tight.
 */
final class ImpliedBounds {
    private static final int MOST_PASSES = 16;

    /** Covers the rounding of a sum, as a share of its terms' magnitudes. */
    private static final double ROUNDING = 1e-10;

    private final double[] low;
    private final double[] high;
    private boolean changed;

    /** Takes a model whose constraints an engine has accepted, so that they fit their signatures. */
    ImpliedBounds(FlatModel model) {
        low = new double[model.variables().size()];
        high = new double[low.length];
        Arrays.fill(low, Double.NEGATIVE_INFINITY);
        Arrays.fill(high, Double.POSITIVE_INFINITY);
        for (FlatVar variable : model.variables()) {
            if (variable.sort().equals(Sort.BOOL)) {
                narrow(variable, 0, 1);
            } else if (model.domainOf(variable) instanceof IntSet values && !values.isEmpty()) {
                narrow(variable, (double) values.min(), (double) values.max());
            }
        }
        List<FlatConstraint> open = new ArrayList<>();
        for (FlatConstraint constraint : model.constraints()) {
            boolean[] isOpen = {false};
            constraint.forEachVariable(variable -> isOpen[0] |= !fits(variable));
            if (isOpen[0]) {
                open.add(constraint);
            }
        }
        int passes = 0;
        do {
            changed = false;
            open.forEach(this::apply);
        } while (changed && ++passes < MOST_PASSES);
    }

    /** Tells whether, in every solution, a variable lies within the range that Pith's integers hold. */
    boolean fits(FlatVar variable) {
        return low(variable) >= -Atoms.MAX_VALUE && high(variable) <= Atoms.MAX_VALUE;
    }

    private void apply(FlatConstraint constraint) {
        List<Term> x = constraint.arguments();
        switch (constraint.name()) {
            case "int_eq", "bool2int" -> equal(new double[] {1, -1}, x, 0);
            case "int_le", "int_lt" -> atMost(new double[] {1, -1}, x, 0);
            case "int_plus" -> equal(new double[] {1, 1, -1}, x, 0);
            case "int_lin_eq" -> equal(weights(x.get(0)), TermArray.elementsOf(x.get(1)), high(x.get(2)));
            case "int_lin_le" -> atMost(weights(x.get(0)), TermArray.elementsOf(x.get(1)), high(x.get(2)));
            case "int_times" -> times(x.get(0), x.get(1), x.get(2));
            case "int_div", "int_mod" -> within(x.get(2), magnitude(x.get(0)));
            case "int_pow", "int_pow_fixed" ->
                within(x.get(2), Math.pow(Math.max(1, magnitude(x.get(0))), Math.max(0, high(x.get(1)))));
            case "int_abs" -> {
                narrow(x.get(1), 0, magnitude(x.get(0)));
                within(x.get(0), high(x.get(1)));
            }
            case "int_min", "int_max" -> oneOf(x.get(2), x.subList(0, 2));
            case "array_int_minimum", "array_int_maximum" -> oneOf(x.get(0), TermArray.elementsOf(x.get(1)));
            case "array_int_element", "array_var_int_element" -> {
                List<Term> array = TermArray.elementsOf(x.get(1));
                narrow(x.get(0), 1, array.size());
                oneOf(x.get(2), array);
            }
            default -> {}
        }
    }

    private double[] weights(Term array) {
        return TermArray.elementsOf(array).stream().mapToDouble(this::low).toArray();
    }

    private void equal(double[] weights, List<Term> terms, double total) {
        atMost(weights, terms, total);
        atMost(Arrays.stream(weights).map(weight -> -weight).toArray(), terms, -total);
    }

    private void atMost(double[] weights, List<Term> terms, double most) {
        if (weights.length != terms.size()) {
            return; // A model that fails at once may end before such a constraint is posted, and refused.
        }
        double[] least = new double[weights.length];
        double slack = most + ROUNDING * Math.abs(most);
        int endless = 0;
        for (int i = 0; i < least.length; i++) {
            least[i] = product(weights[i], weights[i] > 0 ? low(terms.get(i)) : high(terms.get(i)));
            if (Double.isInfinite(least[i])) {
                endless++;
            } else {
                slack += ROUNDING * Math.abs(least[i]) - least[i];
            }
        }
        for (int i = 0; i < least.length; i++) {
            boolean isEndless = Double.isInfinite(least[i]);
            if (endless == (isEndless ? 1 : 0)) {
                double room = isEndless ? slack : slack + least[i];
                if (weights[i] > 0) {
                    narrow(terms.get(i), Double.NEGATIVE_INFINITY, room / weights[i]);
                } else if (weights[i] < 0) {
                    narrow(terms.get(i), room / weights[i], Double.POSITIVE_INFINITY);
                }
            }
        }
    }

    private void times(Term a, Term b, Term result) {
        within(result, product(magnitude(a), magnitude(b)));
        // A factor is no larger than the product, unless the other factor can be zero.
        if (a.equals(b) || excludesZero(result) || excludesZero(b)) {
            within(a, magnitude(result));
        }
        if (excludesZero(result) || excludesZero(a)) {
            within(b, magnitude(result));
        }
    }

    private void oneOf(Term result, List<Term> choices) {
        narrow(
                result,
                choices.stream().mapToDouble(this::low).min().orElse(0),
                choices.stream().mapToDouble(this::high).max().orElse(0));
    }

    private void within(Term term, double magnitude) {
        narrow(term, -magnitude, magnitude);
    }

    private void narrow(Term term, double least, double most) {
        if (term instanceof FlatVar variable) {
            int index = variable.index();
            if (Math.ceil(least) > low[index]) {
                low[index] = Math.ceil(least);
                changed = true;
            }
            if (Math.floor(most) < high[index]) {
                high[index] = Math.floor(most);
                changed = true;
            }
        }
    }

    private boolean excludesZero(Term term) {
        return low(term) > 0 || high(term) < 0;
    }

    private double magnitude(Term term) {
        return Math.max(Math.abs(low(term)), Math.abs(high(term)));
    }

    private double low(Term term) {
        return term instanceof FlatVar variable ? low[variable.index()] : valueOf(term);
    }

    private double high(Term term) {
        return term instanceof FlatVar variable ? high[variable.index()] : valueOf(term);
    }

    private static double valueOf(Term constant) {
        Object value = ((Constant) constant).value();
        return value instanceof Number number ? number.doubleValue() : value.equals(true) ? 1 : 0;
    }

    private static double product(double a, double b) {
        return a == 0 || b == 0 ? 0 : a * b;
    }
}
