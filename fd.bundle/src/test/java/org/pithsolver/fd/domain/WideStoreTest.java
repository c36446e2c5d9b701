package org.pithsolver.fd.domain;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.api.variable.ValueStore;
import org.pithsolver.kernel.Engine;

class WideStoreTest {
    private static final int LOW = -7;
    private static final int SPAN = 20_001;

    @Test
    void itAgreesWithABitSetAsItMovesToBitsAndBack() {
        Engine engine = new Engine(false);
        ValueStore store = new WideStore(engine, IntSet.range(LOW, LOW + SPAN - 1));
        SplittableRandom random = new SplittableRandom(1);
        BitSet members = new BitSet();
        members.set(0, SPAN);
        List<BitSet> saved = new ArrayList<>();
        for (int round = 0; round < 200; round++) {
            saved.add((BitSet) members.clone());
            engine.push();
            for (int k = 0; k < 500; k++) {
                int from = random.nextInt(1, SPAN - 3);
                int to = from + random.nextInt(2);
                store.remove(LOW + from, LOW + to);
                members.clear(from, to + 1);
            }
            if (random.nextInt(8) == 0) {
                int level = random.nextInt(saved.size());
                engine.backtrackTo(level);
                members = saved.get(level);
                saved.subList(level, saved.size()).clear();
            }
            assertEquals(members.cardinality(), store.count(LOW, LOW + SPAN - 1));
            for (int at = round % 7; at < SPAN; at += 7) {
                assertEquals(members.get(at), store.contains(LOW + at));
                assertEquals(LOW + members.nextSetBit(at), store.ceiling(LOW + at));
                assertEquals(LOW + members.previousSetBit(at), store.floor(LOW + at));
            }
        }
    }
}
