package org.pithsolver.search.program;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pithsolver.model.IntExpr;

/** Searches within a search. Each explores its own tree, whose leaves are dead ends, and then lets the outer go on. */
final class NestedSolves {
    private NestedSolves() {}

    static final class Question extends Step {
        private final Step question;
        private final Step ifFound;
        private final Step ifNot;

        Question(Step question, Step ifFound, Step ifNot) {
            this.question = question;
            this.ifFound = ifFound;
            this.ifNot = ifNot;
        }

        @Override
        boolean run(Explorer explorer) {
            FirstLeaf scope = new FirstLeaf(explorer);
            boolean wasComplete = explorer.isComplete;
            explorer.afterwards(new Step() {
                @Override
                boolean run(Explorer later) {
                    later.isComplete = wasComplete; // the question's tree is no part of the answer's
                    later.push(scope.found ? ifFound : ifNot);
                    return true;
                }
            });
            explorer.enter(scope, question);
            return true;
        }
    }

    private static final class FirstLeaf extends Scope {
        boolean found;

        FirstLeaf(Explorer explorer) {
            super(explorer, false);
        }

        @Override
        boolean exit(Explorer explorer) {
            found = true;
            explorer.dropChoices(this);
            return false;
        }
    }

    static final class Minimizing extends Step {
        private final Step body;
        private final IntExpr expression;

        Minimizing(Step body, IntExpr expression) {
            this.body = body;
            this.expression = Objects.requireNonNull(expression, "expression");
        }

        @Override
        boolean run(Explorer explorer) {
            Explorer.Path start = explorer.startPath();
            BestLeaf scope = new BestLeaf(explorer, expression);
            explorer.afterwards(new Step() {
                @Override
                boolean run(Explorer later) {
                    if (!scope.found) {
                        return false;
                    }
                    later.isComplete = false;
                    return later.replay(scope.path, start);
                }
            });
            explorer.enter(scope, new Steps.Chain(body, Steps.labelling(expression)));
            return true;
        }
    }

    private static final class BestLeaf extends Scope {
        private final IntExpr expression;
        boolean found;
        Explorer.@Nullable Path path;
        private long value;

        BestLeaf(Explorer explorer, IntExpr expression) {
            super(explorer, false);
            this.expression = expression;
        }

        @Override
        boolean resume(Explorer explorer) {
            long best = value;
            return !found || explorer.make(store -> store.post(expression.lt(best)));
        }

        @Override
        boolean exit(Explorer explorer) {
            long reached = explorer.store.min(expression);
            if (!found || reached < value) {
                found = true;
                value = reached;
                path = explorer.path;
            }
            return false;
        }
    }
}
