package org.pithsolver.search.schedule;

import java.util.List;
import org.pithsolver.search.SolveOptions;
import org.pithsolver.search.blackboard.Tuning;

/**
 * The rule by which work is shared. Each turn goes to the claimant that is furthest behind its share, and one earns work
 * back by closing the objective's gap: the more, the later in the solve. Work is counted, not timed, so a seed fixes a
 * run on one thread.
 *
 * @param <T> the kind of claimant
 */
public final class Shares<T extends Claimant> {
    private final List<T> claimants;
    private final double reward;

    /** Shares work among some claimants, of which the first can always take it. */
    public Shares(List<T> claimants, SolveOptions options) {
        this.claimants = claimants;
        this.reward = Tuning.REWARD.in(options);
    }

    /** Returns whose turn it is. One with no share saves up no turns. */
    public T next() {
        T first = claimants.get(0);
        T neediest = first;
        for (int i = 1; i < claimants.size(); i++) {
            T claimant = claimants.get(i);
            if (claimant.share() == 0) {
                claimant.debt = first.debt;
            } else if (claimant.debt < neediest.debt) {
                neediest = claimant;
            }
        }
        return neediest;
    }

    /** Charges for a turn that used some of all the work so far, and took the gap from one size to another. */
    public void charge(T claimant, double used, double allWork, double gapBefore, double gapAfter) {
        double closed = gapBefore > 0 && gapAfter < gapBefore ? 1 - gapAfter / gapBefore : 0;
        double share = claimant.share();
        if (share > 0) {
            claimant.debt += (used - Math.min(2 * used, reward * closed * allWork)) / share;
        }
    }
}
