package org.pithsolver.search.instance;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pithsolver.api.flat.FlatModel;
import org.pithsolver.api.flat.Term;
import org.pithsolver.api.service.Services;
import org.pithsolver.api.variable.Variable;
import org.pithsolver.kernel.Engine;
import org.pithsolver.model.Expr;
import org.pithsolver.model.Flattening;
import org.pithsolver.model.Model;
import org.pithsolver.search.Solution;
import org.pithsolver.search.SolveOptions;
import org.pithsolver.search.tree.Copy;
import org.pithsolver.search.tree.Workspace;

/** A model made concrete: its flattening, and the programs that hold it. Both grow at the root and during search. */
public final class Instance {
    public final Services services;
    public final Flattening flattening;
    public final FlatModel flat;
    public final Workspace workspace;
    /** The latest solution of the present solve, or of the last. */
    public @Nullable Solution incumbent;

    private @Nullable Copy home;

    /** Flattens a model and posts it. Propagation is left to a solve, which can be stopped. */
    public Instance(ExtendedServices services, Model model, SolveOptions options) {
        this.services = services;
        this.flattening = services.flatten(model, options);
        this.flat = flattening.flatModel();
        this.workspace = new Workspace(services, flat, options, true);
        home();
    }

    /** Returns the first program. Loading it takes no limit: a short one would leave every later solve without it. */
    public Copy home() {
        if (home == null) {
            home = workspace.copy(0, null);
        }
        return home;
    }

    /** Returns the first program's engine. */
    public Engine engine() {
        return home().program.engine();
    }

    /** Forgets the first program, since the workspace may have dropped it. */
    public void refresh() {
        home = null;
    }

    /** Takes in the model's new variables, at the root. */
    public void declareNewVariables() {
        flattening.declareNewVariables();
        refresh();
        home();
    }

    /** Flattens more and posts it, at the root. If that throws, the model is left as it was. */
    public <T> T extend(Function<Flattening, T> work) {
        Runnable rollback = flattening.checkpoint();
        T result = work.apply(flattening);
        try {
            refresh();
            home();
        } catch (RuntimeException e) {
            rollback.run();
            throw e;
        }
        return result;
    }

    /** Flattens more and posts it until the search backtracks. The engine may fail. */
    public <T> T extendBelow(Function<Flattening, T> work) {
        int first = flat.constraints().size();
        Runnable rollback = flattening.checkpoint();
        T result = work.apply(flattening);
        if (flat.constraints().size() > first) {
            engine().pushGuard();
            engine().onBacktrack(unused -> rollback.run(), 0);
            engine().enforce(() -> home().program.load(flat, first));
        }
        return result;
    }

    /** Returns the concrete form of an expression, which is defined here if it is new; or null on a failure. */
    public @Nullable Variable concrete(Expr expression) {
        Term term;
        if (expression.isVariable()) {
            term = flattening.term(expression);
        } else if (engine().isFailed()) {
            return null;
        } else if (engine().level() > 0) {
            term = extendBelow(more -> more.term(expression));
        } else {
            term = extend(more -> more.term(expression));
            engine().propagate();
        }
        return engine().isFailed() ? null : home().program.variable(term);
    }
}
