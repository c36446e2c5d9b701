package org.pithsolver.model;

import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.pithsolver.api.flat.IntArray;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.api.flat.ModelException;
import org.pithsolver.api.flat.Sort;

/**
 * Constraints and functions by name, which some provider gives their meaning. A typed wrapper is one line:
 *
 * <pre>{@code
 * public static BoolExpr spread(IntExpr[] x, int gap) {
 *     return Calls.constraint("acme_spread", x, gap);
 * }
 * }</pre>
 *
 * <p>An argument is an {@link Expr}, an {@code int}, {@code long}, {@code boolean} or {@link IntSet}, or a
 * one-dimensional array or a collection of those. It is copied. A {@link BoolExpr} is passed as a Boolean; for an
 * integer parameter pass {@link IntExpr#asInt()}.
 */
public final class Calls {
    private Calls() {}

    /**
     * Returns a constraint by name. It can be used as a Boolean too: a solver derives the forms {@code name_imp} and
     * {@code name_reif} that no provider offers.
     */
    public static BoolExpr constraint(String name, Object... arguments) {
        return call(Head.named(Kind.CALL, name, Sort.BOOL), operands(name, arguments));
    }

    /**
     * Returns a {@link #constraint} that an {@link Assignment} can evaluate too.
     *
     * @param meaning tells whether values satisfy it; an array comes as a {@link List}
     */
    public static BoolExpr relation(String name, Predicate<List<Object>> meaning, Object... arguments) {
        Head head = new Head(Kind.CALL, name, Sort.BOOL, 0, 1, null, null, null, meaning::test);
        return call(head, operands(name, arguments));
    }

    /**
     * Returns the value of a total function: a new variable r, with the constraint {@code name(arguments..., r)}. For
     * the built-in sorts it is an {@link IntExpr}, a {@link BoolExpr} or a {@link SetExpr}.
     *
     * @param domain one that has every value of the function, in the form that its {@link Sort} uses
     * @param meaning computes the function; an array comes as a {@link List}
     */
    public static Expr function(
            String name,
            Sort sort,
            @Nullable Object domain,
            Function<List<Object>, Object> meaning,
            Object... arguments) {
        return function(head(Kind.FUNCTION, name, sort, domain, null, meaning), operands(name, arguments));
    }

    /** Returns a constant of any sort, from an immutable value in the form that the sort uses. */
    public static Expr constant(Sort sort, Object value) {
        if (sort.equals(Sort.INT) || sort.equals(Sort.BOOL)) {
            return operand("constant", value);
        }
        return sort.equals(Sort.SET)
                ? new SetExpr(head(Kind.CONSTANT, "constant", sort, value, null, null), null, value)
                : new Expr(Head.plain(Kind.CONSTANT, sort), null, value);
    }

    static Head head(
            Kind kind,
            String name,
            Sort sort,
            @Nullable Object domain,
            @Nullable BoolExpr guard,
            @Nullable Function<List<Object>, Object> meaning) {
        boolean isInteger = sort.equals(Sort.INT);
        if ((isInteger || sort.equals(Sort.SET)) && !(domain instanceof IntSet)) {
            throw new ModelException("'" + name + "' needs an IntSet for its domain, not " + domain);
        }
        if (isInteger && domain instanceof IntSet values) {
            if (values.isEmpty()) {
                throw new ModelException("the domain of '" + name + "' is empty");
            }
            return new Head(kind, name, sort, values.min(), values.max(), domain, guard, null, meaning);
        }
        return new Head(kind, name, sort, 0, 1, domain, guard, null, meaning);
    }

    static BoolExpr call(Head head, Expr[] operands) {
        return Logic.guarded(new BoolExpr(head, operands), operands);
    }

    static Expr function(Head like, Expr[] operands) {
        if (like.sort().equals(Sort.BOOL)) {
            return call(like, operands);
        }
        Head head = head(Kind.FUNCTION, like.name(), like.sort(), like.domain(), guardOf(operands), like.meaning());
        if (head.sort().equals(Sort.INT)) {
            return new IntExpr(head, operands);
        }
        return head.sort().equals(Sort.SET) ? new SetExpr(head, operands) : new Expr(head, operands);
    }

    /** Keeps the array. */
    static Expr array(Expr[] elements) {
        return new Expr(head(Kind.ARRAY, "array", Head.ARRAY, null, guardOf(elements), null), elements);
    }

    static Expr array(IntArray values) {
        return new Expr(Head.plain(Kind.CONSTANT, Head.ARRAY), null, values);
    }

    private static @Nullable BoolExpr guardOf(Expr[] operands) {
        BoolExpr guard = Logic.guarded(Logic.TRUE, operands);
        return guard == Logic.TRUE ? null : guard;
    }

    private static Expr[] operands(String name, Object[] arguments) {
        if (arguments.getClass() != Object[].class) { // Java spread a lone array over the variable arguments
            return new Expr[] {argument(name, arguments)};
        }
        Expr[] operands = new Expr[arguments.length];
        for (int i = 0; i < operands.length; i++) {
            operands[i] = argument(name, arguments[i]);
        }
        return operands;
    }

    private static Expr argument(String name, @Nullable Object given) {
        Object argument = given instanceof Collection<?> collection ? collection.toArray() : given;
        if (argument instanceof long[] values) {
            return array(new IntArray(values));
        }
        if (argument instanceof int[] values) {
            return array(new IntArray(Arrays.stream(values).asLongStream().toArray()));
        }
        if (argument instanceof Object[] || argument instanceof boolean[]) {
            Expr[] elements = new Expr[Array.getLength(argument)];
            for (int i = 0; i < elements.length; i++) {
                elements[i] = operand(name, Array.get(argument, i));
            }
            return array(elements);
        }
        return operand(name, argument);
    }

    private static Expr operand(String name, @Nullable Object argument) {
        if (argument instanceof Expr expr) {
            return expr;
        }
        if (argument instanceof Integer || argument instanceof Long) {
            return Arithmetic.constant(((Number) argument).longValue());
        }
        if (argument instanceof Boolean truth) {
            return Logic.constant(truth);
        }
        if (argument instanceof IntSet set) {
            return constant(Sort.SET, set);
        }
        String what = argument == null ? "null" : "a " + argument.getClass().getSimpleName();
        throw new ModelException(name + " was given " + what + " where an expression or a value belongs");
    }
}
