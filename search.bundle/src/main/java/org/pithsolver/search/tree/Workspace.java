package org.pithsolver.search.tree;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.pithsolver.api.flat.FlatModel;
import org.pithsolver.api.flat.FlatVar;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.api.flat.ModelException;
import org.pithsolver.api.service.Concretizer;
import org.pithsolver.api.service.ModelOperator;
import org.pithsolver.api.service.Program;
import org.pithsolver.api.service.ProviderException;
import org.pithsolver.api.service.Services;
import org.pithsolver.api.variable.IntVar;
import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.Engine;
import org.pithsolver.kernel.Failure;
import org.pithsolver.kernel.Reasons;
import org.pithsolver.kernel.Stop;
import org.pithsolver.search.SolveOptions;
import org.pithsolver.search.blackboard.Earlier;
import org.pithsolver.search.blackboard.Request;

/**
 * The programs that hold one model: a copy for each thread, loaded when it is first needed. A kept workspace serves
 * many solves of a model that only grows, and each copy keeps what it learns.
 */
public final class Workspace {
    /** Whether its programs will be searched again, and so must be left with all of their solutions. */
    public final boolean isKept;

    public final Earlier earlier = new Earlier();

    final ClausePool clauses = new ClausePool();
    private final Services services;
    private final FlatModel model;
    private final SolveOptions options;
    private final Map<Integer, Copy> copies = new ConcurrentHashMap<>();
    /** Root bounds that a provider may have relied on to accept a later constraint, and that each copy is given. */
    private final Map<FlatVar, IntSet> reliedOn = new ConcurrentHashMap<>();

    private final Set<String> warnings = new HashSet<>();
    private @Nullable Copy first;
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

    /**
     * Returns a thread's copy, with all of the model posted and not yet propagated. If posting throws, it is lost. So the
     * pulse can stop only a first load, and never costs a copy what it has learnt.
     */
    public Copy copy(int rank, @Nullable Runnable pulse) {
        Copy copy = copies.get(rank);
        try {
            copy = copy != null ? update(copy, null) : load(rank, options.learning(), isKept, pulse);
        } catch (RuntimeException | Error e) {
            copies.remove(rank);
            if (rank == 0) {
                first = null;
            }
            throw e;
        }
        copies.put(rank, copy);
        if (rank == 0) {
            first = copy;
        }
        return copy;
    }

    /** Returns the first copy, wherever its search stands. */
    public Copy first() {
        return first != null ? first : copy(0, null);
    }

    /** Returns a copy that serves one search and is then dropped. */
    Copy scratch(boolean learning, Runnable pulse) {
        return load(0, learning, false, pulse);
    }

    private Copy load(int rank, boolean learning, boolean keeps, @Nullable Runnable pulse) {
        FlatModel start = base(pulse);
        Program program = services.best(Concretizer.class).create(services, learning, options.seed());
        post(program, start, 0, 0, pulse);
        Copy copy = new Copy(program, isKept ? model : start, keeps, rank);
        copy.variables = start.variables().size();
        copy.constraints = baseConstraints;
        return update(copy, pulse);
    }

    private Copy update(Copy copy, @Nullable Runnable pulse) {
        if (copy.variables < model.variables().size()
                || copy.constraints < model.constraints().size()) {
            post(copy.program, model, copy.variables, copy.constraints, pulse);
            copy.variables = model.variables().size();
            copy.constraints = model.constraints().size();
        }
        return copy;
    }

    private void post(Program program, FlatModel from, int variables, int firstConstraint, @Nullable Runnable pulse) {
        Engine engine = program.engine();
        engine.setPulse(pulse);
        try {
            if (!engine.isFailed()) {
                for (int i = firstConstraint;
                        variables > 0 && i < from.constraints().size();
                        i++) {
                    from.constraints().get(i).forEachVariable(flat -> shareBounds(program, flat, variables));
                }
                program.load(from, firstConstraint);
            }
        } catch (Failure failure) {
            engine.enforce(Atoms.FALSE, Reasons.GIVEN);
        }
        engine.setPulse(null);
    }

    private void shareBounds(Program program, FlatVar flat, int loaded) {
        if (flat.index() < loaded && program.variable(flat) instanceof IntVar x) {
            program.engine().settle();
            x.restrict(reliedOn.getOrDefault(flat, IntSet.range(x.min(), x.max())), Reasons.GIVEN);
            reliedOn.merge(flat, IntSet.range(x.min(), x.max()), IntSet::intersect);
        }
    }

    private synchronized FlatModel base(@Nullable Runnable pulse) {
        if (base == null) {
            baseConstraints = model.constraints().size();
            base = isKept ? presolvedForAnyUse() : presolved(model, Objects.requireNonNull(pulse));
        }
        return base;
    }

    /** Later constraints may use any variable, so all count as outputs. The model makes room for those that are added. */
    private FlatModel presolvedForAnyUse() {
        FlatModel whole = model.copy();
        whole.variables().forEach(whole::markOutput);
        FlatModel result = presolved(whole, () -> {});
        for (FlatVar added : result.variables()
                .subList(model.variables().size(), result.variables().size())) {
            model.markIntroduced(model.newVariable(added.sort(), result.domainOf(added)));
        }
        return result;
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

    /** Returns the number of terms that searches have added to the programs. */
    public long termsPosted() {
        long most = 0;
        for (Copy copy : copies.values()) {
            most = Math.max(most, copy.experience == null ? 0 : copy.experience.termsPosted());
        }
        return most;
    }

    /** Warns, unless an earlier solve has. */
    public void warnOnce(String message) {
        if (warnings.add(message)) {
            Request.warn(message);
        }
    }

    /** Drops the programs, and all that is known of the model's variables from an index on. */
    public void discard(int firstVariable) {
        first = null;
        copies.clear();
        reliedOn.keySet().removeIf(variable -> variable.index() >= firstVariable);
        clauses.forgetFrom(firstVariable);
        earlier.forgetFrom(firstVariable);
    }
}
