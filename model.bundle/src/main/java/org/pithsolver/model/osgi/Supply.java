package org.pithsolver.model.osgi;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;
import org.pithsolver.api.service.ConstraintLibrary;
import org.pithsolver.api.service.ConstraintProvider;
import org.pithsolver.api.service.Domain;
import org.pithsolver.api.service.Ranked;
import org.pithsolver.api.service.Signature;

/** One registered service. It is made for the first lease, and left out for good if it cannot say what it supplies. */
final class Supply {
    private static final String COMPONENT_NAME = "component.name";

    private final BundleContext context;
    private final ServiceReference<Object> reference;
    private final Bundle bundle;
    private final String origin;
    private final List<String> types;
    private final AtomicInteger uses = new AtomicInteger();
    private volatile @Nullable Object service;
    private volatile int ownRank;
    private volatile boolean faulty;

    /** The number of open leases. The registry's lock guards it. */
    int leases;

    Supply(BundleContext context, ServiceReference<Object> reference, Bundle bundle) {
        this.context = context;
        this.reference = reference;
        this.bundle = bundle;
        this.origin = bundle.getSymbolicName() == null ? bundle.getLocation() : bundle.getSymbolicName();
        this.types = List.of((String[]) reference.getProperty(Constants.OBJECTCLASS));
    }

    Bundle bundle() {
        return bundle;
    }

    String origin() {
        return origin;
    }

    /** Returns what identifies it within its bundle, from one version to the next. */
    String key() {
        return reference.getProperty(COMPONENT_NAME) instanceof String name ? name : types.get(0);
    }

    /** Tells whether its going may be the first half of an update or of a new configuration. */
    boolean mayReturn() {
        return !faulty && (bundle.getState() == Bundle.STOPPING || reference.getProperty(COMPONENT_NAME) != null);
    }

    boolean isRegisteredAs(Class<?> type) {
        return types.contains(type.getName());
    }

    /** Returns the service, or null if it is faulty or has not been {@linkplain #obtain obtained}. */
    @Nullable
    Object service() {
        return service;
    }

    int rank() {
        return reference.getProperty(Constants.SERVICE_RANKING) instanceof Integer ranking ? ranking : ownRank;
    }

    /** Makes the service if need be. Returns false if it is on its way out, so that the lease should be taken again. */
    boolean obtain() {
        if (service != null || faulty) {
            return true;
        }
        String fault;
        try {
            Object made = context.getService(reference);
            if (made != null) {
                uses.incrementAndGet();
                ownRank = made instanceof Ranked ranked ? ranked.rank() : 0;
                if (!origin.startsWith(Settings.PID + ".")) {
                    examine(made); // Pith's own bundles are spared the start-up time
                }
                service = made;
                return true;
            }
            fault = "it could not be activated";
        } catch (RuntimeException | LinkageError e) {
            fault = e.toString();
        }
        if (reference.getBundle() == null || (bundle.getState() & (Bundle.ACTIVE | Bundle.STARTING)) == 0) {
            return false;
        }
        faulty = true;
        System.getLogger(Settings.PID)
                .log(System.Logger.Level.WARNING, "bundle " + origin + ": " + key() + " is left out: " + fault);
        return true;
    }

    /** Asks what every solve asks of every service, so that a throw here spoils none. */
    private static void examine(Object made) {
        if (made instanceof Domain domain) {
            Objects.requireNonNull(domain.sort(), "its sort is null");
            Objects.requireNonNull(domain.name(), "its name is null");
        }
        if (made instanceof ConstraintProvider provider) {
            for (Signature signature : provider.signatures()) {
                signature.parameters();
            }
        }
        if (made instanceof ConstraintLibrary library) {
            for (ConstraintProvider provider : library.providers()) {
                for (Signature signature : provider.signatures()) {
                    signature.parameters();
                }
            }
        }
    }

    /** Gives the service back to the framework. Leases keep the object. */
    void letGo() {
        try {
            for (int left = uses.getAndSet(0); left > 0; left--) {
                context.ungetService(reference);
            }
        } catch (IllegalStateException stopped) {
            // this bundle has stopped, and the framework has released its services
        }
    }
}
