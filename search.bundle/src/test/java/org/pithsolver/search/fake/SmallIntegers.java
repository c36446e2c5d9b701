package org.pithsolver.search.fake;

import org.pithsolver.api.flat.IntSet;
import org.pithsolver.api.service.IntDomain;
import org.pithsolver.api.variable.ValueStore;
import org.pithsolver.kernel.Engine;
import org.pithsolver.kernel.ReversibleLongs;

/** Integers that span at most 63 values, with their holes in one word. */
final class SmallIntegers extends IntDomain {
    @Override
    public String name() {
        return "small";
    }

    @Override
    public ValueStore create(Engine engine, IntSet values) {
        return new Word(engine, values);
    }

    private static final class Word extends ValueStore {
        private final int low;
        private final ReversibleLongs members;

        Word(Engine engine, IntSet values) {
            if (values.max() - values.min() >= 63) {
                throw new IllegalArgumentException("too wide: " + values);
            }
            low = (int) values.min();
            long bits = 0;
            for (int range = 0; range < values.rangeCount(); range++) {
                bits |= mask(values.low(range), values.high(range));
            }
            members = engine.reversible(1, bits);
        }

        private long mask(long from, long to) {
            return (-1L << (from - low)) & (-1L >>> (63 - (to - low)));
        }

        @Override
        public boolean contains(int value) {
            return count(value, value) == 1;
        }

        @Override
        public int ceiling(int value) {
            long above = members.get(0) & mask(value, low + 63L);
            return above == 0 ? Integer.MAX_VALUE : low + Long.numberOfTrailingZeros(above);
        }

        @Override
        public int floor(int value) {
            long below = members.get(0) & mask(low, value);
            return below == 0 ? -Integer.MAX_VALUE : low + 63 - Long.numberOfLeadingZeros(below);
        }

        @Override
        public int endOfRun(int member) {
            return member + Long.numberOfTrailingZeros(~(members.get(0) >>> (member - low))) - 1;
        }

        @Override
        public long count(int from, int to) {
            return Long.bitCount(members.get(0) & mask(from, to));
        }

        @Override
        public void remove(int from, int to) {
            members.set(0, members.get(0) & ~mask(from, to));
        }
    }
}
