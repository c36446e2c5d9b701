package org.pithsolver.search.foreign;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pithsolver.api.flat.Annotation;
import org.pithsolver.api.flat.Constant;
import org.pithsolver.api.flat.FlatModel;
import org.pithsolver.api.flat.FlatVar;
import org.pithsolver.api.flat.Goal;
import org.pithsolver.api.flat.ModelException;
import org.pithsolver.api.flat.Sort;
import org.pithsolver.api.flat.Term;
import org.pithsolver.api.flat.TermArray;
import org.pithsolver.api.service.ProviderException;
import org.pithsolver.kernel.ObjectiveValue;
import org.pithsolver.search.SolveOptions;
import org.pithsolver.search.blackboard.Blackboard;
import org.pithsolver.search.blackboard.Found;
import org.pithsolver.search.blackboard.Request;
import org.pithsolver.search.blackboard.Score;
import org.pithsolver.search.blackboard.Tuning;
import org.pithsolver.search.flat.FlatEngine;
import org.pithsolver.search.schedule.Stage;
import org.pithsolver.search.schedule.Subsolver;

/**
 * An installed engine. It cannot pause, so each turn is a whole solve of the model cut down to what beats the best
 * solution. A turn ends when a partner is ahead, but only once it has run as long as all the turns before it, since the
 * engine forgets what it learnt. Its nodes count as its work.
 */
public final class EngineSubsolver extends Subsolver implements FlatEngine.Progress {
    private final FlatEngine engine;
    private final Stage stage;
    private final Request request;
    private final boolean maximizes;
    private long leastNanos;
    private long spentNanos;
    private long turnStart;
    /** The best value that the engine knows of, and the tightest bound that it gave. */
    private volatile @Nullable ObjectiveValue known;

    private volatile @Nullable Number ownBound;
    private volatile boolean isOvertaken;

    /** Makes the subsolver of one stage. */
    public EngineSubsolver(Blackboard board, FlatEngine engine, Stage stage) {
        super(board, engine.name());
        this.engine = engine;
        this.stage = stage;
        this.request = board.request;
        this.maximizes = request.model.goal() == Goal.MAXIMIZE;
        tally.bundles = Set.of(request.services.originOf(engine));
        request.checker(); // a constraint that nothing provides is refused now
    }

    @Override
    protected boolean pauses() {
        return false;
    }

    @Override
    protected Turn step(long work) {
        board.tallies.noteReady(board.budget);
        leastNanos = Math.max((long) (1e6 * Tuning.ENGINE_ROUND.in(request.options)), spentNanos);
        turnStart = System.nanoTime();
        isOvertaken = false;
        SolveOptions options = request.options
                .withEngine(SolveOptions.OWN_ENGINE)
                .withAllSolutions(request.options.allSolutions())
                .withSolutionLimit(Long.MAX_VALUE)
                .withFailureLimit(Math.max(1, board.budget.failuresLeft()))
                .withCancellation(this::mustStop);
        try {
            boolean proved = engine.solve(request.services, narrowed(), options, this);
            spentNanos += System.nanoTime() - turnStart;
            return proved ? Turn.PROVED : isOvertaken ? Turn.GOES_ON : Turn.GAVE_UP;
        } catch (ModelException | ProviderException e) {
            throw e;
        } catch (RuntimeException | LinkageError e) {
            throw new ProviderException("the engine '" + engine.name() + "'", "solving", e);
        }
    }

    private boolean mustStop() {
        proveIfGapIsClosed();
        ObjectiveValue best = board.pool.bestValue();
        if (best != null && best.number() instanceof Long && isNews(best)) {
            isOvertaken = isOvertaken || System.nanoTime() - turnStart >= leastNanos;
        }
        return isOvertaken || board.poll() || stage.isOver();
    }

    private boolean isNews(ObjectiveValue value) {
        ObjectiveValue own = known;
        return own == null || Score.beats(value, own);
    }

    /** An engine may not see that a partner's solution meets its bound. */
    private void proveIfGapIsClosed() {
        if (board.isGapClosed()) {
            board.prove();
        }
    }

    private FlatModel narrowed() {
        FlatModel model = request.model.copy();
        for (Term assumption : request.assumptions) {
            model.add("bool_eq", assumption, Constant.TRUE);
        }
        Found best = board.pool.best();
        if (best == null || best.cost == null) {
            return model;
        }
        known = best.cost;
        model.setSearch(withHint(best));
        if (model.objective() instanceof FlatVar objective && objective.sort().equals(Sort.INT)) {
            Term reached = Constant.of(best.cost.number().longValue());
            model.add("int_lt", maximizes ? reached : objective, maximizes ? objective : reached);
            ObjectiveValue bound = board.bound();
            if (bound != null && bound.number() instanceof Long least && !least.equals(ownBound)) {
                Term end = Constant.of(least);
                model.add("int_le", maximizes ? objective : end, maximizes ? end : objective);
            }
        }
        return model;
    }

    private List<Annotation> withHint(Found best) {
        List<FlatVar> own = request.model.variables().stream()
                .filter(x -> !request.model.isIntroduced(x) && !x.equals(request.model.objective()))
                .toList();
        List<Constant> values =
                own.stream().map(x -> Constant.of(x.sort(), best.value(x))).toList();
        List<Annotation> search = new ArrayList<>(request.model.search());
        search.add(0, Annotation.of("warm_start", new TermArray(own), new TermArray(values)));
        return search;
    }

    @Override
    public synchronized void offer(List<Object> given) {
        List<Object> values = List.copyOf(given);
        String violation = values.size() == request.model.variables().size()
                ? request.violation(values)
                : "the number of variables";
        if (violation != null) {
            throw new IllegalArgumentException("it offered values that violate " + violation);
        }
        Score score = scoreOf(values);
        if (score != null && isNews(score)) {
            known = score;
        }
        board.offer(new Found(values, score), tally);
        proveIfGapIsClosed();
    }

    private @Nullable Score scoreOf(List<Object> values) {
        Term objective = request.model.objective();
        if (objective == null) {
            return null;
        }
        Object value = Found.valueOf(objective, values);
        return new Score(value instanceof Boolean truth ? Long.valueOf(truth ? 1 : 0) : (Number) value, maximizes);
    }

    @Override
    public void bound(Number value) {
        ownBound = value;
        board.tighten(new Score(value, maximizes), tally);
        proveIfGapIsClosed();
    }

    @Override
    public synchronized void count(long nodes, long failures) {
        tally.nodes += nodes;
        tally.work += nodes;
        tally.failures += failures;
        board.budget.noteFailures(failures);
        board.budget.checkFailures();
    }

    @Override
    public void truncated(FlatVar variable) {
        board.noteTruncated(variable);
    }
}
