package org.pithsolver.search.engine;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import org.pithsolver.api.flat.FlatModel;
import org.pithsolver.api.flat.FlatVar;
import org.pithsolver.search.flat.FlatEngine;

/** What the engines of a combination share. It passes on each solution that is new. */
final class Board {
    final Standing standing;
    final FlatEngine.Progress progress;
    private final List<FlatVar> outputs;
    private final Set<List<Object>> seen = new HashSet<>();
    private final AtomicLong solutions = new AtomicLong();
    private volatile boolean proved;
    private volatile boolean failed;

    Board(FlatModel model, FlatEngine.Progress progress) {
        this.standing = new Standing(model);
        this.progress = progress;
        this.outputs = model.variables().stream().filter(model::isOutput).toList();
    }

    synchronized void offer(List<Object> values) {
        if (standing.valueOf(values) != null
                || seen.add(outputs.stream().map(x -> values.get(x.index())).toList())) {
            progress.offer(values);
            if (standing.improve(values)) {
                solutions.incrementAndGet();
            }
        }
    }

    void bound(Number value) {
        standing.tighten(value);
        progress.bound(value);
    }

    long solutions() {
        return solutions.get();
    }

    void prove() {
        proved = true;
    }

    void fail() {
        failed = true;
    }

    boolean isProved() {
        return proved || standing.isClosed();
    }

    boolean isOver() {
        return failed || isProved();
    }
}
