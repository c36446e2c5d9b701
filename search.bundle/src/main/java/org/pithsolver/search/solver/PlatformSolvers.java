package org.pithsolver.search.solver;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.pithsolver.api.internal.ExtendedServices;
import org.pithsolver.api.service.Platform;
import org.pithsolver.api.service.Services;
import org.pithsolver.kernel.Stop;
import org.pithsolver.model.BoolExpr;
import org.pithsolver.model.Flattening;
import org.pithsolver.model.Model;
import org.pithsolver.search.Conflict;
import org.pithsolver.search.Solution;
import org.pithsolver.search.SolveOptions;
import org.pithsolver.search.Solver;
import org.pithsolver.search.SolverFactory;
import org.pithsolver.search.StopReason;
import org.pithsolver.search.blackboard.Budget;
import org.pithsolver.search.conflict.ModelConflicts;
import org.pithsolver.search.instance.Instance;
import org.pithsolver.search.solve.Solve;

/** Makes solvers from the services of a platform, and a few more. */
@Component(service = SolverFactory.class)
public final class PlatformSolvers implements SolverFactory {
    private final Platform platform;
    private final List<Object> extras;

    /** Takes the platform that Pith was loaded in. */
    public PlatformSolvers() {
        this(surrounding());
    }

    /** Takes a platform. */
    @Activate
    public PlatformSolvers(@Reference Platform platform) {
        this(platform, List.of());
    }

    private PlatformSolvers(Platform platform, List<Object> extras) {
        this.platform = Objects.requireNonNull(platform, "platform");
        this.extras = extras;
    }

    private static Platform surrounding() {
        Platform framework;
        try {
            framework = FrameworkLookup.platform();
        } catch (NoClassDefFoundError | IllegalAccessError noOsgi) {
            framework = null;
        }
        return framework != null ? framework : Local.PLATFORM;
    }

    /** Loaded once, when first needed. */
    private static final class Local {
        static final Platform PLATFORM = Platform.local();
    }

    @Override
    public SolverFactory with(Object service) {
        List<Object> more = new ArrayList<>(extras);
        more.add(Objects.requireNonNull(service, "service"));
        return new PlatformSolvers(platform, List.copyOf(more));
    }

    @Override
    public SolveOptions defaults() {
        SolveOptions options = SolveOptions.defaults();
        for (Map.Entry<String, String> setting : platform.settings().entrySet()) {
            options = switch (setting.getKey()) {
                case "timeLimit" -> options.withTimeLimit(Duration.ofMillis(Long.parseLong(setting.getValue())));
                case "failureLimit" -> options.withFailureLimit(Long.parseLong(setting.getValue()));
                case "threads" -> options.withThreads(Integer.parseInt(setting.getValue()));
                default -> options;
            };
        }
        return options;
    }

    @Override
    public Solution solve(Model model, SolveOptions options) {
        try (Services leased = platform.lease()) {
            Budget budget = new Budget(options);
            Services services = new ExtendedServices(leased, extras);
            Flattening flattening = flatten(services, model, options, budget);
            Run run = new Run(Solve.once(services, flattening.flatModel(), options, budget), flattening, List.of());
            run.solve().run(found -> {
                options.listener().ifPresent(listener -> listener.accept(run.result()));
                return true;
            });
            return run.close();
        }
    }

    /** At a limit it returns the flattening of nothing, whose solve meets that limit at once. */
    private static Flattening flatten(Services services, Model model, SolveOptions options, Budget budget) {
        try {
            Flattening flattening = Instance.flatten(services, model, options, budget);
            Run.hint(model, flattening.flatModel(), options.hints(), flattening::term);
            return flattening;
        } catch (Stop | OutOfMemoryError limit) {
            budget.spend(StopReason.MEMORY); // any other limit has been noted, and stands
            return Flattening.of(new Model());
        }
    }

    @Override
    public Conflict<BoolExpr> explain(Model model, SolveOptions options) {
        try (Services leased = platform.lease()) {
            Budget budget = new Budget(options);
            Services services = new ExtendedServices(leased, extras);
            Flattening declarations = flatten(services, model.withoutConstraints(), options, budget);
            return ModelConflicts.find(services, declarations, model.constraints(), options, budget);
        }
    }

    @Override
    public Solver create(Model model, SolveOptions options) {
        Services leased = platform.lease();
        try {
            long start = System.nanoTime();
            return new ModelSolver(new ExtendedServices(leased, extras), model, options, start);
        } catch (RuntimeException | Error e) {
            leased.close();
            throw e;
        }
    }
}
