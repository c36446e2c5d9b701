package org.pithsolver.globals.counting;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.api.variable.IntVar;
import org.pithsolver.globals.shared.Backoff;
import org.pithsolver.globals.values.Bits;
import org.pithsolver.globals.values.Components;
import org.pithsolver.globals.values.Domains;
import org.pithsolver.globals.values.ValueIndex;
import org.pithsolver.kernel.Engine;
import org.pithsolver.kernel.Ledger;
import org.pithsolver.kernel.Premises;
import org.pithsolver.kernel.Priority;
import org.pithsolver.kernel.Propagator;
import org.pithsolver.kernel.Reasons;

/**
 * Each value occurs in an array a number of times within the bounds of its count. Domain consistent on the array, by
 * Régin's flow (1996) on words of bits: a variable can move to another value only if both lie in one component of the
 * graph of moves. O((n + m) m / 64) while the last flow stands. Reasons are cuts (Downing, Feydy and Stuckey 2012).
 */
final class CardinalityFlow extends Propagator {
    /** Counts of a set V that add up to at most k, and k variables within V, imply that another is outside V. */
    private static final int FULL = 0;

    /** Counts of a set V that add up to at least k, and n - k variables outside V, imply that another is within V. */
    private static final int STARVED = 1;

    private static final int END = -1;

    private final IntVar[] x;
    private final IntSet[] firstDomains;
    private final ValueIndex index;
    private final Backoff backoff;

    /** The count of each slot; a gap in the index has none. */
    private final @Nullable IntVar[] counts;

    /** The slot of all values outside the index. */
    private final int elsewhere;

    /** The node that a slot with room leads to, and that leads to each slot with variables to spare. */
    private final int slack;

    private final int words;
    private final Assignment flow;
    private final Components components = new Components();
    private final long[] moves;
    private final long[] nodes;
    private final int[] ownRow;
    private final int[] componentOf;
    private final long[] componentSets;
    private final long[] cut;
    private final long[] cutValues;

    CardinalityFlow(Engine engine, IntVar[] x, long[] values, IntVar[] valueCounts, Backoff backoff) {
        super(engine, Priority.SLOWEST);
        this.x = x;
        this.backoff = backoff;
        firstDomains = new IntSet[x.length];
        index = ValueIndex.of(values);
        elsewhere = index.size();
        slack = elsewhere + 1;
        words = Bits.words(slack + 1);
        counts = new IntVar[slack];
        for (int c = 0; c < values.length; c++) {
            counts[index.indexOf(values[c])] = valueCounts[c];
        }
        flow = new Assignment(x.length, slack, words);
        moves = new long[Math.multiplyExact(slack + 1, words)];
        nodes = new long[words];
        ownRow = new int[slack + 1];
        componentOf = new int[slack + 1];
        componentSets = new long[moves.length];
        cut = new long[words];
        cutValues = new long[slack];
    }

    @Override
    public void post() {
        for (int node = 0; node <= slack; node++) {
            ownRow[node] = node;
            Bits.add(nodes, 0, node);
        }
        for (int i = 0; i < x.length; i++) {
            firstDomains[i] = x[i].domain();
            x[i].whenChangeDomain(this);
        }
        for (IntVar count : counts) {
            if (count != null) {
                count.whenChangeBounds(this);
            }
        }
    }

    @Override
    protected void propagate() {
        if (!backoff.isDue() && engine.level() > 0) {
            return;
        }
        read();
        if (!flow.placeAll()) {
            throw engine.fail(reason(FULL, flow.reached));
        }
        if (!flow.fillAll()) {
            for (int word = 0; word < words; word++) {
                cut[word] = nodes[word] & ~flow.reached[word];
            }
            throw engine.fail(reason(STARVED, cut));
        }
        findComponents();
        boolean pruned = false;
        for (int i = 0; i < x.length; i++) {
            pruned |= keepWithinComponent(i);
        }
        backoff.ran(pruned);
    }

    private void read() {
        for (int slot = 0; slot < slack; slot++) {
            IntVar count = counts[slot];
            flow.low[slot] = count == null ? 0 : (int) count.min();
            flow.high[slot] = count == null ? x.length + 1 : (int) count.max();
        }
        int used = index.words();
        for (int i = 0; i < x.length; i++) {
            long outside = x[i].size();
            for (int word = 0; word < words; word++) {
                long all = word == used - 1 ? -1L >>> -index.size() : -1L;
                long present = word < used ? index.present(x[i], word, all) : 0;
                flow.domains[i * words + word] = present;
                outside -= Long.bitCount(present);
            }
            if (outside > 0) {
                Bits.add(flow.domains, i * words, elsewhere);
            }
        }
    }

    private void findComponents() {
        Arrays.fill(moves, 0);
        for (int i = 0; i < x.length; i++) {
            for (int word = 0; word < words; word++) {
                moves[flow.slotOf[i] * words + word] |= flow.domains[i * words + word];
            }
        }
        for (int slot = 0; slot < slack; slot++) {
            if (flow.load[slot] < flow.high[slot]) {
                Bits.add(moves, slot * words, slack);
            }
            if (flow.load[slot] > flow.low[slot]) {
                Bits.add(moves, slack * words, slot);
            }
        }
        components.start(nodes, slack + 1, moves, ownRow, words);
        for (int component = 0; components.next(); component++) {
            for (int word = 0; word < words; word++) {
                componentSets[component * words + word] = components.word(word);
                for (long rest = components.word(word); rest != 0; rest &= rest - 1) {
                    componentOf[Bits.lowest(word, rest)] = component;
                }
            }
        }
    }

