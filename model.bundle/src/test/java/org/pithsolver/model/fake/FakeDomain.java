package org.pithsolver.model.fake;

import org.pithsolver.api.flat.IntSet;
import org.pithsolver.api.service.IntDomain;
import org.pithsolver.api.variable.ValueStore;
import org.pithsolver.kernel.Engine;

/** Integers that can have no holes. */
public final class FakeDomain extends IntDomain {
    private final String name;
    private final int rank;

    public FakeDomain(String name, int rank) {
        this.name = name;
        this.rank = rank;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public int rank() {
        return rank;
    }

    @Override
    public ValueStore create(Engine engine, IntSet values) {
        throw new UnsupportedOperationException("a hole");
    }
}
