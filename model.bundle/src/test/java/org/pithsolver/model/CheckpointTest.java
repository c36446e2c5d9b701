package org.pithsolver.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.pithsolver.model.Exprs.max;
import static org.pithsolver.model.Exprs.min;
import static org.pithsolver.model.fake.Refusals.assertRefused;

import org.junit.jupiter.api.Test;
import org.pithsolver.api.flat.FlatModel;
import org.pithsolver.api.flat.Term;

/** Flattening more into a flat model, and taking it back. */
class CheckpointTest {
    private final Model model = new Model();
    private final IntExpr x = model.intVar("x", 0, 9);
    private final IntExpr y = model.intVar("y", 0, 9);
    private final Flattening flattening = Flattening.of(model);
    private final FlatModel flat = flattening.flatModel();

    private String text() {
        return flat.variables() + " " + flat.constraints();
    }

    @Test
    void checkpointsTakeBackWhatCameAfterThemLatestFirst() {
        String empty = text();
        Runnable outer = flattening.checkpoint();
        flattening.add(x.times(y).le(20));
        String between = text();
        Runnable inner = flattening.checkpoint();
        flattening.add(max(x, y).ge(3));
        assertEquals(4, flat.variables().size());
        inner.run();
        assertEquals(between, text());
        outer.run();
        assertEquals(empty, text());
    }

    @Test
    void whatWasTakenBackIsDefinedAfreshAndWhatCameBeforeIsStillShared() {
        Term product = flattening.term(x.times(y));
        IntExpr larger = max(x.times(y), y);
        Runnable rollback = flattening.checkpoint();
        Term first = flattening.term(larger);
        String defined = text();
        rollback.run();
        assertSame(product, flattening.term(y.times(x)));
        assertNotSame(first, flattening.term(larger));
        assertEquals(defined, text());
    }

    @Test
    void aDivisorMayBeZeroAgainOnceTheConstraintThatForbadeItIsTakenBack() {
        BoolExpr halves = x.div(y).eq(2);
        Runnable rollback = flattening.checkpoint();
        flattening.add(halves);
        rollback.run();
        flattening.term(halves);
        assertEquals(100, FlatSolutions.of(flat).size());
    }

    @Test
    void aCallThatIsRefusedHalfWayLeavesNothingBehind() {
        String before = text();
        IntExpr tooWide = max(x.times(y).times(1L << 40), y);
        assertRefused("needs a variable that", () -> flattening.add(x.ne(y).and(tooWide.ne(5))));
        assertRefused("needs a variable that", () -> flattening.term(min(x.times(x), tooWide)));
        assertRefused(
                "needs a variable that", () -> flattening.condition(x.eq(1).or(tooWide.eq(5))));
        assertEquals(before, text());
    }

    @Test
    void aLaterVariableIsRefusedUntilItIsDeclaredAndThenHasItsOwnValue() {
        flattening.term(x.times(y));
        IntExpr late = model.intVar("late", 0, 9);
        assertRefused("'late' is not in the model", () -> flattening.add(late.eq(1)));
        flattening.declareNewVariables();
        assertSame(flat.variables().get(3), flattening.term(late));
        assertEquals(
                3, flattening.assignment(variable -> (long) variable.index()).get(late));
    }
}
