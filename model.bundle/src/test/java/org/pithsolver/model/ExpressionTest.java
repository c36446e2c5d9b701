package org.pithsolver.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pithsolver.model.Exprs.all;
import static org.pithsolver.model.Exprs.any;
import static org.pithsolver.model.Exprs.constant;
import static org.pithsolver.model.Exprs.element;
import static org.pithsolver.model.Exprs.ifThenElse;
import static org.pithsolver.model.Exprs.max;
import static org.pithsolver.model.Exprs.min;
import static org.pithsolver.model.Exprs.sum;
import static org.pithsolver.model.Exprs.weightedSum;
import static org.pithsolver.model.fake.Refusals.assertRefused;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.pithsolver.api.flat.IntSet;

class ExpressionTest {
    private final Model model = new Model();
    private final IntExpr x = model.intVar("x", 0, 9);
    private final IntExpr y = model.intVar("y", 0, 9);

    @Test
    void theBoundsOfAnOperatorHoldEveryValueThatItTakesWhateverTheSigns() {
        List<BiFunction<IntExpr, IntExpr, IntExpr>> operators = List.of(
                IntExpr::minus,
                IntExpr::times,
                (a, b) -> a.times(a),
                (a, b) -> a.plus(b).abs(),
                Exprs::min,
                Exprs::max,
                IntExpr::div,
                IntExpr::mod);
        SplittableRandom random = new SplittableRandom(1);
        for (int round = 0; round < 300; round++) {
            Model small = new Model();
            IntExpr a = small.intVar("a", IntSet.of(random.longs(2, -7, 8).toArray()));
            IntExpr b = small.intVar("b", IntSet.of(random.longs(2, -3, 4).toArray()));
            for (IntExpr result :
                    operators.stream().map(operator -> operator.apply(a, b)).toList()) {
                assertWithinBounds(small, result, a, b);
            }
        }
    }

    private static void assertWithinBounds(Model small, IntExpr result, IntExpr a, IntExpr b) {
        for (long i = a.lowerBound(); i <= a.upperBound(); i++) {
            for (long j = b.lowerBound(); j <= b.upperBound(); j++) {
                long value = j == 0
                        ? result.lowerBound()
                        : Sample.assign(small, List.of(i, j)).get(result);
                assertTrue(result.lowerBound() <= value && value <= result.upperBound(), () -> small + " " + result);
            }
        }
    }

    @Test
    void whatTheDeclaredBoundsDecideIsAConstant() {
        assertSame(constant(true), x.plus(y).le(18));
        assertSame(constant(false), x.times(y).gt(81));
        assertSame(constant(true), x.ne(10).or(y.eq(3)));
        assertSame(constant(false), all(x.eq(3), y.lt(0)));
        assertEquals("-3", constant(7).div(-2).toString());
        assertEquals("-1", constant(-7).mod(2).toString());
    }

    @Test
    void anOperatorThatChangesNothingIsLeftOut() {
        BoolExpr either = x.eq(1).or(y.eq(1));
        assertSame(x, x.times(1));
        assertSame(x, x.abs());
        assertSame(x, max(x));
        assertSame(y, ifThenElse(constant(false), x, y));
        assertSame(either, either.not().not());
    }

    @Test
    void operatorsOnNothingGiveTheirNeutralValueOrAreRefused() {
        assertEquals("0", sum().toString());
        assertSame(constant(true), all());
        assertSame(constant(false), any());
        assertRefused("the min of no expressions", () -> min());
        assertRefused("an empty array has no element", () -> element(new int[0], x));
    }

    @Test
    void senselessOperandsAreRefused() {
        assertRefused("64 bits", () -> x.plus(Long.MAX_VALUE));
        assertRefused("64 bits", () -> constant(Long.MIN_VALUE).div(-1));
        assertRefused("the exponent of x is negative", () -> x.pow(-1));
        assertRefused("1 weights for 2 terms", () -> weightedSum(new int[] {1}, new IntExpr[] {x, y}));
        assertRefused("rows of 2 and of 1", () -> element(new int[][] {{1, 2}, {3}}, x, y));
    }

    @Test
    void anExpressionKeepsNoArrayOfItsCaller() {
        IntExpr[] terms = {x, y};
        IntExpr total = sum(terms);
        BoolExpr call = Calls.constraint("acme", terms, 1);
        terms[0] = y;
        assertEquals(List.of(x, y), total.operands());
        assertEquals("acme([x, y], 1)", call.toString());
    }

    @Test
    void aRuleMayNotChangeTheSortOfWhatItReplaces() {
        assertRefused(
                "replaced the int x by the set of int",
                () -> x.plus(y).rewrite(node -> node == x ? constant(IntSet.of(1)) : node));
    }

    @Test
    void aModelPrintsAsItWasWritten() {
        BoolExpr b = model.boolVar("b");
        model.add("budget", x.times(2).minus(y.plus(1)).le(7));
        model.add(b.implies(x.ge(3).and(y.ne(x))));
        model.maximize(x.times(y));
        assertEquals("""
            var 0..9: x;
            var 0..9: y;
            var bool: b;
            constraint 2 * x - (y + 1) <= 7 :: "budget";
            constraint not b \\/ x >= 3 /\\ y != x;
            solve maximize x * y;
            """, model.toString());
    }
}
