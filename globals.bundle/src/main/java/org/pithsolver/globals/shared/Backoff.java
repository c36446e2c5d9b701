package org.pithsolver.globals.shared;

/**
 * Rations a filter that correctness does not need. Each run that finds nothing lengthens the pause before the next,
 * and one that prunes or fails shortens it sharply. It counts calls, not time, so searches can be repeated.
 */
public final class Backoff {
    /** Fruitless runs for each call that is then skipped. */
    private static final int PATIENCE = 8;

    private final int longestPause;
    private int misses;
    private int missesBefore;
    private int pause;

    /** Makes a ration that skips at most so many calls in a row; with 0 the filter always runs. */
    public Backoff(int longestPause) {
        this.longestPause = longestPause;
    }

    /** Tells whether to run now. The run counts as fruitful, as a failure is, unless {@link #ran} says otherwise. */
    public boolean isDue() {
        if (pause > 0) {
            pause--;
            return false;
        }
        missesBefore = misses;
        misses /= 2;
        return true;
    }

    /** Records whether a run that did not fail pruned anything. */
    public void ran(boolean pruned) {
        if (!pruned) {
            // A long pause is allowed to a costly filter, which also gets fewer runs in which to prove itself.
            int step = 1 + missesBefore / 32 + longestPause / 256;
            misses = Math.min(missesBefore + step, longestPause * PATIENCE);
            pause = misses / PATIENCE;
        }
    }
}
