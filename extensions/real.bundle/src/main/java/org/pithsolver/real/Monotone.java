package org.pithsolver.real;

import static org.pithsolver.real.Rounding.libraryDown;
import static org.pithsolver.real.Rounding.libraryUp;

/** y = f(x) for a {@link Curve}; for the hyperbolic cosine, f(|x|). Bounds consistent up to rounding; O(1). */
final class Monotone extends Narrowing {
    private final Curve curve;
    private final Interval x;
    private final Interval y;
    private final Hull hull = new Hull();

    /** The value at zero, which every curve computes exactly. */
    private final double origin;

    Monotone(Curve curve, Interval x, Interval y) {
        super(x, y);
        this.curve = curve;
        this.x = x;
        this.y = y;
        this.origin = curve.apply(0);
    }

    @Override
    void filter() {
        boolean isEven = curve == Curve.COSH;
        raise(y, Interval.LOW, curve.floor, !isEven);
        raise(y, Interval.HIGH, -curve.ceiling, true);
        double from = isEven ? Math.max(0, Math.max(low(x), -high(x))) : low(x);
        double to = isEven ? Math.max(-low(x), high(x)) : high(x);
        narrow(y, from == 0 ? origin : libraryDown(curve.apply(from)), to == 0 ? origin : libraryUp(curve.apply(to)));

        double least = low(y) == origin ? 0 : libraryDown(curve.invert(low(y)));
        double most = high(y) == origin ? 0 : libraryUp(curve.invert(high(y)));
        hull.clear();
        hull.addWithin(x, least, most);
        if (isEven) {
            hull.addWithin(x, -most, -least);
        }
        narrow(x, hull);
    }
}
