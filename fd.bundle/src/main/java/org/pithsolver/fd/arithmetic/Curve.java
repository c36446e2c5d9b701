package org.pithsolver.fd.arithmetic;

import org.pithsolver.api.variable.IntVar;
import org.pithsolver.api.variable.Relaxation;

/** An odd function of one integer that never falls. */
abstract class Curve {
    /** Returns the function's value. One far beyond every variable's range may be cut short, but stays beyond it. */
    abstract long at(long argument);

    /** Returns the largest argument at which the function is at most a value. */
    abstract long lastAtMost(long value);

    /** States how z = f(x) bounds x from above, where that is linear. */
    void relax(IntVar x, IntVar z, Relaxation rules) {}

    /** Returns a power whose exponent is odd and positive. */
    static Curve oddPower(long exponent) {
        return new OddPower(exponent);
    }

    /** Returns truncating division by a positive number. */
    static Curve quotient(long divisor) {
        return new Quotient(divisor);
    }

    private static final class OddPower extends Curve {
        private final long exponent;

        OddPower(long exponent) {
            this.exponent = exponent;
        }

        @Override
        long at(long argument) {
            return Powers.raise(argument, exponent);
        }

        @Override
        long lastAtMost(long value) {
            return value >= 0 ? Powers.floorRoot(value, exponent) : -1 - Powers.floorRoot(-value - 1, exponent);
        }
    }

    private static final class Quotient extends Curve {
        private final long divisor;

        Quotient(long divisor) {
            this.divisor = divisor;
        }

        @Override
        long at(long argument) {
            return argument / divisor;
        }

        @Override
        long lastAtMost(long value) {
            return value >= 0 ? (value + 1) * divisor - 1 : value * divisor;
        }

        @Override
        void relax(IntVar x, IntVar z, Relaxation rules) {
            rules.plus(1, x).plus(-divisor, z).atMost(divisor - 1).end();
            rules.when(x.le(0)).plus(1, x).plus(-divisor, z).atMost(0).end();
        }
    }
}
