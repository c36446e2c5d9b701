package org.pithsolver.search;

import java.time.Duration;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** What a solve has cost, summed over its threads. */
@ProviderType
public interface Statistics {
    /** Returns the number of branches taken. */
    long nodes();

    /** Returns the number of choices that a programmed search made; for any other search, the {@link #nodes()}. */
    default long choices() {
        return nodes();
    }

    /** Returns the number of conflicts. */
    long failures();

    /** Returns the number of times that a propagator ran. Clauses and differences are not counted. */
    long propagations();

    /** Returns the number of solutions reported. */
    long solutions();

    /** Returns the number of restarts. */
    long restarts();

    /** Returns the number of clauses learnt from conflicts, or 0 for another engine. */
    default long nogoods() {
        return 0;
    }

    /** Returns the number of conflicts after which the search went back over more than one decision. */
    default long backjumps() {
        return 0;
    }

    /** Returns the number of propagators in one thread's program. Clauses and differences are not counted. */
    default long propagators() {
        return 0;
    }

    /** Returns the greatest depth of the search. */
    int peakDepth();

    /** Returns the time spent on presolve and on posting the model. */
    Duration initTime();

    /** Returns the time spent searching. */
    Duration solveTime();

    /** Returns the bundles whose domains and constraints were used, sorted. */
    List<String> bundles();

    /** Returns what each subsolver that has worked has done. It is in order of name, and a tactic's is as {@code tree/cores}. */
    default List<Contribution> subsolvers() {
        return List.of();
    }

    /** What one subsolver, or one of its tactics, has done. */
    @ProviderType
    interface Contribution {
        /** Returns its name, which is for people to read. */
        String name();

        /** Returns its work, in steps that do not depend on the clock; for another engine, in nodes. */
        long work();

        /** Returns the number of solutions that it was the first to find. */
        long solutions();

        /** Returns the number of times that it tightened the bound. */
        long bounds();
    }
}
