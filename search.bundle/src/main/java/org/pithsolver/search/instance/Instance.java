package org.pithsolver.search.instance;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.pithsolver.api.flat.FlatConstraint;
import org.pithsolver.api.flat.FlatModel;
import org.pithsolver.api.flat.Term;
import org.pithsolver.api.flat.TermArray;
import org.pithsolver.api.internal.Provided;
import org.pithsolver.api.service.Form;
import org.pithsolver.api.service.Program;
import org.pithsolver.api.service.Services;
import org.pithsolver.api.variable.Variable;
import org.pithsolver.kernel.Engine;
import org.pithsolver.kernel.Status;
import org.pithsolver.model.Expr;
import org.pithsolver.model.Flattening;
import org.pithsolver.model.Model;
import org.pithsolver.search.Solution;
import org.pithsolver.search.SolveOptions;
import org.pithsolver.search.blackboard.Tuning;
import org.pithsolver.search.tree.Workspace;

/**
 * A model made concrete: its flattening, and the programs that hold it. Both grow at the root and during search.
 *
 * <p>What an assumption or a question defines is clutter. It is posted at the root, so that all that is learnt stays true
 * and the same assumption costs nothing the next time. An engine takes nothing back from there, so once there is enough
 * clutter the programs are loaded afresh without it, and take their short clauses back from the pool.
 */
public final class Instance {
    /** An assumption that defines nothing new ages the clutter this much, where a new one counts 1. */
    private static final double AGE_OF_A_REPEAT = 1.0 / 64;
    /** Clutter stays while the rest of the model is this many times its size. */
    private static final int SLIGHT = 4;

    public final Services services;
    public final Flattening flattening;
    public final FlatModel flat;
    public final Workspace workspace;
    /** The latest solution of the present solve, or of the last. */
    public @Nullable Solution incumbent;

    private final double oldestAge;
    /** What takes the flattening back to before the clutter, and what must then be flattened again. */
    private Runnable rollback;

    private final List<Consumer<Flattening>> required = new ArrayList<>();
    private int lastingVariables;
    /** The clutter's size, in terms. */
    private long clutter;
    /** The solves that the clutter has lasted, and what the present one adds to that. */
    private double age;

    private double aging;

    /** Flattens a model and posts it. Propagation is left to a solve, which can be stopped. */
    public Instance(Services services, Model model, SolveOptions options) {
        this.services = services;
        this.oldestAge = Tuning.RETIRE_AFTER.in(options);
        this.flattening = flatten(services, model, options, () -> {});
        this.flat = flattening.flatModel();
        this.workspace = new Workspace(services, flat, options, true);
        workspace.copy(0, null);
        this.rollback = markLasting();
    }

    /**
     * Flattens a model. Presolve lets that use the installed global constraints. A derived reified form only checks that a
     * constraint does not hold, so it is avoided where one half will do.
     */
    public static Flattening flatten(Services services, Model model, SolveOptions options, Runnable pulse) {
        Set<String> provided = Provided.names(services);
        boolean isOwnEngine = options.engine().equals(SolveOptions.OWN_ENGINE);
        Predicate<String> halves = name -> provided.contains(name) && !provided.contains(name + Form.REIFIED.suffix());
        Predicate<String> uses = name -> Form.of(name) == Form.IMPLIED
                ? isOwnEngine && halves.test(Form.IMPLIED.relation(name))
                : options.presolve() && provided.contains(name);
        return Flattening.of(model, uses, pulse);
    }

    private Runnable markLasting() {
        lastingVariables = flat.variables().size();
        return flattening.checkpoint();
    }

    private long sizeFrom(int firstConstraint) {
        long size = 0;
        for (FlatConstraint constraint :
                flat.constraints().subList(firstConstraint, flat.constraints().size())) {
            for (Term argument : constraint.arguments()) {
                size += argument instanceof TermArray array ? array.size() : 1;
            }
        }
        return size;
    }

    /** Returns the first program's engine. */
    public Engine engine() {
        return workspace.first().program.engine();
    }

    /** Takes in the model's new variables, at the root. */
    public void declareNewVariables() {
        int known = flat.variables().size();
        extend(Flattening::declareNewVariables);
        if (clutter == 0 && flat.variables().size() > known) {
            rollback = markLasting();
        }
    }

    /** Flattens more and posts it for good, at the root. */
    public void require(Consumer<Flattening> work) {
        extend(work);
        if (clutter == 0) {
            rollback = markLasting();
        } else {
            required.add(work);
        }
    }

    /** Defines a term at the root. It serves until the next solve begins. */
    public Term define(Function<Flattening, Term> work) {
        int first = flat.constraints().size();
        List<Term> defined = new ArrayList<>();
        extend(more -> defined.add(work.apply(more)));
        clutter += 1 + sizeFrom(first);
        aging = Math.max(aging, flat.constraints().size() > first ? 1 : AGE_OF_A_REPEAT);
        return defined.get(0);
    }

    /** If this throws, the model is left as it was. */
    private void extend(Consumer<Flattening> work) {
        Runnable undo = flattening.checkpoint();
        try {
            work.accept(flattening);
            workspace.copy(0, null);
        } catch (RuntimeException | OutOfMemoryError e) {
            undo.run();
            throw e;
        }
    }

    /** Comes before each solve, and drops the clutter if it is old and large. */
    public void tidy() {
        age += aging;
        aging = 0;
        if (age > 0 && age >= oldestAge && SLIGHT * (clutter + workspace.termsPosted()) > sizeFrom(0) - clutter) {
            reset();
        }
    }

    /** Drops the clutter and the programs, which are loaded again when they are needed. */
    public void reset() {
        workspace.discard(lastingVariables);
        rollback.run();
        flattening.declareNewVariables();
        required.forEach(work -> work.accept(flattening));
        required.clear();
        rollback = markLasting();
        clutter = 0;
        age = 0;
    }

    /** Flattens more and posts it until the search backtracks. The engine may fail. */
    public void extendBelow(Consumer<Flattening> work) {
        int first = flat.constraints().size();
        Runnable undo = flattening.checkpoint();
        work.accept(flattening);
        if (flat.constraints().size() > first) {
            engine().pushGuard();
            engine().onBacktrack(unused -> undo.run(), 0);
            engine().enforce(() -> workspace.first().program.load(flat, first));
        }
    }

    /** Returns the concrete form of an expression, which is defined here if it is new; or null on a failure. */
    public @Nullable Variable concrete(Expr expression) {
        if (!expression.isVariable() && !engine().isFailed()) {
            if (engine().level() > 0) {
                extendBelow(more -> more.term(expression));
            } else {
                define(more -> more.term(expression));
                engine().propagate();
            }
        }
        Program program = workspace.first().program;
        return program.engine().isFailed() ? null : program.variable(flattening.term(expression));
    }

    /** Returns a variable at the root of a program that no thread searches; or null on a failure. */
    public @Nullable Variable atSpareRoot(Expr variable) {
        Program spare = workspace.copy(-1, null).program;
        return spare.engine().propagate() == Status.FAILED ? null : spare.variable(flattening.term(variable));
    }
}
