package org.pithsolver.search.branch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pithsolver.api.flat.FlatModel;
import org.pithsolver.api.flat.FlatVar;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.api.flat.Sort;
import org.pithsolver.api.service.Program;
import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.Engine;
import org.pithsolver.kernel.Status;
import org.pithsolver.search.fake.FakeServices;

/** A choice among many variables is that of a plain scan, however the search goes back and forth. */
class VariableChoiceTest {
    private static final int COUNT = 700;

    @ParameterizedTest
    @ValueSource(strings = {"first_fail", "anti_first_fail", "smallest", "largest", "max_regret", "dom_w_deg"})
    void aLongDescentChoosesAsAScanWould(String rule) {
        SplittableRandom random = new SplittableRandom(1);
        FlatModel model = new FlatModel();
        for (int i = 0; i < COUNT; i++) {
            model.newVariable(Sort.INT, IntSet.range(random.nextInt(2), 3 + random.nextInt(3)));
        }
        List<FlatVar> flat = model.variables();
        for (int i = 0; i < 3 * COUNT; i++) {
            int one = random.nextInt(COUNT);
            model.add("int_ne", flat.get(one), flat.get((one + random.nextInt(1, 20)) % COUNT));
        }
        Program program = FakeServices.load(model, false);
        Engine engine = program.engine();
        Weights weights = new Weights(program, model);
        Brancher brancher = new VariableBrancher(program, weights, flat, rule, "indomain_min");
        int deepest = 0;
        for (int step = 0; step < 3000; step++) {
            long atom = brancher.next();
            assertEquals(new VariableBrancher(program, weights, flat, rule, "indomain_min").next(), atom);
            deepest = Math.max(deepest, engine.level());
            if (atom == Atoms.NONE || random.nextInt(300) == 0) {
                engine.backtrackTo(random.nextInt(engine.level() + 1) / 2);
            } else if (engine.decide(step % 3 == 0 ? Atoms.not(atom) : atom) == Status.FAILED) {
                weights.noteFailure();
                engine.backtrackTo(Math.max(0, engine.level() - random.nextInt(1, 4)));
            }
        }
        assertTrue(deepest > 60);
    }
}
