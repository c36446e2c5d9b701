package org.pithsolver.command.watch;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.pithsolver.api.flat.ModelException;
import org.pithsolver.command.disk.Disk;
import org.pithsolver.kernel.Mailbox;
import org.pithsolver.search.Outcome;
import org.pithsolver.search.flat.FlatResult;
import org.pithsolver.search.flat.FlatSolution;
import org.pithsolver.search.flat.Watch;

/** Those who watch one run of {@code pith solve}. All of them work in the thread that runs it. */
public final class Watchers {
    private final Watch watch = new Watch();
    private final Mailbox mailbox = new Mailbox();
    private final PrintWriter err;
    private final long startedAt;
    private final String title;
    private final boolean optimises;

    private @Nullable LiveLine line;
    private @Nullable Report report;
    private @Nullable Path reportFile;
    private @Nullable Profiler profiler;
    private Reading latest = new Reading(0, null, null, 0, 0);

    /** Starts with nobody watching. Times count from a moment, in milliseconds of the epoch. */
    public Watchers(String title, boolean optimises, long startedAt, PrintWriter err) {
        this.title = title;
        this.optimises = optimises;
        this.startedAt = startedAt;
        this.err = err;
        watch.progress().wheneverNotified(mailbox, new Consumer<FlatResult>() {
            @Override
            public void accept(FlatResult result) {
                onProgress(result);
            }
        });
    }

    /** Returns the informers that the solve must publish on. */
    public Watch watch() {
        return watch;
    }

    /** Adds the line of progress. */
    public void showProgress(boolean onTerminal) {
        line = new LiveLine(err, onTerminal, optimises);
    }

    /** Adds the report. A file that cannot be written is refused now, and one that exists stays until the end. */
    public void reportTo(Path file) {
        Path folder = file.toAbsolutePath().getParent();
        boolean writable = Files.exists(file)
                ? Files.isWritable(file) && !Files.isDirectory(file)
                : folder != null && Files.isDirectory(folder) && Files.isWritable(folder);
        if (!writable) {
            throw new ModelException(file + ": the report cannot be written there");
        }
        Report page = new Report(title, optimises);
        watch.efforts().wheneverNotified(mailbox, page::note);
        report = page;
        reportFile = file;
    }

    /** Adds the stream of nodes to a profiler at {@code [ID,][HOST:]PORT}. */
    public void streamTo(String address) throws IOException {
        Profiler stream = new Profiler(address, title, warning -> {
            makeWay();
            err.println("pith: warning: " + warning);
        });
        watch.nodes().wheneverNotified(mailbox, stream::send);
        profiler = stream;
    }

    private void onProgress(FlatResult result) {
        latest = Reading.of(elapsed(), result);
        if (line != null) {
            line.show(latest);
        }
        if (report != null) {
            report.note(latest);
        }
        if (profiler != null) {
            profiler.flush();
        }
    }

    /** Notes a solution at the moment that it is found. */
    public void onSolution(FlatSolution solution) {
        if (report != null && optimises) {
            Number objective = solution.objective().orElse(null);
            latest = new Reading(elapsed(), objective, latest.bound(), latest.solutions() + 1, latest.conflicts());
            report.note(latest);
        }
    }

    /** Takes the live line off the terminal, before anything else is printed. */
    public void makeWay() {
        if (line != null) {
            line.erase(elapsed());
        }
    }

    /** Ends the line and the stream. */
    public void stop() {
        makeWay();
        if (profiler != null) {
            profiler.close();
            profiler = null;
        }
    }

    /** Writes the report, if there is one. Without a result, it shows the last that was heard. */
    public void report(@Nullable FlatResult result) throws IOException {
        if (report != null && reportFile != null) {
            Reading last = result == null ? latest : Reading.of(elapsed(), result);
            String page = report.html(result == null ? Outcome.UNKNOWN : result.outcome(), last);
            Disk.write(reportFile, page);
        }
    }

    private long elapsed() {
        return Math.max(0, System.currentTimeMillis() - startedAt);
    }
}
