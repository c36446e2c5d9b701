package org.pithsolver.demo.propagators;

import java.util.List;
import org.pithsolver.api.service.Space;
import org.pithsolver.kernel.NestedKernel;
import org.pithsolver.kernel.Priority;
import org.pithsolver.kernel.Propagator;

/** A nested kernel for a chain of propagators, which reaches its fixpoint in one pass up and one pass down. */
final class TwoPasses extends NestedKernel {
    TwoPasses(Space space) {
        super(space.engine(), Priority.NORMAL);
    }

    @Override
    protected void dispatch() {
        List<Propagator> chain = members();
        for (int i = 0; i < chain.size(); i++) {
            run(chain.get(i));
        }
        for (int i = chain.size() - 1; i >= 0; i--) {
            run(chain.get(i));
        }
    }
}
