package org.pithsolver.systest.variable;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Constructor;
import org.junit.jupiter.api.Test;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.api.flat.ModelException;
import org.pithsolver.api.service.Domain;
import org.pithsolver.api.service.IntDomain;
import org.pithsolver.api.service.Platform;
import org.pithsolver.api.variable.IntVar;
import org.pithsolver.api.variable.ValueStore;
import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.Engine;
import org.pithsolver.kernel.Reasons;
import org.pithsolver.testkit.DomainCheck;

/** Every operation, view, event, flag and look into the past of an integer variable agrees with a plain set. */
class IntVarModelTest {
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

    @Test
    void theDefaultDomainConforms() {
        DomainCheck.of((IntDomain) Platform.local().lease().all(Domain.class).stream()
                        .filter(domain -> domain.name().equals("fd"))
                        .findFirst()
                        .orElseThrow())
                .run();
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
