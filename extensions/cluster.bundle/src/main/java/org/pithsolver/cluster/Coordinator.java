package org.pithsolver.cluster;

import com.hazelcast.client.Client;
import com.hazelcast.client.ClientListener;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.pithsolver.api.flat.FlatVar;
import org.pithsolver.api.flat.Goal;
import org.pithsolver.search.flat.FlatEngine;

/**
 * Keeps the queue of parts and reads the workers' reports. It starts from many more parts than there are workers (Regin,
 * Rezgui and Malapert, "Embarrassingly parallel search", 2013).
 */
final class Coordinator implements ClientListener {
    private static final long TICK_MILLIS = 100;
    private static final int FEWEST_PARTS = 128;
    private static final int PARTS_PER_WORKER = 30;
    private static final int TICKS_TO_SPLIT = 3;
    private static final int TICKS_TO_WARN = 150;

    private final System.Logger log = System.getLogger(Coordinator.class.getName());
    private final Grid grid;
    private final Job job;
    private final Settings settings;
    private final FlatEngine.Progress progress;
    private final Trace trace;
    private final List<FlatVar> outputs;
    private final Queue<String> departures = new ConcurrentLinkedQueue<>();
    private final Set<String> departed = new HashSet<>();
    private final Map<String, Integer> idleLanes = new HashMap<>();
    private @Nullable OpenParts open;
    private @Nullable Long best;
    private Bulletin bulletin = Bulletin.FIRST;
    private boolean isInDoubt;
    private long start;
    private long ticks;
    private long ticksAlone;

    Coordinator(Grid grid, Job job, Settings settings, FlatEngine.Progress progress, Trace trace) {
        this.grid = grid;
        this.job = job;
        this.settings = settings;
        this.progress = progress;
        this.trace = trace;
        this.outputs =
                job.model().variables().stream().filter(job.model()::isOutput).toList();
    }

    /** Returns whether every part was searched to the end. */
    boolean run() throws InterruptedException {
        grid.hazelcast.getClientService().addClientListener(this);
        log.log(System.Logger.Level.INFO, "the cluster listens at " + settings.address());
        long lastTick = System.nanoTime();
        while (open == null || !open.isEmpty()) {
            if (job.options().isCancelled()) {
                return false;
            }
            byte[] report = grid.reports.poll(TICK_MILLIS / 2, TimeUnit.MILLISECONDS);
            if (report != null) {
                read(Report.decode(report));
            }
            if (TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - lastTick) >= TICK_MILLIS) {
                tick();
                lastTick = System.nanoTime();
            }
        }
        return !isInDoubt;
    }

    private void read(Report report) {
        String worker = report.worker();
        switch (report.kind()) {
            case READY -> admit(report);
            case REFUSED ->
                log.log(
                        System.Logger.Level.WARNING,
                        "worker " + worker + " takes no work: " + report.body().get(0));
            case FAULT ->
                throw new IllegalStateException(
                        "worker " + worker + ": " + report.body().get(0));
            case BEAT -> {
                idleLanes.replace(worker, Collections.frequency(report.body(), -1L));
                report.body().forEach(id -> hear((Long) id, worker));
            }
            case SOLUTIONS -> report.body().forEach(values -> take(report.part(), Data.list(values)));
            case ENDED -> end(report.part(), Report.Ending.read(report.body()));
        }
    }

    private void admit(Report report) {
        report.body()
                .forEach(index -> progress.truncated(job.model().variables().get(Data.index(index))));
        if (!departed.contains(report.worker())) {
            idleLanes.put(report.worker(), 0);
            log.log(System.Logger.Level.INFO, "worker " + report.worker() + " has joined");
        }
        if (open == null && idleLanes.size() >= settings.workers()) {
            int usual = Math.max(FEWEST_PARTS, PARTS_PER_WORKER * idleLanes.size());
            start = System.nanoTime();
            open = new OpenParts(
                    part -> grid.parts.add(part.encode()), settings.parts() > 0 ? settings.parts() : usual);
        }
    }

    private void hear(long id, String worker) {
        if (open != null) {
            open.hear(id, worker);
            if (departed.contains(worker)) {
                noteRedone(open.lose(worker));
            }
        }
    }

    private void take(long id, List<Object> values) {
        if (job.enumerates()) {
            List<Object> shown =
                    outputs.stream().map(x -> values.get(x.index())).toList();
            if (open == null || !open.take(id, shown, values)) {
                return;
            }
        }
        progress.offer(values);
        if (job.model().objective() instanceof FlatVar objective
                && values.get(objective.index()) instanceof Long value
                && (best == null || (job.model().goal() == Goal.MAXIMIZE ? value > best : value < best))) {
            best = value;
            publish(bulletin.toSplit());
        }
    }

    private void end(long id, Report.Ending ending) {
        progress.count(ending.nodes(), ending.failures());
        Optional<Long> parent = open == null ? Optional.empty() : open.end(id, ending.rest());
        if (parent.isPresent()) {
            if (!ending.isProved() && !isInDoubt) {
                isInDoubt = true;
                log.log(System.Logger.Level.WARNING, "no proof: a worker could not decide a subproblem");
            }
            trace.note(id, parent.get(), ending.cpuNanos(), System.nanoTime() - start);
        }
    }

    private void tick() {
        for (String worker = departures.poll(); worker != null; worker = departures.poll()) {
            departed.add(worker);
            idleLanes.remove(worker);
            log.log(System.Logger.Level.INFO, "worker " + worker + " has left");
            noteRedone(open == null ? 0 : open.lose(worker));
        }
        ticksAlone = open == null || idleLanes.isEmpty() ? ticksAlone + 1 : 0;
        if (ticksAlone == TICKS_TO_WARN) {
            log.log(
                    System.Logger.Level.WARNING,
                    "waiting for workers; start one with: pith worker " + settings.address());
        }
        if (open != null && !open.isEmpty()) {
            byte[] first = grid.parts.peek();
            // Behind a backlog of reports, silence means nothing.
            if (grid.reports.size() <= 2 * idleLanes.size()) {
                noteRedone(open.tick(
                        first == null ? Long.MAX_VALUE : Part.decode(first).id()));
            }
            if (++ticks % TICKS_TO_SPLIT == 0 && first == null) {
                int idle =
                        idleLanes.values().stream().mapToInt(Integer::intValue).sum();
                publish(open.askToSplit((idle + Lane.PIECES - 1) / Lane.PIECES));
            }
        }
    }

    private void noteRedone(int count) {
        if (count > 0) {
            log.log(System.Logger.Level.INFO, "subproblems to do again: " + count);
        }
    }

    private void publish(List<Long> toSplit) {
        Bulletin next = new Bulletin(best, toSplit);
        if (!next.equals(bulletin)) {
            bulletin = next;
            grid.board.set("bulletin", next.encode());
        }
    }

    @Override
    public void clientConnected(Client client) {
        // a worker counts once it has loaded the model
    }

    @Override
    public void clientDisconnected(Client client) {
        departures.add(client.getUuid().toString());
    }
}
