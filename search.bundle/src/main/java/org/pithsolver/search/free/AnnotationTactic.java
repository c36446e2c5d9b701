package org.pithsolver.search.free;

import org.pithsolver.search.branch.Brancher;
import org.pithsolver.search.branch.Restarts;

/** Follows the model's own search. Each run starts over, but what was learnt takes it quickly back to where it was. */
final class AnnotationTactic extends Tactic {
    private static final int RESTART_SCALE = 200;
    private static final double SHARE = 0.12;

    private final Brancher annotation;
    private final double share;
    private final Restarts restarts = Restarts.luby(RESTART_SCALE);

    AnnotationTactic(Brancher annotation, Style style) {
        this.annotation = annotation;
        this.share = SHARE * style.annotation();
    }

    @Override
    double share() {
        return share;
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
