package org.pithsolver.real;

import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.pithsolver.api.flat.ModelException;
import org.pithsolver.api.flat.Sort;
import org.pithsolver.api.service.Domain;
import org.pithsolver.api.service.Space;
import org.pithsolver.api.service.ValueChoice;
import org.pithsolver.api.variable.Variable;
import org.pithsolver.kernel.Objective;
import org.pithsolver.real.variable.RealVar;

/** The domain of the reals. */
@Component
public final class RealDomain implements Domain {
    /** Two values this close, relative to the larger of 1 and their magnitude, count as one solution. */
    private static final double SAME = 1e-7;

    @Override
    public Sort sort() {
        return RealVar.SORT;
    }

    @Override
    public String name() {
        return "intervals";
    }

    @Override
    public boolean isExact() {
        return false;
    }

    @Override
    public Variable create(Space space, @Nullable Object declared) {
        Interval x = new Interval(space, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        if (declared != null) {
            Ranges.of(declared).confine(space, x);
        }
        return x;
    }

    @Override
    public Variable constant(Space space, Object value) {
        double number = finite((Double) value);
        return new Interval(space, number, number);
    }

    static double finite(double value) {
        if (!Double.isFinite(value)) {
            throw new ModelException(value + " is not a real number");
        }
        return value;
    }

    @Override
    public void restrict(Variable variable, @Nullable Object declared) {
        if (declared != null) {
            Interval x = (Interval) variable;
            Ranges.of(declared).confine(x.space(), x);
        }
    }

    @Override
    public boolean admits(@Nullable Object declared, Object value) {
        double number = (Double) value;
        return Double.isFinite(number)
                && (declared == null || Ranges.of(declared).contains(number));
    }

    @Override
    public Object valueOf(Variable variable) {
        return ((RealVar) variable).value();
    }

    @Override
    public ValueChoice valueChoice(Space space, String name) {
        return new Bisection(name);
    }

    @Override
    public void atomsOf(Variable variable, Object value, LongConsumer atoms) {
        RealVar x = (RealVar) variable;
        double number = (Double) value;
        double margin = SAME * Math.max(1, Math.abs(number));
        atoms.accept(x.ge(number - margin));
        atoms.accept(x.le(number + margin));
    }

    @Override
    public Objective objective(Variable variable, boolean maximize) {
        Interval x = (Interval) variable;
        RealObjective objective = new RealObjective(x, maximize);
        x.cluster().setObjective(objective);
        return objective;
    }

    @Override
    public Variable copy(Space space, Variable original) {
        Interval x = (Interval) original;
        return new Interval(space, x.min(), x.max());
    }

    @Override
    public void narrow(Variable variable, Variable twin, long reason) {
        Interval x = (Interval) variable;
        Interval y = (Interval) twin;
        for (int side = Interval.LOW; side <= Interval.HIGH; side++) {
            x.tighten(side, y.bound(side), y.isStrict(side), reason);
        }
    }
}
