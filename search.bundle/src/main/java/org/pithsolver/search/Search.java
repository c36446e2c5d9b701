package org.pithsolver.search;

import java.time.Duration;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.osgi.annotation.versioning.ProviderType;
import org.pithsolver.model.BoolExpr;
import org.pithsolver.model.IntExpr;
import org.pithsolver.search.program.Steps;

/**
 * A search tree, described on a model's variables. The static methods make trees, and the others say how much of a tree
 * is explored and in what order; with none of them, it is explored depth first. A search is immutable and does nothing
 * until a {@link Solver} runs it. Its lambdas run when the exploration reaches them, so they see that node's state.
 *
 * <pre>{@code
 * solver.solve(forall(orders, o -> tryAll(slabs)
 *         .suchThat(s -> solver.contains(slab[o], s))
 *         .in(s -> label(slab[o], s))
 *         .onFailure(s -> diff(slab[o], s))));
 * }</pre>
 *
 * <p>The solver labels whatever variables a search leaves open. It trusts the tree: if the branches leave out solutions,
 * as symmetry breaking does, its proofs speak of what is left; if they overlap, solutions repeat. It claims no proof when
 * a limit has cut part of the tree.
 */
@ProviderType
public interface Search {
    // Leaves

    /** Returns the search that does nothing. */
    static Search succeed() {
        return Steps.sequence();
    }

    /** Returns the search that fails. */
    static Search fail() {
        return Steps.fail();
    }

    /** Requires x = value, until the search backtracks. */
    static Search label(IntExpr x, long value) {
        return Steps.label(x, value, true);
    }

    /** Requires x &ne; value, until the search backtracks. */
    static Search diff(IntExpr x, long value) {
        return Steps.label(x, value, false);
    }

    /** Requires any relation, a global constraint included, until the search backtracks. */
    static Search post(BoolExpr constraint) {
        return Steps.post(constraint);
    }

    /** Runs an action each time that the exploration gets here. Backtracking does not undo it. */
    static Search run(Runnable action) {
        return dynamic(state -> {
            action.run();
            return succeed();
        });
    }

    // Composition

    /** Tries one search, and on backtracking another: the paper's binary {@code try}. */
    static Search either(Search first, Search second) {
        return Steps.either(first, second);
    }

    /** Tries a relation, and on backtracking its negation. */
    static Search branch(BoolExpr relation) {
        return either(post(relation), post(relation.not()));
    }

    /** Runs each search at every leaf of the one before. */
    static Search sequence(Search... searches) {
        return Steps.sequence(searches);
    }

    /** Runs the search that a function makes from the state of the node that it has reached. */
    static Search dynamic(Function<SearchState, Search> maker) {
        return Steps.dynamic(maker);
    }

    /** Runs a search again and again, for as long as a condition holds. */
    static Search repeatWhile(BooleanSupplier condition, Supplier<Search> body) {
        return dynamic(state -> condition.getAsBoolean() ? body.get().then(repeatWhile(condition, body)) : succeed());
    }

    /** Runs a search for each item, one after another. */
    static <T> Search forall(Iterable<T> items, Function<? super T, Search> body) {
        return forall(items).in(body);
    }

    /** Starts a loop that runs a search for each item, one after another, with a filter or an order. */
    static <T> Forall<T> forall(Iterable<T> items) {
        return Steps.forall(items);
    }

    /** Starts a choice that has one branch for each item. */
    static <T> TryAll<T> tryAll(Iterable<T> items) {
        return Steps.tryAll(items);
    }

    /**
     * A nested solve that only asks: looks for one leaf of a search, takes back all that it did, and goes on with one
     * search if there was a leaf and with another if not.
     */
    static Search probe(Search question, Search ifFound, Search ifNot) {
        return Steps.probe(question, ifFound, ifNot);
    }

    // Ready-made labellings

    /** Takes variables in order, and for each tries its least value and then the rest, until it is fixed. */
    static Search labelInOrder(IntExpr... x) {
        return forall(List.of(x), Steps::labelling);
    }

