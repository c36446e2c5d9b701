package org.pithsolver.search.program;

import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** The best-first controller. It queues open choices by cost, and goes back to one by replaying its moves. */
final class BestFirst extends Step {
    private static final Comparator<Open> ORDER =
            Comparator.comparingDouble(Open::cost).thenComparingLong(open -> -open.age);

    private final Step body;
    private final ToDoubleFunction<Store> cost;

    private record Open(double cost, long age, Explorer.Fork node) {}

    BestFirst(Step body, ToDoubleFunction<Store> cost) {
        this.body = body;
        this.cost = cost;
    }

    @Override
    boolean run(Explorer explorer) {
        Frontier frontier = new Frontier(explorer);
        explorer.afterwards(new Step() {
            @Override
            boolean run(Explorer later) {
                Open best = frontier.queue.poll();
                if (best == null) {
                    return false;
                }
                later.afterwards(this);
                boolean reached = later.replay(best.node.path(), frontier.start);
                later.adopt(best.node);
                return reached;
            }
        });
        explorer.enter(frontier, body);
        return true;
    }

    @Override
    Step completedBy(Step completion) {
        return new BestFirst(body.completedBy(completion), cost);
    }

    private final class Frontier extends Scope {
        final PriorityQueue<Open> queue = new PriorityQueue<>(ORDER);
        final Explorer.@Nullable Path start;

        Frontier(Explorer explorer) {
            super(explorer, false);
            start = explorer.startPath();
        }

        @Override
        boolean keep(Explorer explorer, Explorer.Fork alternative) {
            return queue.add(new Open(cost.applyAsDouble(explorer.store), explorer.tally.nodes, alternative));
        }
    }
}
