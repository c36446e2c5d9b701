package org.pithsolver.fd.domain;

import org.osgi.service.component.annotations.Component;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.api.service.Domain;
import org.pithsolver.api.service.IntDomain;
import org.pithsolver.api.variable.ValueStore;
import org.pithsolver.kernel.Engine;

/** The default integer domain. A variable is a range until its first hole, then a bit vector or an interval list. */
@Component(service = Domain.class)
public final class IntegerDomain extends IntDomain {
    private static final int SMALL_SPAN = 1 << 14;

    @Override
    public String name() {
        return "fd";
    }

    @Override
    public ValueStore create(Engine engine, IntSet values) {
        long span = values.max() - values.min();
        return span < SMALL_SPAN || span / Long.SIZE <= values.rangeCount()
                ? new BitVectorStore(engine, values)
                : new WideStore(engine, values);
    }
}
