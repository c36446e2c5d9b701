package org.pithsolver.globals.packing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongConsumer;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.api.variable.IntVar;
import org.pithsolver.globals.values.Reach;
import org.pithsolver.globals.values.ValueIndex;
import org.pithsolver.kernel.CellListener;
import org.pithsolver.kernel.Engine;
import org.pithsolver.kernel.IntList;
import org.pithsolver.kernel.Ledger;
import org.pithsolver.kernel.Premises;
import org.pithsolver.kernel.Priority;
import org.pithsolver.kernel.Propagator;
import org.pithsolver.kernel.ReversibleLongs;
import org.pithsolver.kernel.Task;

/**
 * Ties each bin's load to the items that it holds and may hold: the loads follow the items, an item is kept out of a bin
 * that it would overfill, and is put in one that cannot do without it. If asked, it also tests which loads some subset of
 * the candidates reaches, exactly, while a bin's room fits a machine word. From Shaw, "A constraint for bin packing"
 * (2004). That is weaker than bounds consistency. The sums are kept between runs, so a bin that changes costs O(1), or
 * O(its items) if a rule can fire.
 */
final class BinLoads extends Propagator implements CellListener {
    // The rules of a bin b, and of an item i of weight w.
    private static final int LOAD_MIN = 0; // items in b that weigh a imply load >= a
    private static final int LOAD_MAX = 1; // items out of b that leave a weight of a imply load <= a
    private static final int KEEP_OUT = 2; // items in b that weigh a, and load < a + w, imply bin[i] != b
    private static final int PUT_IN = 3; // items out of b that leave a weight of a, and load > a - w, imply bin[i] = b

    private static final int NO_ITEM = -1;

    private final Ledger ledger;
    private final IntVar[] load;
    private final List<IntVar> scope;
    private final IntVar[] bin;
    private final long[] weight;
    private final Reach reach;
    private final boolean subsetSums;

    private final ReversibleLongs packed;
    private final ReversibleLongs possible;
    private final boolean[] isChanged;
    private final IntList changed = new IntList();

    private final int[] candidates;
    private final int[] absent;
    private final long[] reachable;

    /** Takes items of positive weight, the heaviest first, with bins numbered from 0. */
    BinLoads(Engine engine, IntVar[] load, IntVar[] bin, long[] weight, boolean subsetSums) {
        super(engine, Priority.NORMAL);
        scope = new ArrayList<>(Arrays.asList(bin));
        scope.addAll(Arrays.asList(load));
        this.ledger = engine.ledger();
        this.load = load;
        this.bin = bin;
        this.weight = weight;
        this.subsetSums = subsetSums;
        reach = new Reach(bin, ValueIndex.of(IntSet.range(0, load.length - 1L).toArray()));
        packed = engine.reversible(load.length, 0);
        possible = engine.reversible(load.length, 0);
        isChanged = new boolean[load.length];
        candidates = new int[bin.length];
        absent = new int[bin.length];
        reachable = new long[bin.length + 1];
    }

    @Override
    public void post() {
        for (int b = 0; b < load.length; b++) {
            engine.listen(load[b].cell(), this, b);
            engine.listen(load[b].cell() ^ 1, this, b);
            touch(b);
        }
        for (int i = 0; i < bin.length; i++) {
            Item item = new Item(i);
            bin[i].whenLoseValue(item);
            for (long b = bin[i].min(); b < load.length; b = bin[i].next(b)) {
                possible.add((int) b, weight[i]);
            }
            if (bin[i].isFixed()) {
                item.propagate();
            } else {
                bin[i].whenBind(item);
            }
        }
    }

    @Override
    public void rose(int b, int before, int after) {
        touch(b);
    }

    private void touch(int b) {
        if (!isChanged[b]) {
            isChanged[b] = true;
            changed.add(b);
        }
        schedule();
    }

    @Override
    protected void propagate() {
        while (changed.size() > 0) {
            int b = changed.pop();
            isChanged[b] = false;
            long least = packed.get(b);
            long most = possible.get(b);
            if (least > load[b].min()) {
                load[b].updateMin(least, because(LOAD_MIN, b, NO_ITEM));
            }
            if (most < load[b].max()) {
                load[b].updateMax(most, because(LOAD_MAX, b, NO_ITEM));
            }
            long room = load[b].max() - least;
            boolean exact = subsetSums && room < Long.SIZE;
            if (least < most && (exact || weight[0] > Math.min(room, most - load[b].min()))) {
                filterItems(b, least, most);
                if (exact) {
                    filterSubsets(b);
                }
            }
        }
    }

