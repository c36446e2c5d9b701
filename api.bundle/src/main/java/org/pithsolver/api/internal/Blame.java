package org.pithsolver.api.internal;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pithsolver.api.flat.ModelException;
import org.pithsolver.api.service.ConstraintLibrary;
import org.pithsolver.api.service.ConstraintProvider;
import org.pithsolver.api.service.Domain;
import org.pithsolver.api.service.ProviderException;
import org.pithsolver.api.service.Services;
import org.pithsolver.kernel.Engine;
import org.pithsolver.kernel.Failure;
import org.pithsolver.kernel.Stop;

/** Tells which plugin a class or an exception comes from. */
public final class Blame {
    private static final String OWN = "org.pithsolver.";
    private static final List<Class<?>> KINDS =
            List.of(ConstraintProvider.class, ConstraintLibrary.class, Domain.class);

    private Blame() {}

    /** Throws an exception that names the plugin, if a search called one that threw. Otherwise it returns.
     *
     * @param ownKinds the searcher's own kinds of service */
    public static void ifPlugin(Services services, Throwable thrown, Class<?>... ownKinds) {
        if (thrown instanceof ProviderException
                || thrown instanceof ModelException
                || thrown instanceof Failure
                || thrown instanceof Stop) {
            return;
        }
        for (StackTraceElement frame : thrown.getStackTrace()) {
            if (frame.getClassName().startsWith(OWN + "search.")) {
                return;
            }
            String origin = isOwn(frame.getClassName()) ? null : originNear(services, frame.getClassName(), ownKinds);
            if (origin != null) {
                throw new ProviderException(origin, "running " + frame.getClassName(), thrown);
            }
        }
    }

    /** As {@link #ifPlugin}, but only for what was thrown within propagation: the rest is the programmed search's own. */
    public static void ifPropagator(Services services, Throwable thrown) {
        for (StackTraceElement frame : thrown.getStackTrace()) {
            if (frame.getClassName().equals(Engine.class.getName())
                    && frame.getMethodName().equals("run")) {
                ifPlugin(services, thrown);
                return;
            }
        }
    }

    /** Tells whether a class is one of Pith's. */
    public static boolean isOwn(String className) {
        return className.startsWith(OWN);
    }

    /** Returns the origin of a service that lies nearest to a class, sharing two names of its package or all. */
    public static @Nullable String originNear(Services services, String className, Class<?>... ownKinds) {
        List<Class<?>> kinds = new ArrayList<>(KINDS);
        kinds.addAll(List.of(ownKinds));
        String origin = null;
        int most = 0;
        String[] names = className.split("\\.", -1);
        for (Class<?> kind : kinds) {
            for (Object service : services.all(kind)) {
                String[] others = service.getClass().getName().split("\\.", -1);
                int shared = 0;
                while (shared < Math.min(names.length, others.length) && names[shared].equals(others[shared])) {
                    shared++;
                }
                if (shared > most && shared >= Math.min(2, others.length - 1)) {
                    most = shared;
                    origin = services.originOf(service);
                }
            }
        }
        return origin;
    }
}
