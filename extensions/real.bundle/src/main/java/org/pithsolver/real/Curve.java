package org.pithsolver.real;

/** The increasing functions, each with its inverse and the ends of its range. The hyperbolic cosine is taken from 0. */
enum Curve {
    EXP(0, Double.POSITIVE_INFINITY),
    EXP2(0, Double.POSITIVE_INFINITY),
    EXP10(0, Double.POSITIVE_INFINITY),
    SINH(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY),
    COSH(1, Double.POSITIVE_INFINITY),
    TANH(-1, 1),
    ATAN(-Math.nextUp(Math.PI / 2), Math.nextUp(Math.PI / 2));

    private static final double LN2 = Math.log(2);

    /** Beyond this, asinh and acosh are ln(2y) to the last bit, and their usual formulas would overflow. */
    private static final double LARGE = 0x1p28;

    final double floor;
    final double ceiling;

    Curve(double floor, double ceiling) {
        this.floor = floor;
        this.ceiling = ceiling;
    }

    double apply(double x) {
        return switch (this) {
            case EXP -> Math.exp(x);
            case EXP2 -> Math.pow(2, x);
            case EXP10 -> Math.pow(10, x);
            case SINH -> Math.sinh(x);
            case COSH -> Math.cosh(x);
            case TANH -> Math.tanh(x);
            case ATAN -> Math.atan(x);
        };
    }

    /** Returns the inverse, to a few ulps; at the ends of the range and beyond, its limit. */
    double invert(double y) {
        if (y <= floor) {
            return this == COSH ? 0 : Double.NEGATIVE_INFINITY;
        }
        if (y >= ceiling) {
            return Double.POSITIVE_INFINITY;
        }
        double size = Math.abs(y);
        if (size > LARGE && (this == SINH || this == COSH)) {
            return Math.copySign(Math.log(size) + LN2, y);
        }
        return switch (this) {
            case EXP -> Math.log(y);
            case EXP2 -> Math.log(y) / LN2;
            case EXP10 -> Math.log10(y);
            case SINH -> Math.copySign(Math.log1p(size + y * y / (1 + Math.sqrt(1 + y * y))), y);
            case COSH -> Math.log1p(y - 1 + Math.sqrt((y - 1) * (y + 1)));
            case TANH -> Math.copySign(Math.log1p(2 * size / (1 - size)) / 2, y);
            case ATAN -> Math.tan(y);
        };
    }
}
