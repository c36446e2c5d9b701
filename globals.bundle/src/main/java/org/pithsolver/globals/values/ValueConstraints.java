package org.pithsolver.globals.values;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.pithsolver.api.service.ConstraintLibrary;
import org.pithsolver.api.service.ConstraintProvider;
import org.pithsolver.globals.counting.CardinalityProvider;
import org.pithsolver.globals.counting.CountProvider;
import org.pithsolver.globals.counting.NValueProvider;
import org.pithsolver.globals.distinct.AllDifferentProvider;
import org.pithsolver.globals.distinct.AllEqualProvider;
import org.pithsolver.globals.distinct.InverseProvider;
import org.pithsolver.globals.extension.MddProvider;
import org.pithsolver.globals.extension.RegularProvider;
import org.pithsolver.globals.extension.TableProvider;

/** The global constraints that tell values apart, count them, or list their combinations. */
@Component(service = ConstraintLibrary.class)
public final class ValueConstraints implements ConstraintLibrary {
    private final Limits limits;

    /** For the service loaders. */
    public ValueConstraints() {
        this(Limits.DEFAULT);
    }

    /** Makes a library that turns from one algorithm to another at other sizes. */
    public ValueConstraints(Limits limits) {
        this.limits = limits;
    }

    @Override
    public List<ConstraintProvider> providers() {
        return List.of(
                new AllDifferentProvider(limits),
                new AllEqualProvider(),
                new InverseProvider(limits),
                new CardinalityProvider(limits),
                new CountProvider(limits),
                new NValueProvider(limits),
                new TableProvider(limits),
                new RegularProvider(limits),
                new MddProvider(limits));
    }
}
