package org.pithsolver.sparse;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.api.service.IntDomain;
import org.pithsolver.api.variable.ValueStore;
import org.pithsolver.kernel.Engine;
import org.pithsolver.testkit.DomainCheck;

class SparseDomainTest {
    @Test
    void theSparseDomainConforms() {
        DomainCheck.of(new SparseDomain()).run();
    }

    @Test
    void aListOfHolesConformsOnSmallDomainsToo() {
        DomainCheck.of(storing(HoleListStore::new)).run();
    }

    @Test
    void aStoreThatIsNotRestoredOnBacktrackingDoesNotConform() {
        IntDomain forgetful = storing((engine, values) -> new HoleListStore(new Engine(false), values));
        AssertionError error = assertThrows(AssertionError.class, DomainCheck.of(forgetful)::run);
        assertTrue(error.getMessage().contains("back to"), error.getMessage());
    }

    private static IntDomain storing(ValueStore.Factory stores) {
        return new IntDomain() {
            @Override
            public String name() {
                return "test";
            }

            @Override
            public ValueStore create(Engine engine, IntSet values) {
                return stores.create(engine, values);
            }
        };
    }
}
