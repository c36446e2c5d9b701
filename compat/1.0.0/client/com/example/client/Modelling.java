package com.example.client;

import static org.pithsolver.model.Exprs.*;

import java.io.PrintWriter;
import java.util.Arrays;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.api.flat.ModelException;
import org.pithsolver.model.*;
import org.pithsolver.model.global.*;
import org.pithsolver.real.model.RealExpr;
import org.pithsolver.real.model.Reals;
import org.pithsolver.search.Solution;
import org.pithsolver.search.Solver;
import org.pithsolver.search.SolverFactory;

/** Expressions and global constraints, each by the number of its solutions. */
record Modelling(SolverFactory solvers, PrintWriter out) {
    private static final int[] SIZES = {1, 2, 2};
    private static final IntSet ELEMENTS = IntSet.range(0, 2);

    void run() {
        expressions();
        globals();
        sets();
        reals();
        operators();
    }

    private void expressions() {
        count("arithmetic", (x, y) -> x[0].times(x[1]).plus(x[2].pow(2)).minus(y[0].negate().abs()).eq(3));
        count("division", (x, y) -> x[0].div(x[1]).eq(x[2].mod(2)));
        count("logic", (x, y) -> x[0].lt(x[1]).xor(x[1].ge(1)).iff(x[2].in(IntSet.of(0, 2)).not()));
        count("quantifiers", (x, y) -> all(Range.below(3), i -> x[i].ne(y[i]).implies(any(x[i].gt(1), y[i].le(0)))));
        count("sums", (x, y) -> weightedSum(SIZES, x).between(3, 4).and(sum(Range.of(0, 2), i -> y[i].eq(i)).eq(2)));
        count("extremes", (x, y) -> max(x).minus(min(y)).eq(ifThenElse(x[0].eq(0), constant(1), y[0])));
        count("element", (x, y) -> element(SIZES, x[0].plus(1)).eq(element(y, x[1])));
    }

    private void globals() {
        count("allDifferent", (x, y) -> Distinct.allDifferent(x).domainConsistent());
        count("allDifferentExcept", (x, y) -> Distinct.allDifferentExcept(x, IntSet.of(0)));
        count("allEqual", (x, y) -> Distinct.allEqual(x));
        count("inverse", Distinct::inverse);
        count("nValues", (x, y) -> Distinct.nValues(x, y[0]));
        count("count", (x, y) -> Counting.count(x, y[0]).eq(2));
        count("among", (x, y) -> Counting.among(x, IntSet.of(1, 2), y[0]));
        count("cardinality", (x, y) -> Counting.cardinality(x, new int[] {0, 1, 2}, y));
        count("closedCardinality", (x, y) -> Counting.closedCardinality(x, new int[] {0, 2}, new int[2], new int[] {2, 2}));
        count("table", (x, y) -> Tables.table(x, new int[][] {{0, 1, 2}, {2, 2, 0}, {5, 0, 0}}));
        count("regular", (x, y) -> Tables.regular(x, new int[][] {{0, 1, 0}, {1, 0, 0}}, 0, IntSet.of(1)));
        count("disjunctive", (x, y) -> Scheduling.disjunctive(x, y));
        count("strictDisjunctive", (x, y) -> Scheduling.strictDisjunctive(x, y));
        count("cumulative", (x, y) -> Scheduling.cumulative(x, SIZES, SIZES, 3));
        count("packing", (x, y) -> Packing.packing(x, SIZES, y));
        count("knapsack", (x, y) -> Packing.knapsack(x, SIZES, y[0]));
        count("diffn", (x, y) -> Packing.diffn(x, y, constants(SIZES), constants(2, 1, 2)));
        count("circuit", (x, y) -> Routing.circuit(x));
        count("subcircuit", (x, y) -> Routing.subcircuit(x));
        count("increasing", (x, y) -> Ordering.increasing(x));
        count("lexLess", Ordering::lexLess);
        count("valuePrecede", (x, y) -> Ordering.valuePrecede(x, 2, 0));
        count("seqPrecede", (x, y) -> Ordering.seqPrecede(x));
        count("argMax", (x, y) -> Ordering.argMax(x, y[0]));
        count("a global negated", (x, y) -> Routing.circuit(x).not());
        count("a global implied", (x, y) -> y[0].eq(0).implies(Distinct.allDifferent(x)));
        count("a global in a sum", (x, y) -> sum(Distinct.allDifferent(x), Ordering.increasing(y)).eq(1));
    }

    private void count(String title, BiFunction<IntExpr[], IntExpr[], BoolExpr> relation) {
        Model model = new Model();
        IntExpr[][] rows = model.intMatrix("x", 2, 3, 0, 2);
        model.add(title, relation.apply(rows[0], rows[1]));
        count(title, model);
    }

    private void sets() {
        countSets("partition", s -> Sets.partition(s, ELEMENTS));
        countSets("allDisjoint", Sets::allDisjoint);
        countSets("set algebra", s -> s[0].union(s[1]).minus(s[0].intersect(s[1])).size().eq(2));
        countSets("set order", s -> s[0].lt(s[1]).and(s[1].contains(0).or(s[0].subsetOf(s[1]))));
    }

    private void countSets(String title, Function<SetExpr[], BoolExpr> relation) {
        Model model = new Model();
        model.add(relation.apply(model.setVars("s", 2, ELEMENTS)));
        count(title, model);
    }

    private void count(String title, Model model) {
        try (Solver solver = solvers.create(model)) {
            out.println(title + ": " + solver.solutions().count());
        }
    }

    private void reals() {
        Model model = new Model();
        RealExpr side = Reals.variable(model, "side", 0, 10);
        model.add(side.times(side).eq(2));
        out.println("reals: " + Math.round(1e4 * side.valueIn(solvers.solve(model))));
    }

    private void operators() {
        Model model = new Model();
        IntExpr[] x = model.intVars("x", 2, 0, 9);
        model.add(x[0].times(x[1]).eq(12));
        Operator ordered = original -> {
            Model copy = original.copy();
            copy.add(x[0].plus(1).eq(x[1]));
            return copy;
        };
        Solution solution = solvers.solve(ordered.andThen(Operator.simplify()).andThen(Operator.flatten()).apply(model));
        out.println("operators: " + Arrays.toString(solution.get(x)) + " " + solution.get(x[0].lt(x[1])));
        try {
            x[0].plus(new Model().intVar("stranger", 0, 1));
        } catch (ModelException e) {
            out.println("misuse: " + e.problem().contains("stranger"));
        }
    }
}
