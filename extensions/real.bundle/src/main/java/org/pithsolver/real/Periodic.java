package org.pithsolver.real;

import static org.pithsolver.real.Rounding.libraryDown;
import static org.pithsolver.real.Rounding.libraryUp;

/**
 * y = sin x, cos x or tan x. It finds turning points and poles by changes of sign, so it never computes with &pi;, and
 * narrows x by shaving off ends whose image misses y (Benhamou, McAllester and Van Hentenryck's box consistency, 1994).
 * A run costs O(1): each end is shaved by at most a fixed number of bisections.
 */
final class Periodic extends Narrowing {
    enum Wave {
        SIN,
        COS,
        TAN
    }

    /** Less than half a period: so long a piece has at most one turning point or pole. */
    private static final double PIECE = 3;

    /** More than a period. */
    private static final double TURN = 7;

    private static final int SHAVING_STEPS = 20;

    private final Wave wave;
    private final Interval x;
    private final Interval y;
    private final Hull image = new Hull();

    Periodic(Wave wave, Interval x, Interval y) {
        super(x, y);
        this.wave = wave;
        this.x = x;
        this.y = y;
    }

    @Override
    void filter() {
        meets(low(x), high(x));
        narrow(y, image);
        narrow(x, shave(low(x), high(x)), shave(high(x), low(x)));
    }

    /** Returns a point such that nothing between it and one end of x is a solution. */
    private double shave(double end, double otherEnd) {
        if (Double.isInfinite(end) || meets(end, end)) {
            return end;
        }
        double refuted = end;
        double beyond = Math.max(end - TURN, Math.min(end + TURN, otherEnd));
        for (int step = 0; step < SHAVING_STEPS; step++) {
            double middle = refuted + (beyond - refuted) / 2;
            if (meets(Math.min(refuted, middle), Math.max(refuted, middle))) {
                beyond = middle;
            } else {
                refuted = middle;
            }
        }
        return refuted;
    }

    /** Finds the part of y that an interval maps to, and tells whether there is any. */
    private boolean meets(double from, double to) {
        image.clear();
        if (to - from > PIECE && to - from < TURN) {
            double third = (to - from) / 3;
            addPiece(from, from + third);
            addPiece(from + third, to - third);
            addPiece(to - third, to);
        } else {
            addPiece(from, to);
        }
        return !image.isEmpty();
    }

    private void addPiece(double from, double to) {
        double reach = wave == Wave.TAN ? Double.POSITIVE_INFINITY : 1;
        if (to - from > PIECE) {
            image.addWithin(y, -reach, reach);
            return;
        }
        double start = slope(from);
        double finish = slope(to);
        if (wave != Wave.TAN) {
            double least = start < 0 && finish >= 0 ? -1 : Math.min(atLeast(from), atLeast(to));
            double most = start > 0 && finish <= 0 ? 1 : Math.max(atMost(from), atMost(to));
            image.addWithin(y, Math.max(-1, least), Math.min(1, most));
        } else if ((start > 0) == (finish > 0)) {
            image.addWithin(y, atLeast(from), atMost(to));
        } else {
            image.addWithin(y, atLeast(from), reach);
            image.addWithin(y, -reach, atMost(to));
        }
    }

    /** Returns what changes its sign at a turning point or a pole. */
    private double slope(double at) {
        return wave == Wave.COS ? -Math.sin(at) : Math.cos(at);
    }

    private double valueAt(double at) {
        return switch (wave) {
            case SIN -> Math.sin(at);
            case COS -> Math.cos(at);
            case TAN -> Math.tan(at);
        };
    }

    private double atLeast(double at) {
        return at == 0 ? valueAt(at) : libraryDown(valueAt(at));
    }

    private double atMost(double at) {
        return at == 0 ? valueAt(at) : libraryUp(valueAt(at));
    }
}
