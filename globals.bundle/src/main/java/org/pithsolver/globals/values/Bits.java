package org.pithsolver.globals.values;

/** Sets of small numbers, each kept as a run of words in a {@code long[]}. */
public final class Bits {
    private Bits() {}

    /** Returns the number of words that hold a number of bits. */
    public static int words(int bits) {
        return (bits + 63) >>> 6;
    }

    /** Tells whether the set that starts at a word has a member. */
    public static boolean has(long[] sets, int at, int member) {
        return (sets[at + (member >>> 6)] & 1L << member) != 0;
    }

    /** Adds a member to the set that starts at a word. */
    public static void add(long[] sets, int at, int member) {
        sets[at + (member >>> 6)] |= 1L << member;
    }

    /** Takes a member from the set that starts at a word. */
    public static void remove(long[] sets, int at, int member) {
        sets[at + (member >>> 6)] &= ~(1L << member);
    }

    /** Returns the smallest member that one word, which is not zero, stands for. */
    public static int lowest(int word, long bits) {
        return word << 6 | Long.numberOfTrailingZeros(bits);
    }

    /** Returns the smallest member that the set at a word shares with a mask, or -1. */
    public static int firstCommon(long[] sets, int at, long[] mask, int words) {
        for (int word = 0; word < words; word++) {
            long common = sets[at + word] & mask[word];
            if (common != 0) {
                return lowest(word, common);
            }
        }
        return -1;
    }
}
