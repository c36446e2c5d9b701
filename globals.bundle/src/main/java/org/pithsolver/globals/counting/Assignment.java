package org.pithsolver.globals.counting;

import java.util.Arrays;
import org.pithsolver.globals.values.Bits;

/**
 * An assignment of variables to slots that keeps each slot's load between two limits: a feasible flow. Domains are sets
 * of slots as words of bits. It survives backtracking, since widening a domain or a limit leaves it feasible.
 */
final class Assignment {
    private static final int NONE = -1;

    final int words;
    final long[] domains;
    final int[] low;
    final int[] high;
    final int[] load;
    final int[] slotOf;

    /** The slots that the last search reached. */
    final long[] reached;

    private final long[] goals;
    private final int[] mover;
    private final boolean[] expanded;

    Assignment(int variables, int slots, int words) {
        this.words = words;
        domains = new long[Math.multiplyExact(variables, words)];
        low = new int[slots];
        high = new int[slots];
        load = new int[slots];
        slotOf = new int[variables];
        reached = new long[words];
        goals = new long[words];
        mover = new int[slots];
        expanded = new boolean[variables];
        Arrays.fill(slotOf, NONE);
    }

    /** Gives each variable a slot within the upper limits. If it cannot, the reached slots are too few for theirs. */
    boolean placeAll() {
        Arrays.fill(load, 0);
        for (int i = 0; i < slotOf.length; i++) {
            int slot = slotOf[i];
            if (slot != NONE && Bits.has(domains, i * words, slot) && load[slot] < high[slot]) {
                load[slot]++;
            } else {
                slotOf[i] = NONE;
            }
        }
        for (int i = 0; i < slotOf.length; i++) {
            if (slotOf[i] == NONE) {
                startSearch(high);
                int goal = expand(i);
                if (!shiftTo(goal == NONE ? search() : goal)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Meets the lower limits too. If it cannot, the slots that were not reached have too few candidates. */
    boolean fillAll() {
        for (int slot = 0; slot < load.length; slot++) {
            while (load[slot] < low[slot]) {
                startSearch(low);
                for (int source = 0; source < load.length; source++) {
                    if (load[source] > low[source]) {
                        Bits.add(reached, 0, source);
                        mover[source] = NONE;
                    }
                }
                if (!shiftTo(search())) {
                    return false;
                }
            }
        }
        return true;
    }

    private void startSearch(int[] limit) {
        Arrays.fill(reached, 0);
        Arrays.fill(goals, 0);
        Arrays.fill(expanded, false);
        for (int slot = 0; slot < load.length; slot++) {
            if (load[slot] < limit[slot]) {
                Bits.add(goals, 0, slot);
            }
        }
    }

    private int search() {
        for (boolean grew = true; grew; ) {
            grew = false;
            for (int i = 0; i < slotOf.length; i++) {
                if (!expanded[i] && slotOf[i] != NONE && Bits.has(reached, 0, slotOf[i])) {
                    grew = true;
                    int goal = expand(i);
                    if (goal != NONE) {
                        return goal;
                    }
                }
            }
        }
        return NONE;
    }

    /** Reaches the slots that a variable could move to, and returns one that is a goal, if any is. */
    private int expand(int i) {
        expanded[i] = true;
        int goal = Bits.firstCommon(domains, i * words, goals, words);
        if (goal >= 0) {
            mover[goal] = i;
            return goal;
        }
        for (int word = 0; word < words; word++) {
            long fresh = domains[i * words + word] & ~reached[word];
            reached[word] |= fresh;
            for (; fresh != 0; fresh &= fresh - 1) {
                mover[Bits.lowest(word, fresh)] = i;
            }
        }
        return NONE;
    }

    private boolean shiftTo(int goal) {
        for (int slot = goal; slot != NONE && mover[slot] != NONE; ) {
            int i = mover[slot];
            int left = slotOf[i];
            slotOf[i] = slot;
            load[slot]++;
            if (left != NONE) {
                load[left]--;
            }
            slot = left;
        }
        return goal != NONE;
    }
}
