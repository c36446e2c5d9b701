package org.pithsolver.fd.arithmetic;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pithsolver.api.flat.FlatConstraint;
import org.pithsolver.api.flat.FlatVar;
import org.pithsolver.api.service.Arguments;
import org.pithsolver.api.service.Call;
import org.pithsolver.api.service.ConstraintProvider;
import org.pithsolver.api.service.Form;
import org.pithsolver.api.service.Signature;
import org.pithsolver.api.variable.IntVar;
import org.pithsolver.api.variable.Variable;

/** Provides z = x ^ y. As in MiniZinc, 0 ^ 0 is 1, and for y below zero z is 1 div x ^ -y. */
final class PowProvider implements ConstraintProvider {
    /** An exponent of this size or more matters only by its sign and parity. */
    private static final int LARGE = 64;

    @Override
    public List<Signature> signatures() {
        List<Signature> signatures =
                new ArrayList<>(Forms.ofFunction("int_pow_fixed", "var int: x, int: y, var int: z", "bounds", "O(1)"));
        signatures.addAll(Forms.ofFunction("int_pow", "var int: x, var int: y, var int: z", "bounds", "O(log d)"));
        return signatures;
    }

    @Override
    public List<FlatVar> definable(FlatConstraint constraint) {
        return Forms.definable(Form.PLAIN, constraint, 2);
    }

    @Override
    public @Nullable Variable define(Call call) {
        IntVar x = call.intVar(0);
        IntVar y = exponentOf(call);
        if (y.isFixed() && y.value() == 0) {
            return IntVar.constant(call.engine(), 1);
        }
        return y.min() >= 1 && (y.max() == 1 || Views.isZeroOne(x)) ? x : null;
    }

    private static IntVar exponentOf(Call call) {
        if (call.value(1, Object.class) instanceof Long exponent) {
            return IntVar.constant(call.engine(), reduced(exponent));
        }
        return call.intVar(1);
    }

    private static long reduced(long exponent) {
        return -LARGE < exponent && exponent < LARGE ? exponent : Long.signum(exponent) * (LARGE + (exponent & 1));
    }

    @Override
    public boolean post(Call call) {
        IntVar x = call.intVar(0);
        IntVar y = exponentOf(call);
        IntVar z = call.intVar(2);
        if (call.engine().ledger().isTrue(Forms.control(call)) && y.isFixed() && y.value() > 0) {
            postPower(call, x, y.value(), z);
        } else {
            new Exponentiation().post(call, x, y, z);
        }
        return true;
    }

    /** Posts a power with a positive exponent. */
    static void postPower(Call call, IntVar x, long exponent, IntVar z) {
        boolean isEven = exponent % 2 == 0;
        call.post(isEven ? new EvenPower(x, exponent, z) : new RisingFunction(Curve.oddPower(exponent), x, z));
        Tabulation.addIfAsked(call, new Exponentiation(), x, exponent, z);
    }

    @Override
    public boolean holds(Arguments values) {
        BigInteger x = BigInteger.valueOf(values.integer(0));
        long y = values.integer(1);
        if (y < 0 && x.signum() == 0) {
            return Forms.holds(values, false);
        }
        BigInteger power = x.pow((int) Math.abs(reduced(y)));
        BigInteger value = y < 0 ? BigInteger.ONE.divide(power) : power;
        return Forms.holds(values, value.equals(BigInteger.valueOf(values.integer(2))));
    }
}
