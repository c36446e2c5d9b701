package org.pithsolver.real.model;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.pithsolver.api.flat.ModelException;
import org.pithsolver.model.BoolExpr;
import org.pithsolver.model.Calls;
import org.pithsolver.model.Expr;
import org.pithsolver.model.IntExpr;
import org.pithsolver.model.Model;
import org.pithsolver.real.variable.RealVar;

/**
 * Makes real variables and expressions.
 *
 * <pre>{@code
 * RealExpr x = Reals.variable(model, "x", 0, 10);
 * IntExpr n = model.intVar("n", 1, 5);
 * model.add(x.times(x).eq(Reals.of(n)));
 * model.maximize(x.sin());
 * }</pre>
 */
public final class Reals {
    private Reals() {}

    /** Adds a real variable from low to high, inclusive. Either may be infinite. */
    public static RealExpr variable(Model model, String name, double low, double high) {
        if (!(low <= high) || low == Double.POSITIVE_INFINITY || high == Double.NEGATIVE_INFINITY) {
            throw new ModelException("the domain of '" + name + "' is empty: " + low + ".." + high);
        }
        return new RealExpr(model.variable(name, RealVar.SORT, List.of(low, high)));
    }

    /** Adds an array of real variables. */
    public static RealExpr[] variables(Model model, String name, int length, double low, double high) {
        if (length < 0) {
            throw new ModelException("the array '" + name + "' cannot have " + length + " elements");
        }
        RealExpr[] array = new RealExpr[length];
        Arrays.setAll(array, i -> variable(model, name + "[" + i + "]", low, high));
        return array;
    }

    /** Returns a constant, which must be finite. */
    public static RealExpr constant(double value) {
        return new RealExpr(Calls.constant(RealVar.SORT, finite(value)));
    }

    /** Returns an integer, or a relation's 0 or 1, as a real. */
    public static RealExpr of(IntExpr integer) {
        return function("int2float", values -> ((Long) values.get(0)).doubleValue(), integer.asInt());
    }

    /** Returns the sum of some reals. */
    public static RealExpr sum(RealExpr... terms) {
        double[] ones = new double[terms.length];
        Arrays.fill(ones, 1);
        return sum(ones, terms);
    }

    /** Returns the sum of factors[i] * terms[i]. */
    public static RealExpr sum(double[] factors, RealExpr[] terms) {
        if (factors.length != terms.length) {
            throw new ModelException("there are " + factors.length + " factors but " + terms.length + " terms");
        }
        return new Terms(factors.clone(), Arrays.copyOf(terms, terms.length, Expr[].class)).value();
    }

    /** Returns array[index], counting from 0. A model that uses it has the index in range in every solution. */
    public static RealExpr element(double[] array, IntExpr index) {
        return element("array_float_element", constants(array), index);
    }

    /** Returns array[index], counting from 0. A model that uses it has the index in range in every solution. */
    public static RealExpr element(RealExpr[] array, IntExpr index) {
        return element("array_var_float_element", array, index);
    }

    private static RealExpr element(String name, RealExpr[] array, IntExpr index) {
        return function(name, Reals::entry, index.plus(1), array);
    }

    private static Object entry(List<Object> values) {
        long position = (Long) values.get(0) - 1;
        List<?> array = (List<?>) values.get(1);
        if (position < 0 || position >= array.size()) {
            throw new ModelException("an array of " + array.size() + " reals has no element " + position);
        }
        return array.get((int) position);
    }

    /**
     * Returns a constraint that always holds, and sets the least gain that counts when an expression is the objective:
     * this share of its magnitude, or of 1 if that is larger. It lies between 1e-11 and 1, and is 1e-7 by default.
     */
    public static BoolExpr precision(RealExpr objective, double precision) {
        return Calls.relation("pith_float_precision", values -> true, objective, constant(precision));
    }

    static RealExpr function(String name, Function<List<Object>, Object> meaning, Object... arguments) {
        return new RealExpr(Calls.function(name, RealVar.SORT, null, meaning, arguments));
    }

    static RealExpr[] constants(double[] values) {
        return Arrays.stream(values).mapToObj(Reals::constant).toArray(RealExpr[]::new);
    }

    static double finite(double value) {
        if (!Double.isFinite(value)) {
            throw new ModelException(value + " is not a real number");
        }
        return value;
    }
}
