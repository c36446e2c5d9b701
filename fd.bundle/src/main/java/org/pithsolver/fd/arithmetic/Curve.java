package org.pithsolver.fd.arithmetic;

/** A function of one integer that never falls. */
abstract class Curve {
    /** Returns the function's value. One far beyond every variable's range may be cut short, but stays beyond it. */
    abstract long at(long argument);

    /** Returns the largest argument at which the function is at most a value. */
    abstract long lastAtMost(long value);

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
    }
}
