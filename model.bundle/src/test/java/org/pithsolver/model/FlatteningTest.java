package org.pithsolver.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.pithsolver.model.Exprs.sum;
import static org.pithsolver.model.fake.Refusals.assertRefused;
import static org.pithsolver.model.global.Distinct.allDifferent;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.pithsolver.api.flat.FlatModel;
import org.pithsolver.api.flat.FlatVar;
import org.pithsolver.api.flat.Goal;
import org.pithsolver.api.flat.IntSet;

class FlatteningTest {
    private final Model model = new Model();
    private final IntExpr x = model.intVar("x", 0, 9);
    private final IntExpr y = model.intVar("y", 0, 9);

    private String flat(BoolExpr constraint, String... provided) {
        Flattening flattening = Flattening.of(model, Set.of(provided)::contains);
        flattening.add(constraint);
        return flattening.flatModel().constraints().toString();
    }

    @Test
    void aLinearComparisonIsOneBuiltinWithEachVariableOnce() {
        assertEquals(
                "[int_lin_le([3, -1], [x, y], 4)]",
                flat(x.plus(1).times(3).minus(y).lt(8)));
        assertEquals("[int_lt(y, x)]", flat(x.plus(x).gt(x.plus(y))));
        assertEquals("[int_le(x, 3)]", flat(x.times(2).le(7)));
    }

    @Test
    void aFunctionThatEqualsAVariableNeedsNoNewOne() {
        assertEquals("[int_times(x, x, y)]", flat(y.eq(x.times(x))));
        assertEquals("[int_le_reif(x, y, b)]", flat(model.boolVar("b").iff(x.le(y))));
    }

    @Test
    void aDivisorThatMustNotBeZeroIsUsedAsItIs() {
        assertEquals("[int_ne(y, 0), int_div(x, y, 2)]", flat(x.div(y).eq(2)));
    }

    @Test
    void equalSubexpressionsShareOneVariable() {
        model.add(x.times(y).plus(x).le(20));
        model.add(y.times(x).minus(y).ge(3));
        Model flat = Operator.flatten().apply(model);
        assertEquals(
                List.of("int_times", "int_lin_le", "int_lin_le"),
                flat.constraints().stream().map(Expr::operator).toList());
        assertEquals(3, flat.variables().size());
    }

    @Test
    void aLongSumOfEqualitiesIsACountWhereOneIsProvided() {
        IntExpr[] v = model.intVars("v", 8, 0, 3);
        BoolExpr twice = sum(List.of(v), each -> each.eq(1)).eq(2);
        assertEquals("[pith_count(" + List.of(v) + ", 1, 2)]", flat(twice, "pith_count"));
        assertFalse(flat(twice).contains("pith_count"));
    }

    @Test
    void aCallInADisjunctionIsHalfReifiedWhereThatFormIsProvided() {
        BoolExpr either = model.boolVar("b").or(Calls.constraint("acme", x));
        assertEquals("[acme_imp(x, X_3_), bool_clause([b, X_3_], [])]", flat(either, "acme_imp"));
        assertEquals("[acme_reif(x, X_3_), bool_clause([b, X_3_], [])]", flat(either));
    }

    @Test
    void adviceReachesAConstraintUnderACondition() {
        IntExpr[] v = {model.intVar("x", IntSet.of(1, 3)), model.intVar("y", IntSet.of(1, 3)), model.intVar("z", 1, 3)};
        model.add(model.boolVar("b").implies(allDifferent(v).domainConsistent()));
        model.add(model.boolVar("c").iff(allDifferent(v).boundsConsistent()));
        List<String> calls = Flattening.of(model, name -> true).flatModel().constraints().stream()
                .filter(constraint -> constraint.name().startsWith("pith_"))
                .map(constraint -> constraint.name() + constraint.annotations())
                .toList();
        assertEquals(List.of("pith_all_different_imp[domain]", "pith_all_different_reif[bounds]"), calls);
    }

    @Test
    void anObjectiveIsAnIntroducedVariableAndMustHaveAValue() {
        model.maximize(x.div(y));
        FlatModel flat = Flattening.of(model).flatModel();
        FlatVar objective = (FlatVar) flat.objective();
        assertEquals(Goal.MAXIMIZE, flat.goal());
        assertEquals(
                "[int_ne(y, 0), int_div(x, y, " + objective + ")]",
                flat.constraints().toString());
        assertEquals(
                List.of(objective),
                flat.variables().stream().filter(flat::isIntroduced).toList());
        assertEquals(
                "[x, y]",
                flat.variables().stream().filter(flat::isOutput).toList().toString());
    }

    @Test
    void anIntegerThatMayHaveNoValueHasNoTerm() {
        assertRefused(
                "x div y has a value only if y != 0", () -> Flattening.of(model).term(x.div(y)));
    }
}
