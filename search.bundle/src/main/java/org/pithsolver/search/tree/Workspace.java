package org.pithsolver.search.tree;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.pithsolver.api.flat.FlatModel;
import org.pithsolver.api.flat.ModelException;
import org.pithsolver.api.service.Concretizer;
import org.pithsolver.api.service.ModelOperator;
import org.pithsolver.api.service.Program;
import org.pithsolver.api.service.ProviderException;
import org.pithsolver.api.service.Services;
import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.Engine;
import org.pithsolver.kernel.Failure;
import org.pithsolver.kernel.Reasons;
import org.pithsolver.kernel.Stop;
import org.pithsolver.search.SolveOptions;

/**
 * The programs that hold one model: a copy for each thread, loaded when it is first needed. A kept workspace serves
 * many solves of a model that only grows, and each copy keeps what it learns.
 */
public final class Workspace {
    /** Whether its programs will be searched again, and so must be left with all of their solutions. */
    public final boolean isKept;

    final ClausePool clauses = new ClausePool();
    private final Services services;
    private final FlatModel model;
    private final SolveOptions options;
    private final Map<Integer, Copy> copies = new ConcurrentHashMap<>();
    /** What every copy loads first, and the number of the model's constraints that this stands for. */
    private @Nullable FlatModel base;

    private int baseConstraints;

    /** Makes a workspace with no program yet. */
    public Workspace(Services services, FlatModel model, SolveOptions options, boolean isKept) {
        this.services = services;
        this.model = model;
        this.options = options;
        this.isKept = isKept;
    }

    /** Returns a thread's copy, with all of the model posted and not yet propagated. If loading throws, it is lost. */
    public Copy copy(int rank, @Nullable Runnable pulse) {
        Copy copy = copies.remove(rank);
        copy = copy != null ? update(copy, pulse) : load(rank, options.learning(), isKept, pulse);
        copies.put(rank, copy);
        return copy;
    }

    /** Returns a copy that serves one search and is then dropped. */
    Copy scratch(boolean learning, Runnable pulse) {
        return load(0, learning, false, pulse);
    }

    private Copy load(int rank, boolean learning, boolean keeps, @Nullable Runnable pulse) {
        FlatModel first = base(pulse);
        Program program = services.best(Concretizer.class).create(services, learning, options.seed());
        post(program, first, 0, pulse);
        Copy copy = new Copy(program, isKept ? model : first, keeps, rank);
        copy.variables = first.variables().size();
        copy.constraints = baseConstraints;
        return update(copy, pulse);
    }

    private Copy update(Copy copy, @Nullable Runnable pulse) {
        if (copy.variables < model.variables().size()
                || copy.constraints < model.constraints().size()) {
            post(copy.program, model, copy.constraints, pulse);
            copy.variables = model.variables().size();
            copy.constraints = model.constraints().size();
        }
        return copy;
    }

    private static void post(Program program, FlatModel from, int firstConstraint, @Nullable Runnable pulse) {
        Engine engine = program.engine();
        engine.setPulse(pulse);
        try {
            if (!engine.isFailed()) {
                program.load(from, firstConstraint);
            }
        } catch (Failure failure) {
            engine.enforce(Atoms.FALSE, Reasons.GIVEN);
        }
        engine.setPulse(null);
    }

    private synchronized FlatModel base(@Nullable Runnable pulse) {
        if (base == null) {
            baseConstraints = model.constraints().size();
            base = isKept ? model.copy() : presolved(model, Objects.requireNonNull(pulse));
        }
        return base;
    }

    private FlatModel presolved(FlatModel given, Runnable pulse) {
        FlatModel result = given;
        for (ModelOperator operator :
                options.presolve() ? services.all(ModelOperator.class) : List.<ModelOperator>of()) {
            try {
                result = operator.apply(result, services, pulse);
            } catch (Stop | ModelException | ProviderException e) {
                throw e;
            } catch (RuntimeException | LinkageError e) {
                throw new ProviderException(services.originOf(operator), "applying " + operator.name(), e);
            }
        }
        return result;
    }

    /** Drops the programs and the clauses that they shared. */
    public void discard() {
        copies.clear();
        clauses.forgetFrom(-1);
    }
}
