package org.pithsolver.search.tree;

import java.util.ArrayList;
import java.util.List;
import org.pithsolver.api.flat.FlatModel;
import org.pithsolver.api.flat.FlatVar;
import org.pithsolver.api.service.Domain;
import org.pithsolver.api.service.Program;
import org.pithsolver.api.variable.Variable;
import org.pithsolver.kernel.Engine;
import org.pithsolver.kernel.ReversibleLongs;

/**
 * What to give up at a leaf of a sort that is not {@linkplain Domain#isExact exact}, whose values fail the check though
 * they have not been refuted. Such leaves can come in their billions. So after a few in a row ever larger parts of the
 * tree go, up to all that is left of one assignment of the exact variables.
 */
final class Undecided {
    /** How many undecided leaves in a row are passed over one by one. */
    private static final int PATIENCE = 32;
    /** After that, how many it takes to give up one more level. */
    private static final int LEAVES_PER_LEVEL = 4;

    private static final int FIRST_OPEN = 0;
    private static final int SETTLED_LEVEL = 1;

    private final Engine engine;
    private final List<Variable> exact = new ArrayList<>();
    /** The first exact variable that is open, and one more than the level on which the last was fixed. */
    private final ReversibleLongs progress;

    private int inARow;

    Undecided(Program program, FlatModel model) {
        this.engine = program.engine();
        this.progress = engine.reversible(2, 0);
        for (FlatVar variable : model.variables()) {
            if (program.domain(variable.sort()).isExact()) {
                exact.add(program.variable(variable));
            }
        }
    }

    /** Notes the level from which on only inexact variables are open. */
    void beforeDecision() {
        int first = progress.getInt(FIRST_OPEN);
        while (first < exact.size() && exact.get(first).isFixed()) {
            first++;
        }
        progress.set(FIRST_OPEN, first);
        if (first == exact.size() && progress.get(SETTLED_LEVEL) == 0) {
            progress.set(SETTLED_LEVEL, engine.level() + 1L);
        }
    }

    void noteSolution() {
        inARow = 0;
    }

    /** At an undecided leaf, returns the level of the node below which to give up. */
    int levelToGiveUp() {
        beforeDecision();
        int settled = progress.getInt(SETTLED_LEVEL) - 1;
        int level = engine.level() - Math.max(0, ++inARow - PATIENCE) / LEAVES_PER_LEVEL;
        if (level <= settled) {
            inARow = 0;
        }
        return Math.max(level, settled);
    }
}
