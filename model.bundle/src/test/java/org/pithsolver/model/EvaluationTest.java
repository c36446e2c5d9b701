package org.pithsolver.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pithsolver.model.Exprs.all;
import static org.pithsolver.model.Exprs.any;
import static org.pithsolver.model.Exprs.constant;
import static org.pithsolver.model.Exprs.element;
import static org.pithsolver.model.Exprs.ifThenElse;
import static org.pithsolver.model.fake.Refusals.assertRefused;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.pithsolver.api.flat.IntSet;

class EvaluationTest {
    private final Model model = new Model();
    private final IntExpr x = model.intVar("x", 0, 9);
    private final IntExpr y = model.intVar("y", 0, 9);
    private final SetExpr s = model.setVar("s", IntSet.range(1, 5));
    private final Assignment values = Sample.assign(model, List.of(7L, 0L, IntSet.of(1, 3)));

    @Test
    void aPartialFunctionOutsideItsDomainHasNoValueAndSaysWhatItNeeds() {
        assertRefused("x div y has no value: it needs y != 0", () -> values.get(x.div(y)));
        assertRefused(
                "it needs x < 2", () -> values.get(element(new int[] {4, 5}, x).plus(1)));
    }

    @Test
    void onlyTheBranchThatIsTakenNeedsAValue() {
        assertEquals(7, values.get(ifThenElse(y.eq(0), x, x.div(y))));
        assertRefused("has no value", () -> values.get(ifThenElse(y.eq(0), x.div(y), x)));
    }

    @Test
    void setsAreCombinedAndCompared() {
        SetExpr t = constant(IntSet.of(3, 4));
        assertEquals(IntSet.of(1, 3, 4), values.get(s.union(t)));
        assertEquals(IntSet.of(3), values.get(s.intersect(t)));
        assertEquals(IntSet.of(1), values.get(s.minus(t)));
        assertEquals(IntSet.of(1, 4), values.get(s.symmetricDifference(t)));
        assertEquals(2, values.get(s.size()));
        assertTrue(values.get(all(s.lt(t), s.le(s), s.ne(t), s.contains(y.plus(3)))));
        assertFalse(values.get(any(s.subsetOf(t), s.disjoint(t), t.le(s), s.contains(x))));
    }

    @Test
    void aCallIsEvaluatedByTheMeaningThatItWasGiven() {
        BoolExpr listed = Calls.relation("acme", v -> v.equals(List.of(List.of(7L, 0L), true)), List.of(x, y), true);
        assertTrue(values.get(listed));
        assertRefused("only its provider can evaluate acme(x)", () -> values.get(Calls.constraint("acme", x)));
    }

    @Test
    void aVariableThatWasMadeLaterHasNoValue() {
        IntExpr late = model.intVar("late", 0, 1);
        assertRefused("'late' is not in the model", () -> values.get(x.plus(late)));
    }
}
