package org.pithsolver.set;

import java.util.StringJoiner;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.api.flat.ModelException;
import org.pithsolver.api.flat.Sort;
import org.pithsolver.api.service.Domain;
import org.pithsolver.api.service.Space;
import org.pithsolver.api.service.ValueChoice;
import org.pithsolver.api.set.SetVar;
import org.pithsolver.api.variable.Variable;
import org.pithsolver.kernel.Atoms;

/** The domain of sets of integers. */
@Component
public final class SetDomain implements Domain {
    @Override
    public Sort sort() {
        return Sort.SET;
    }

    @Override
    public String name() {
        return "flags";
    }

    @Override
    public Variable create(Space space, @Nullable Object declared) {
        if (declared == null) {
            throw new ModelException("a set variable needs a finite universe, as in 'var set of 1..10'");
        }
        return FlagSet.fresh(space, (IntSet) declared);
    }

    @Override
    public Variable constant(Space space, Object value) {
        return new ConstantSet(space, (IntSet) value);
    }

    @Override
    public void restrict(Variable variable, @Nullable Object declared) {
        if (declared != null) {
            Elements.confine((SetVar) variable, (IntSet) declared);
        }
    }

    @Override
    public boolean admits(@Nullable Object declared, Object value) {
        return declared == null || ((IntSet) value).minus((IntSet) declared).isEmpty();
    }

    @Override
    public Object valueOf(Variable variable) {
        return ((SetVar) variable).required();
    }

    /** FlatZinc has a literal for one range and a literal for a list, but none for a union. */
    @Override
    public String format(Object value) {
        IntSet set = (IntSet) value;
        if (set.rangeCount() == 1) {
            return set.min() + ".." + set.max();
        }
        StringJoiner text = new StringJoiner(",", "{", "}");
        for (long element : set.toArray()) {
            text.add(Long.toString(element));
        }
        return text.toString();
    }

    @Override
    public ValueChoice valueChoice(Space space, String name) {
        return new ElementChoice(name, space.random());
    }

    @Override
    public void atomsOf(Variable variable, Object value, LongConsumer atoms) {
        SetVar set = (SetVar) variable;
        IntSet elements = (IntSet) value;
        if (set instanceof ConstantSet ? !set.universe().equals(elements) : !admits(set.universe(), elements)) {
            atoms.accept(Atoms.FALSE);
        } else if (set instanceof FlagSet) {
            for (long element : Elements.of(set.universe())) {
                atoms.accept(elements.contains(element) ? set.has(element) : set.lacks(element));
            }
        }
    }
}
