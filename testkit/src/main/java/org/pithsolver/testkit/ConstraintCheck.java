package org.pithsolver.testkit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pithsolver.api.flat.ModelException;
import org.pithsolver.api.service.Arguments;
import org.pithsolver.api.service.Call;
import org.pithsolver.api.service.Concretizer;
import org.pithsolver.api.service.ConstraintProvider;
import org.pithsolver.api.service.Form;
import org.pithsolver.api.service.Platform;
import org.pithsolver.api.service.Services;
import org.pithsolver.api.service.Signature;
import org.pithsolver.kernel.Constraint;

/**
 * Checks a constraint against brute force, on seeded random cases, with learning on and off.
 *
 * <pre>{@code
 * ConstraintCheck.of("int_le", c -> c.args(c.anyInt(), c.anyInt()))
 *         .holds(v -> v.integer(0) <= v.integer(1))
 *         .consistency(Consistency.DOMAIN)
 *         .reified()
 *         .run();
 * }</pre>
 *
 * <p>Each case is posted at the root, and some also under a guard or through {@link ConstraintProvider#define}. A search
 * with random branching then checks that no node loses a solution, that no violation is accepted, that backtracking
 * restores the domains, that each node is a fixpoint with the claimed consistency, and that every reason and conflict,
 * explained late and for weaker bounds too, has premises that held and excludes no solution. The search is exhaustive up
 * to 150 solutions, and takes samples beyond.
 *
 * <p>The system property {@code pith.testkit.scale} multiplies the number of cases, and {@code pith.testkit.seed} runs
 * only the case with that seed. With {@code pith.testkit.conditional=true}, a constraint of an installed provider is
 * also checked in the reified and half-reified forms that a solver derives, on a fifth as many cases.
 */
public final class ConstraintCheck {
    private static final int CASES_PER_DERIVED_CASE = 5;

    private final String name;
    private final Consumer<Case> generator;
    private final @Nullable Function<Call, Constraint> raw;
    private final Set<Form> forms = EnumSet.of(Form.PLAIN);
    private final List<Claim> claims = new ArrayList<>();
    private final List<ConstraintProvider> preferred = new ArrayList<>();
    private @Nullable Predicate<Arguments> predicate;
    private Platform platform = Platform.local();
    private int cases = 100;
    private long maxAssignments = 5000;
    private boolean mayRefuse;
    private boolean reposts;

    private ConstraintCheck(String name, Consumer<Case> generator, @Nullable Function<Call, Constraint> raw) {
        this.name = name;
        this.generator = generator;
        this.raw = raw;
    }

    /** Starts a check of a constraint that is posted by name, through the installed providers. */
    public static ConstraintCheck of(String name, Consumer<Case> generator) {
        return new ConstraintCheck(name, generator, null);
    }

    /** Starts a check of a constraint that has no provider, and so needs {@link #holds}. The name is for messages. */
    public static ConstraintCheck ofRaw(String name, Consumer<Case> generator, Function<Call, Constraint> maker) {
        return new ConstraintCheck(name, generator, maker);
    }

    /** Gives the constraint's meaning, which {@link ConstraintProvider#holds} must match. By default it is that. */
    public ConstraintCheck holds(Predicate<Arguments> meaning) {
        predicate = meaning;
        return this;
    }

    /**
     * Claims a consistency for some arguments, counted from 0, or for all if none is named. Claims add up. They are not
     * checked where a variable occurs twice, nor for the forms that {@link #reified} adds.
     */
    public ConstraintCheck consistency(Consistency level, int... arguments) {
        claims.add(new Claim(level, arguments));
        return this;
    }

    /** Checks {@code name_reif} and {@code name_imp} as well, which take one more Boolean. */
    public ConstraintCheck reified() {
        forms.add(Form.REIFIED);
        return halfReified();
    }

    /** Checks {@code name_imp} as well, which takes one more Boolean. */
    public ConstraintCheck halfReified() {
        forms.add(Form.IMPLIED);
        return this;
    }

    /** Claims that posting the constraint afresh at any node prunes no more. This tests incremental state. */
    public ConstraintCheck asStrongAsFresh() {
        reposts = true;
        return this;
    }

    /** Lets a provider refuse any case with a {@link ModelException}. It always may when values are near the limits. */
    public ConstraintCheck mayRefuse() {
        mayRefuse = true;
        return this;
    }

    /** Sets the number of cases for each form. The default is 100. */
    public ConstraintCheck cases(int count) {
        cases = count;
        return this;
    }

    /** Sets how many assignments a case may have before its largest domains are narrowed. The default is 5000. */
    public ConstraintCheck maxAssignments(long count) {
        maxAssignments = count;
        return this;
    }

    /** Puts a provider ahead of those that are installed. */
    public ConstraintCheck provider(ConstraintProvider provider) {
        preferred.add(provider);
        return this;
    }

    /** Takes services from a platform other than {@link Platform#local()}. */
    public ConstraintCheck on(Platform other) {
        platform = other;
        return this;
    }

