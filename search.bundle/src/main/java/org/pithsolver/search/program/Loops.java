package org.pithsolver.search.program;

import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.pithsolver.search.Search;

/** {@code forall} and {@code tryAll}. Each step takes one item, and leaves a step for the rest. */
final class Loops {
    private Loops() {}

    record Loop<T>(Items<T> items) implements Search.Forall<T> {
        @Override
        public Search.Forall<T> suchThat(Predicate<? super T> filter) {
            return new Loop<>(items.suchThat(filter));
        }

        @Override
        public Search.Forall<T> orderedBy(ToDoubleFunction<? super T> key) {
            return new Loop<>(items.orderedBy(key));
        }

        @Override
        public Search in(Function<? super T, Search> body) {
            return new Iteration<>(items, Objects.requireNonNull(body, "body"));
        }
    }

    private static final class Iteration<T> extends Step {
        private final Items<T> items;
        private final Function<? super T, Search> body;

        Iteration(Items<T> items, Function<? super T, Search> body) {
            this.items = items;
            this.body = body;
        }

        @Override
        boolean run(Explorer explorer) {
            int position = items.select();
            if (position != Items.NONE) {
                explorer.push(new Iteration<>(items.without(position), body));
                explorer.push(of(body.apply(items.all().get(position))));
            }
            return true;
        }
    }

    record Branches<T>(Items<T> items) implements Search.TryAll<T> {
        @Override
        public Search.TryAll<T> suchThat(Predicate<? super T> filter) {
            return new Branches<>(items.suchThat(filter));
        }

        @Override
        public Search.TryAll<T> orderedBy(ToDoubleFunction<? super T> key) {
            return new Branches<>(items.orderedBy(key));
        }

        @Override
        public Search.Choice<T> in(Function<? super T, Search> branch) {
            return new Attempt<>(items, Objects.requireNonNull(branch, "branch"), null);
        }
    }

    private static final class Attempt<T> extends Step implements Search.Choice<T> {
        private final Items<T> items;
        private final Function<? super T, Search> branch;
        private final @Nullable Function<? super T, Search> handler;

        Attempt(Items<T> items, Function<? super T, Search> branch, @Nullable Function<? super T, Search> handler) {
            this.items = items;
            this.branch = branch;
            this.handler = handler;
        }

        @Override
        public Search onFailure(Function<? super T, Search> response) {
            return new Attempt<T>(items, branch, Objects.requireNonNull(response, "handler"));
        }

        @Override
        boolean run(Explorer explorer) {
            int position = items.select();
            if (position == Items.NONE) {
                return false;
            }
            T item = items.all().get(position);
            return explorer.choose(of(branch.apply(item)), new Step() {
                @Override
                boolean run(Explorer later) {
                    later.push(new Attempt<T>(items.without(position), branch, handler));
                    if (handler != null) {
                        later.push(of(handler.apply(item)));
                    }
                    return true;
                }
            });
        }
    }
}
