package org.pithsolver.set;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.pithsolver.api.service.ConstraintLibrary;
import org.pithsolver.api.service.ConstraintProvider;

/** Registers the constraints on sets. */
@Component
public final class SetLibrary implements ConstraintLibrary {
    @Override
    public List<ConstraintProvider> providers() {
        return List.of(
                new Membership(),
                new SetCard(),
                new Comparisons(),
                new Operations(),
                new SetElement(),
                new Disjointness(),
                new IntSetChannel(),
                new BooleanLink(),
                new WeightedSum());
    }
}
