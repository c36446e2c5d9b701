package org.pithsolver.systest.random;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pithsolver.api.flat.FlatModel;
import org.pithsolver.api.flat.FlatVar;
import org.pithsolver.api.service.Concretizer;
import org.pithsolver.api.service.Platform;
import org.pithsolver.api.service.Program;
import org.pithsolver.api.service.Services;
import org.pithsolver.api.variable.Relaxable;
import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.Engine;
import org.pithsolver.kernel.Ledger;
import org.pithsolver.kernel.Premises;
import org.pithsolver.kernel.Reasons;
import org.pithsolver.kernel.Status;

/**
 * Dives at random on engines with no patience, and keeps each rule that a constraint states and each reason on the trail.
 * No solution of brute force may break one. The property {@code pith.testkit.scale} multiplies the number of models.
 */
class CreepReasonsTest {
    private static final double SCALE = Double.parseDouble(System.getProperty("pith.testkit.scale", "1"));
    private static final int DIVES = 12;
    private static final int MOST_REPLAYS = 400;

    private final Catalogue catalogue = new Catalogue(Platform.local().lease());

    @Test
    void noSolutionBreaksARuleOrAReasonInAModelWithCycles() {
        long rules = 0;
        for (long seed = 0; seed < 600 * SCALE; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            rules += new Audit(CycleDraw.model(catalogue, random), seed, random).run();
        }
        assertTrue(rules > 3000 * SCALE, "only " + rules + " rules were stated");
    }

    @Test
    void noSolutionBreaksARuleOrAReasonOfAnyConstraint() {
        List<Catalogue.Entry> entries = catalogue.entries();
        long rules = 0;
        for (long seed = 0; seed < entries.size() * SCALE; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            FlatModel model = ModelDraw.small(catalogue, entries.get((int) (seed % entries.size())), random);
            rules += new Audit(model, seed, random).run();
        }
        assertTrue(rules > 100 * SCALE, "only " + rules + " rules were stated");
    }

    private final class Audit {
        private final FlatModel model;
        private final String title;
        private final SplittableRandom random;
        private final Program program;
        private final Engine engine;
        private final Ledger ledger;
        private final StatedRules stated = new StatedRules();

        /** Each is the premises of an inference and the negation of its conclusion. */
        private final Set<List<Long>> nogoods = new HashSet<>();

        Audit(FlatModel model, long seed, SplittableRandom random) {
            Services services = WithPatience.none(catalogue.services, seed);
            this.model = model;
            this.title = "seed " + seed + "\n" + ModelText.of(model);
            this.random = random;
            this.program = services.best(Concretizer.class).create(services, random.nextInt(4) != 0, seed);
            this.engine = program.engine();
            this.ledger = engine.ledger();
        }

        /** Returns the number of rules that it checked. */
        int run() {
            List<List<Object>> solutions = BruteForce.solutionsOf(catalogue, model);
            engine.enforce(() -> program.load(model, 0));
            for (int dive = 0; dive < DIVES && returnToRoot(); dive++) {
                dive();
            }
            for (List<Object> solution : solutions) {
                if (random.nextInt(solutions.size()) < MOST_REPLAYS) {
                    replay(solution);
                }
            }
            return solutions.isEmpty() ? 0 : stated.rules.size();
        }

        private boolean returnToRoot() {
            engine.backtrackTo(0);
            return engine.propagate() == Status.SUSPENDED;
        }

        private void dive() {
            stated.branch.clear();
            for (long atom = anyOpenAtom(); atom != Atoms.NONE; atom = anyOpenAtom()) {
                for (int i = 0; i < engine.constraintCount(); i++) {
                    if (engine.constraint(i) instanceof Relaxable constraint) {
                        constraint.relax(stated);
                    }
                }
                if (!ledger.isLearning()) {
                    stated.branch.add(atom);
                }
                if (engine.decide(atom) == Status.FAILED) {
                    break;
                }
            }
            if (ledger.isRecording()) {
                keepReasons();
            }
        }

        private long anyOpenAtom() {
            int[] open = IntStream.range(0, ledger.cells())
                    .filter(cell -> !ledger.isClosed(cell))
                    .toArray();
            if (open.length == 0) {
                return Atoms.NONE;
            }
            int cell = open[random.nextInt(open.length)];
            return Atoms.of(cell, 1 + random.nextInt(ledger.value(cell), -ledger.value(cell ^ 1)));
        }

        private void keepReasons() {
            for (int entry = 0; entry < ledger.size(); entry++) {
                if (ledger.reasonAt(entry) != Reasons.DECISION) {
                    Premises premises = new Premises(ledger);
                    long needed = Atoms.of(ledger.cellAt(entry), ledger.after(entry));
                    ledger.explain(entry, needed, premises);
                    keep(premises, needed);
                }
            }
            if (engine.isFailed()) {
                Premises premises = new Premises(ledger);
                ledger.explainConflict(premises);
                keep(premises, Atoms.FALSE);
            }
        }

        private void keep(Premises premises, long conclusion) {
            List<Long> nogood = new ArrayList<>(List.of(Atoms.not(conclusion)));
            for (int i = 0; i < premises.size(); i++) {
                assertTrue(premises.held(premises.get(i)), title);
                nogood.add(premises.get(i));
            }
            nogoods.add(nogood);
        }

        private void replay(List<Object> solution) {
            assertTrue(returnToRoot(), title);
            engine.push();
            assertEquals(
                    Status.SUSPENDED, engine.enforce(() -> assign(solution)), () -> solution + " is lost: " + title);
            for (StatedRules.Rule rule : stated.rules) {
                assertFalse(rule.isBroken(ledger), () -> solution + " breaks " + rule + ": " + title);
            }
            for (List<Long> nogood : nogoods) {
                assertFalse(nogood.stream().allMatch(ledger::isTrue), () -> solution + " breaks a reason: " + title);
            }
        }

        private void assign(List<Object> solution) {
            for (FlatVar variable : model.variables()) {
                program.domain(variable.sort())
                        .atomsOf(
                                program.variable(variable),
                                solution.get(variable.index()),
                                atom -> ledger.raise(atom, Reasons.DECISION));
            }
        }
    }
}
