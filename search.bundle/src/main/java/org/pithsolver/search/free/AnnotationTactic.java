package org.pithsolver.search.free;

import org.pithsolver.search.blackboard.Tuning;
import org.pithsolver.search.branch.Brancher;
import org.pithsolver.search.branch.Restarts;

/**
 * Follows the model's own search. Each run starts over, but what was learnt takes it quickly back to where it was. Its
 * share grows with how much more general its clauses are than those of activity.
 */
final class AnnotationTactic extends Tactic {
    private final Brancher annotation;
    private final Tactic rival;

    AnnotationTactic(Setup setup, Brancher annotation, Tactic rival) {
        super(setup, "annotation", Restarts.luby(setup.conflicts(Tuning.ANNOTATION_RESTARTS)));
        this.annotation = annotation;
        this.rival = rival;
    }

    @Override
    public double share() {
        double earned = setup.get(Tuning.ANNOTATION_SHARE) * (yieldRate() / rival.yieldRate());
        double capped = Math.min(setup.get(Tuning.ANNOTATION_MOST_SHARE), earned);
        return setup.get(Tuning.ANNOTATION_WEIGHT) * Math.max(setup.get(Tuning.ANNOTATION_LEAST_SHARE), capped);
    }

    @Override
    public long next() {
        return annotation.next();
    }
}
