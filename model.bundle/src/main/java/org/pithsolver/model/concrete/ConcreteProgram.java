package org.pithsolver.model.concrete;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pithsolver.api.flat.Annotation;
import org.pithsolver.api.flat.Constant;
import org.pithsolver.api.flat.FlatConstraint;
import org.pithsolver.api.flat.FlatModel;
import org.pithsolver.api.flat.FlatVar;
import org.pithsolver.api.flat.IntArray;
import org.pithsolver.api.flat.ModelException;
import org.pithsolver.api.flat.Sort;
import org.pithsolver.api.flat.Term;
import org.pithsolver.api.flat.TermArray;
import org.pithsolver.api.internal.Audited;
import org.pithsolver.api.internal.ClauseStore;
import org.pithsolver.api.internal.ClauseStoreFactory;
import org.pithsolver.api.service.Call;
import org.pithsolver.api.service.Domain;
import org.pithsolver.api.service.Program;
import org.pithsolver.api.service.Services;
import org.pithsolver.api.service.Space;
import org.pithsolver.api.variable.IntVar;
import org.pithsolver.api.variable.Variable;
import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.Engine;
import org.pithsolver.kernel.EngineFactory;
import org.pithsolver.model.audit.ReasonCheck;
import org.pithsolver.model.concrete.Catalog.Offer;
import org.pithsolver.model.conditional.Host;

/** A flat model made concrete. It knows no sort and no constraint: domains and providers do the work. */
final class ConcreteProgram implements Host, ClauseStore.Owner, Audited {
    private final Catalog catalog;
    private final Engine engine;
    private final ClauseStore clauses;
    private final SplittableRandom random;
    private final Indicators indicators;

    private final List<@Nullable Variable> variables = new ArrayList<>();
    private final BitSet views = new BitSet();
    private final BitSet truncated = new BitSet();
    private final List<@Nullable FlatConstraint> sources = new ArrayList<>();
    private final List<Auxiliary> auxiliaries = new ArrayList<>();
    private final Set<String> bundlesUsed;
    private final Map<Sort, Domain> domainsUsed = new HashMap<>();

    private Map<Class<?>, Object> shared = new HashMap<>();
    private long sharedGuard = Atoms.TRUE;

    ConcreteProgram(Catalog catalog, boolean learning, long seed) {
        this(catalog, learning, new SplittableRandom(seed), new HashSet<>());
    }

    private ConcreteProgram(Catalog catalog, boolean learning, SplittableRandom random, Set<String> bundlesUsed) {
        this.catalog = catalog;
        this.bundlesUsed = bundlesUsed;
        this.engine = catalog.services().best(EngineFactory.class).create(learning);
        this.clauses = catalog.services().best(ClauseStoreFactory.class).create(engine);
        this.random = random;
        this.indicators = new Indicators(this);
    }

    @Override
    public Program fork() {
        return new ConcreteProgram(catalog, engine.ledger().isLearning(), random, bundlesUsed);
    }

    @Override
    public void load(FlatModel model, int firstConstraint) {
        int firstVariable = variables.size();
        if (engine.level() > 0) {
            engine.onBacktrack(unused -> forgetFrom(firstVariable), 0);
        }
        variables.addAll(Collections.nCopies(model.variables().size() - firstVariable, null));
        List<FlatConstraint> constraints = model.constraints();
        Definitions definitions = new Definitions(this, model, firstVariable);
        for (int i = firstConstraint; i < constraints.size(); i++) {
            definitions.propose(i, definable(model, constraints.get(i)));
        }
        BitSet defining = definitions.makeAll();
        for (int i = firstConstraint; i < constraints.size(); i++) {
            if (!defining.get(i)) {
                noteSources(null);
                post(constraints.get(i));
                noteSources(constraints.get(i));
            }
            engine.pulse();
        }
    }

    /** Credits the engine's newest constraints to a flat one, and forgets those that backtracking took. */
    private void noteSources(@Nullable FlatConstraint source) {
        while (sources.size() > engine.constraintCount()) {
            sources.remove(sources.size() - 1);
        }
        while (sources.size() < engine.constraintCount()) {
            sources.add(source);
        }
    }

