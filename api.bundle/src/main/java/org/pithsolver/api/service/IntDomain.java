package org.pithsolver.api.service;

import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ConsumerType;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.api.flat.ModelException;
import org.pithsolver.api.flat.Sort;
import org.pithsolver.api.variable.IntVar;
import org.pithsolver.api.variable.ValueStore;
import org.pithsolver.api.variable.Variable;
import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.Engine;
import org.pithsolver.kernel.Objective;
import org.pithsolver.kernel.Reasons;

/**
 * All that integer domains have in common. A replacement supplies a name and its own {@link ValueStore}s, and may
 * override {@link #create(Space, Object)} to make flags early.
 */
@ConsumerType
public abstract class IntDomain implements Domain, ValueStore.Factory {
    private static final IntSet WIDEST = IntSet.range(-Atoms.MAX_VALUE, Atoms.MAX_VALUE);

    /** For subclasses. */
    protected IntDomain() {}

    @Override
    public final Sort sort() {
        return Sort.INT;
    }

    @Override
    public IntVar create(Space space, @Nullable Object declared) {
        return IntVar.create(space.engine(), valuesOf(space.engine(), declared), this);
    }

    private static IntSet valuesOf(Engine engine, @Nullable Object declared) {
        IntSet values = declared == null ? WIDEST : (IntSet) declared;
        if (values.isEmpty()) {
            throw engine.fail(Reasons.GIVEN);
        }
        return values;
    }

    @Override
    public final IntVar constant(Space space, Object value) {
        long integer = (Long) value;
        if (!WIDEST.contains(integer)) {
            throw new ModelException(integer + " is out of range: integers are within " + WIDEST);
        }
        return IntVar.constant(space.engine(), integer);
    }

    @Override
    public final void restrict(Variable variable, @Nullable Object declared) {
        IntVar view = (IntVar) variable;
        view.restrict(valuesOf(view.engine(), declared), Reasons.GIVEN);
        if (!WIDEST.contains(view.min()) || !WIDEST.contains(view.max())) {
            throw new ModelException(
                    "its domain " + view.min() + ".." + view.max() + " is out of range: integers are within " + WIDEST);
        }
    }

    @Override
    public final boolean admits(@Nullable Object declared, Object value) {
        return value instanceof Long integer && (declared == null || ((IntSet) declared).contains(integer));
    }

    @Override
    public final boolean truncates(@Nullable Object declared) {
        return declared == null;
    }

    @Override
    public final Object valueOf(Variable variable) {
        return ((IntVar) variable).value();
    }

    @Override
    public ValueChoice valueChoice(Space space, String name) {
        return new IntValueChoice(name, space.random());
    }

    @Override
    public final void atomsOf(Variable variable, Object value, LongConsumer atoms) {
        atoms.accept(((IntVar) variable).ge((Long) value));
        atoms.accept(((IntVar) variable).le((Long) value));
    }

    @Override
    public final Objective objective(Variable variable, boolean maximize) {
        return new IntObjective((IntVar) variable, maximize);
    }
}
