package org.pithsolver.bool;

import java.util.SplittableRandom;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.pithsolver.api.flat.Sort;
import org.pithsolver.api.service.Domain;
import org.pithsolver.api.service.Space;
import org.pithsolver.api.service.ValueChoice;
import org.pithsolver.api.variable.BoolVar;
import org.pithsolver.api.variable.Variable;
import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.Reasons;

/** The domain of Booleans. A variable is a flag, and false comes before true. */
@Component(service = Domain.class)
public final class BoolDomain implements Domain {
    @Override
    public Sort sort() {
        return Sort.BOOL;
    }

    @Override
    public String name() {
        return "flag";
    }

    @Override
    public Variable create(Space space, @Nullable Object declared) {
        return declared == null ? space.newBool() : constant(space, declared);
    }

    @Override
    public Variable constant(Space space, Object value) {
        return new BoolVar(space.engine(), (Boolean) value ? Atoms.TRUE : Atoms.FALSE);
    }

    @Override
    public void restrict(Variable variable, @Nullable Object declared) {
        if (declared != null) {
            ((BoolVar) variable).bind((Boolean) declared, Reasons.GIVEN);
        }
    }

    @Override
    public boolean admits(@Nullable Object declared, Object value) {
        return value instanceof Boolean && (declared == null || declared.equals(value));
    }

    @Override
    public Object valueOf(Variable variable) {
        if (!variable.isFixed()) {
            throw new IllegalStateException("the variable is not fixed: " + variable);
        }
        return ((BoolVar) variable).isTrue();
    }

    @Override
    public ValueChoice valueChoice(Space space, String name) {
        return switch (name) {
            case "indomain_max", "indomain_reverse_split", "outdomain_min", "outdomain_median" -> new Prefer(true);
            case "indomain_random", "indomain_split_random", "outdomain_random" -> new Toss(space.random());
            default -> new Prefer(false);
        };
    }

    @Override
    public void atomsOf(Variable variable, Object value, LongConsumer atoms) {
        atoms.accept(((BoolVar) variable).is((Boolean) value));
    }

    private record Prefer(boolean value) implements ValueChoice {
        @Override
        public long decide(Variable variable) {
            return ((BoolVar) variable).is(value);
        }
    }

    private record Toss(SplittableRandom random) implements ValueChoice {
        @Override
        public long decide(Variable variable) {
            return ((BoolVar) variable).is(random.nextBoolean());
        }
    }
}
