package org.pithsolver.search.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pithsolver.api.flat.Constant;
import org.pithsolver.api.flat.FlatModel;
import org.pithsolver.api.flat.FlatVar;
import org.pithsolver.api.flat.Sort;
import org.pithsolver.api.flat.Term;
import org.pithsolver.api.service.Concretizer;
import org.pithsolver.api.service.Program;
import org.pithsolver.api.service.Services;
import org.pithsolver.api.variable.Variable;
import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.Engine;
import org.pithsolver.kernel.Failure;
import org.pithsolver.kernel.Reasons;
import org.pithsolver.model.BoolExpr;
import org.pithsolver.model.Expr;
import org.pithsolver.model.Flattening;
import org.pithsolver.model.Model;
import org.pithsolver.search.SolveOptions;

/** A model made concrete: its flattening, and the program that holds it. Both grow at the root and during search. */
final class Instance {
    final Services services;
    final Flattening flattening;
    final FlatModel flat;
    private final SolveOptions options;
    private Program program;
    private long unreportedNanos;

    Instance(ExtendedServices services, Model model, SolveOptions options) {
        long start = System.nanoTime();
        this.services = services;
        this.options = options;
        this.flattening = services.flatten(model, options);
        this.flat = flattening.flatModel();
        this.program = services.best(Concretizer.class).create(services, options.learning(), options.seed());
        load(0);
        unreportedNanos = System.nanoTime() - start;
    }

    Program program() {
        return program;
    }

    Engine engine() {
        return program.engine();
    }

    /** Returns the time that flattening and posting took, the first time that it is asked. */
    long takeInitNanos() {
        long nanos = unreportedNanos;
        unreportedNanos = 0;
        return nanos;
    }

    /** Posts, and leaves propagation to a solve, which can be stopped. */
    private void load(int firstConstraint) {
        try {
            if (!engine().isFailed()) {
                program.load(flat, firstConstraint);
            }
        } catch (Failure failure) {
            engine().enforce(Atoms.FALSE, Reasons.GIVEN);
        }
    }

    /** Takes in the model's new variables, at the root. */
    void declareNewVariables() {
        int known = flat.variables().size();
        flattening.declareNewVariables();
        if (flat.variables().size() > known) {
            load(flat.constraints().size());
        }
    }

    /** Flattens more and posts it for good, at the root. If that throws, the solver is left as it was. */
    <T> T extend(Function<Flattening, T> work) {
        int first = flat.constraints().size();
        Runnable rollback = flattening.checkpoint();
        T result = work.apply(flattening);
        try {
            if (flat.constraints().size() > first) {
                load(first);
            }
        } catch (RuntimeException e) {
            rollback.run();
            program = services.best(Concretizer.class).create(services, options.learning(), options.seed());
            load(0);
            throw e;
        }
        return result;
    }

    /** Returns the Boolean to assume for each of some relations, and {@linkplain #extend posts} new ones. */
    List<Term> termsOf(List<BoolExpr> relations) {
        List<Term> terms = new ArrayList<>();
        for (BoolExpr relation : relations) {
            terms.add(extend(more -> more.condition(relation)));
        }
        return terms;
    }

    /** Flattens more and posts it until the search backtracks. The engine may fail. */
    <T> T extendBelow(Function<Flattening, T> work) {
        int first = flat.constraints().size();
        Runnable rollback = flattening.checkpoint();
        T result = work.apply(flattening);
        if (flat.constraints().size() > first) {
            engine().pushGuard();
            engine().onBacktrack(unused -> rollback.run(), 0);
            engine().enforce(() -> program.load(flat, first));
        }
        return result;
    }

    /** Returns the concrete form of an expression, which is defined here if it is new; or null on a failure. */
    @Nullable
    Variable concrete(Expr expression) {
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
        return engine().isFailed() ? null : program.variable(term);
    }

    static Sort sortOf(Term term) {
        return term instanceof FlatVar variable ? variable.sort() : ((Constant) term).sort();
    }

    /** Takes the program back to the root, whatever was under way. */
    void reset() {
        engine().setPulse(null);
        engine().backtrackTo(0);
    }
}
