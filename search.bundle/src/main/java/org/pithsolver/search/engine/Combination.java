package org.pithsolver.search.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.pithsolver.api.flat.FlatModel;
import org.pithsolver.api.flat.Sort;
import org.pithsolver.api.service.Services;
import org.pithsolver.api.service.Signature;
import org.pithsolver.search.SolveOptions;
import org.pithsolver.search.flat.FlatEngine;

/**
 * Engines in sequence and side by side on one model, exchanging solutions and bounds: the model combinators of Fontaine,
 * Michel and Van Hentenryck (2013). The first proof ends them all.
 */
record Combination(String name, List<Stage> stages) implements FlatEngine {
    /**
     * Engines that run side by side.
     *
     * @param millis how long they run; for 0, until a better solution if a stage follows, and else to the end
     */
    record Stage(List<FlatEngine> engines, long millis) {}

    @Override
    public boolean supports(Sort sort) {
        return engines().allMatch(engine -> engine.supports(sort));
    }

    @Override
    public boolean supports(Signature constraint) {
        return engines().allMatch(engine -> engine.supports(constraint));
    }

    private Stream<FlatEngine> engines() {
        return stages.stream().flatMap(stage -> stage.engines().stream());
    }

    @Override
    public boolean solve(Services services, FlatModel model, SolveOptions options, Progress progress) {
        Board board = new Board(model, progress);
        for (int i = 0; i < stages.size() && !board.isOver() && !options.isCancelled(); i++) {
            Stage stage = stages.get(i);
            BooleanSupplier isDue = deadline(stage, i == stages.size() - 1, board);
            SolveOptions limited =
                    options.withCancellation(() -> board.isOver() || isDue.getAsBoolean() || options.isCancelled());
            List<Background> partners = new ArrayList<>();
            for (FlatEngine engine : stage.engines()) {
                partners.add(new Background(engine.name(), new Partner(engine, services, model, limited, board)));
            }
            partners.forEach(Background::join);
            partners.forEach(Background::rethrow);
        }
        return board.isProved();
    }

    private static BooleanSupplier deadline(Stage stage, boolean isLast, Board board) {
        long start = System.nanoTime();
        long before = board.solutions();
        return stage.millis() > 0
                ? () -> TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start) >= stage.millis()
                : () -> !isLast && board.solutions() > before;
    }
}
