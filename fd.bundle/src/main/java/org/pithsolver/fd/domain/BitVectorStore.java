package org.pithsolver.fd.domain;

import org.pithsolver.api.flat.IntSet;
import org.pithsolver.api.variable.ValueStore;
import org.pithsolver.kernel.Engine;
import org.pithsolver.kernel.ReversibleLongs;

/** One reversible bit for each value of a narrow or much-broken range. */
final class BitVectorStore extends ValueStore {
    private final int base;
    private final ReversibleLongs words;

    BitVectorStore(Engine engine, IntSet values) {
        base = (int) values.min();
        long[] bits = new long[(int) ((values.max() - base) >> 6) + 1];
        for (int range = 0; range < values.rangeCount(); range++) {
            long from = values.low(range) - base;
            long to = values.high(range) - base;
            for (int word = word(from); word <= word(to); word++) {
                bits[word] |= mask(word, from, to);
            }
        }
        words = engine.reversible(bits.length, 0);
        for (int word = 0; word < bits.length; word++) {
            words.initialize(word, bits[word]);
        }
    }

    /** Removes what another store of the same range lacks. */
    void keepOnly(ValueStore other) {
        for (int word = 0; word < words.length(); word++) {
            words.set(word, words.get(word) & other.members(valueOf(word, 0)));
        }
    }

    private long bit(int value) {
        return (long) value - base;
    }

    private static int word(long bit) {
        return (int) (bit >> 6);
    }

    private static long mask(int word, long from, long to) {
        return (word == word(from) ? -1L << from : -1L) & (word == word(to) ? -1L >>> ~to : -1L);
    }

    private int valueOf(int word, int bit) {
        return (int) (base + ((long) word << 6) + bit);
    }

    @Override
    public boolean contains(int value) {
        long bit = bit(value);
        return (words.get(word(bit)) >>> bit & 1) != 0;
    }

    @Override
    public int ceiling(int value) {
        int word = word(bit(value));
        long bits = words.get(word) & -1L << bit(value);
        while (bits == 0) {
            if (++word == words.length()) {
                return Integer.MAX_VALUE;
            }
            bits = words.get(word);
        }
        return valueOf(word, Long.numberOfTrailingZeros(bits));
    }

    @Override
    public int floor(int value) {
        int word = word(bit(value));
        long bits = words.get(word) & -1L >>> ~bit(value);
        while (bits == 0) {
            if (--word < 0) {
                return -Integer.MAX_VALUE;
            }
            bits = words.get(word);
        }
        return valueOf(word, Long.SIZE - 1 - Long.numberOfLeadingZeros(bits));
    }

    @Override
    public int endOfRun(int member) {
        int word = word(bit(member));
        long gaps = ~words.get(word) & -1L << bit(member);
        while (gaps == 0 && word + 1 < words.length()) {
            gaps = ~words.get(++word);
        }
        return valueOf(word, Long.numberOfTrailingZeros(gaps) - 1);
    }

    @Override
    public long members(int from) {
        long bit = bit(from);
        int word = word(bit);
        long low = words.get(word) >>> bit;
        return (bit & 63) == 0 || word + 1 == words.length() ? low : low | words.get(word + 1) << -bit;
    }

    @Override
    public long count(int from, int to) {
        long count = 0;
        for (int word = word(bit(from)); word <= word(bit(to)); word++) {
            count += Long.bitCount(words.get(word) & mask(word, bit(from), bit(to)));
        }
        return count;
    }

    @Override
    public void remove(int from, int to) {
        for (int word = word(bit(from)); word <= word(bit(to)); word++) {
            words.set(word, words.get(word) & ~mask(word, bit(from), bit(to)));
        }
    }
}
