package org.pithsolver.systest.random;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.pithsolver.api.flat.Constant;
import org.pithsolver.api.flat.FlatConstraint;
import org.pithsolver.api.flat.FlatModel;
import org.pithsolver.api.flat.FlatVar;
import org.pithsolver.api.flat.Sort;
import org.pithsolver.api.service.Platform;
import org.pithsolver.search.Conflict;
import org.pithsolver.search.Outcome;
import org.pithsolver.search.SolveOptions;
import org.pithsolver.search.flat.FlatSolver;

/** Random models over every installed constraint are made unsatisfiable, and their conflicts held to brute force. */
class RandomConflictsTest {
    private static final double SCALE = Double.parseDouble(System.getProperty("pith.testkit.scale", "1"));

    /** The quick form starts from a third of the constraints. The others come in at random. */
    private static final int STRIDE = SCALE > 1 ? 1 : 3;

    private final Catalogue catalogue = new Catalogue(Platform.local().lease());

    @Test
    void everyConflictHasNoSolutionAndLosesThatWithAnyMember() {
        List<Catalogue.Entry> entries = catalogue.entries();
        int several = 0;
        for (int seed = 0; seed < SCALE * entries.size(); seed += STRIDE) {
            SplittableRandom random = new SplittableRandom(seed);
            FlatModel model = ModelDraw.small(catalogue, entries.get(seed % entries.size()), random);
            if (model.variables().stream().anyMatch(x -> x.sort().equals(Sort.INT) && model.domainOf(x) == null)) {
                continue; // brute force computes that variable, and cannot leave its constraint out
            }
            pinUntilUnsatisfiable(model, random);
            FlatModel background = model.withoutConstraints();
            List<List<FlatConstraint>> groups =
                    model.constraints().stream().map(List::of).toList();
            Conflict<FlatConstraint> conflict = FlatSolver.explain(
                            catalogue.services, background, groups, SolveOptions.defaults())
                    .map(model.constraints()::get);
            String context = "seed " + seed + ": " + conflict + "\n" + ModelText.of(model);
            boolean satisfiable = hasSolution(background, model.constraints());
            assertEquals(satisfiable ? Outcome.SATISFIED : Outcome.UNSATISFIABLE, conflict.outcome(), context);
            if (!satisfiable) {
                assertTrue(conflict.isMinimal(), context);
                assertFalse(hasSolution(background, conflict.members()), context);
                for (FlatConstraint member : conflict.members()) {
                    List<FlatConstraint> others = new ArrayList<>(conflict.members());
                    others.remove(member);
                    assertTrue(hasSolution(background, others), member + " is not needed; " + context);
                }
                several += conflict.members().size() > 2 ? 1 : 0;
            }
        }
        assertTrue(several >= 3 * SCALE, "only " + several + " conflicts had more than two members");
    }

    /** Forbids one value of one solution after another. */
    private void pinUntilUnsatisfiable(FlatModel model, SplittableRandom random) {
        List<List<Object>> left = new ArrayList<>(BruteForce.solutionsOf(catalogue, model));
        List<FlatVar> used = new ArrayList<>();
        model.constraints().forEach(constraint -> constraint.forEachVariable(used::add));
        for (int pins = 0; pins < 30 && !left.isEmpty() && !used.isEmpty(); pins++) {
            FlatVar x = used.get(random.nextInt(used.size()));
            Object value = left.get(random.nextInt(left.size())).get(x.index());
            String name = x.sort().equals(Sort.BOOL) ? "bool_not" : x.sort().equals(Sort.SET) ? "set_ne" : "int_ne";
            model.add(name, x, Constant.of(x.sort(), value));
            left.removeIf(solution -> solution.get(x.index()).equals(value));
        }
    }

    private boolean hasSolution(FlatModel background, List<FlatConstraint> constraints) {
        FlatModel model = background.copy();
        constraints.forEach(model::add);
        return !BruteForce.solutionsOf(catalogue, model).isEmpty();
    }
}
