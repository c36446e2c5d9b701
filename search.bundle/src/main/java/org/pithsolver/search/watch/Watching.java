package org.pithsolver.search.watch;

import org.jspecify.annotations.Nullable;
import org.pithsolver.api.flat.FlatModel;
import org.pithsolver.api.service.Program;
import org.pithsolver.kernel.Informer;
import org.pithsolver.search.flat.FlatResult;
import org.pithsolver.search.flat.Watch;

/** Feeds the informers of one solve. */
public final class Watching {
    private static final long PROGRESS_NANOS = 100_000_000;

    private final Watch watch;
    private final Thread caller = Thread.currentThread();
    private final @Nullable Profile profile;
    private long nextProgress = System.nanoTime();
    private boolean traced;

    /** Starts to watch a solve that the present thread runs. */
    public Watching(Watch watch) {
        this.watch = watch;
        this.profile = watch.efforts().hasSubscribers() ? new Profile() : null;
    }

    /** Returns where to publish the progress, if that is due. Any thread may ask, and it is due only in the caller's. */
    public @Nullable Informer<FlatResult> dueProgress() {
        if (!caller.equals(Thread.currentThread()) || System.nanoTime() - nextProgress < 0) {
            return null;
        }
        nextProgress = System.nanoTime() + PROGRESS_NANOS;
        return watch.progress().hasSubscribers() ? watch.progress() : null;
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
