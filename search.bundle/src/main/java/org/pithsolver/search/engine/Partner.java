package org.pithsolver.search.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.pithsolver.api.flat.Annotation;
import org.pithsolver.api.flat.Constant;
import org.pithsolver.api.flat.FlatModel;
import org.pithsolver.api.flat.FlatVar;
import org.pithsolver.api.flat.Goal;
import org.pithsolver.api.flat.Sort;
import org.pithsolver.api.flat.Term;
import org.pithsolver.api.flat.TermArray;
import org.pithsolver.api.service.Services;
import org.pithsolver.search.SolveOptions;
import org.pithsolver.search.flat.FlatEngine;

/**
 * One engine of a combination. It runs in rounds, each on the model cut down to what beats the best solution. A round
 * ends when a partner holds a better solution than this engine knows of, but only once it has run as long as all the
 * rounds before it, since the engine forgets what it learnt.
 */
final class Partner implements Runnable, FlatEngine.Progress {
    private static final long FIRST_ROUND_NANOS = 200_000_000;

    private final FlatEngine engine;
    private final Services services;
    private final FlatModel model;
    private final SolveOptions options;
    private final Board board;
    private final Standing standing;
    private volatile @Nullable Number cut;
    private volatile @Nullable Number known;
    private volatile @Nullable Number ownBound;

    Partner(FlatEngine engine, Services services, FlatModel model, SolveOptions options, Board board) {
        this.engine = engine;
        this.services = services;
        this.model = model;
        this.options = options;
        this.board = board;
        this.standing = board.standing;
    }

    @Override
    public void run() {
        try {
            long start = System.nanoTime();
            boolean goesOn = true;
            while (goesOn && !options.isCancelled()) {
                goesOn = round(Math.max(FIRST_ROUND_NANOS, System.nanoTime() - start));
            }
        } catch (RuntimeException | Error e) {
            board.fail();
            throw e;
        }
    }

    /** Returns whether it ended because a partner was ahead. */
    private boolean round(long leastNanos) {
        long start = System.nanoTime();
        AtomicBoolean isOvertaken = new AtomicBoolean();
        SolveOptions limited = options.withCancellation(() -> {
            if (System.nanoTime() - start >= leastNanos
                    && standing.value() instanceof Long best
                    && standing.beats(best, known)) {
                isOvertaken.set(true);
            }
            return isOvertaken.get() || options.isCancelled();
        });
        if (engine.solve(services, narrowed(), limited, this)) {
            board.prove();
        }
        return isOvertaken.get();
    }

    private FlatModel narrowed() {
        List<Object> best = standing.solution();
        Number value = best == null ? null : standing.valueOf(best);
        known = value;
        if (best == null || !(model.objective() instanceof FlatVar objective)) {
            return model;
        }
        FlatModel narrowed = model.copy();
        narrowed.setSearch(withHint(best));
        if (objective.sort().equals(Sort.INT) && value instanceof Long reached) {
            cut = reached;
            boolean maximizes = model.goal() == Goal.MAXIMIZE;
            Term limit = Constant.of(reached);
            narrowed.add("int_lt", maximizes ? limit : objective, maximizes ? objective : limit);
            if (standing.bound() instanceof Long bound && !bound.equals(ownBound)) {
                Term end = Constant.of(bound);
                narrowed.add("int_le", maximizes ? objective : end, maximizes ? end : objective);
            }
        }
        return narrowed;
    }

    private List<Annotation> withHint(List<Object> best) {
        List<Term> variables = new ArrayList<>();
        List<Term> values = new ArrayList<>();
        for (FlatVar variable : model.variables()) {
            if (!model.isIntroduced(variable) && !variable.equals(model.objective())) {
                variables.add(variable);
                values.add(Constant.of(variable.sort(), best.get(variable.index())));
            }
        }
        List<Annotation> search = new ArrayList<>(model.search());
        search.add(0, Annotation.of("warm_start", new TermArray(variables), new TermArray(values)));
        return search;
    }

    @Override
    public synchronized void offer(List<Object> values) {
        Number value = standing.valueOf(values);
        if (standing.beats(value, known)) {
            known = value;
        }
        board.offer(values);
    }

    /** The round's model lacks the solutions from the cut on, so its bound says nothing of those. */
    @Override
    public void bound(Number value) {
        Number reached = cut;
        Number bound = reached != null && standing.beats(reached, value) ? reached : value;
        ownBound = bound;
        board.bound(bound);
    }

    @Override
    public void count(long nodes, long failures) {
        board.progress.count(nodes, failures);
    }

    @Override
    public void truncated(FlatVar variable) {
        board.progress.truncated(variable);
    }
}
