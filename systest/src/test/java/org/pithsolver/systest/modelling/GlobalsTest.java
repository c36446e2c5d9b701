package org.pithsolver.systest.modelling;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pithsolver.model.Exprs.all;
import static org.pithsolver.model.Exprs.any;
import static org.pithsolver.model.Exprs.constant;
import static org.pithsolver.model.Exprs.constants;
import static org.pithsolver.model.Exprs.element;
import static org.pithsolver.model.Exprs.max;
import static org.pithsolver.model.Exprs.min;
import static org.pithsolver.model.Exprs.sum;
import static org.pithsolver.model.Exprs.weightedSum;
import static org.pithsolver.model.global.Counting.among;
import static org.pithsolver.model.global.Counting.cardinality;
import static org.pithsolver.model.global.Counting.closedCardinality;
import static org.pithsolver.model.global.Counting.count;
import static org.pithsolver.model.global.Distinct.allDifferent;
import static org.pithsolver.model.global.Distinct.allDifferentExcept;
import static org.pithsolver.model.global.Distinct.allEqual;
import static org.pithsolver.model.global.Distinct.inverse;
import static org.pithsolver.model.global.Distinct.nValues;
import static org.pithsolver.model.global.Ordering.argMax;
import static org.pithsolver.model.global.Ordering.argMin;
import static org.pithsolver.model.global.Ordering.increasing;
import static org.pithsolver.model.global.Ordering.lexLess;
import static org.pithsolver.model.global.Ordering.lexLessOrEqual;
import static org.pithsolver.model.global.Ordering.seqPrecede;
import static org.pithsolver.model.global.Ordering.valuePrecede;
import static org.pithsolver.model.global.Packing.diffn;
import static org.pithsolver.model.global.Packing.knapsack;
import static org.pithsolver.model.global.Packing.nonStrictDiffn;
import static org.pithsolver.model.global.Packing.packing;
import static org.pithsolver.model.global.Routing.circuit;
import static org.pithsolver.model.global.Routing.subcircuit;
import static org.pithsolver.model.global.Scheduling.cumulative;
import static org.pithsolver.model.global.Scheduling.disjunctive;
import static org.pithsolver.model.global.Scheduling.strictDisjunctive;
import static org.pithsolver.model.global.Sets.allDisjoint;
import static org.pithsolver.model.global.Sets.channel;
import static org.pithsolver.model.global.Sets.elementIs;
import static org.pithsolver.model.global.Sets.partition;
import static org.pithsolver.model.global.Sets.weight;
import static org.pithsolver.model.global.Tables.mdd;
import static org.pithsolver.model.global.Tables.regular;
import static org.pithsolver.model.global.Tables.table;

import java.util.Arrays;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.model.BoolExpr;
import org.pithsolver.model.IntExpr;
import org.pithsolver.model.Model;
import org.pithsolver.model.Range;
import org.pithsolver.model.SetExpr;
import org.pithsolver.search.SolveOptions;
import org.pithsolver.search.Solver;

/** Each wrapper against its own definition, written as an expression: both as a constraint and as a Boolean. */
class GlobalsTest {
    private static final int[] WEIGHTS = {2, 1, 2};
    private static final Range THREE = Range.below(3);

    private final Model model = new Model();
    private final IntExpr[] x = model.intVars("x", 3, 0, 2);
    private final IntExpr n = model.intVar("n", 0, 3);

    private static long solutions(Model model, BoolExpr constraint) {
        Model copy = model.copy();
        copy.add(constraint);
        try (Solver solver = Solver.of(copy, SolveOptions.defaults().withLearning(false))) {
            return solver.solutions().count();
        }
    }

    private void same(BoolExpr global, BoolExpr definition) {
        long expected = solutions(model, definition);
        assertTrue(expected > 0, "the case is trivial: " + global);
        assertEquals(expected, solutions(model, global), global.toString());
        assertEquals(0, solutions(model, global.xor(definition)), global.toString());
    }

    private IntExpr occurrences(long value) {
        return sum(THREE, i -> x[i].eq(value));
    }

    private static BoolExpr pairs(BiFunction<Integer, Integer, BoolExpr> relation) {
        return all(THREE, i -> all(Range.below(i), j -> relation.apply(j, i)));
    }

    private IntExpr load(int bin) {
        return sum(THREE, i -> x[i].eq(bin).times(WEIGHTS[i]));
    }

    @Test
    void constraintsOnValuesMeanWhatTheySay() {
        same(allDifferent(x), pairs((i, j) -> x[i].ne(x[j])));
        same(allDifferentExcept(x, IntSet.of(1)), pairs((i, j) -> x[i].ne(x[j]).or(x[i].eq(1))));
        same(allEqual(x), pairs((i, j) -> x[i].eq(x[j])));
        same(inverse(x, constants(1, 2, 0)), all(x[0].eq(2), x[1].eq(0), x[2].eq(1)));
        same(nValues(x, n), sum(THREE, v -> occurrences(v).ge(1)).eq(n));
        same(count(x, n).eq(2), sum(THREE, i -> x[i].eq(n)).eq(2));
        same(among(x, IntSet.of(0, 2), n), occurrences(0).plus(occurrences(2)).eq(n));
        int[] values = {2, 0};
        BoolExpr counted = occurrences(2).eq(n).and(occurrences(0).eq(1));
        same(cardinality(x, values, new IntExpr[] {n, constant(1)}), counted);
        same(
                closedCardinality(x, values, new IntExpr[] {n, constant(1)}),
                counted.and(occurrences(1).eq(0)));
        BoolExpr bounded = occurrences(2).between(1, 2).and(occurrences(0).le(1));
        same(cardinality(x, values, new int[] {1, 0}, new int[] {2, 1}), bounded);
        same(
                closedCardinality(x, values, new int[] {1, 0}, new int[] {2, 1}),
                bounded.and(occurrences(1).eq(0)));
    }