    /**
     * Runs the cases.
     *
     * @throws AssertionError at the first fault, with the seed, the case and the steps that led there; or if no case has
     *     a solution, since such a check shows little
     */
    public void run() {
        if (raw != null && (predicate == null || forms.size() > 1)) {
            throw new IllegalStateException("a raw constraint needs a predicate, and has no reified forms");
        }
        Long only = Long.getLong("pith.testkit.seed");
        long count = (long) Math.ceil(cases * Double.parseDouble(System.getProperty("pith.testkit.scale", "1")));
        try (Services services = platform.lease()) {
            Providers providers = new Providers(services, preferred);
            for (Form form : Form.values()) {
                if (!forms.contains(form) && !checksDerivedForms()) {
                    continue;
                }
                if (only != null) {
                    runCase(services, providers, form, only);
                    continue;
                }
                boolean anySolution = false;
                for (long seed = 0; seed < count; seed += forms.contains(form) ? 1 : CASES_PER_DERIVED_CASE) {
                    anySolution |= runCase(services, providers, form, seed);
                }
                if (!anySolution && forms.contains(form)) {
                    throw new AssertionError(name + form.suffix() + ": no case that was posted has a solution");
                }
            }
        }
    }

    private boolean checksDerivedForms() {
        return Boolean.getBoolean("pith.testkit.conditional")
                && raw == null
                && preferred.isEmpty()
                && Form.of(name) == Form.PLAIN;
    }

    /** Returns whether the case was posted and has a solution. */
    private boolean runCase(Services services, Providers providers, Form form, long seed) {
        Case given = new Case(seed);
        generator.accept(given);
        Rig rig = null;
        try {
            Problem problem = problemOf(providers, form, given);
            List<Claim> allClaims = new ArrayList<>(claims);
            allClaims.addAll(given.claims);
            // A derived form is posted by name. That carries no annotation, on which what the case says may rest.
            boolean isDerived = !forms.contains(form);
            boolean losesAnnotations = isDerived && !given.annotations.isEmpty();
            boolean isClaimed = form == Form.PLAIN || (isDerived && !losesAnnotations);
            given.rationed |= losesAnnotations;
            Concretizer concretizer = services.best(Concretizer.class);
            for (boolean learning : new boolean[] {true, false}) {
                rig = new Rig(problem, concretizer.create(services, learning, seed), given.random());
                Trial trial = new Trial(rig, isClaimed ? allClaims : List.of(), reposts && !isDerived);
                if (given.oneIn(4)) {
                    trial.underGuard();
                }
                trial.atRoot();
                for (Unknown unknown : problem.definable()) {
                    rig = new Rig(problem, concretizer.create(services, learning, seed), given.random());
                    new Trial(rig, List.of(), false).defining(unknown);
                }
            }
            return !problem.solutions().isEmpty();
        } catch (RuntimeException | AssertionError e) {
            if (e instanceof ModelException && (mayRefuse || given.isNearLimits())) {
                return false;
            }
            throw new AssertionError(report(form, seed, given, rig, e), e instanceof Fault ? null : e);
        }
    }

    private Problem problemOf(Providers providers, Form form, Case given) {
        Predicate<Object[]> plain = meaningOf(providers, given.arguments);
        Predicate<Object[]> meaning = plain;
        if (form != Form.PLAIN) {
            int arity = given.arguments.size();
            given.args(given.boolVar());
            meaning = values -> {
                boolean control = (Boolean) values[arity];
                boolean holds = plain.test(Arrays.copyOf(values, arity));
                return form == Form.REIFIED ? control == holds : !control || holds;
            };
        }
        given.shrinkTo(maxAssignments);
        String fullName = name + form.suffix();
        List<Providers.Offer> offers =
                raw != null || !forms.contains(form) ? List.of() : offersFor(providers, fullName, given.arguments);
        Problem problem = new Problem(fullName, given, offers, raw, meaning);
        problem.enumerate(predicate != null || form != Form.PLAIN);
        return problem;
    }

    private Predicate<Object[]> meaningOf(Providers providers, List<Argument> arguments) {
        if (raw != null) {
            return evaluation(Argument.signatureFor(name, arguments), Objects.requireNonNull(predicate));
        }
        Providers.Offer best = offersFor(providers, name, arguments).get(0);
        return evaluation(best.signature(), predicate != null ? predicate : best.provider()::holds);
    }

    private static Predicate<Object[]> evaluation(Signature signature, Predicate<Arguments> meaning) {
        return values -> meaning.test(new Arguments(signature, values));
    }

    private static List<Providers.Offer> offersFor(Providers providers, String name, List<Argument> arguments) {
        List<Providers.Offer> offers = providers.fitting(name, arguments);
        if (offers.isEmpty()) {
            throw new Fault("no provider has a signature that fits " + Argument.signatureFor(name, arguments));
        }
        return offers;
    }

    private String report(Form form, long seed, Case given, @Nullable Rig rig, Throwable cause) {
        StringJoiner text = new StringJoiner("\n  ");
        text.add(name + form.suffix() + ": " + (cause instanceof Fault ? cause.getMessage() : cause));
        text.add("seed:    -Dpith.testkit.seed=" + seed);
        text.add("case:    " + name + form.suffix()
                + given.arguments.stream().map(Argument::toString).collect(Collectors.joining(", ", "(", ")"))
                + given.annotations.stream().map(a -> " :: " + a).collect(Collectors.joining()));
        text.add("where:   " + given.unknowns);
        if (rig != null) {
            text.add("steps:   " + rig.path);
            text.add("domains: " + rig.subjects);
        }
        return text.toString();
    }
}
