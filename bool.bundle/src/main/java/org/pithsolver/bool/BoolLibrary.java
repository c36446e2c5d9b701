package org.pithsolver.bool;

import java.util.ArrayList;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.pithsolver.api.service.ConstraintLibrary;
import org.pithsolver.api.service.ConstraintProvider;

/** Registers the constraints on Booleans. */
@Component(service = ConstraintLibrary.class)
public final class BoolLibrary implements ConstraintLibrary {
    @Override
    public List<ConstraintProvider> providers() {
        List<ConstraintProvider> providers = new ArrayList<>();
        for (Connective connective : Connective.values()) {
            providers.add(new LogicProvider(connective));
        }
        providers.add(new SumProvider());
        return providers;
    }
}
