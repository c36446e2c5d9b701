package org.pithsolver.search.program;

import java.util.Objects;
import java.util.function.Function;
import org.pithsolver.model.BoolExpr;
import org.pithsolver.model.IntExpr;
import org.pithsolver.search.Search;
import org.pithsolver.search.SearchState;
import org.pithsolver.search.program.Store.Move;

/** The basic steps, behind the static methods of {@link Search}, which says what each does. */
public final class Steps {
    private Steps() {}

    /** See {@link Search#label} and {@link Search#diff}. */
    public static Search label(IntExpr x, long value, boolean equal) {
        return new Label(Objects.requireNonNull(x, "x"), value, equal);
    }

    /** See {@link Search#post}. */
    public static Search post(BoolExpr constraint) {
        Objects.requireNonNull(constraint, "constraint");
        return moving(store -> store.post(constraint));
    }

    static Step moving(Move move) {
        return new Step() {
            @Override
            boolean run(Explorer explorer) {
                return explorer.make(move);
            }
        };
    }

    /** See {@link Search#fail}. */
    public static Search fail() {
        return moving(store -> false);
    }

    /** See {@link Search#either}. */
    public static Search either(Search first, Search second) {
        Step one = Step.of(first);
        Step other = Step.of(second);
        return new Step() {
            @Override
            boolean run(Explorer explorer) {
                return explorer.choose(one, other);
            }
        };
    }

    /** See {@link Search#sequence}. */
    public static Search sequence(Search... searches) {
        return new Chain(searches);
    }

    /** See {@link Search#dynamic}. */
    public static Search dynamic(Function<SearchState, Search> maker) {
        return new Dynamic(Objects.requireNonNull(maker, "maker"));
    }

    /** See {@link Search#forall(Iterable)}. */
    public static <T> Search.Forall<T> forall(Iterable<T> items) {
        return new Loops.Loop<>(Items.of(items));
    }

    /** See {@link Search#tryAll}. */
    public static <T> Search.TryAll<T> tryAll(Iterable<T> items) {
        return new Loops.Branches<>(Items.of(items));
    }

    /** See {@link Search#probe}. */
    public static Search probe(Search question, Search ifFound, Search ifNot) {
        return new NestedSolves.Question(Step.of(question), Step.of(ifFound), Step.of(ifNot));
    }

    /** Tries the least value of a variable and then the rest, until it is fixed. */
    public static Search labelling(IntExpr x) {
        return new Step() {
            @Override
            boolean run(Explorer explorer) {
                if (explorer.store.isFixed(x)) {
                    return true;
                }
                long value = explorer.store.min(x);
                return explorer.choose(new Label(x, value, true), new Chain(new Label(x, value, false), this));
            }
        };
    }

    private static final class Label extends Step implements Move {
        private final IntExpr x;
        private final long value;
        private final boolean equal;

        Label(IntExpr x, long value, boolean equal) {
            this.x = x;
            this.value = value;
            this.equal = equal;
        }

        @Override
        boolean run(Explorer explorer) {
            return explorer.make(this);
        }

        @Override
        public boolean make(Store store) {
            return store.label(x, value, equal);
        }
    }

    static final class Chain extends Step {
        private final Step[] steps;

        Chain(Search... searches) {
            steps = new Step[searches.length];
            for (int i = 0; i < steps.length; i++) {
                steps[i] = of(searches[i]);
            }
        }

        @Override
        boolean run(Explorer explorer) {
            for (int i = steps.length - 1; i >= 0; i--) {
                explorer.push(steps[i]);
            }
            return true;
        }
    }

    private static final class Dynamic extends Step {
        private final Function<SearchState, Search> maker;

        Dynamic(Function<SearchState, Search> maker) {
            this.maker = maker;
        }

        @Override
        boolean run(Explorer explorer) {
            explorer.push(of(maker.apply(explorer.store)));
            return true;
        }

        @Override
        Step completedBy(Step completion) {
            return new Dynamic(state -> of(maker.apply(state)).completedBy(completion));
        }
    }
}
