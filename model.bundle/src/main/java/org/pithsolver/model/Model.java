package org.pithsolver.model;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pithsolver.api.flat.FlatModel;
import org.pithsolver.api.flat.FlatVar;
import org.pithsolver.api.flat.Goal;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.api.flat.ModelException;
import org.pithsolver.api.flat.Sort;
import org.pithsolver.api.internal.FlatZincWriter;
import org.pithsolver.kernel.Atoms;

/**
 * Variables, constraints on them, and perhaps an objective.
 *
 * <pre>{@code
 * Model model = new Model();
 * IntExpr x = model.intVar("x", 0, 9);
 * IntExpr y = model.intVar("y", 0, 9);
 * model.add(x.times(y).eq(12));
 * model.minimize(x.plus(y));
 * }</pre>
 *
 * <p>Solving never changes a model. While nobody changes it, any number of threads may read, copy and solve it. Misuse
 * throws {@link ModelException} from the call that commits it, and leaves the model as it was.
 */
public final class Model {
    private final Declaration.Branch branch;
    private final List<Expr> variables = new ArrayList<>();
    private final List<Expr> introduced = new ArrayList<>();
    private final List<BoolExpr> constraints = new ArrayList<>();
    private Goal goal = Goal.SATISFY;
    private @Nullable Expr objective;

    /** Makes an empty model. */
    public Model() {
        branch = new Declaration.Branch(null, 0);
    }

    private Model(Model original) {
        branch = new Declaration.Branch(original.branch, original.variables.size());
        variables.addAll(original.variables);
        introduced.addAll(original.introduced);
        goal = original.goal;
        objective = original.objective;
    }

    /** Returns a model with the same variables, constraints and objective. From now on each changes on its own. */
    public Model copy() {
        Model copy = withoutConstraints();
        copy.constraints.addAll(constraints);
        return copy;
    }

    /** Returns a {@link #copy} that has no constraint: where an {@link Operator} starts. */
    public Model withoutConstraints() {
        return new Model(this);
    }

    /** Adds an integer variable from low to high, inclusive. Integers lie within &plusmn;(2<sup>31</sup> - 2). */
    public IntExpr intVar(String name, long low, long high) {
        return intVar(name, IntSet.range(low, high));
    }

    /** Adds an integer variable on some values. */
    public IntExpr intVar(String name, IntSet values) {
        return (IntExpr) variable(name, Sort.INT, values);
    }

    /** Adds an array of integer variables from low to high, inclusive. */
    public IntExpr[] intVars(String name, int length, long low, long high) {
        return intVars(name, length, IntSet.range(low, high));
    }

    /** Adds an array of integer variables on some values. */
    public IntExpr[] intVars(String name, int length, IntSet values) {
        return fill(new IntExpr[checkLength(name, length)], name, Sort.INT, values);
    }

    /** Adds a matrix of integer variables from low to high, inclusive. */
    public IntExpr[][] intMatrix(String name, int rows, int columns, long low, long high) {
        IntExpr[][] matrix = new IntExpr[checkLength(name, rows)][checkLength(name, columns)];
        return fillRows(matrix, name, Sort.INT, IntSet.range(low, high));
    }

    /** Adds a Boolean variable. */
    public BoolExpr boolVar(String name) {
        return (BoolExpr) variable(name, Sort.BOOL, null);
    }

    /** Adds an array of Boolean variables. */
    public BoolExpr[] boolVars(String name, int length) {
        return fill(new BoolExpr[checkLength(name, length)], name, Sort.BOOL, null);
    }

    /** Adds a matrix of Boolean variables. */
    public BoolExpr[][] boolMatrix(String name, int rows, int columns) {
        return fillRows(new BoolExpr[checkLength(name, rows)][checkLength(name, columns)], name, Sort.BOOL, null);
    }

    /** Adds a variable whose value is a subset of a universe. */
    public SetExpr setVar(String name, IntSet universe) {
        return (SetExpr) variable(name, Sort.SET, universe);
    }

    /** Adds an array of set variables. */
    public SetExpr[] setVars(String name, int length, IntSet universe) {
        return fill(new SetExpr[checkLength(name, length)], name, Sort.SET, universe);
    }

    /** Adds a matrix of set variables. */
    public SetExpr[][] setMatrix(String name, int rows, int columns, IntSet universe) {
        return fillRows(new SetExpr[checkLength(name, rows)][checkLength(name, columns)], name, Sort.SET, universe);
    }

