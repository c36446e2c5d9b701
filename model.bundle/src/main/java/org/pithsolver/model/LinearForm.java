package org.pithsolver.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.pithsolver.api.flat.Constant;
import org.pithsolver.api.flat.FlatVar;
import org.pithsolver.api.flat.IntArray;
import org.pithsolver.api.flat.Term;
import org.pithsolver.api.flat.TermArray;

/**
 * A sum of multiples of flat variables and a constant. It is read with each variable once, by index, and no zero
 * coefficient. Overflow throws {@link ArithmeticException}.
 */
final class LinearForm {
    private static final Comparator<Product> BY_INDEX = Comparator.comparingInt(p -> p.variable.index());

    private final List<Product> products = new ArrayList<>();
    private long constant;
    private boolean tidy = true;

    private record Product(long coefficient, FlatVar variable) {}

    void add(Term term, long coefficient) {
        if (term instanceof FlatVar variable) {
            products.add(new Product(coefficient, variable));
            tidy = false;
        } else {
            add(Math.multiplyExact(coefficient, (Long) ((Constant) term).value()));
        }
    }

    void add(long value) {
        constant = Math.addExact(constant, value);
    }

    int size() {
        if (!tidy) {
            products.sort(BY_INDEX);
            int kept = 0;
            for (int next = 0; next < products.size(); ) {
                FlatVar variable = products.get(next).variable;
                long total = 0;
                while (next < products.size() && products.get(next).variable.equals(variable)) {
                    total = Math.addExact(total, products.get(next++).coefficient);
                }
                if (total != 0) {
                    products.set(kept++, new Product(total, variable));
                }
            }
            products.subList(kept, products.size()).clear();
            tidy = true;
        }
        return products.size();
    }

    /** Valid after {@link #size()}. */
    long coefficient(int index) {
        return products.get(index).coefficient;
    }

    /** Valid after {@link #size()}. */
    FlatVar variable(int index) {
        return products.get(index).variable;
    }

    /** Returns the constant, moved to the other side of a comparison with 0. */
    long bound() {
        return Math.negateExact(constant);
    }

    Term constantTerm() {
        return Constant.of(constant);
    }

    Term coefficients() {
        long[] coefficients = new long[size()];
        for (int i = 0; i < coefficients.length; i++) {
            coefficients[i] = coefficient(i);
        }
        return new IntArray(coefficients);
    }

    Term terms() {
        Term[] terms = new Term[size()];
        for (int i = 0; i < terms.length; i++) {
            terms[i] = variable(i);
        }
        return new TermArray(terms);
    }
}
