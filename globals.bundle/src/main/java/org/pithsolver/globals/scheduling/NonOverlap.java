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
import org.pithsolver.kernel.ReversibleLongs;

/**
 * Rectangles that do not overlap, by constructive disjunction on pairs: when only one of the four ways to keep two apart
 * is left, it is enforced on bounds. It costs a search of the {@link Boxes} for each rectangle that changed, and O(n) after a backtrack.
 * The rule is the pairwise case of the forbidden regions in Beldiceanu and Carlsson, "Sweep as a generic pruning
 * technique applied to the non-overlapping rectangles constraint" (2001).
 */
final class NonOverlap extends Propagator implements CellListener {
    private static final int LEAF_SIZE = 16;

    // The first three rules also need solid rectangles, and bounds that shut every way but first + length <= second.
    private static final int DELAY = 0; // first >= a and length >= b imply second >= a + b
    private static final int ADVANCE = 1; // second <= a and length >= b imply first <= a - b
    private static final int SHORTEN = 2; // second <= a and first >= b imply length <= a - b
    private static final int FLATTEN = 3; // bounds that shut all four ways, and three solid sides, imply not the fourth

    private final Ledger ledger;

    /** Rectangle i has its horizontal side at 2i, and its vertical side at 2i + 1. */
    private final IntVar[] origin;

    private final IntVar[] size;

    /** For each side, the atom that says that its rectangle counts, as far as that side goes. */
    private final long[] solid;

    private final Boxes boxes;

    /** The number of runs, and a copy that a backtrack over any of them makes differ. */
    private long runs;

    private final ReversibleLongs lastRun;
    private final boolean[] isChanged;
    private final IntList changed = new IntList();

    NonOverlap(Engine engine, IntVar[] origin, IntVar[] size, long[] solid) {
        this(engine, origin, size, solid, LEAF_SIZE);
    }

    NonOverlap(Engine engine, IntVar[] origin, IntVar[] size, long[] solid, int leafSize) {
        super(engine, Priority.NORMAL);
        this.ledger = engine.ledger();
        this.origin = origin;
        this.size = size;
        this.solid = solid;
        boxes = new Boxes(origin, size, leafSize);
        lastRun = engine.reversible(1, -1);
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
        if (lastRun.get(0) != runs) {
            boxes.reload();
        }
        lastRun.set(0, ++runs);
        boxes.update(changed);
        while (changed.size() > 0) {
            int rectangle = changed.pop();
            isChanged[rectangle] = false;
            boxes.search(2 * rectangle, this);
        }
    }

    /** Takes two horizontal sides, and a bit for a way that is left: a before b, b before a, a below b, b below a. */
    void separate(int a, int b, int ways) {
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
                ledger.raise(flat, because(FLATTEN, a, b));
            }
            return;
        }
        int axis = ways > 2 ? 1 : 0;
        boolean forwards = ways == 1 || ways == 4;
        enforce((forwards ? a : b) + axis, (forwards ? b : a) + axis);
    }

    /** Makes one side end before another starts. */
    private void enforce(int before, int after) {
        IntVar first = origin[before];
        IntVar length = size[before];
        IntVar second = origin[after];
        if (first.min() + length.min() > second.min()) {
            second.updateMin(first.min() + length.min(), because(DELAY, before, after));
            boxes.refresh(after);
        }
        if (first.max() + length.min() > second.max()) {
            first.updateMax(second.max() - length.min(), because(ADVANCE, before, after));
            boxes.refresh(before);
        }
        if (first.min() + length.max() > second.max()) {
            length.updateMax(second.max() - first.min(), because(SHORTEN, before, after));
        }
    }

    private long because(int rule, int before, int after) {
        return lazily(ledger.stash((long) before << 2 | rule, after));
    }

    @Override
    protected void explain(long needed, int payload, Premises premises) {
        int rule = (int) ledger.stashed(payload, 0) & 3;
        int before = (int) (ledger.stashed(payload, 0) >> 2);
        int after = (int) ledger.stashed(payload, 1);
        explainShut(after, before, premises);
        explainShut(before ^ 1, after ^ 1, premises);
        explainShut(after ^ 1, before ^ 1, premises);
        if (rule == FLATTEN) {
            explainShut(before, after, premises);
            return;
        }
        premises.add(solid[before]);
        if (rule != DELAY) {
            origin[after].explainMax(premises);
        }
        if (rule != ADVANCE) {
            origin[before].explainMin(premises);
        }
        if (rule != SHORTEN) {
            size[before].explainMin(premises);
        }
    }

    /** Adds why one side could not end before another started, and that it was solid if that was known. */
    private void explainShut(int first, int second, Premises premises) {
        if (premises.held(solid[first])) {
            premises.add(solid[first]);
        }
        origin[first].explainMin(premises);
        size[first].explainMin(premises);
        premises.add(origin[second].le(origin[first].min(premises) + size[first].min(premises) - 1));
    }
}
