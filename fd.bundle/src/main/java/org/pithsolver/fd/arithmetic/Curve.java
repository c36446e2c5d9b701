package org.pithsolver.fd.arithmetic;

import org.pithsolver.api.variable.IntVar;
import org.pithsolver.api.variable.Relaxation;

/** A function of one integer that never falls. */
abstract class Curve {
    /** Returns the function's value. One far beyond every variable's range may be cut short, but stays beyond it. */
    abstract long at(long argument);

    /** Returns the largest argument at which the function is at most a value. */
    abstract long lastAtMost(long value);

    /** States how z = f(x) bounds x from above, where that is linear. A curve that does so is an odd function. */
    void relax(IntVar x, IntVar z, Relaxation rules) {}

    /** Returns a positive power. An even one is a curve only from zero on. */
    static Curve power(long exponent) {
        return new Power(exponent);
    }

    /** Returns truncating division by a positive number. */
    static Curve quotient(long divisor) {
        return new Quotient(divisor);
    }

    private static final class Power extends Curve {
        private final long exponent;

        Power(long exponent) {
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
