package org.pithsolver.search.branch;

import java.util.List;
import org.pithsolver.api.flat.FlatVar;
import org.pithsolver.api.service.Program;
import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.IntList;
import org.pithsolver.kernel.ReversibleLongs;

/** Moves variables towards their values in the best solution, in order. */
public final class BestSolutionBrancher implements Brancher {
    private final Phases phases;
    private final int[] cells;
    private final ReversibleLongs firstOpen;

    /** Makes the brancher. It has nothing to say until the phases have a solution. */
    public BestSolutionBrancher(Program program, Phases phases, List<FlatVar> variables) {
        this.phases = phases;
        this.firstOpen = program.engine().reversible(1, 0);
        IntList all = new IntList();
        for (FlatVar variable : variables) {
            program.variable(variable).forEachCell(all::add);
        }
        this.cells = all.toArray();
    }

    @Override
    public long next() {
        if (!phases.hasSolution()) {
            return Atoms.NONE;
        }
        for (int i = firstOpen.getInt(0); i < cells.length; i++) {
            long atom = phases.towardsBest(cells[i]);
            if (atom != Atoms.NONE) {
                firstOpen.set(0, i);
                return atom;
            }
        }
        firstOpen.set(0, cells.length);
        return Atoms.NONE;
    }
}
