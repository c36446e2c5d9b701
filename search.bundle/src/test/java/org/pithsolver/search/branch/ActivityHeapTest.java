package org.pithsolver.search.branch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class ActivityHeapTest {
    private final ActivityHeap heap = new ActivityHeap();

    @Test
    void anItemThatIsOutStillGainsActivityAndComesBackWithIt() {
        heap.makeRoom(2);
        heap.add(0);
        heap.add(1);
        heap.increase(1, 1);
        heap.removeTop();
        heap.increase(0, 2);
        heap.increase(1, 2);
        assertEquals(0, heap.top());
        heap.add(1);
        assertEquals(1, heap.top());
    }

    @Test
    void theTopIsTheMostActiveThroughGrowthGainsScalingAndRemovals() {
        SplittableRandom random = new SplittableRandom(1);
        double[] activities = new double[100];
        Set<Integer> present = new HashSet<>();
        for (int step = 0; step < 4000; step++) {
            int items = 1 + step / 40;
            int item = random.nextInt(items);
            heap.makeRoom(items);
            if (step % 500 == 499) {
                heap.scale(0.25);
                Arrays.setAll(activities, i -> activities[i] * 0.25);
            } else if (random.nextBoolean()) {
                int gain = random.nextInt(9);
                heap.increase(item, gain);
                activities[item] += gain;
            } else if (present.add(item)) {
                heap.add(item);
            } else {
                assertTrue(present.remove(heap.top()));
                heap.removeTop();
            }
            assertEquals(present.isEmpty(), heap.isEmpty());
            if (!present.isEmpty()) {
                assertEquals(
                        present.stream().mapToDouble(i -> activities[i]).max().orElseThrow(),
                        heap.activity(heap.top()));
            }
        }
    }
}
