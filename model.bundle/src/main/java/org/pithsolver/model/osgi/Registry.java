package org.pithsolver.model.osgi;

import java.util.ArrayList;
import java.util.List;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.util.tracker.ServiceTracker;
import org.osgi.util.tracker.ServiceTrackerCustomizer;

/**
 * The services that are registered under Pith's interfaces, and who leases them.
 *
 * <p>The framework tells of a service that goes before it lets go of the bundle, and in the same thread. If the service
 * is leased, that is the moment to load its classes. An update takes services away and brings them back, and no event
 * tells it from a stop, so new leases wait a short grace for the return of what has gone.
 */
final class Registry implements ServiceTrackerCustomizer<Object, Supply> {
    private static final String FILTER = "(&(objectClass=org.pithsolver.*)"
            + "(!(objectClass=org.pithsolver.api.service.Platform))"
            + "(!(objectClass=org.pithsolver.search.SolverFactory)))";
    private static final long POLL_MILLIS = 2;
    private static final long NANOS_PER_MILLI = 1_000_000;

    /** However many swaps follow each other, a lease waits for no more than so many graces. */
    private static final int MOST_GRACES = 5;

    private final BundleContext context;
    private final ServiceTracker<Object, Supply> tracker;
    private final List<Supply> present = new ArrayList<>();
    private final List<Absence> absences = new ArrayList<>();

    /** A service that has gone and may be back soon. The thread that took it away never waits for it. */
    private record Absence(Bundle bundle, String key, long thread, long since) {}

    Registry(BundleContext context) throws InvalidSyntaxException {
        this.context = context;
        this.tracker = new ServiceTracker<>(context, context.createFilter(FILTER), this);
        tracker.open();
    }

    @Override
    @SuppressWarnings("NullAway") // null tells the tracker to pass over a service
    public synchronized Supply addingService(ServiceReference<Object> reference) {
        Bundle bundle = reference.getBundle();
        if (bundle == null) {
            return null;
        }
        Supply supply = new Supply(context, reference, bundle);
        present.add(supply);
        for (int i = 0; i < absences.size(); i++) {
            if (absences.get(i).bundle().equals(bundle) && absences.get(i).key().equals(supply.key())) {
                absences.remove(i);
                break;
            }
        }
        return supply;
    }

    @Override
    public void modifiedService(ServiceReference<Object> reference, Supply supply) {
        // each lease reads the ranking afresh
    }

    @Override
    public void removedService(ServiceReference<Object> reference, Supply supply) {
        boolean leased;
        synchronized (this) {
            present.remove(supply);
            leased = supply.leases > 0;
            noteAbsence(supply);
        }
        if (leased) {
            Preloader.loadClassesOf(supply.bundle());
            synchronized (this) {
                renewAbsences(supply.bundle());
            }
        }
        supply.letGo();
    }

    private void noteAbsence(Supply supply) {
        if (supply.mayReturn()) {
            absences.add(new Absence(
                    supply.bundle(), supply.key(), Thread.currentThread().getId(), System.nanoTime()));
        }
    }

    /** The time spent on loading classes is not taken from the grace. */
    private void renewAbsences(Bundle bundle) {
        for (int i = 0; i < absences.size(); i++) {
            Absence absence = absences.get(i);
            if (absence.bundle().equals(bundle)) {
                absences.set(i, new Absence(bundle, absence.key(), absence.thread(), System.nanoTime()));
            }
        }
    }

    /** Returns the services of one moment, each leased until it is {@linkplain #release released}. */
    List<Supply> lease(long graceMillis) {
        long grace = graceMillis * NANOS_PER_MILLI;
        long start = System.nanoTime();
        while (true) {
            boolean patient = System.nanoTime() - start < MOST_GRACES * grace
                    && !Thread.currentThread().isInterrupted();
            List<Supply> leased = new ArrayList<>();
            boolean whole = leaseUnlessSwapping(leased, patient ? grace : 0);
            // Making a service runs its bundle's code, so no lock is held.
            for (Supply supply : leased) {
                whole &= supply.obtain();
            }
            if (whole || !patient) {
                return leased;
            }
            release(leased);
            pause();
        }
    }

    private synchronized boolean leaseUnlessSwapping(List<Supply> leased, long grace) {
        for (int i = absences.size() - 1; i >= 0 && grace > 0; i--) {
            Absence absence = absences.get(i);
            if (absence.bundle().getState() == Bundle.UNINSTALLED || System.nanoTime() - absence.since() > grace) {
                absences.remove(i);
            } else if (absence.thread() != Thread.currentThread().getId()) {
                return false;
            }
        }
        for (Supply supply : present) {
            supply.leases++;
            leased.add(supply);
        }
        return true;
    }

    private static void pause() {
        try {
            Thread.sleep(POLL_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    synchronized void release(List<Supply> leased) {
        for (Supply supply : leased) {
            supply.leases--;
        }
    }

    void close() {
        tracker.close();
        synchronized (this) {
            absences.clear();
        }
    }
}
