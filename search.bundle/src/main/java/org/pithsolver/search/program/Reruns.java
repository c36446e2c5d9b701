package org.pithsolver.search.program;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.pithsolver.api.flat.ModelException;
import org.pithsolver.search.Neighbourhood;
import org.pithsolver.search.Solution;

/** The controllers that explore a tree in several runs, each under a limit. A run that the limit never cut is the last. */
final class Reruns {
    private Reruns() {}

    private static boolean run(Explorer explorer, Scope limit, Step body, Step again) {
        explorer.noteRerun(false);
        explorer.afterwards(new Step() {
            @Override
            boolean run(Explorer later) {
                if (limit.wasCut) {
                    later.noteRerun(true);
                    later.push(again);
                }
                return limit.wasCut;
            }
        });
        explorer.enter(limit, body);
        return true;
    }

    /** A wave takes in the earlier ones, since learning and bounds may reshape the tree between them. */
    static final class Waves extends Step {
        private final Step body;
        private final int allowed;

        Waves(Step body, int allowed) {
            this.body = body;
            this.allowed = allowed;
        }

        @Override
        boolean run(Explorer explorer) {
            Scope limit = new Limits.Discrepancies(explorer, allowed, false);
            return Reruns.run(explorer, limit, body, new Waves(body, allowed + 1));
        }

        @Override
        Step completedBy(Step completion) {
            return new Waves(body.completedBy(completion), allowed);
        }
    }

    static final class Restarting extends Step {
        private final Step body;
        private final double failures;
        private final double growth;

        Restarting(Step body, double failures, double growth) {
            this.body = body;
            this.failures = failures;
            this.growth = growth;
        }

        @Override
        boolean run(Explorer explorer) {
            Scope limit = Limits.failures(explorer, (long) failures, false);
            return Reruns.run(explorer, limit, body, new Restarting(body, failures * growth, growth));
        }

        @Override
        Step completedBy(Step completion) {
            return new Restarting(body.completedBy(completion), failures, growth);
        }
    }

    static final class Neighbourhoods extends Step {
        private final Step body;
        private final Neighbourhood neighbourhood;
        private final long failures;

        Neighbourhoods(Step body, Neighbourhood neighbourhood, long failures) {
            this.body = body;
            this.neighbourhood = neighbourhood;
            this.failures = failures;
        }

        @Override
        boolean run(Explorer explorer) {
            if (!explorer.store.optimizes()) {
                throw new ModelException("a large-neighbourhood search needs a model with an objective");
            }
            Optional<Solution> best = explorer.store.incumbent();
            if (best.isEmpty()) {
                BooleanSupplier isSolved = () -> explorer.store.incumbent().isPresent();
                return Reruns.run(explorer, Limits.until(explorer, false, isSolved), body, this);
            }
            Scope limit = Limits.failures(explorer, failures, false);
            limit.noteCut(explorer); // the neighbourhood leaves out the rest of the tree
            Step around = of(neighbourhood.around(best.get(), explorer.store.random()));
            return Reruns.run(explorer, limit, new Steps.Chain(around, body), this);
        }

        @Override
        Step completedBy(Step completion) {
            return new Neighbourhoods(body.completedBy(completion), neighbourhood, failures);
        }
    }
}