    /** As {@link #labelInOrder}, but takes next the variable with the fewest values; of equals, the first. */
    static Search labelFirstFail(IntExpr... x) {
        List<IntExpr> variables = List.of(x);
        return dynamic(state -> forall(variables)
                .suchThat(variable -> !state.isFixed(variable))
                .orderedBy(state::size)
                .in(Steps::labelling));
    }

    // Limits

    /** Returns this search followed by another. */
    default Search then(Search next) {
        return sequence(this, next);
    }

    /** Returns this search, stopped at its first leaf: a nested solve that commits to what it finds. */
    default Search once() {
        return limitSolutions(1);
    }

    /** Returns this search, stopped once it has reached some leaves. */
    Search limitSolutions(long count);

    /** Returns this search, stopped once some failures have been met since it began. */
    Search limitFailures(long count);

    /** Returns this search, stopped at the first choice or backtrack after some time has passed since it began. */
    Search limitTime(Duration time);

    /** Returns this search, without the paths that take the second branch of a choice more than some times. */
    Search limitDiscrepancies(int count);

    /** A nested solve that finds the leaf of this search at which an expression is least, and commits to it. */
    Search minimizing(IntExpr expression);

    /** A nested solve that finds the leaf of this search at which an expression is greatest, and commits to it. */
    default Search maximizing(IntExpr expression) {
        return minimizing(expression.negate());
    }

    // Controllers

    /** Explores this search with at most 0, 1, 2, ... discrepancies, until nothing is left out (Harvey and Ginsberg). */
    Search limitedDiscrepancy();

    /** Explores this search {@linkplain #bestFirst(ToDoubleFunction) best first}, by the bound on the objective. */
    Search bestFirst();

    /**
     * Explores this search best first. It follows first branches down to a leaf or a failure, and then resumes at the
     * open choice where a cost was least; of equals, the latest. Choices within a limit or another controller stay depth
     * first.
     */
    Search bestFirst(ToDoubleFunction<SearchState> cost);

    /**
     * Explores this search anew each time that it has met some failures. The allowance is multiplied by a factor of at
     * least 1 at each restart. It pays when the search is random or the solver learns.
     */
    Search withRestarts(long failures, double growth);

    /**
     * Large-neighbourhood search (Shaw): finds one solution, and then runs this search again and again, each time for
     * some failures, in a neighbourhood of the best. It needs an objective, and ends only by a limit, by cancellation,
     * or when propagation shows that no better solution exists.
     */
    Search withNeighbourhood(Neighbourhood neighbourhood, long failures);

    /**
     * A loop in the making.
     *
     * @param <T> the type of its items
     */
    @ProviderType
    interface Forall<T> {
        /** Skips the items that fail a test, which is made when their turn comes. */
        Forall<T> suchThat(Predicate<? super T> filter);

        /**
         * Takes next the item with the least key; of equals, the first. Filters and keys are worked out anew at each
         * turn, for all the items that have not had one. A second call breaks the ties of the first.
         */
        Forall<T> orderedBy(ToDoubleFunction<? super T> key);

        /** Returns the loop that runs a search for each item. */
        Search in(Function<? super T, Search> body);
    }

    /**
     * A choice in the making.
     *
     * @param <T> the type of its items
     */
    @ProviderType
    interface TryAll<T> {
        /** Skips the items that fail a test, which is made when their turn comes. */
        TryAll<T> suchThat(Predicate<? super T> filter);

        /** Orders the branches, as {@link Forall#orderedBy} orders a loop. */
        TryAll<T> orderedBy(ToDoubleFunction<? super T> key);

        /** Returns the choice whose branch for an item is a search. */
        Choice<T> in(Function<? super T, Search> branch);
    }

    /**
     * A choice with one branch for each item.
     *
     * @param <T> the type of its items
     */
    @ProviderType
    interface Choice<T> extends Search {
        /** Runs a search once an item's branch is exhausted. What it does holds in all the later branches. */
        Search onFailure(Function<? super T, Search> handler);
    }
}