    private boolean keepWithinComponent(int i) {
        boolean pruned = false;
        int own = flow.slotOf[i];
        for (int word = 0; word < words; word++) {
            long lost = flow.domains[i * words + word] & ~componentSets[componentOf[own] * words + word];
            for (; lost != 0; lost &= lost - 1) {
                int slot = Bits.lowest(word, lost);
                long reason = engine.ledger().isRecording() ? separate(slot, own) : Reasons.GIVEN;
                if (slot == elsewhere) {
                    keepWithinIndex(x[i], reason);
                } else {
                    x[i].remove(index.value(slot), reason);
                }
                pruned = true;
            }
        }
        return pruned;
    }

    /** Wide gaps stay while reasons are kept, since each value in them would need a flag. */
    private void keepWithinIndex(IntVar variable, long reason) {
        variable.updateMin(index.value(0), reason);
        variable.updateMax(index.value(elsewhere - 1), reason);
        if (!engine.ledger().isRecording() || variable.size() <= elsewhere + Long.SIZE) {
            for (int slot = 1; slot < elsewhere; slot++) {
                variable.removeRange(index.value(slot - 1) + 1, index.value(slot) - 1, reason);
            }
        }
    }

    /** Returns why no chain of moves leads from one slot to another: all that follow the one, or precede the other. */
    private long separate(int from, int to) {
        Arrays.fill(cut, 0);
        Bits.add(cut, 0, from);
        for (boolean grew = true; grew && !Bits.has(cut, 0, slack); ) {
            grew = false;
            for (int slot = 0; slot < slack; slot++) {
                for (int word = 0; word < words && Bits.has(cut, 0, slot); word++) {
                    grew |= (moves[slot * words + word] & ~cut[word]) != 0;
                    cut[word] |= moves[slot * words + word];
                }
            }
        }
        if (!Bits.has(cut, 0, slack)) {
            return reason(FULL, cut);
        }
        Arrays.fill(cut, 0);
        Bits.add(cut, 0, to);
        for (boolean grew = true; grew; ) {
            grew = false;
            for (int slot = 0; slot < slack; slot++) {
                if (!Bits.has(cut, 0, slot) && Bits.firstCommon(moves, slot * words, cut, words) >= 0) {
                    Bits.add(cut, 0, slot);
                    grew = true;
                }
            }
        }
        return reason(STARVED, cut);
    }

    /** Keeps a set of slots as a chain of stashed words, the first word foremost. */
    private long reason(int kind, long[] slots) {
        int chain = END;
        for (int word = words - 1; word >= 0; word--) {
            chain = engine.ledger().stash((long) chain << 32 | kind, slots[word]);
        }
        return lazily(chain);
    }

    /** The payload is the chain of a rule and its set V. With one variable more, either rule is a failure. */
    @Override
    protected void explain(long needed, int chain, Premises premises) {
        Ledger ledger = engine.ledger();
        boolean full = (int) ledger.stashed(chain, 0) == FULL;
        int size = 0;
        for (int at = chain, word = 0; at != END; at = (int) (ledger.stashed(at, 0) >> 32), word++) {
            for (long rest = ledger.stashed(at, 1); rest != 0; rest &= rest - 1) {
                int slot = Bits.lowest(word, rest);
                IntVar count = slot < elsewhere ? counts[slot] : null;
                if (count != null && (full || count.min(premises) > 0)) {
                    premises.add(full ? count.le(count.max(premises)) : count.ge(count.min(premises)));
                    cutValues[size++] = index.value(slot);
                }
            }
        }
        for (int i = 0; i < x.length; i++) {
            IntVar variable = x[i];
            if (full && wasWithin(i, size, premises)) {
                Domains.explainWithin(variable, cutValues, size, premises);
            } else if (!full && wasOutside(variable, size, premises)) {
                for (int k = 0; k < size; k++) {
                    Domains.explainAbsent(variable, cutValues[k], premises);
                }
            }
        }
    }

    private boolean wasOutside(IntVar variable, int size, Premises premises) {
        for (int k = 0; k < size; k++) {
            if (variable.contained(cutValues[k], premises)) {
                return false;
            }
        }
        return true;
    }

    /** Walks the first domain, and so skips its gaps; it stops at the first value outside the cut that was left. */
    private boolean wasWithin(int i, int size, Premises premises) {
        IntSet first = firstDomains[i];
        long min = x[i].min(premises);
        long max = x[i].max(premises);
        for (int range = 0; range < first.rangeCount(); range++) {
            for (long value = Math.max(min, first.low(range)); value <= Math.min(max, first.high(range)); value++) {
                if (Arrays.binarySearch(cutValues, 0, size, value) < 0 && x[i].contained(value, premises)) {
                    return false;
                }
            }
        }
        return true;
    }
}
