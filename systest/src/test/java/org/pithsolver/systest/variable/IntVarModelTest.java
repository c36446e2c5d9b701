package org.pithsolver.systest.variable;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Constructor;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.api.flat.ModelException;
import org.pithsolver.api.variable.IntVar;
import org.pithsolver.api.variable.ValueStore;
import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.Engine;
import org.pithsolver.kernel.Reasons;

/** Every operation, view, event, flag and look into the past of an integer variable agrees with a plain set. */
class IntVarModelTest {
    private static final double SCALE = Double.parseDouble(System.getProperty("pith.testkit.scale", "1"));

    private static ValueStore.Factory storesOf(String name) throws ReflectiveOperationException {
        Constructor<? extends ValueStore> constructor = Class.forName("org.pithsolver.fd.domain." + name)
                .asSubclass(ValueStore.class)
                .getDeclaredConstructor(Engine.class, IntSet.class);
        constructor.setAccessible(true);
        return (engine, values) -> {
            try {
                return constructor.newInstance(engine, values);
            } catch (ReflectiveOperationException e) {
                throw new AssertionError(e);
            }
        };
    }

    /** A few values in a range, a range that crosses machine words, or clusters that lie some way apart. */
    private static IntSet domain(SplittableRandom random, long reach) {
        long centre = new long[] {0, 0, -64, Atoms.MAX_VALUE, -Atoms.MAX_VALUE}[random.nextInt(5)];
        IntSet.Builder values = new IntSet.Builder().add(centre, centre);
        switch (random.nextInt(6)) {
            case 0 -> values.add(centre - random.nextInt(70), centre + random.nextInt(70));
            case 1, 2 -> values.add(centre - random.nextInt(6), centre + random.nextInt(6));
            default -> {
                long spread = new long[] {6, 150, reach}[random.nextInt(3)];
                for (int clusters = random.nextInt(1, 8); clusters > 0; clusters--) {
                    long start = centre + random.nextLong(-spread, spread);
                    values.add(start, start + random.nextInt(3));
                }
            }
        }
        return values.build().intersect(IntSet.range(-Atoms.MAX_VALUE, Atoms.MAX_VALUE));
    }

    @ParameterizedTest
    @CsvSource({
        "BitVectorStore, 5000, true",
        "BitVectorStore, 5000, false",
        "IntervalStore, 4000000000, true",
        "IntervalStore, 4000000000, false"
    })
    void aVariableBehavesAsASetOfItsValues(String store, long reach, boolean learning)
            throws ReflectiveOperationException {
        ValueStore.Factory stores = storesOf(store);
        for (int seed = 0; seed < 120 * SCALE; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            IntSet domain = domain(random, reach);
            new IntVarWalk(IntVar.create(new Engine(learning), domain, stores), domain, random).walk(40);
        }
    }

    @Test
    void theWidestVariableCountsAndPrunesWithoutWrapping() throws ReflectiveOperationException {
        long limit = Atoms.MAX_VALUE;
        IntVar x = IntVar.create(new Engine(true), IntSet.range(-limit, limit), storesOf("IntervalStore"));
        assertEquals(2 * limit + 1, x.size());
        assertFalse(x.updateMin(Long.MIN_VALUE) || x.updateMax(Long.MAX_VALUE) || x.remove(1L << 32));
        assertTrue(x.removeRange(1 - limit, limit - 2, Reasons.GIVEN));
        assertEquals(IntSet.of(-limit, 1 - limit, limit), x.negate().domain());
    }

    @Test
    void aDomainOrAViewBeyondTheLimitsIsRefused() throws ReflectiveOperationException {
        Engine engine = new Engine(true);
        ValueStore.Factory stores = storesOf("IntervalStore");
        assertThrows(ModelException.class, () -> IntVar.create(engine, IntSet.range(0, Integer.MAX_VALUE), stores));
        IntVar x = IntVar.create(engine, IntSet.range(0, 1 << 30), stores);
        assertThrows(ModelException.class, () -> x.times(1L << 31));
        assertThrows(ModelException.class, () -> x.plus(Long.MIN_VALUE));
    }
}
