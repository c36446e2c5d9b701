package org.pithsolver.model.conditional;

import java.util.List;
import org.pithsolver.api.flat.Annotation;
import org.pithsolver.api.service.Arguments;
import org.pithsolver.api.service.Call;
import org.pithsolver.api.service.ConstraintProvider;
import org.pithsolver.api.service.Signature;
import org.pithsolver.api.service.Space;

/** One constraint of one provider, from which another form is derived. */
record Relation(ConstraintProvider provider, Signature signature) {
    /** Returns its own arguments, which come first among those of a derived form. */
    Object[] argumentsIn(Arguments derived) {
        Object[] arguments = new Object[signature.parameters().size()];
        for (int i = 0; i < arguments.length; i++) {
            arguments[i] = derived.value(i, Object.class);
        }
        return arguments;
    }

    /** Posts it, unless the provider declines. */
    boolean post(Space space, List<Annotation> annotations, Object[] arguments) {
        return provider.post(new Call(space, signature, annotations, arguments));
    }

    boolean holds(Object[] values) {
        return provider.holds(new Arguments(signature, values));
    }
}
