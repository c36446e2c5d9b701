package org.pithsolver.real;

import java.util.List;
import org.pithsolver.api.flat.ModelException;
import org.pithsolver.api.service.Arguments;
import org.pithsolver.api.service.Call;
import org.pithsolver.api.service.ConstraintProvider;
import org.pithsolver.api.service.Signature;

/** Always holds, and sets the least relative gain that counts when a real is the objective. */
final class Precision implements ConstraintProvider {
    /** A hundred times the width at which a real is fixed. */
    private static final double FINEST = 1e-11;

    @Override
    public List<Signature> signatures() {
        return List.of(Signature.of("pith_float_precision(var float: objective, float: precision)")
                .described("none: it sets the precision of an optimum", "nothing", ""));
    }

    @Override
    public boolean post(Call call) {
        double precision = call.value(1, Double.class);
        if (!(precision >= FINEST && precision <= 1)) {
            throw new ModelException("a precision lies between " + FINEST + " and 1, but this is " + precision);
        }
        call.variable(0, Interval.class).setPrecision(precision);
        return true;
    }

    @Override
    public boolean holds(Arguments values) {
        return true;
    }
}
