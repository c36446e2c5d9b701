package org.pithsolver.search.free;

import org.jspecify.annotations.Nullable;
import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.Engine;
import org.pithsolver.kernel.Objective;
import org.pithsolver.kernel.ObjectiveValue;

/**
 * Asks for more than the least improvement of the objective while improvements come easily. The step doubles with each
 * one, and falls back as soon as a run fails to make it.
 */
final class Probe {
    private static final double LARGEST_SHARE = 0.5;

    private final Engine engine;
    private @Nullable ObjectiveValue best;
    private double step;
    /** The atom to decide first. It is false if it has been refuted, and true if there is nothing to ask. */
    long atom = Atoms.TRUE;

    Probe(Engine engine) {
        this.engine = engine;
    }

    void noteBest(ObjectiveValue value, boolean wasEasy) {
        double gain = best == null
                ? 0
                : Math.abs(value.number().doubleValue() - best.number().doubleValue());
        step = wasEasy ? 2 * Math.max(step, Math.min(gain, 2 * step + 1)) : step;
        best = value;
    }

    void noteMiss() {
        step = atom == Atoms.TRUE ? step : Math.floor(step / 4);
    }

    /** At the root, returns how far the best solution is from the objective's bound; 0 if there is none. */
    double gap() {
        Objective objective = engine.objective();
        return best == null || objective == null
                ? 0
                : Math.abs(
                        objective.value().number().doubleValue() - best.number().doubleValue());
    }

    /** At the root, sets what the next run asks for. */
    void aim(boolean wanted) {
        Objective objective = engine.objective();
        double gap = gap();
        step = Math.min(step, gap);
        atom = wanted && best != null && objective != null && step > 1
                ? objective.beyond(best, Math.min(LARGEST_SHARE, step / gap))
                : Atoms.TRUE;
    }
}
