package org.pithsolver.globals.values;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.pithsolver.api.service.ConstraintLibrary;
import org.pithsolver.api.service.ConstraintProvider;

/** The global constraints that tell values apart, count them, or list their combinations. */
@Component(service = ConstraintLibrary.class)
public final class ValueConstraints implements ConstraintLibrary {
    /** For the service loaders. */
    public ValueConstraints() {}

    @Override
    public List<ConstraintProvider> providers() {
        return List.of();
    }
}
