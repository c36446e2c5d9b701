package org.pithsolver.fd.element;

import org.pithsolver.api.variable.IntVar;
import org.pithsolver.kernel.IntList;
import org.pithsolver.kernel.Premises;

/**
 * The pairs of values that two variables may take together, in ascending order of the first, which is the key. A pair is
 * live while both variables have their value.
 */
final class Pairs {
    private final IntVar key;
    private final IntVar other;
    private final IntList keys;
    private final IntList partners;

    /** Whether the key is negated, so that the lists are read from their ends. */
    private final boolean isMirrored;

    Pairs(IntVar key, IntVar other) {
        this(key, other, new IntList(), new IntList(), false);
    }

    private Pairs(IntVar key, IntVar other, IntList keys, IntList partners, boolean isMirrored) {
        this.key = key;
        this.other = other;
        this.keys = keys;
        this.partners = partners;
        this.isMirrored = isMirrored;
    }

    /** Adds a pair whose key is no smaller than the last. */
    void add(long keyValue, long partner) {
        keys.add(Math.toIntExact(keyValue));
        partners.add(Math.toIntExact(partner));
    }

    /** Returns a view with the key negated, whose minimum is this one's maximum. */
    Pairs mirrored() {
        return new Pairs(key.negate(), other, keys, partners, !isMirrored);
    }

    int size() {
        return keys.size();
    }

    private long keyOf(int pair) {
        return isMirrored ? -keys.get(size() - 1 - pair) : keys.get(pair);
    }

    long partner(int pair) {
        return partners.get(isMirrored ? size() - 1 - pair : pair);
    }

    /** Returns the first pair whose key is at least a value. */
    int firstFrom(long value) {
        int low = 0;
        int high = size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (keyOf(middle) < value) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** The key is at least that of the first live pair. Returns that pair, given how many are known to be dead. */
    int raiseMinimum(int dead, long reason) {
        long max = key.max();
        int pair = dead < size() && keyOf(dead) >= key.min() ? dead : Math.max(dead, firstFrom(key.min()));
        while (pair < size() && keyOf(pair) <= max && !(other.contains(partner(pair)) && key.contains(keyOf(pair)))) {
            pair++;
        }
        key.updateMin(pair < size() ? Math.min(keyOf(pair), max + 1) : max + 1, reason);
        return pair;
    }

    /** Adds the key's old minimum, and why each pair from there up to the new one was dead. */
    void explainMinimum(long needed, Premises premises) {
        long low = other.min(premises);
        long high = other.max(premises);
        long nearestBelow = Long.MIN_VALUE;
        long nearestAbove = Long.MAX_VALUE;
        long bound = key.boundOf(needed);
        key.explainMin(premises);
        for (int pair = firstFrom(key.min(premises)); pair < size() && keyOf(pair) < bound; pair++) {
            long partner = partner(pair);
            if (partner < low) {
                nearestBelow = Math.max(nearestBelow, partner);
            } else if (partner > high) {
                nearestAbove = Math.min(nearestAbove, partner);
            } else if (other.contained(partner, premises)) {
                key.explainAbsent(keyOf(pair), premises);
            } else {
                other.explainAbsent(partner, premises);
            }
        }
        premises.add(other.ge(nearestBelow + 1)).add(other.le(nearestAbove - 1));
    }

    /** Removes each value of the key that has no live pair. */
    void sweep() {
        for (int first = firstFrom(key.min()), end = first; end < size() && keyOf(end) <= key.max(); first = end) {
            boolean isSupported = false;
            for (; end < size() && keyOf(end) == keyOf(first); end++) {
                isSupported |= other.contains(partner(end));
            }
            if (!isSupported && key.contains(keyOf(first))) {
                Premises premises = key.engine().premises();
                for (int pair = first; pair < end; pair++) {
                    premises.add(other.whyNot(partner(pair)));
                }
                key.remove(keyOf(first), premises.reason());
            }
        }
    }
}
