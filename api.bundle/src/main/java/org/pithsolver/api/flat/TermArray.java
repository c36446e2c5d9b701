package org.pithsolver.api.flat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An array of variables and constants; in an annotation, of any terms. */
public final class TermArray implements Term {
    private final Term[] terms;

    /** Makes an array from a copy of some terms. */
    public TermArray(Term... terms) {
        this.terms = terms.clone();
    }

    /** Makes an array from a copy of some terms. */
    public TermArray(List<? extends Term> terms) {
        this.terms = terms.toArray(new Term[0]);
    }

    /** Returns the number of elements. */
    public int size() {
        return terms.length;
    }

    /** Returns an element, counting from 0. */
    public Term get(int index) {
        return terms[index];
    }

    /** Returns the elements of an {@link IntArray} or a {@code TermArray}; of any other term, that term alone. */
    public static List<Term> elementsOf(Term term) {
        if (term instanceof IntArray integers) {
            List<Term> constants = new ArrayList<>(integers.size());
            for (int i = 0; i < integers.size(); i++) {
                constants.add(Constant.of(integers.get(i)));
            }
            return Collections.unmodifiableList(constants);
        }
        return term instanceof TermArray array
                ? Collections.unmodifiableList(Arrays.asList(array.terms))
                : List.of(term);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TermArray array && Arrays.equals(terms, array.terms);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(terms);
    }

    @Override
    public String toString() {
        return Arrays.toString(terms);
    }
}
