package org.pithsolver.search.tree;

/**
 * Guesses how much work a tree search has left. Its first branches are often refuted at once, which looks like great
 * progress, so only the pace over the latest half or so of its work counts.
 */
final class Forecast {
    private long olderWork;
    private double olderDone;
    private long newerWork;
    private double newerDone;

    /** Takes the work so far and the part of the tree that it has covered, and returns the work left. */
    double workLeft(long work, double done) {
        if (work > newerWork + newerWork / 2) {
            olderWork = newerWork;
            olderDone = newerDone;
            newerWork = work;
            newerDone = done;
        }
        boolean known = olderWork > 0 && done > olderDone;
        return known ? (1 - done) * (work - olderWork) / (done - olderDone) : Double.POSITIVE_INFINITY;
    }
}
