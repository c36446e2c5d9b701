package org.pithsolver.cluster;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pithsolver.api.flat.FlatModel;
import org.pithsolver.api.flat.FlatVar;
import org.pithsolver.api.service.ProviderException;
import org.pithsolver.api.service.Services;
import org.pithsolver.search.flat.FlatSolver;

/** A worker's service to one solve. It ends with the first message that cannot be sent, so none is skipped. */
final class Shift {
    private static final long BEAT_MILLIS = 100;
    private static final long STACK_BYTES = 16L << 20;

    final Services services;
    private final Grid grid;
    private final PrintWriter err;
    private final boolean isVerbose;
    private final String name;
    private volatile Bulletin bulletin = Bulletin.FIRST;
    private volatile boolean isOver;

    Shift(Services services, Grid grid, PrintWriter err, boolean isVerbose) {
        this.services = services;
        this.grid = grid;
        this.err = err;
        this.isVerbose = isVerbose;
        this.name = grid.hazelcast.getLocalEndpoint().getUuid().toString();
    }

    /** Works until the coordinator goes, when Hazelcast throws, or until the thread is interrupted. */
    void run(int laneCount) throws InterruptedException {
        List<Lane> lanes = load(laneCount);
        List<Thread> threads = new ArrayList<>();
        try {
            for (Lane lane : lanes) {
                Thread thread = new Thread(null, lane, "pith-lane", STACK_BYTES);
                thread.setUncaughtExceptionHandler((unused, thrown) -> {
                    send(Report.Kind.FAULT, lane.current(), List.of(thrown.toString()));
                    isOver = true;
                });
                threads.add(thread);
                thread.start();
            }
            while (!isOver) {
                byte[] latest = grid.board.get("bulletin");
                bulletin = latest == null ? Bulletin.FIRST : Bulletin.decode(latest);
                send(
                        Report.Kind.BEAT,
                        -1,
                        lanes.stream().<Object>map(Lane::current).toList());
                Thread.sleep(BEAT_MILLIS);
            }
        } finally {
            isOver = true;
            grid.close();
            boolean interrupted = Thread.interrupted();
            for (Thread thread : threads) {
                thread.join();
            }
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    /** Returns no lane if the model needs what is not installed. */
    private List<Lane> load(int laneCount) throws InterruptedException {
        byte[] encoded = grid.board.get("job");
        while (encoded == null) {
            Thread.sleep(BEAT_MILLIS);
            encoded = grid.board.get("job");
        }
        try {
            Job job = Job.decode(encoded);
            Splitter first = new Splitter(services, job);
            List<Lane> lanes = new ArrayList<>(List.of(new Lane(this, job, first)));
            while (lanes.size() < laneCount) {
                lanes.add(new Lane(this, job, new Splitter(services, job)));
            }
            if (job.options().search().isPresent()) {
                // A search that is not installed comes to light only in a solve.
                FlatSolver.solve(services, new FlatModel(), job.options(), solution -> false);
            }
            Stream<FlatVar> truncated = job.model().variables().stream().filter(first::isTruncated);
            send(
                    Report.Kind.READY,
                    -1,
                    truncated.limit(1).<Object>map(x -> (long) x.index()).toList());
            say("joined a solve as worker " + name);
            return lanes;
        } catch (IllegalArgumentException | ProviderException e) {
            send(Report.Kind.REFUSED, -1, List.of(String.valueOf(e.getMessage())));
            say("taking no work from this solve: " + e.getMessage());
            return List.of();
        }
    }

    boolean isOver() {
        return isOver;
    }

    Bulletin bulletin() {
        return bulletin;
    }

    /** Takes a part from the queue, or returns null after a short wait. */
    @Nullable
    Part nextPart() {
        try {
            byte[] part = grid.parts.poll(BEAT_MILLIS, TimeUnit.MILLISECONDS);
            return part == null ? null : Part.decode(part);
        } catch (InterruptedException | RuntimeException e) {
            isOver = true;
            return null;
        }
    }

    /** Once the shift is over nothing is sent, so a part that was cut short stays open for another worker. */
    void send(Report.Kind kind, long part, List<Object> body) {
        byte[] report = new Report(kind, name, part, body).encode();
        try {
            if (!isOver) {
                grid.reports.put(report);
            }
        } catch (InterruptedException e) {
            isOver = true;
            Thread.currentThread().interrupt();
        } catch (RuntimeException e) {
            isOver = true;
        }
    }

    void note(String message) {
        if (isVerbose && !isOver) {
            say(message);
        }
    }

    private void say(String message) {
        err.println("pith: " + message);
        err.flush();
    }
}
