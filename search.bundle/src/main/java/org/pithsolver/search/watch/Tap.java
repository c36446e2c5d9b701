package org.pithsolver.search.watch;

import org.jspecify.annotations.Nullable;
import org.pithsolver.api.service.Program;
import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.Engine;
import org.pithsolver.search.flat.Watch;

/** Where one watched search reports its steps. It belongs to that search's thread. */
public final class Tap {
    private final Engine engine;
    private final Profile.@Nullable Account account;
    private final @Nullable Tree tree;

    Tap(Program program, @Nullable Profile profile, @Nullable Tree tree) {
        this.engine = program.engine();
        this.account = profile == null ? null : profile.open(program);
        this.tree = tree;
    }

    /** Comes before an atom is decided. */
    public void deciding(long atom, long restarts) {
        if (tree != null) {
            tree.add(Watch.Fate.BRANCH, engine.level(), atom, restarts);
        }
    }

    /** Comes while a conflict stands. */
    public void failed(long restarts) {
        if (account != null) {
            account.noteConflict();
        }
        if (tree != null) {
            tree.add(Watch.Fate.FAILED, engine.level(), Atoms.NONE, restarts);
        }
    }

    /** Comes at a solution. */
    public void solved(long restarts) {
        if (tree != null) {
            tree.add(Watch.Fate.SOLVED, engine.level(), Atoms.NONE, restarts);
        }
    }

    /** Lets go of the program. */
    public void close() {
        if (account != null) {
            account.close();
        }
    }
}
