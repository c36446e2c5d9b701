package org.pithsolver.sparse;

import org.osgi.service.component.annotations.Component;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.api.service.Domain;
import org.pithsolver.api.service.IntDomain;
import org.pithsolver.api.variable.ValueStore;
import org.pithsolver.kernel.Engine;

/** Integers whose values are a sparse set or, where they are too many to list, a list of holes. */
@Component(service = Domain.class)
public final class SparseDomain extends IntDomain {
    private static final int MOST_LISTED = 1 << 12;

    @Override
    public String name() {
        return "sparse";
    }

    /** Ranks below the default domain. */
    @Override
    public int rank() {
        return -1;
    }

    @Override
    public ValueStore create(Engine engine, IntSet values) {
        return values.size() <= MOST_LISTED ? new SparseSetStore(engine, values) : new HoleListStore(engine, values);
    }
}
