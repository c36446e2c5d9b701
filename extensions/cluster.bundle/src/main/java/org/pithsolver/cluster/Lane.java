package org.pithsolver.cluster;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pithsolver.api.flat.FlatModel;
import org.pithsolver.api.flat.FlatVar;
import org.pithsolver.api.flat.Goal;
import org.pithsolver.api.flat.Sort;
import org.pithsolver.search.flat.FlatResult;
import org.pithsolver.search.flat.FlatSolver;

/** One thread of a worker: it takes a part from the queue, solves it or splits it, and reports. */
final class Lane implements Runnable {
    /** How many pieces a part that runs long is split into. */
    static final int PIECES = 16;

    /** How long one of the first parts may run. Each further split doubles it, since a split wastes the work done. */
    private static final long FIRST_SLICE_NANOS = 2_000_000_000;

    private static final long LEAST_NANOS = 200_000_000;
    private static final int BATCH = 128;

    private final Shift shift;
    private final Job job;
    private final Splitter splitter;
    private final List<Object> unsent = new ArrayList<>();
    private volatile long current = -1;
    private long sentAt;
    private @Nullable Long known;
    private long nodes;
    private long failures;

    /** Why a round on a part was cut short. */
    private enum Cause {
        OVERTAKEN,
        TOO_LONG
    }

    Lane(Shift shift, Job job, Splitter splitter) {
        this.shift = shift;
        this.job = job;
        this.splitter = splitter;
    }

    /** Returns the id of its part, or -1. */
    long current() {
        return current;
    }

    @Override
    public void run() {
        while (!shift.isOver()) {
            Part part = shift.nextPart();
            current = part == null ? -1 : part.id();
            if (part != null) {
                work(part);
            }
        }
    }

    private void work(Part part) {
        long cpu = cpuNanos();
        nodes = 0;
        failures = 0;
        try {
            Optional<List<List<Limit>>> rest = part.pieces() > 0 ? Optional.of(split(part, part.width())) : solve(part);
            flush();
            List<List<Limit>> pieces = rest.orElse(List.of());
            Report.Ending ending = new Report.Ending(rest.isPresent(), pieces, nodes, failures, cpuNanos() - cpu);
            shift.send(Report.Kind.ENDED, part.id(), ending.write());
            shift.note("subproblem " + part.id() + (pieces.isEmpty() ? " is done" : " is split in " + pieces.size()));
        } catch (RuntimeException | LinkageError | StackOverflowError e) {
            shift.send(Report.Kind.FAULT, part.id(), List.of(e.toString()));
        }
    }

    private static long cpuNanos() {
        return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    }

    private List<List<Limit>> split(Part part, int count) {
        return splitter.split(part.limits(), cut(), count, shift::isOver);
    }

    /** Returns the pieces that are left of a part, or nothing if its search ended without a proof. */
    private Optional<List<List<Limit>>> solve(Part part) {
        long start = System.nanoTime();
        long slice = FIRST_SLICE_NANOS << Math.min(20, part.generation());
        List<List<Limit>> halves = split(part, 2);
        if (halves.isEmpty()) {
            return Optional.of(halves);
        }
        while (true) {
            // A restart for a better bound forgets what was learnt, so each waits as long as all before it.
            long restartAfter = Math.max(LEAST_NANOS, 2 * (System.nanoTime() - start));
            AtomicReference<@Nullable Cause> cause = new AtomicReference<>();
            boolean isProved = round(part, () -> {
                long spent = System.nanoTime() - start;
                boolean isWanted =
                        spent > LEAST_NANOS && shift.bulletin().toSplit().contains(part.id());
                if (halves.size() > 1 && (spent > slice || isWanted)) {
                    cause.set(Cause.TOO_LONG);
                } else if (spent > restartAfter && beats(shift.bulletin().best(), known)) {
                    cause.set(Cause.OVERTAKEN);
                }
                flushIfDue();
                return cause.get() != null || shift.isOver();
            });
            if (isProved || cause.get() != Cause.OVERTAKEN) {
                return isProved || cause.get() != null
                        ? Optional.of(isProved ? List.of() : split(part, PIECES))
                        : Optional.empty();
            }
        }
    }

    private boolean round(Part part, BooleanSupplier mustStop) {
        FlatModel model = job.model().copy();
        Stream.concat(part.limits().stream(), cut().stream()).forEach(limit -> limit.addTo(model));
        FlatResult result =
                FlatSolver.solve(shift.services, model, job.options().withCancellation(mustStop), solution -> {
                    unsent.add(model.variables().stream().map(solution::value).toList());
                    if (solution.objective().orElse(null) instanceof Long value) {
                        known = value;
                    }
                    flushIfDue();
                    return true;
                });
        flush();
        nodes += result.statistics().nodes();
        failures += result.statistics().failures();
        return result.outcome().isComplete();
    }

    /** Returns the limit that keeps to solutions better than the best one known. */
    private List<Limit> cut() {
        Long shared = shift.bulletin().best();
        known = beats(shared, known) ? shared : known;
        if (known == null
                || !(job.model().objective() instanceof FlatVar objective)
                || !objective.sort().equals(Sort.INT)) {
            return List.of();
        }
        boolean minimizes = job.model().goal() == Goal.MINIMIZE;
        return List.of(new Limit(objective.index(), minimizes, minimizes ? known - 1 : known + 1));
    }

    private boolean beats(@Nullable Long one, @Nullable Long other) {
        return one != null && (other == null || (job.model().goal() == Goal.MINIMIZE ? one < other : one > other));
    }

    private void flushIfDue() {
        if (unsent.size() >= BATCH || System.nanoTime() - sentAt > LEAST_NANOS / 10) {
            flush();
        }
    }

    private void flush() {
        if (!unsent.isEmpty()) {
            shift.send(Report.Kind.SOLUTIONS, current, unsent);
            unsent.clear();
            sentAt = System.nanoTime();
        }
    }
}
