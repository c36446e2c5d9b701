package org.pithsolver.mip.linear;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.pithsolver.api.flat.Constant;
import org.pithsolver.api.flat.FlatConstraint;
import org.pithsolver.api.flat.FlatModel;
import org.pithsolver.api.flat.FlatVar;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.api.flat.Location;
import org.pithsolver.api.flat.ModelException;
import org.pithsolver.api.flat.Sort;
import org.pithsolver.api.flat.TermArray;
import org.pithsolver.api.service.Concretizer;
import org.pithsolver.api.service.Platform;
import org.pithsolver.api.service.Services;
import org.pithsolver.api.service.Signature;

class LinearizerTest {
    private final Services services = Platform.local().lease();
    private final Linearizer linearizer = new Linearizer(unused -> {});

    /** Without propagation first, which would hide faults in the rows. */
    @Test
    void everyLinearFormHasExactlyTheSolutionsOfItsConstraint() {
        List<Signature> signatures = RandomModels.covered(services);
        assertTrue(signatures.size() > 80);
        int seed = 0;
        for (Signature signature : signatures) {
            for (int i = 0; i < 12 * Integer.getInteger("pith.testkit.scale", 1); i++) {
                FlatModel model = new RandomModels(seed++).add(signature);
                FlatModel linear = linearizer.rewrite(model, model.withoutConstraints(), () -> {});
                for (FlatConstraint row : linear.constraints()) {
                    assertTrue(Set.of("int_lin_le", "int_lin_eq", "bool2int").contains(row.name()));
                }
                // A MIP solver sees only the bounds of a domain.
                for (FlatVar variable : linear.variables()) {
                    if (linear.domainOf(variable) instanceof IntSet values) {
                        linear.setDomain(variable, IntSet.range(values.min(), values.max()));
                    }
                }
                assertEquals(
                        bruteForce(model, new ArrayList<>()),
                        RandomModels.solutions(services, linear, "cp"),
                        "seed " + (seed - 1) + ": " + model.constraints());
            }
        }
    }

    private List<String> bruteForce(FlatModel model, List<Object> values) {
        List<String> found = new ArrayList<>();
        extend(model, services.best(Concretizer.class).checker(services, model), values, found);
        Collections.sort(found);
        return found;
    }

    private static void extend(FlatModel model, Concretizer.Checker checker, List<Object> values, List<String> found) {
        if (values.size() == model.variables().size()) {
            if (checker.violation(values) == null) {
                found.add(values.toString());
            }
            return;
        }
        List<?> choices = model.domainOf(model.variables().get(values.size())) instanceof IntSet set
                ? Arrays.stream(set.toArray()).boxed().toList()
                : List.of(false, true);
        for (Object choice : choices) {
            values.add(choice);
            extend(model, checker, values, found);
            values.remove(values.size() - 1);
        }
    }

    @Test
    void namesEachConstraintThatHasNoLinearForm() {
        FlatModel model = new FlatModel();
        FlatVar x = model.newVariable(Sort.INT, IntSet.range(1, 5));
        model.add(new FlatConstraint("int_pow", List.of(x, x, x), List.of(), new Location("m.fzn", 7, 0)));
        model.add("pith_circuit", new TermArray(x), Constant.of(1));
        assertEquals("m.fzn:7: the engine 'mip' cannot linearise int_pow, pith_circuit", refusal(model));
    }

    @Test
    void refusesToSwitchARowWhoseVariablesHaveNoBounds() {
        FlatModel model = new FlatModel();
        model.add("int_le_reif", model.newVariable(Sort.INT, null), Constant.of(3), model.newVariable(Sort.BOOL, null));
        assertTrue(refusal(model).matches(".*int_le_reif.*tighter bounds"));
    }

    private String refusal(FlatModel model) {
        return assertThrows(ModelException.class, () -> linearizer.apply(model, services, () -> {}))
                .getMessage();
    }
}
