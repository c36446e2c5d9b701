package org.pithsolver.search.watch;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pithsolver.api.flat.FlatModel;
import org.pithsolver.api.service.Program;
import org.pithsolver.search.flat.FlatResult;
import org.pithsolver.search.flat.Watch;

/** Feeds the informers of one solve. */
public final class Watching {
    private static final long PROGRESS_NANOS = 100_000_000;

    private final Watch watch;
    private final Supplier<FlatResult> state;
    private final Thread caller = Thread.currentThread();
    private final @Nullable Profile profile;
    private long nextProgress = System.nanoTime();
    private boolean traced;

    /** Starts to watch a solve that the present thread runs. */
    public Watching(Watch watch, Supplier<FlatResult> state) {
        this.watch = watch;
        this.state = state;
        this.profile = watch.efforts().hasSubscribers() ? new Profile() : null;
    }

    /** Publishes the progress if it is due. Any thread may call it, and only the caller's does anything. */
    public void beat() {
        if (caller.equals(Thread.currentThread()) && System.nanoTime() - nextProgress >= 0) {
            nextProgress = System.nanoTime() + PROGRESS_NANOS;
            if (watch.progress().hasSubscribers()) {
                watch.progress().notifyWith(state.get());
            }
        }
    }

    /** Returns what a new search of a program, in the present thread, must report to; or null if nobody would hear. */
    public @Nullable Tap tap(Program program, FlatModel model) {
        Tree tree = null;
        if (caller.equals(Thread.currentThread()) && !traced && watch.nodes().hasSubscribers()) {
            traced = true;
            tree = new Tree(watch.nodes(), new AtomNames(program, model));
        }
        return tree == null && profile == null
                ? null
                : new Tap(program.engine(), profile == null ? null : profile.open(program), tree);
    }

    /** Publishes what is left, once every search has stopped. */
    public void close() {
        if (profile != null) {
            watch.efforts().notifyWith(profile.finish());
        }
    }
}