    private void forgetFrom(int variable) {
        truncated.clear(variable, variables.size());
        views.clear(variable, variables.size());
        variables.subList(variable, variables.size()).clear();
    }

    private List<FlatVar> definable(FlatModel model, FlatConstraint constraint) {
        engine.tick();
        Offer offer;
        try {
            offer = catalog.firstFit(constraint);
        } catch (ModelException e) {
            // A missing domain is the better message for its missing constraints.
            constraint.forEachVariable(variable -> domainOf(variable));
            throw new ModelException(constraint.location(), e.problem());
        }
        try {
            return offer.provider().definable(constraint);
        } catch (RuntimeException | LinkageError e) {
            throw Faults.blame(e, offer.origin(), constraint);
        }
    }

    private Domain domainOf(FlatVar variable) {
        try {
            return domain(variable.sort());
        } catch (ModelException e) {
            throw Faults.at(variable, e);
        }
    }

    boolean isMade(FlatVar variable) {
        return variables.get(variable.index()) != null;
    }

    void create(FlatModel model, FlatVar variable) {
        engine.tick();
        Domain domain = domainOf(variable);
        try {
            truncated.set(variable.index(), domain.truncates(model.domainOf(variable)));
            variables.set(variable.index(), domain.create(this, model.domainOf(variable)));
        } catch (RuntimeException | LinkageError e) {
            throw Faults.blame(e, catalog.services().originOf(domain), variable);
        }
    }

    /** Tries to make a variable as the view that a constraint defines. */
    boolean define(FlatModel model, FlatVar variable, FlatConstraint constraint) {
        engine.tick();
        Offer offer = catalog.firstFit(constraint);
        Domain domain = domainOf(variable);
        engine.settle();
        Variable view;
        try {
            view = offer.provider()
                    .define(new Call(this, offer.signature(), constraint.annotations(), resolve(constraint)));
        } catch (RuntimeException | LinkageError e) {
            throw Faults.blame(e, offer.origin(), constraint);
        }
        if (view == null) {
            return false;
        }
        bundlesUsed.add(offer.origin());
        variables.set(variable.index(), view);
        views.set(variable.index());
        try {
            long size = view.size();
            truncated.set(variable.index(), domain.truncates(model.domainOf(variable)));
            domain.restrict(view, model.domainOf(variable));
            if (view.size() == size) {
                truncated.clear(variable.index());
            }
        } catch (RuntimeException | LinkageError e) {
            throw Faults.blame(e, catalog.services().originOf(domain), variable);
        }
        return true;
    }

    private void post(FlatConstraint constraint) {
        Object[] arguments = resolve(constraint);
        List<Offer> offers = catalog.offers(constraint.name());
        for (int i = 0; i < offers.size(); i++) {
            Offer offer = offers.get(i);
            try {
                // With one offer, the fit was checked when its definitions were asked for.
                if ((offers.size() == 1 || Fitting.fits(offer.signature(), constraint))
                        && post(offer, constraint.annotations(), arguments)) {
                    return;
                }
            } catch (RuntimeException | LinkageError e) {
                throw Faults.blame(e, offer.origin(), constraint);
            }
        }
        throw new ModelException(constraint.location(), "every provider of '" + constraint.name() + "' declined it");
    }

    private boolean post(Offer offer, List<Annotation> annotations, Object[] arguments) {
        engine.settle(); // an earlier clause may have left a bound on a hole
        boolean accepted = offer.provider().post(new Call(this, offer.signature(), annotations, arguments));
        if (accepted) {
            bundlesUsed.add(offer.origin());
        }
        return accepted;
    }

    private Object[] resolve(FlatConstraint constraint) {
        Object[] arguments = new Object[constraint.arity()];
        for (int i = 0; i < arguments.length; i++) {
            arguments[i] = resolve(constraint.argument(i));
        }
        return arguments;
    }

    private Object resolve(Term term) {
        if (term instanceof FlatVar flat) {
            Variable variable = variables.get(flat.index());
            return variable == null ? Call.UNDEFINED : variable;
        }
        if (term instanceof TermArray array) {
            Object[] elements = new Object[array.size()];
            for (int i = 0; i < elements.length; i++) {
                elements[i] = resolve(array.get(i));
            }
            return elements;
        }
        return term instanceof Constant constant ? constant.value() : term;
    }

