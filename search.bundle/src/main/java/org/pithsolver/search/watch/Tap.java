package org.pithsolver.search.watch;

import org.jspecify.annotations.Nullable;
import org.pithsolver.kernel.Engine;
import org.pithsolver.search.flat.Watch;

/** Where one watched search reports its steps. It belongs to that search's thread. */
public record Tap(
        Engine engine,
        Profile.@Nullable Account account,
        @Nullable Tree tree) {
    /** Comes before an atom is decided, while a conflict stands, or at a solution. */
    public void note(Watch.Fate fate, long atom, long restarts) {
        if (account != null && fate == Watch.Fate.FAILED) {
            account.noteConflict();
        }
        if (tree != null) {
            tree.add(fate, engine.level(), atom, restarts);
        }
    }

    /** Lets go of the program. */
    public void close() {
        if (account != null) {
            account.close();
        }
    }
}
