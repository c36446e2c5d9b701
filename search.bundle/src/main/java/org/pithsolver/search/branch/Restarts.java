package org.pithsolver.search.branch;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.pithsolver.api.flat.Annotation;
import org.pithsolver.api.flat.Constant;
import org.pithsolver.api.flat.Term;

/** A schedule of restarts: how many conflicts each run may take. */
public final class Restarts {
    private enum Kind {
        NONE,
        CONSTANT,
        LINEAR,
        GEOMETRIC,
        LUBY
    }

    private final Kind kind;
    private final long scale;
    private final double base;
    private long runs;

    private Restarts(Kind kind, long scale, double base) {
        this.kind = kind;
        this.scale = Math.max(1, scale);
        this.base = Math.max(1, base);
    }

    /** Returns the schedule that never restarts. */
    public static Restarts none() {
        return new Restarts(Kind.NONE, 1, 1);
    }

    /** Returns the schedule whose runs are all alike. */
    public static Restarts constant(long scale) {
        return new Restarts(Kind.CONSTANT, scale, 1);
    }

    /** Returns the schedule of Luby, Sinclair and Zuckerman (1993): 1, 1, 2, 1, 1, 2, 4, ... times a scale. */
    public static Restarts luby(long scale) {
        return new Restarts(Kind.LUBY, scale, 1);
    }

    /** Returns the schedule that a FlatZinc annotation asks for, or null if it is not about restarts. */
    static @Nullable Restarts of(Annotation annotation) {
        for (Kind kind : Kind.values()) {
            if (annotation.name().equals("restart_".concat(kind.name().toLowerCase(Locale.ROOT)))) {
                long scale =
                        number(annotation, annotation.arguments().size() - 1).longValue();
                return new Restarts(kind, scale, number(annotation, 0).doubleValue());
            }
        }
        return null;
    }

    private static Number number(Annotation annotation, int index) {
        List<Term> arguments = annotation.arguments();
        return !arguments.isEmpty() && arguments.get(index) instanceof Constant c && c.value() instanceof Number number
                ? number
                : 1;
    }

    /** Returns the number of conflicts for the next run. */
    public long next() {
        runs++;
        double factor = switch (kind) {
            case NONE -> Double.POSITIVE_INFINITY;
            case CONSTANT -> 1;
            case LINEAR -> (double) runs;
            case GEOMETRIC -> StrictMath.pow(base, runs - 1.0);
            case LUBY -> (double) lubyTerm(runs);
        };
        return (long) Math.min(scale * factor, 0x1p60);
    }

    private static long lubyTerm(long index) {
        long rest = index;
        while (Long.bitCount(rest + 1) != 1) {
            rest -= Long.highestOneBit(rest) - 1;
        }
        return (rest + 1) / 2;
    }
}