    @Override
    public void post(String name, Object... given) {
        Object[] arguments = new Object[given.length];
        for (int i = 0; i < arguments.length; i++) {
            arguments[i] = canonical(given[i]);
        }
        for (Offer offer : catalog.offers(name)) {
            if (Fitting.fits(offer.signature(), arguments) && post(offer, List.of(), arguments)) {
                return;
            }
        }
        throw new ModelException("no provider of '" + name + "' accepts " + Arrays.deepToString(arguments));
    }

    private static Object canonical(Object argument) {
        if (argument instanceof long[] integers) {
            return new IntArray(integers);
        }
        if (argument instanceof List<?> list) {
            return list.toArray();
        }
        return argument instanceof Integer small ? (Object) small.longValue() : argument;
    }

    @Override
    public Variable variable(FlatVar variable) {
        Variable concrete = variable.index() < variables.size() ? variables.get(variable.index()) : null;
        if (concrete == null) {
            throw new IllegalArgumentException("variable '" + variable + "' has not been loaded");
        }
        return concrete;
    }

    @Override
    public Variable variable(Term term) {
        if (term instanceof Constant constant) {
            return domain(constant.sort()).constant(this, constant.value());
        }
        if (term instanceof FlatVar variable) {
            return variable(variable);
        }
        throw new ModelException(term + " is neither a variable nor a constant");
    }

    @Override
    public boolean isView(FlatVar variable) {
        return views.get(variable.index());
    }

    @Override
    public boolean isTruncated(FlatVar variable) {
        return truncated.get(variable.index());
    }

    @Override
    public @Nullable FlatConstraint sourceOf(int constraint) {
        return constraint >= 0 && constraint < sources.size() ? sources.get(constraint) : null;
    }

    @Override
    public Domain domain(Sort sort) {
        Domain domain = domainsUsed.get(sort);
        if (domain == null) {
            domain = catalog.domain(sort);
            domainsUsed.put(sort, domain);
            bundlesUsed.add(catalog.services().originOf(domain));
        }
        return domain;
    }

    @Override
    public <T> T shared(Class<T> type, Function<Space, T> maker) {
        if (sharedGuard != engine.guard()) {
            Map<Class<?>, Object> outer = shared;
            engine.onBacktrack(
                    outerGuard -> {
                        shared = outer;
                        sharedGuard = outerGuard;
                    },
                    sharedGuard);
            shared = new HashMap<>();
            sharedGuard = engine.guard();
        }
        Object instance = shared.get(type);
        if (instance == null) {
            instance = maker.apply(this);
            shared.put(type, instance);
        }
        return type.cast(instance);
    }

    @Override
    public void mustFix(Sort sort, Variable variable) {
        auxiliaries.add(new Auxiliary(sort, variable));
        if (engine.level() > 0) {
            engine.onBacktrack(index -> auxiliaries.remove((int) index), auxiliaries.size() - 1L);
        }
    }

    @Override
    public IntVar indicator(long atom) {
        return indicators.of(atom);
    }

    @Override
    public void addClause(long... atoms) {
        clauses.add(atoms);
    }

    @Override
    public Engine engine() {
        return engine;
    }

    @Override
    public Services services() {
        return catalog.services();
    }

    @Override
    public boolean isExact() {
        for (Domain domain : domainsUsed.values()) {
            if (!domain.isExact()) {
                return false;
            }
        }
        return true;
    }

    @Override
    public void checkReasons() {
        ReasonCheck.attach(this);
    }

    @Override
    public ClauseStore clauses() {
        return clauses;
    }

    @Override
    public SplittableRandom random() {
        return random;
    }

    @Override
    public List<Auxiliary> auxiliaries() {
        return Collections.unmodifiableList(auxiliaries);
    }

    @Override
    public Set<String> bundlesUsed() {
        return Collections.unmodifiableSet(new TreeSet<>(bundlesUsed));
    }
}
