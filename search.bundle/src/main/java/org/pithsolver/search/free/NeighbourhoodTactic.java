package org.pithsolver.search.free;

import java.util.List;
import java.util.SplittableRandom;
import org.pithsolver.api.flat.FlatVar;
import org.pithsolver.api.service.Program;
import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.IntList;
import org.pithsolver.kernel.Ledger;
import org.pithsolver.kernel.ReversibleLongs;
import org.pithsolver.search.blackboard.Tuning;
import org.pithsolver.search.branch.Phases;
import org.pithsolver.search.branch.Restarts;

/**
 * Large-neighbourhood search (Shaw, 1998): keeps most decision variables at their values in the best solution, and frees
 * a random set or a stretch of them. The freed part grows when a neighbourhood is refuted, and shrinks when one is not.
 */
final class NeighbourhoodTactic extends Tactic {
    private final Ledger ledger;
    private final Phases phases;
    private final SplittableRandom random;
    private final int[][] cells;

    /** The share of the variables to free, for a random set and for a stretch. */
    private final double[] freed = {0.2, 0.2};

    private final IntList kept = new IntList();

    /** How many of the kept cells have been dealt with on this branch, and how many of those had lost their value. */
    private final ReversibleLongs progress;

    private double successRate;
    private int kind;
    private long tolerated;
    private boolean refuted;

    NeighbourhoodTactic(Setup setup, Phases phases) {
        super(setup, "neighbourhoods", Restarts.constant(setup.conflicts(Tuning.NEIGHBOURHOOD_CONFLICTS)));
        Program program = setup.program();
        List<FlatVar> variables = setup.plan().decisionVariables();
        this.ledger = program.engine().ledger();
        this.phases = phases;
        this.random = program.random();
        this.progress = program.engine().reversible(2, 0);
        this.cells = new int[variables.size()][];
        for (int i = 0; i < cells.length; i++) {
            IntList own = new IntList();
            program.variable(variables.get(i)).forEachCell(own::add);
            cells[i] = own.toArray();
        }
    }

    @Override
    public double share() {
        double earned =
                setup.get(Tuning.NEIGHBOURHOOD_SHARE) + setup.get(Tuning.NEIGHBOURHOOD_SUCCESS_SHARE) * successRate;
        return phases.hasSolution() && cells.length > 2 ? setup.get(Tuning.NEIGHBOURHOOD_WEIGHT) * earned : 0;
    }

    @Override
    long begin() {
        kind = random.nextInt(freed.length);
        int start = random.nextInt(cells.length);
        kept.truncate(0);
        for (int step = 0; step < cells.length; step++) {
            if ((kind == 0 ? random.nextDouble() : 1 - (step + 1.0) / cells.length) >= freed[kind]) {
                for (int cell : cells[(start + step) % cells.length]) {
                    kept.add(cell);
                }
            }
        }
        progress.set(0, 0);
        progress.set(1, 0);
        tolerated = Long.MAX_VALUE;
        refuted = false;
        return super.begin();
    }

    /** Values that the first pass finds already lost are let go. One more lost later means that the rest is refuted. */
    @Override
    public long next() {
        for (int i = progress.getInt(0); i < kept.size(); i++) {
            int cell = kept.get(i);
            if (!phases.allowsBest(cell)) {
                progress.add(1, 1);
            } else if (!ledger.isClosed(cell)) {
                progress.set(0, i);
                long atom = phases.towardsBest(cell);
                if (atom != Atoms.NONE) {
                    return atom;
                }
            }
        }
        progress.set(0, kept.size());
        tolerated = Math.min(tolerated, progress.get(1));
        refuted = progress.get(1) > tolerated;
        return Atoms.NONE;
    }

    @Override
    boolean endsRun() {
        return refuted;
    }

    @Override
    void end(boolean solved) {
        successRate += ((solved ? 1 : 0) - successRate) / 16;
        if (!solved) {
            boolean widen = refuted || tolerated == Long.MAX_VALUE;
            double factor = setup.get(Tuning.NEIGHBOURHOOD_ADAPTATION);
            freed[kind] = Math.max(0.01, Math.min(0.9, widen ? freed[kind] * factor : freed[kind] / factor));
        }
    }
}
