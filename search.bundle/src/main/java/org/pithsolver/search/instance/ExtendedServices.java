package org.pithsolver.search.instance;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.pithsolver.api.service.ConstraintLibrary;
import org.pithsolver.api.service.ConstraintProvider;
import org.pithsolver.api.service.Form;
import org.pithsolver.api.service.Services;
import org.pithsolver.api.service.Signature;
import org.pithsolver.model.Flattening;
import org.pithsolver.model.Model;
import org.pithsolver.search.SolveOptions;

/** A snapshot of services, with the user's own. */
public final class ExtendedServices implements Services {
    private final Services installed;
    private final List<Object> extras;
    private final Set<String> provided = new HashSet<>();

    /** Puts some services beside the installed ones. */
    public ExtendedServices(Services installed, List<Object> own) {
        this.installed = installed;
        this.extras = List.copyOf(own);
        List<ConstraintProvider> providers = all(ConstraintProvider.class);
        for (ConstraintLibrary library : all(ConstraintLibrary.class)) {
            providers.addAll(library.providers());
        }
        for (ConstraintProvider provider : providers) {
            for (Signature signature : provider.signatures()) {
                provided.add(signature.name());
            }
        }
    }

    /** Flattens a model. Presolve lets that use the installed global constraints. */
    public Flattening flatten(Model model, SolveOptions options, Runnable pulse) {
        boolean isOwnEngine = options.engine().equals(SolveOptions.OWN_ENGINE);
        return Flattening.of(
                model,
                name -> Form.of(name) == Form.IMPLIED
                        ? isOwnEngine && isBestImplied(Form.IMPLIED.relation(name))
                        : options.presolve() && provided.contains(name),
                pulse);
    }

    /** A derived reified form only checks that a constraint does not hold, so it is avoided where one half will do. */
    private boolean isBestImplied(String relation) {
        return provided.contains(relation) && !provided.contains(relation + Form.REIFIED.suffix());
    }

    @Override
    public <T> List<T> all(Class<T> type) {
        List<T> services = new ArrayList<>();
        for (Object extra : extras) {
            if (type.isInstance(extra)) {
                services.add(type.cast(extra));
            }
        }
        services.addAll(installed.all(type));
        services.sort(Comparator.comparingLong(service -> -(long) rankOf(service)));
        return services;
    }

    @Override
    public String originOf(Object service) {
        return extras.contains(service) ? service.getClass().getPackageName() : installed.originOf(service);
    }

    @Override
    public int rankOf(Object service) {
        return extras.contains(service) ? Services.super.rankOf(service) : installed.rankOf(service);
    }

    @Override
    public void close() {
        installed.close();
    }
}