    @Test
    void tablesAutomataAndDiagramsCountFromZero() {
        same(table(x, new int[][] {{0, 1, 2}, {2, 1, 2}}), all(x[0].ne(1), x[1].eq(1), x[2].eq(2)));
        same(regular(x, new int[][] {{0, 1}, {1, -1}}, 0, IntSet.of(1)), sum(x).eq(1));
        IntSet[] labels = {IntSet.of(0, 2), IntSet.of(1), IntSet.of(2)};
        same(
                mdd(x, new int[] {0, 1, 2}, new int[] {0, 1, 2}, labels, new int[] {1, 2, -1}),
                all(x[0].ne(1), x[1].eq(1), x[2].eq(2)));
    }

    @Test
    void resourcesAndBinsMeanWhatTheySay() {
        int[] lengths = {1, 1, 2};
        BoolExpr apart = pairs((i, j) ->
                x[i].plus(lengths[i]).le(x[j]).or(x[j].plus(lengths[j]).le(x[i])));
        same(disjunctive(x, lengths), apart);
        same(strictDisjunctive(x, constants(lengths)), apart);
        same(cumulative(x, lengths, WEIGHTS, 2), apart);
        same(diffn(x, constants(0, 0, 0), constants(lengths), constants(1, 1, 1)), apart);
        same(nonStrictDiffn(x, constants(0, 0, 0), constants(lengths), constants(1, 1, 1)), apart);
        BoolExpr[] present = {constant(true), n.ge(2), constant(false)};
        BoolExpr optional = n.ge(2).implies(x[0].ne(x[1]));
        same(disjunctive(x, constants(lengths), present), optional);
        same(strictDisjunctive(x, constants(lengths), present), optional);
        same(cumulative(x, constants(lengths), constants(WEIGHTS), constant(2), present), optional);
        same(packing(x, WEIGHTS, 3), all(THREE, bin -> load(bin).le(3)));
        same(packing(x, WEIGHTS, new int[] {4, 1}), all(load(0).le(4), load(1).le(1), load(2).eq(0)));
        same(packing(x, WEIGHTS, new IntExpr[] {n, constant(2)}), all(load(0).eq(n), load(1).eq(2), load(2).eq(0)));
        same(knapsack(x, WEIGHTS, n), weightedSum(WEIGHTS, x).eq(n));
        same(
                knapsack(x, WEIGHTS, n, lengths, constant(2)),
                weightedSum(WEIGHTS, x).eq(n).and(weightedSum(lengths, x).eq(2)));
    }

    @Test
    void toursAndOrdersCountFromZero() {
        same(circuit(x), allDifferent(x).and(all(THREE, i -> x[i].ne(i))));
        same(subcircuit(x), allDifferent(x));
        same(increasing(x), pairs((i, j) -> x[i].le(x[j])));
        IntExpr number = weightedSum(new int[] {9, 3, 1}, x);
        same(lexLess(x, constants(1, 1, 0)), number.lt(12));
        same(lexLessOrEqual(x, constants(1, 1, 0)), number.le(12));
        BoolExpr oneFirst = all(THREE, i -> x[i].eq(2).implies(any(Range.below(i), j -> x[j].eq(1))));
        same(valuePrecede(x, 1, 2), oneFirst);
        same(seqPrecede(x), oneFirst);
        same(
                argMax(x, n),
                element(x, n).eq(max(x)).and(all(THREE, i -> x[i].eq(max(x)).implies(n.le(i)))));
        same(
                argMin(x, n),
                element(x, n).eq(min(x)).and(all(THREE, i -> x[i].eq(min(x)).implies(n.le(i)))));
    }

    @Test
    void aVariablePlusOneIsNoTieWithThatVariable() {
        Model shifted = new Model();
        IntExpr v = shifted.intVar("v", 0, 3);
        IntExpr w = shifted.intVar("w", 0, 3);
        shifted.add(lexLess(new IntExpr[] {v.plus(1), w}, new IntExpr[] {v, v}));
        assertFalse(Solver.solve(shifted).exists());
    }

    @Test
    void setConstraintsAndExpressionsMeanWhatTheySay() {
        SetExpr[] s = model.setVars("s", 2, IntSet.range(0, 1));
        Range two = Range.below(2);
        model.add(x[2].eq(0));
        same(
                allDisjoint(s),
                all(two, e -> s[0].contains(e).and(s[1].contains(e)).not()));
        same(partition(s, two.toSet()), s[0].symmetricDifference(s[1]).size().eq(2));
        same(s[0].subsetOf(s[1]), s[0].minus(s[1]).eq(IntSet.EMPTY));
        same(s[0].disjoint(s[1]), s[0].union(s[1]).size().eq(s[0].size().plus(s[1].size())));
        same(s[0].le(s[1]), s[1].lt(s[0]).not());
        same(
                channel(Arrays.copyOf(x, 2), s),
                all(two, i -> x[i].le(1).and(all(two, j -> x[i].eq(j).iff(s[j].contains(i))))));
        same(
                channel(new BoolExpr[] {n.eq(1), constant(true)}, s[0]),
                s[0].contains(1).and(s[0].contains(0).iff(n.eq(1))));
        same(
                weight(s[0], new int[] {1, 2}, n),
                s[0].contains(0).plus(s[0].contains(1).times(2)).eq(n));
        same(elementIs(s, n, s[1]), n.eq(1).or(n.eq(0).and(s[0].ne(s[1]).not())));
    }
}
