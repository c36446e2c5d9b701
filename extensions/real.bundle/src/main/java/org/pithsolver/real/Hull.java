package org.pithsolver.real;

/** The smallest interval round some pieces. A propagator keeps one as scratch, and starts it afresh for each use. */
final class Hull {
    double low;
    double high;

    void clear() {
        low = Double.POSITIVE_INFINITY;
        high = Double.NEGATIVE_INFINITY;
    }

    boolean isEmpty() {
        return low > high;
    }

    /** Adds a piece, which may be empty. */
    void add(double from, double to) {
        if (from <= to) {
            low = Math.min(low, from);
            high = Math.max(high, to);
        }
    }

    /** Adds the part of a piece that a variable can reach. */
    void addWithin(Interval x, double from, double to) {
        add(Math.max(from, Narrowing.low(x)), Math.min(to, Narrowing.high(x)));
    }
}
