package org.pithsolver.search.free;

import org.pithsolver.search.branch.Brancher;
import org.pithsolver.search.branch.Restarts;

/**
 * Follows the model's own search. Each run starts over, but what was learnt takes it quickly back to where it was. Its
 * share grows with how much more general its clauses are than those of activity.
 */
final class AnnotationTactic extends Tactic {
    private static final int RESTART_SCALE = 200;
    private static final double SHARE = 0.04;
    private static final double LEAST_SHARE = 0.03;
    private static final double MOST_SHARE = 0.8;

    private final Brancher annotation;
    private final Tactic rival;
    private final double leaning;
    private final Restarts restarts = Restarts.luby(RESTART_SCALE);

    AnnotationTactic(Brancher annotation, Tactic rival, Style style) {
        this.annotation = annotation;
        this.rival = rival;
        this.leaning = style.annotation();
    }

    @Override
    double share() {
        double ratio = yieldRate() / rival.yieldRate();
        return leaning * Math.max(LEAST_SHARE, Math.min(MOST_SHARE, SHARE * ratio));
    }

    @Override
    long begin() {
        return restarts.next();
    }

    @Override
    public long next() {
        return annotation.next();
    }
}
