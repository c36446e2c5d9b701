package org.pithsolver.real;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.pithsolver.api.service.ConstraintLibrary;
import org.pithsolver.api.service.ConstraintProvider;

/** Registers the constraints on reals. */
@Component
public final class RealLibrary implements ConstraintLibrary {
    @Override
    public List<ConstraintProvider> providers() {
        return List.of(
                new Comparisons(),
                new Operations(),
                new Functions(),
                new IntegerLinks(),
                new Membership(),
                new Precision());
    }
}
