package org.pithsolver.clause.creep;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pithsolver.api.variable.Relaxable;
import org.pithsolver.api.variable.Relaxation;
import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.Constraint;
import org.pithsolver.kernel.Engine;
import org.pithsolver.kernel.Failure;
import org.pithsolver.kernel.Ledger;
import org.pithsolver.kernel.Premises;

/** One acceleration of rules that nothing else propagates. */
class CycleAcceleratorTest {
    private static final int TOP = 2_000_000_000;

    private final Engine engine = new Engine(true);
    private final Ledger ledger = engine.ledger();
    private final BitSet creeping = new BitSet();
    private final int x = creepingCell();
    private final int y = creepingCell();
    private final int z = creepingCell();
    private final int gap = engine.newPair(0, 1000);

    private record Stated(Consumer<Relaxation> statement) implements Constraint, Relaxable {
        @Override
        public void post() {}

        @Override
        public void relax(Relaxation rules) {
            statement.accept(rules);
            rules.end();
        }
    }

    private int creepingCell() {
        int cell = engine.newPair(0, TOP);
        creeping.set(cell);
        return cell;
    }

    private void rule(Consumer<Relaxation> statement) {
        engine.post(new Stated(statement));
    }

    private void below(int low, int high, int distance) {
        rule(rules -> rules.plus(1, low).plus(-1, high).atMost(-distance));
    }

    private boolean accelerate() {
        return new CycleAccelerator(engine).accelerate(creeping, 8L * creeping.cardinality());
    }

    private List<Long> conflict() {
        assertThrows(Failure.class, this::accelerate);
        Premises premises = new Premises(ledger);
        ledger.explainConflict(premises);
        return IntStream.range(0, premises.size())
                .mapToObj(premises::get)
                .filter(atom -> ledger.entryOf(atom) >= 0)
                .toList();
    }

    @Test
    void aCycleFailsForItsConditionsAndTheLeastGap() {
        long flag = engine.newFlag();
        rule(rules -> rules.when(flag).plus(1, x).plus(1, gap).plus(-1, y).atMost(0));
        below(y, x, -2);
        engine.decide(Atoms.of(gap, 900));
        assertFalse(accelerate());
        engine.decide(flag);
        assertEquals(List.of(Atoms.of(gap, 3), flag), conflict());
    }

    @Test
    void aTermThatCancelsIsNoPartOfTheReason() {
        rule(rules -> rules.plus(1, x).plus(1, gap).plus(-1, y).atMost(0));
        rule(rules -> rules.plus(1, y).plus(-1, gap).plus(-1, x).atMost(-1));
        engine.decide(Atoms.of(gap, 7));
        engine.decide(Atoms.of(gap ^ 1, -7));
        assertEquals(List.of(), conflict());
    }

    @Test
    void aCycleWhoseStepsShrinkJumpsToItsLimit() {
        rule(rules -> rules.plus(999_999_999, y).plus(-1_000_000_000, x).atMost(-1_500_000_000));
        below(x, y, 0);
        assertTrue(accelerate());
        assertEquals(1_500_000_000, Math.max(ledger.value(x), ledger.value(y)));
    }

    @Test
    void aCycleThroughAlternativesJumpsToTheOneThatIsLeft() {
        rule(rules -> rules.plus(1, x)
                .plus(-1, z)
                .atMost(0)
                .plus(1, y)
                .plus(-1, z)
                .atMost(0)
                .plus(-1, z)
                .atMost(-TOP / 2));
        below(z, x, 1);
        below(z, y, 3);
        assertTrue(accelerate());
        assertTrue(ledger.value(z) == TOP / 2 || ledger.value(x) == TOP / 2 + 1 || ledger.value(y) == TOP / 2 + 3);
    }

    @Test
    void aCycleThatCreepsByRoundingAloneFails() {
        rule(rules -> rules.plus(2, x).plus(1, gap).plus(-1, z).atMost(0));
        rule(rules -> rules.plus(1, z).plus(-2, y).atMost(0));
        rule(rules -> rules.plus(2, y).plus(-1, gap).plus(-2, x).atMost(0));
        engine.decide(Atoms.of(gap, 1));
        engine.decide(Atoms.of(gap ^ 1, -1));
        assertEquals(
                List.of(Atoms.of(gap, 1), Atoms.of(gap ^ 1, -1)),
                conflict().stream().sorted().toList());
    }

    @Test
    void aChainIsSettledWithOneRiseForEachCell() {
        int[] chain = IntStream.range(0, 1000).map(i -> creepingCell()).toArray();
        for (int i = 1; i < chain.length; i++) {
            below(chain[i], chain[i - 1], 1);
        }
        engine.push();
        assertFalse(accelerate());
        assertEquals(List.of(999, 999), List.of(ledger.value(chain[0]), ledger.size()));
    }

    @Test
    void aLongCycleOfLargeCoefficientsFails() {
        SplittableRandom random = new SplittableRandom(1);
        int[] ring = IntStream.range(0, 2000).map(i -> creepingCell()).toArray();
        for (int i = 0; i < ring.length; i++) {
            int low = ring[i];
            int high = ring[(i + 1) % ring.length];
            long weight = random.nextLong(1L << 40, 1L << 41);
            rule(rules -> rules.plus(weight, low).plus(1 - weight, high).atMost(-weight / 2));
        }
        assertThrows(Failure.class, this::accelerate);
    }

    @Test
    void aSumOfManyRoundedTermsJumpsToItsLimitAndNoFurther() {
        SplittableRandom random = new SplittableRandom(1);
        int[] parts = IntStream.range(0, 100).map(i -> creepingCell()).toArray();
        int limit = TOP / 2;
        for (int part : parts) {
            long weight = random.nextLong(1L << 20, 1L << 21);
            rule(rules -> rules.plus(weight - 1, x).plus(-weight, part).atMost(-limit));
        }
        rule(rules -> {
            IntStream.of(parts).forEach(part -> rules.plus(1, part));
            rules.plus(-parts.length, x).atMost(0);
        });
        assertTrue(accelerate());
        assertEquals(limit, ledger.value(x));
    }
}
