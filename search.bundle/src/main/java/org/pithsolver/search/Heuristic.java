package org.pithsolver.search;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;
import org.osgi.annotation.versioning.ProviderType;
import org.pithsolver.api.flat.FlatVar;
import org.pithsolver.api.flat.ModelException;
import org.pithsolver.api.service.Program;
import org.pithsolver.api.service.Ranked;
import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.Informer;

/**
 * The service that supplies black-box searches, which {@link SolveOptions#withSearch} and {@code --search} choose by
 * name. One instance serves every solve, so the state of a search belongs in its {@link Branching}.
 */
@ConsumerType
public interface Heuristic extends Ranked {
    /** Returns the names of its searches. */
    List<String> names();

    /** Starts one of its searches, at the root of a program that has been propagated. It may probe and prune there. */
    Branching start(String name, Context context);

    /** The decisions of one solve. */
    @ConsumerType
    @FunctionalInterface
    interface Branching {
        /** Returns an open atom to try next, or {@link Atoms#NONE} to have the solver fix what is left. */
        long next();

        /** Starts a run at the root, and returns the number of failures after which to restart. */
        default long startRun() {
            return Long.MAX_VALUE;
        }

        /** Hears that the solve is over and the program is at the root, where it may be solved again. */
        default void finish() {}
    }

    /** What a search is given to work with. */
    @ProviderType
    interface Context {
        /** Returns the program. */
        Program program();

        /** Returns the variables that the model says to branch on, or else those that the user declared. */
        List<FlatVar> variables();

        /** Returns what publishes the atom of each decision whose propagation succeeded, while that state stands. */
        Informer<Long> succeeded();

        /** Returns what publishes the atom of each decision whose propagation failed, while that state stands. */
        Informer<Long> failed();

        /** Returns the branching on the variables by two of FlatZinc's names, as first_fail and indomain_min. */
        Branching standard(String variableChoice, String valueChoice);

        /**
         * Returns Pith's own search, which branches on the atoms of recent conflicts. It works only if {@link #start}
         * returns it as it is.
         *
         * @throws ModelException if learning is off
         */
        Branching learning();
    }
}
