package org.pithsolver.mip.linear;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.pithsolver.api.flat.FlatModel;
import org.pithsolver.api.flat.FlatVar;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.api.service.Concretizer;
import org.pithsolver.api.service.Program;
import org.pithsolver.api.service.Services;
import org.pithsolver.api.variable.BoolVar;
import org.pithsolver.api.variable.IntVar;
import org.pithsolver.kernel.Status;

/** Gives a model's variables the domains that propagation leaves them, since each switched row needs bounds. */
final class Tightening {
    private Tightening() {}

    /** Returns the model without its constraints and with those domains, or null if propagation fails. */
    static @Nullable FlatModel of(FlatModel model, Services services, Runnable pulse, Consumer<FlatVar> truncated) {
        Program program = services.best(Concretizer.class).create(services, false, 0);
        program.engine().setPulse(pulse);
        Status status = program.engine().enforce(() -> program.load(model, 0));
        model.variables().stream().filter(program::isTruncated).findFirst().ifPresent(truncated);
        if (status == Status.FAILED) {
            return null;
        }
        FlatModel tight = model.withoutConstraints();
        for (FlatVar variable : model.variables()) {
            if (program.variable(variable) instanceof IntVar integer) {
                IntSet bounds = IntSet.range(integer.min(), integer.max());
                IntSet declared = model.domainOf(variable) instanceof IntSet values ? values : bounds;
                tight.setDomain(variable, declared.intersect(bounds));
            } else if (program.variable(variable) instanceof BoolVar truth && truth.isFixed()) {
                tight.setDomain(variable, truth.isTrue());
            }
        }
        return tight;
    }
}
