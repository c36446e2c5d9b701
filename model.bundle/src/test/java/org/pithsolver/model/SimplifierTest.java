package org.pithsolver.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.pithsolver.api.flat.Goal;
import org.pithsolver.api.flat.IntSet;

class SimplifierTest {
    private final Model model = new Model();
    private final IntExpr x = model.intVar("x", 0, 9);
    private final IntExpr y = model.intVar("y", 0, 9);

    private String simplified(BoolExpr... constraints) {
        Arrays.stream(constraints).forEach(model::add);
        return Operator.simplify().apply(model).constraints().toString();
    }

    @Test
    void simplificationPutsValuesInPlaceAndDropsWhatThenHolds() {
        model.add(x.ge(4).and(x.lt(5)));
        model.add(x.eq(3).or(y.gt(x)));
        model.add(x.plus(y).le(20));
        assertEquals(
                "[x = 4, y >= 5]",
                Operator.simplify().apply(model).constraints().toString());
    }

    @Test
    void allThatIsSaidOfOneVariableBecomesOneConstraint() {
        assertEquals("[set_in(x, " + IntSet.of(2, 4, 5) + ")]", simplified(x.ge(2), x.ne(3), x.in(IntSet.range(0, 5))));
    }

    @Test
    void aValueTravelsAlongAChainOfConstraintsThatComeInTheWrongOrder() {
        BoolExpr b = model.boolVar("b");
        assertEquals("[x = 2, y = 3, b]", simplified(y.eq(x.plus(1)), b.implies(x.eq(2)), b));
    }

    @Test
    void aVariableWithNoValueLeftMakesTheModelFalse() {
        assertEquals("[false]", simplified(x.le(3), x.ge(4)));
    }

    @Test
    void aNamedConstraintStaysWhole() {
        assertEquals(
                "[x >= 2 /\\ y >= 2 :: \"both\"]",
                simplified(x.ge(2).and(y.ge(2)).named("both")));
    }

    @Test
    void theOriginalStaysAsItWasAndTheResultHasItsObjective() {
        model.add(x.ge(4).and(x.lt(5)));
        model.minimize(y);
        String before = model.toString();
        Model result = Operator.simplify().apply(model);
        assertEquals(before, model.toString());
        assertEquals(Goal.MINIMIZE, result.goal());
        assertSame(y, result.objective().orElseThrow());
    }
}