    /** Adds a variable of any sort. See {@link Sort} for the form of a domain; null is the widest of a new sort. */
    public Expr variable(String name, Sort sort, @Nullable Object domain) {
        Head head = Calls.head(Kind.VARIABLE, Objects.requireNonNull(name, "name"), sort, domain, null, null);
        if (head.low() < -Atoms.MAX_VALUE || head.high() > Atoms.MAX_VALUE) {
            throw outOfRange("the variable '" + name + "'", head.low(), head.high());
        }
        Declaration declaration = new Declaration(branch, variables.size(), name);
        Expr variable;
        if (sort.equals(Sort.INT)) {
            variable = new IntExpr(head, declaration, (Object) null);
        } else if (sort.equals(Sort.BOOL)) {
            variable = new BoolExpr(head, declaration, (Object) null);
        } else if (sort.equals(Sort.SET)) {
            variable = new SetExpr(head, declaration, null);
        } else {
            variable = new Expr(head, declaration, (Object) null);
        }
        variables.add(variable);
        return variable;
    }

    static ModelException outOfRange(String what, long low, long high) {
        return new ModelException(what + " ranges over " + low + ".." + high + ", but integer variables lie within -"
                + Atoms.MAX_VALUE + ".." + Atoms.MAX_VALUE);
    }

    /** Adds a variable that others determine, so that it is no part of the answer. */
    Expr introduce(String name, Sort sort, @Nullable Object domain) {
        Expr variable = variable(name, sort, domain);
        introduced.add(variable);
        return variable;
    }

    List<Expr> introduced() {
        return introduced;
    }

    private static int checkLength(String name, int length) {
        if (length < 0) {
            throw new ModelException("the array '" + name + "' cannot have " + length + " elements");
        }
        return length;
    }

    private <E extends Expr> E[] fill(E[] array, String name, Sort sort, @Nullable Object domain) {
        Arrays.<Expr>setAll(array, i -> variable(name + "[" + i + "]", sort, domain));
        return array;
    }

    private <E extends Expr> E[][] fillRows(E[][] matrix, String name, Sort sort, @Nullable Object domain) {
        for (int row = 0; row < matrix.length; row++) {
            fill(matrix[row], name + "[" + row + "]", sort, domain);
        }
        return matrix;
    }

    /** Requires that a relation hold. */
    public void add(BoolExpr constraint) {
        constraints.add(check(constraint));
    }

    /** Requires that a relation hold, and {@linkplain BoolExpr#named names} it. */
    public void add(String name, BoolExpr constraint) {
        add(constraint.named(name));
    }

    /** Asks for the least value of an expression, in place of any earlier objective. */
    public void minimize(Expr expression) {
        optimize(Goal.MINIMIZE, expression);
    }

    /** Asks for the greatest value of an expression, in place of any earlier objective. */
    public void maximize(Expr expression) {
        optimize(Goal.MAXIMIZE, expression);
    }

    void optimize(Goal direction, Expr expression) {
        if (expression instanceof SetExpr) {
            throw new ModelException("the set " + Printer.brief(expression) + " cannot be an objective");
        }
        objective = check(expression instanceof IntExpr integer ? integer.asInt() : expression);
        goal = direction;
    }

    /** Asks for any solution, in place of any earlier objective. This is the default. */
    public void satisfy() {
        objective = null;
        goal = Goal.SATISFY;
    }

    /** Returns what a solve is after. */
    public Goal goal() {
        return goal;
    }

    /** Returns what is to be minimised or maximised. */
    public Optional<Expr> objective() {
        return Optional.ofNullable(objective);
    }

    /** Returns the variables, in the order of their making. */
    public List<Expr> variables() {
        return Collections.unmodifiableList(variables);
    }

    /** Returns the constraints, in the order of their adding. */
    public List<BoolExpr> constraints() {
        return Collections.unmodifiableList(constraints);
    }

    Declaration.Branch branch() {
        return branch;
    }

    private <E extends Expr> E check(E expression) {
        Declaration newest = expression.newest;
        if (newest != null && !branch.holds(newest, variables.size())) {
            throw new ModelException("the variable '" + newest.name + "' belongs to another model");
        }
        return expression;
    }

    /** Writes the model as FlatZinc. It uses the standard builtins, and the model's globals under their own names. */
    public void writeFlatZinc(Appendable out) throws IOException {
        FlatModel flat = Flattening.of(this).flatModel();
        StandardStyle style = new StandardStyle();
        FlatZincWriter writer = new FlatZincWriter(flat, style, out);
        for (FlatVar variable : flat.variables()) {
            writer.variable(style.claim(variable), variable, flat.isOutput(variable));
        }
        writer.finish();
    }

    /** Returns the model as text: one line for each variable and each constraint, and one for the objective. */
    @Override
    public String toString() {
        return Printer.print(this);
    }
}
