package org.pithsolver.api.flat;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.NoSuchElementException;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IntSetTest {
    private static final IntSet ALL = IntSet.range(Long.MIN_VALUE, Long.MAX_VALUE);

    private static IntSet setOf(long base, IntPredicate member) {
        return IntSet.of(
                IntStream.range(0, 6).filter(member).mapToLong(i -> base + i).toArray());
    }

    private static IntSet setOf(long base, int bits) {
        return setOf(base, i -> (bits >> i & 1) == 1);
    }

    @ParameterizedTest
    @ValueSource(longs = {Long.MIN_VALUE, -3, Long.MAX_VALUE - 5})
    void everyOperationAgreesWithBitMasks(long base) {
        for (int bits = 0; bits < 64; bits++) {
            IntSet set = setOf(base, bits);
            assertEquals(Integer.bitCount(bits), set.size());
            assertEquals(Integer.bitCount(bits & ~(bits << 1)), set.rangeCount());
            assertEquals(set, IntSet.of(set.toArray()));
            assertEquals(set, set.complement().complement());
            assertEquals(ALL, set.union(set.complement()));
            for (int i = 0; i < 6; i++) {
                assertEquals((bits >> i & 1) == 1, set.contains(base + i));
            }
            for (int others = 0; others < 64; others++) {
                IntSet other = setOf(base, others);
                assertEquals(setOf(base, bits | others), set.union(other));
                assertEquals(setOf(base, bits & others), set.intersect(other));
                assertEquals(setOf(base, bits & ~others), set.minus(other));
            }
        }
    }

    @Test
    void valuesAndRangesMayRepeatOverlapAndComeInAnyOrder() {
        IntSet built = new IntSet.Builder()
                .add(7, 9)
                .add(1, 4)
                .add(2, 3)
                .add(5, 5)
                .add(20, 10)
                .build();
        assertEquals(IntSet.of(9, 1, 2, 3, 3, 4, 5, 8, 7), built);
        assertEquals(List.of(1L, 5L, 7L, 9L), List.of(built.min(), built.high(0), built.low(1), built.max()));
    }

    @Test
    void aSizeThatALongCannotHoldSaturates() {
        assertEquals(Long.MAX_VALUE, ALL.size());
        assertEquals(Long.MAX_VALUE, IntSet.range(0, Long.MAX_VALUE).size());
        assertEquals(Long.MAX_VALUE - 1, IntSet.range(2, Long.MAX_VALUE).size());
    }

    @Test
    void theEmptySetHasNoBounds() {
        assertEquals(IntSet.EMPTY, IntSet.range(1, 0));
        assertThrows(NoSuchElementException.class, IntSet.EMPTY::min);
        assertThrows(NoSuchElementException.class, IntSet.EMPTY::max);
    }

    @Test
    void itPrintsAsMiniZincReadsIt() {
        assertEquals("{}", IntSet.EMPTY.toString());
        assertEquals("{-1,3}", IntSet.of(3, -1).toString());
        assertEquals("1..5 union 7..9", IntSet.range(1, 9).minus(IntSet.of(6)).toString());
    }
}
