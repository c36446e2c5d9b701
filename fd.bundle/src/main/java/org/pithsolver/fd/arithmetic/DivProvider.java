package org.pithsolver.fd.arithmetic;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pithsolver.api.flat.FlatConstraint;
import org.pithsolver.api.flat.FlatVar;
import org.pithsolver.api.service.Arguments;
import org.pithsolver.api.service.Call;
import org.pithsolver.api.service.ConstraintProvider;
import org.pithsolver.api.service.Signature;
import org.pithsolver.api.variable.IntVar;
import org.pithsolver.api.variable.Variable;
import org.pithsolver.kernel.Reasons;

/** Provides z = x div y, which rounds towards zero and is false where y is zero. */
final class DivProvider implements ConstraintProvider {
    @Override
    public List<Signature> signatures() {
        return Form.ofFunction(
                "int_div",
                "var int: a, var int: b, var int: c",
                "bounds; over the reals if the divisor is a variable",
                "O(1)");
    }

    @Override
    public List<FlatVar> definable(FlatConstraint constraint) {
        return Form.PLAIN.definable(constraint, 2);
    }

    @Override
    public @Nullable Variable define(Call call) {
        IntVar y = call.intVar(1);
        return y.isFixed() && Math.abs(y.value()) == 1 ? Views.signed(call.intVar(0), y) : null;
    }

    @Override
    public boolean post(Call call) {
        IntVar x = call.intVar(0);
        IntVar y = call.intVar(1);
        IntVar z = call.intVar(2);
        Operation division = new SignedOperation.Quotient();
        if (!call.engine().ledger().isTrue(Form.control(call))) {
            division.post(call, x, y, z);
            return true;
        }
        y.remove(0, Reasons.GIVEN);
        if (y.isFixed()) {
            call.post(new RisingFunction(Curve.quotient(Math.abs(y.value())), x, Views.signed(z, y)));
            Tabulation.addIfAsked(call, division, x, y.value(), z);
        } else if (Views.areSame(x, y)) {
            z.bind(1, Reasons.GIVEN);
        } else if (Views.hasSign(x) && Views.hasSign(y)) {
            IntVar dividend = Views.signed(x, x);
            IntVar divisor = Views.signed(y, y);
            IntVar quotient = Views.signed(Views.signed(z, x), y);
            quotient.updateMin(0, Reasons.GIVEN);
            call.post(new ProductAtMost(divisor, quotient, dividend));
            call.post(new ProductAtLeast(divisor, quotient.plus(1), dividend.plus(1)));
        } else {
            division.post(call, x, y, z);
        }
        return true;
    }

    @Override
    public boolean holds(Arguments values) {
        long y = values.integer(1);
        return Form.holds(values, y != 0 && values.integer(0) / y == values.integer(2));
    }
}
