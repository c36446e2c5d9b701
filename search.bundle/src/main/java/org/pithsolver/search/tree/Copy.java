package org.pithsolver.search.tree;

import org.jspecify.annotations.Nullable;
import org.pithsolver.api.flat.FlatModel;
import org.pithsolver.api.service.Program;
import org.pithsolver.kernel.Atoms;
import org.pithsolver.search.free.Experience;

/** One program of a {@link Workspace}, with all that lasts as long as it does. One thread at a time works on it. */
public final class Copy {
    public final Program program;

    /** What its searches read their variables, annotations and sums from. */
    final FlatModel model;

    final boolean isKept;
    final Lexicon lexicon;
    /** Marks its clauses in the pool, which outlives it. */
    final Object signature = new Object();
    /** How many of the model's variables and constraints it holds. */
    int variables;

    int constraints;

    @Nullable
    Experience experience;
    /** The work of its earlier solves. */
    long earlierWork;
    /** A flag that no clause mentions yet, if it has one. */
    long spareFlag = Atoms.NONE;
    /** How far it has read in the pool of clauses. */
    long clausesRead;

    /** Takes a program that has loaded what every other copy loads first. */
    Copy(Program program, FlatModel model, boolean isKept, int rank) {
        this.program = program;
        this.model = model;
        this.isKept = isKept;
        this.lexicon = new Lexicon(program, model);
        for (int i = 0; i < 7919 * rank; i++) {
            program.random().nextLong(); // programs share a seed, so that they load alike, and part here
        }
    }
}
