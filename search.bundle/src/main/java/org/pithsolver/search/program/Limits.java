package org.pithsolver.search.program;

import java.util.function.BooleanSupplier;
import java.util.function.Function;

/** The scopes that cut a tree short. */
final class Limits {
    private Limits() {}

    /** Runs a search in a new scope. */
    static final class Limited extends Step {
        private final Step body;
        private final Function<Explorer, Scope> limit;

        Limited(Step body, Function<Explorer, Scope> limit) {
            this.body = body;
            this.limit = limit;
        }

        @Override
        boolean run(Explorer explorer) {
            explorer.enter(limit.apply(explorer), body);
            return true;
        }

        @Override
        Step completedBy(Step completion) {
            return new Limited(body.completedBy(completion), limit);
        }
    }

    static final class Leaves extends Scope {
        private long left;

        Leaves(Explorer explorer, long count, boolean isFinal) {
            super(explorer, isFinal);
            left = count;
        }

        @Override
        boolean exit(Explorer explorer) {
            if (--left == 0 && explorer.dropChoices(this)) {
                noteCut(explorer);
            }
            return true;
        }
    }

    /** Returns the scope that is spent once a test holds. */
    static Scope until(Explorer explorer, boolean isFinal, BooleanSupplier test) {
        return new Scope(explorer, isFinal) {
            @Override
            boolean isSpent() {
                return test.getAsBoolean();
            }
        };
    }

    static Scope failures(Explorer explorer, long count, boolean isFinal) {
        long start = explorer.tally.failures;
        return until(explorer, isFinal, () -> explorer.tally.failures - start >= count);
    }

    static Scope time(Explorer explorer, long nanos) {
        long start = System.nanoTime();
        return until(explorer, true, () -> System.nanoTime() - start >= nanos);
    }

    static final class Discrepancies extends Scope {
        private final int start;
        private final int count;

        Discrepancies(Explorer explorer, int count, boolean isFinal) {
            super(explorer, isFinal);
            this.start = explorer.discrepancies;
            this.count = count;
        }

        @Override
        boolean admitsAlternative(Explorer explorer) {
            return explorer.discrepancies - start < count;
        }
    }
}
