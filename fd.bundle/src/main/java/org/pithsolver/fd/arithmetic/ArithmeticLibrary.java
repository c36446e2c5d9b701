package org.pithsolver.fd.arithmetic;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.pithsolver.api.service.ConstraintLibrary;
import org.pithsolver.api.service.ConstraintProvider;

/** Registers the non-linear constraints on integers. */
@Component(service = ConstraintLibrary.class)
public final class ArithmeticLibrary implements ConstraintLibrary {
    @Override
    public List<ConstraintProvider> providers() {
        return List.of(
                new AbsProvider(),
                new TimesProvider(),
                new DivProvider(),
                new ModProvider(),
                new PowProvider(),
                new ExtremumProvider(),
                new MembershipProvider());
    }
}
