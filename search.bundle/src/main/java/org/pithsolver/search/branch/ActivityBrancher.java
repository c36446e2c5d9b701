package org.pithsolver.search.branch;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.function.LongConsumer;
import org.pithsolver.api.internal.AtomBuckets;
import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.IntList;
import org.pithsolver.kernel.Ledger;

/**
 * Branches on the open atom that recent conflicts involved most (Moskewicz et al., "Chaff", 2001). Activity is kept for
 * each bucket of thresholds, which stands for the atom that bumped it last. It has nothing to say of other atoms.
 */
public final class ActivityBrancher implements Brancher, LongConsumer {
    private static final double NOISE = 20;
    private static final double LIMIT = 1e100;
    private static final int END = -1;

    private final Ledger ledger;
    private final Phases phases;
    private final AtomBuckets buckets;
    private final ActivityHeap heap = new ActivityHeap();
    private final BitSet known = new BitSet();
    private final SplittableRandom random;
    private final double decay;
    private double increment = 1;

    private int[] thresholds = {};

    /** A bucket whose atom is decided waits, off the heap, in a list for the level that decided it. */
    private int[] nextWaiting = {};

    private final IntList firstWaiting = new IntList();

    /** Makes a brancher that has seen no conflict. Each conflict leaves a part of every activity. */
    public ActivityBrancher(Ledger ledger, Phases phases, SplittableRandom random, double decay) {
        this.decay = decay;
        this.random = random;
        this.ledger = ledger;
        this.phases = phases;
        this.buckets = new AtomBuckets(ledger);
    }

    /** Bumps an atom that took part in a conflict. */
    @Override
    public void accept(long atom) {
        int bucket = buckets.of(atom);
        if (bucket >= thresholds.length) {
            thresholds = Arrays.copyOf(thresholds, 2 * buckets.size());
            nextWaiting = Arrays.copyOf(nextWaiting, thresholds.length);
            heap.makeRoom(thresholds.length);
        }
        thresholds[bucket] = Atoms.threshold((Atoms.cell(atom) & 1) == 0 ? atom : Atoms.not(atom));
        if (!known.get(bucket)) {
            known.set(bucket);
            heap.add(bucket);
            heap.increase(bucket, increment * random.nextDouble() / 1000); // the seed breaks ties
        }
        heap.increase(bucket, increment);
    }

    /** Ages every activity, after a conflict. */
    public void decay() {
        increment /= decay;
        if (increment > LIMIT) {
            heap.scale(1 / LIMIT);
            increment /= LIMIT;
        }
    }

    /** Adds noise to every activity, as much as a few recent conflicts would. */
    public void shuffle() {
        for (int bucket = known.nextSetBit(0); bucket >= 0; bucket = known.nextSetBit(bucket + 1)) {
            heap.increase(bucket, increment * random.nextDouble() * NOISE);
        }
    }

    /** Takes back the atoms that a backtrack opens. */
    public void backtrackTo(int level) {
        while (firstWaiting.size() > level + 1) {
            for (int bucket = firstWaiting.pop(); bucket != END; bucket = nextWaiting[bucket]) {
                heap.add(bucket);
            }
        }
    }

    @Override
    public long next() {
        while (!heap.isEmpty()) {
            int bucket = heap.top();
            int cell = buckets.cellOf(bucket);
            long atom = Atoms.of(cell, thresholds[bucket]);
            if (ledger.isOpen(atom)) {
                return phases.orient(cell, thresholds[bucket]);
            }
            heap.removeTop();
            park(bucket, ledger.levelOf(ledger.isTrue(atom) ? atom : Atoms.not(atom)));
        }
        return Atoms.NONE;
    }

    private void park(int bucket, int level) {
        if (level == 0) {
            known.clear(bucket); // another of its thresholds may bring it back
            return;
        }
        while (firstWaiting.size() <= level) {
            firstWaiting.add(END);
        }
        nextWaiting[bucket] = firstWaiting.get(level);
        firstWaiting.set(level, bucket);
    }
}
