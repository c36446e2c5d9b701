package org.pithsolver.mip.linear;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pithsolver.api.flat.FlatVar;
import org.pithsolver.api.flat.ModelException;

/** An immutable linear expression over integer variables. Its arithmetic throws rather than wrap. */
record Sum(Map<FlatVar, Long> terms, long constant) {
    static final Sum ZERO = of(0);
    static final Sum ONE = of(1);

    static Sum of(long constant) {
        return new Sum(Map.of(), constant);
    }

    static Sum of(FlatVar variable) {
        return new Sum(Map.of(variable, 1L), 0);
    }

    static Sum weighted(long[] weights, List<Sum> parts) {
        if (weights.length != parts.size()) {
            throw new ModelException("it has " + weights.length + " weights for " + parts.size() + " variables");
        }
        Map<FlatVar, Long> terms = new LinkedHashMap<>();
        long constant = 0;
        for (int i = 0; i < weights.length; i++) {
            for (Map.Entry<FlatVar, Long> term : parts.get(i).terms.entrySet()) {
                terms.merge(term.getKey(), Math.multiplyExact(weights[i], term.getValue()), Math::addExact);
            }
            constant = Math.addExact(constant, Math.multiplyExact(weights[i], parts.get(i).constant));
        }
        terms.values().removeIf(weight -> weight == 0);
        return new Sum(terms, constant);
    }

    static Sum total(List<Sum> parts) {
        long[] ones = new long[parts.size()];
        Arrays.fill(ones, 1);
        return weighted(ones, parts);
    }

    Sum plus(long weight, Sum other) {
        return weighted(new long[] {1, weight}, List.of(this, other));
    }

    Sum plus(long amount) {
        return new Sum(terms, Math.addExact(constant, amount));
    }

    Sum minus(Sum other) {
        return plus(-1, other);
    }

    Sum negated() {
        return ZERO.minus(this);
    }

    /** Returns the negation of a truth value. */
    Sum not() {
        return ONE.minus(this);
    }
}
