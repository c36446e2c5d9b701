package org.pithsolver.globals.scheduling;

import org.pithsolver.api.variable.IntVar;
import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.CellListener;
import org.pithsolver.kernel.Engine;
import org.pithsolver.kernel.IntList;
import org.pithsolver.kernel.Ledger;
import org.pithsolver.kernel.Premises;
import org.pithsolver.kernel.Priority;
import org.pithsolver.kernel.Propagator;

/**
 * Rectangles that do not overlap, by constructive disjunction on pairs: when only one of the four ways to keep two apart
 * is left, it is enforced on bounds. A run costs O(n) for each rectangle that changed. The rule is the pairwise case of
 * the forbidden regions in Beldiceanu and Carlsson, "Sweep as a generic pruning technique applied to the non-overlapping
 * rectangles constraint" (2001).
 */
final class NonOverlap extends Propagator implements CellListener {
    private final Ledger ledger;

    /** Rectangle i has its horizontal side at 2i, and its vertical side at 2i + 1. */
    private final IntVar[] origin;

    private final IntVar[] size;

    /** For each side, the atom that says that its rectangle counts, as far as that side goes. */
    private final long[] solid;

    private final long[] latestStart;
    private final long[] earliestEnd;
    private final boolean[] isChanged;
    private final IntList changed = new IntList();

    NonOverlap(Engine engine, IntVar[] origin, IntVar[] size, long[] solid) {
        super(engine, Priority.NORMAL);
        this.ledger = engine.ledger();
        this.origin = origin;
        this.size = size;
        this.solid = solid;
        latestStart = new long[origin.length];
        earliestEnd = new long[origin.length];
        isChanged = new boolean[origin.length / 2];
    }

    @Override
    public void post() {
        for (int side = 0; side < origin.length; side++) {
            for (int cell :
                    new int[] {origin[side].cell(), origin[side].cell() ^ 1, size[side].cell(), Atoms.cell(solid[side])
                    }) {
                if (!ledger.isClosed(cell)) {
                    engine.listen(cell, this, side / 2);
                }
            }
            rose(side / 2, 0, 0);
        }
    }

    @Override
    public void rose(int rectangle, int before, int after) {
        if (!isChanged[rectangle]) {
            isChanged[rectangle] = true;
            changed.add(rectangle);
        }
        schedule();
    }

    @Override
    protected void propagate() {
        for (int side = 0; side < origin.length; side++) {
            latestStart[side] = origin[side].max();
            earliestEnd[side] = origin[side].min() + size[side].min();
        }
        while (changed.size() > 0) {
            int a = 2 * changed.pop();
            isChanged[a / 2] = false;
            for (int b = 0; b < origin.length; b += 2) {
                int ways = way(a, b) | way(b, a) << 1 | way(a + 1, b + 1) << 2 | way(b + 1, a + 1) << 3;
                if ((ways & (ways - 1)) == 0 && a != b) {
                    separate(a, b, ways);
                }
            }
        }
    }

    /** Returns 1 if one side can end before another starts, and 0 if not. */
    private int way(int first, int second) {
        return (int) ((earliestEnd[first] - latestStart[second] - 1) >>> 63);
    }

    private void separate(int a, int b, int ways) {
        int doubtful = -1;
        for (int k = 0; k < 4; k++) {
            int side = (k < 2 ? a : b) + (k & 1);
            if (!ledger.isTrue(solid[side])) {
                if (doubtful >= 0 || ways != 0) {
                    return;
                }
                doubtful = side;
            }
        }
        if (ways == 0) {
            long flat = doubtful < 0 ? Atoms.FALSE : Atoms.not(solid[doubtful]);
            if (!ledger.isTrue(flat)) {
                ledger.raise(flat, blocked(a, b, ways).reason());
            }
            return;
        }
        int axis = ways > 2 ? 1 : 0;
        boolean forwards = ways == 1 || ways == 4;
        IntVar first = origin[(forwards ? a : b) + axis];
        IntVar length = size[(forwards ? a : b) + axis];
        IntVar second = origin[(forwards ? b : a) + axis];
        if (first.min() + length.min() > second.min()) {
            long reason =
                    blocked(a, b, ways).add(first.geMin()).add(length.geMin()).reason();
            second.updateMin(first.min() + length.min(), reason);
        }
        if (first.max() + length.min() > second.max()) {
            long reason =
                    blocked(a, b, ways).add(second.leMax()).add(length.geMin()).reason();
            first.updateMax(second.max() - length.min(), reason);
        }
        if (first.min() + length.max() > second.max()) {
            long reason =
                    blocked(a, b, ways).add(second.leMax()).add(first.geMin()).reason();
            length.updateMax(second.max() - first.min(), reason);
        }
    }

    /** Starts a reason with why the other ways are shut. */
    private Premises blocked(int a, int b, int ways) {
        Premises premises = engine.premises();
        for (int way = 0; way < 4 && ledger.isRecording(); way++) {
            int first = ((way & 1) == 0 ? a : b) + (way >> 1);
            int second = ((way & 1) == 0 ? b : a) + (way >> 1);
            if (ledger.isTrue(solid[first])) {
                premises.add(solid[first]);
            }
            if ((ways >> way & 1) == 0) {
                premises.add(origin[first].geMin()).add(size[first].geMin());
                premises.add(origin[second].le(origin[first].min() + size[first].min() - 1));
            }
        }
        return premises;
    }
}
