package org.pithsolver.fd.element;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.pithsolver.api.service.ConstraintLibrary;
import org.pithsolver.api.service.ConstraintProvider;

/** Registers the element constraints on integers and Booleans. */
@Component(service = ConstraintLibrary.class)
public final class ElementLibrary implements ConstraintLibrary {
    @Override
    public List<ConstraintProvider> providers() {
        return List.of(new ElementProvider());
    }
}
