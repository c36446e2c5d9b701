package org.pithsolver.globals.structure;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.pithsolver.api.service.ConstraintLibrary;
import org.pithsolver.api.service.ConstraintProvider;
import org.pithsolver.globals.ordering.ArgMaxProvider;
import org.pithsolver.globals.ordering.IncreasingProvider;
import org.pithsolver.globals.ordering.LexProvider;
import org.pithsolver.globals.ordering.PrecedeProvider;
import org.pithsolver.globals.packing.BinPackingProvider;
import org.pithsolver.globals.packing.KnapsackProvider;
import org.pithsolver.globals.routing.CircuitProvider;
import org.pithsolver.globals.scheduling.CumulativeProvider;
import org.pithsolver.globals.scheduling.DiffnProvider;
import org.pithsolver.globals.scheduling.DisjunctiveProvider;

/** The global constraints for scheduling, routing, packing and ordering. */
@Component(service = ConstraintLibrary.class)
public final class StructureConstraints implements ConstraintLibrary {
    @Override
    public List<ConstraintProvider> providers() {
        return List.of(
                new CumulativeProvider(),
                new DisjunctiveProvider(),
                new DiffnProvider(),
                new CircuitProvider(),
                new BinPackingProvider(),
                new KnapsackProvider(),
                new LexProvider(),
                new IncreasingProvider(),
                new PrecedeProvider(),
                new ArgMaxProvider());
    }
}
