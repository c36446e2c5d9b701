package org.pithsolver.model;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pithsolver.api.flat.Sort;

/**
 * All that a node of an expression holds besides its operands. Comparisons and connectives, of which a model may have
 * millions, share theirs.
 *
 * @param name the variable's, the constraint's or the operator's
 * @param low the least value of an integer
 * @param high the greatest value of an integer
 * @param domain the domain of a variable, a function or a set, in the form that its sort uses
 * @param guard what must hold for the node and all below it to have a value; null if they always have
 * @param condition the part of the guard that this node's own operator adds
 * @param meaning how a call or function is evaluated, if that is known
 */
record Head(
        Kind kind,
        String name,
        Sort sort,
        long low,
        long high,
        @Nullable Object domain,
        @Nullable BoolExpr guard,
        @Nullable BoolExpr condition,
        @Nullable Function<List<Object>, Object> meaning) {
    static final Head INTEGER = plain(Kind.CONSTANT, Sort.INT);
    static final Head EQ = plain(Kind.EQ, Sort.BOOL);
    static final Head NE = plain(Kind.NE, Sort.BOOL);
    static final Head LE = plain(Kind.LE, Sort.BOOL);
    static final Head LT = plain(Kind.LT, Sort.BOOL);
    static final Head AND = plain(Kind.AND, Sort.BOOL);
    static final Head OR = plain(Kind.OR, Sort.BOOL);
    static final Head NOT = plain(Kind.NOT, Sort.BOOL);

    /** The sort of a node that holds an array. */
    static final Sort ARRAY = Sort.named("array");

    static Head plain(Kind kind, Sort sort) {
        return named(kind, kind.symbol, sort);
    }

    static Head named(Kind kind, String name, Sort sort) {
        return new Head(kind, name, sort, 0, 1, null, null, null, null);
    }

    static Head comparison(Kind kind) {
        return switch (kind) {
            case EQ -> EQ;
            case NE -> NE;
            case LE -> LE;
            default -> LT;
        };
    }
}
