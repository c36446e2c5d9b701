package org.pithsolver.fd.arithmetic;

import org.jspecify.annotations.Nullable;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.api.service.Arguments;
import org.pithsolver.api.service.Call;
import org.pithsolver.api.service.Space;
import org.pithsolver.api.variable.IntVar;
import org.pithsolver.api.variable.Variable;
import org.pithsolver.kernel.Reasons;

/** Provides z = x mod y, which has the sign of x and is false where y is zero. */
final class ModProvider extends OperationProvider {
    /** Over a wider range than this, a bound could creep from remainder to remainder unless the quotient has a name. */
    private static final long WIDE = 1 << 16;

    ModProvider() {
        super("int_mod", "bounds if the divisor is fixed; weaker until then");
    }

    @Override
    Operation operation() {
        return new SignedOperation.Remainder();
    }

    /** Makes a view where the quotient is the same throughout. */
    @Override
    public @Nullable Variable define(Call call) {
        IntVar x = call.intVar(0);
        IntVar y = call.intVar(1);
        if (Views.reach(x) < Math.max(y.min(), -y.max())) {
            return x;
        }
        if (!y.isFixed() || y.value() == 0 || x.min() / y.value() != x.max() / y.value()) {
            return null;
        }
        return x.plus(x.min() % y.value() - x.min());
    }

    @Override
    void postRequired(Call call, IntVar x, IntVar y, IntVar z) {
        y.remove(0, Reasons.GIVEN);
        if (Views.areSame(y, z) || Views.areSame(y, z.negate())) {
            throw call.engine().fail(Reasons.GIVEN);
        }
        if (Views.areSame(x, y)) {
            z.bind(0, Reasons.GIVEN);
        } else if (y.isFixed() && Views.hasSign(x)) {
            Views.signed(z, x).restrict(IntSet.range(0, Math.abs(y.value()) - 1), Reasons.GIVEN);
            postQuotient(call.space(), Views.signed(x, x), Math.abs(y.value()), Views.signed(z, x));
        } else {
            operation().post(call, x, y, z);
            if (y.isFixed() && x.max() - x.min() > WIDE) {
                postQuotient(call.space(), x, Math.abs(y.value()), z);
            }
        }
        if (y.isFixed()) {
            postCongruence(call.space(), x, Math.abs(y.value()), z);
            Tabulation.addIfAsked(call, operation(), x, y.value(), z);
        }
    }

    /** x = divisor * q + z is bounds consistent if x has a sign, and gives learning the quotient to speak of. */
    private static void postQuotient(Space space, IntVar x, long divisor, IntVar z) {
        IntVar quotient = space.newInt(x.min() / divisor, x.max() / divisor);
        space.post("int_lin_eq", new long[] {divisor, 1, -1}, new IntVar[] {quotient, z, x}, 0L);
    }

    /** If x moves in steps that share a factor with the divisor, so does z. Bounds would find that one step at a time. */
    private static void postCongruence(Space space, IntVar x, long divisor, IntVar z) {
        long step = divisor;
        for (long rest = x.scale(); rest != 0; ) {
            long next = step % rest;
            step = rest;
            rest = next;
        }
        if (step > 1 && !x.isFixed()) {
            IntVar steps = space.newInt(-divisor / step, divisor / step);
            space.post("int_lin_eq", new long[] {1, -step}, new IntVar[] {z, steps}, Math.floorMod(x.offset(), step));
        }
    }

    @Override
    public boolean holds(Arguments values) {
        long y = values.integer(1);
        return Forms.holds(values, y != 0 && values.integer(0) % y == values.integer(2));
    }
}