    private void filterItems(int b, long least, long most) {
        long room = load[b].max() - least;
        long spare = most - load[b].min();
        for (int i : reach.variablesNear(b)) {
            if (weight[i] <= Math.min(room, spare)) {
                return;
            }
            if (!bin[i].isFixed() && bin[i].contains(b)) {
                if (weight[i] > room) {
                    bin[i].remove(b, because(KEEP_OUT, b, i));
                } else {
                    bin[i].bind(b, because(PUT_IN, b, i));
                }
            }
        }
    }

    /** Bit s of a word stands for a load of s above what is packed. */
    private void filterSubsets(int b) {
        int count = 0;
        long least = 0;
        reachable[0] = 1;
        for (int i : reach.variablesNear(b)) {
            if (bin[i].contains(b)) {
                if (bin[i].isFixed()) {
                    least += weight[i];
                } else if (weight[i] < Long.SIZE) {
                    candidates[count] = i;
                    reachable[count + 1] = reachable[count] | reachable[count] << weight[i];
                    count++;
                }
            }
        }
        long low = Math.max(0, load[b].min() - least);
        long high = load[b].max() - least;
        if (high < 0) {
            return; // the sums are about to say so
        }
        long wanted = reachable[count] & (-1L << low) & (-1L >>> (Long.SIZE - 1 - high));
        long reason = engine.defaultReason();
        if (wanted == 0) {
            throw engine.fail(reason);
        }
        load[b].updateMin(least + Long.numberOfTrailingZeros(wanted), reason);
        load[b].updateMax(least + Long.SIZE - 1 - Long.numberOfLeadingZeros(wanted), reason);
        for (int k = count - 1; k >= 0 && low > 0; k--) {
            int i = candidates[k];
            long with = reachable[k] & wanted >>> weight[i];
            long without = reachable[k] & wanted;
            if (with == 0) {
                bin[i].remove(b, reason);
            } else if (without == 0) {
                bin[i].bind(b, reason);
            }
            wanted = with | without;
        }
    }

    @Override
    public List<IntVar> scope() {
        return scope;
    }

    private long because(int rule, int b, int item) {
        return lazily(ledger.stash((long) b << 2 | rule, item));
    }

    @Override
    protected void explain(long needed, int payload, Premises premises) {
        int b = (int) (ledger.stashed(payload, 0) >> 2);
        int item = (int) ledger.stashed(payload, 1);
        switch ((int) ledger.stashed(payload, 0) & 3) {
            case LOAD_MIN -> explainPacked(b, load[b].boundOf(needed), premises);
            case LOAD_MAX -> explainPossible(b, load[b].boundOf(needed), premises);
            case KEEP_OUT -> {
                long taken = explainPacked(b, load[b].max(premises) - weight[item] + 1, premises);
                premises.add(load[b].le(taken + weight[item] - 1));
            }
            default -> {
                long left = explainPossible(b, load[b].min(premises) + weight[item] - 1, premises);
                premises.add(load[b].ge(left - weight[item] + 1));
            }
        }
    }

    /** Adds the heaviest items that were in a bin, up to some weight or as far as they go, and returns their weight. */
    private long explainPacked(int b, long enough, Premises premises) {
        long taken = 0;
        for (int i = 0; i < bin.length && taken < enough; i++) {
            if (premises.held(bin[i].ge(b)) && premises.held(bin[i].le(b))) {
                bin[i].describe(premises);
                taken += weight[i];
            }
        }
        return taken;
    }

    /** Adds the heaviest items that were out of a bin, until the rest weigh little enough, and returns their weight. */
    private long explainPossible(int b, long enough, Premises premises) {
        long left = 0;
        int count = 0;
        for (int i = 0; i < bin.length; i++) {
            if (bin[i].contains(b)) {
                left += weight[i];
            } else if (ledger.entryOf(bin[i].whyNot(b)) >= 0) { // what was out at the root needs no mention
                left += weight[i];
                absent[count++] = i;
            }
        }
        for (int k = 0; k < count && left > enough; k++) {
            int i = absent[k];
            if (!bin[i].contained(b, premises)) {
                bin[i].explainAbsent(b, premises);
                left -= weight[i];
            }
        }
        return left;
    }

    /** Keeps the sums in step with one item: as a task when it is packed, and as a consumer when it loses a bin. */
    private final class Item extends Task implements LongConsumer {
        private final int index;

        Item(int index) {
            super(BinLoads.this.engine, Priority.FAST);
            this.index = index;
        }

        @Override
        public void accept(long b) {
            possible.add((int) b, -weight[index]);
            touch((int) b);
        }

        @Override
        protected void propagate() {
            int b = (int) bin[index].min();
            packed.add(b, weight[index]);
            touch(b);
        }
    }
}
