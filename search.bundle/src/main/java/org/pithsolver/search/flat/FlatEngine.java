package org.pithsolver.search.flat;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;
import org.osgi.annotation.versioning.ProviderType;
import org.pithsolver.api.flat.FlatModel;
import org.pithsolver.api.flat.FlatVar;
import org.pithsolver.api.flat.ModelException;
import org.pithsolver.api.flat.Sort;
import org.pithsolver.api.service.Ranked;
import org.pithsolver.api.service.Services;
import org.pithsolver.api.service.Signature;
import org.pithsolver.search.SolveOptions;

/**
 * The service that solves a whole flat model by some technology: a concretization other than Pith's own. {@link
 * SolveOptions#withEngine} chooses it by name. Its solutions are checked as any others are; its proofs are trusted.
 */
@ConsumerType
public interface FlatEngine extends Ranked {
    /** Returns the name that chooses it, in letters, digits and hyphens. */
    String name();

    /** Tells whether it takes variables of a sort. MiniZinc is asked to translate sets away if it takes none. */
    default boolean supports(Sort sort) {
        return true;
    }

    /** Tells whether it takes a constraint. MiniZinc is asked to decompose the global constraints that it does not. */
    default boolean supports(Signature constraint) {
        return true;
    }

    /**
     * Solves a model, which it must not change, and leaves no thread running. It must return soon after {@link
     * SolveOptions#isCancelled()} turns true, which stands for the limits on time and on solutions too. The options
     * choose Pith's own engine, so they can be passed on to {@link FlatSolver}. Several solves may run at once.
     *
     * @return true on a proof that no solution is left: none better than the best that it offered, if there is an
     *     objective, and otherwise none with other outputs than those that it offered
     * @throws ModelException if it cannot take the model
     */
    boolean solve(Services services, FlatModel model, SolveOptions options, Progress progress);

    /** Takes what an engine finds, from any thread. */
    @ProviderType
    interface Progress {
        /**
         * Takes a solution, and may wait until the caller has read earlier ones. One that does not improve the
         * objective is dropped. An enumeration must offer each assignment of the output variables once.
         *
         * @param values the value of each variable, by index, in the form that its {@link Sort} describes
         * @throws IllegalArgumentException if they are no solution
         */
        void offer(List<Object> values);

        /** Takes a value of the objective that no solution is better than. */
        void bound(Number value);

        /** Adds to the statistics. */
        void count(long nodes, long failures);

        /** Notes a variable with no declared bounds, where a proof may rest on the range that it was given. */
        void truncated(FlatVar variable);
    }
}
