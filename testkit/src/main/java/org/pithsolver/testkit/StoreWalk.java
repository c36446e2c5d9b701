package org.pithsolver.testkit;

import static org.pithsolver.testkit.Expect.expectEqual;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.api.variable.ValueStore;
import org.pithsolver.kernel.Engine;

/** A random walk of one store of values, however wide, beside a plain set. */
final class StoreWalk {
    private final Engine engine = new Engine(false);
    private final SplittableRandom random;
    private final IntSet declared;
    private final List<IntSet> levels = new ArrayList<>();
    private final List<String> steps = new ArrayList<>();
    private IntSet members;

    StoreWalk(IntSet declared, SplittableRandom random) {
        this.random = random;
        this.declared = declared;
        this.members = declared;
    }

    void walk(ValueStore.Factory stores, int length) {
        try {
            // A store may be made deep in a search, and must still be right above that level.
            while (random.nextBoolean()) {
                push();
            }
            ValueStore store = stores.create(engine, declared);
            for (int step = 0; step < length; step++) {
                step(store);
                query(store, anyValue(), anyValue());
                query(store, (int) declared.min(), (int) declared.max());
            }
        } catch (AssertionError | RuntimeException e) {
            throw new AssertionError(e + "\n  on a store of " + declared + "\n  after " + steps, e);
        }
    }

    private void push() {
        steps.add("push");
        levels.add(members);
        engine.push();
    }

    private void step(ValueStore store) {
        if (engine.level() > 0 && random.nextInt(5) == 0) {
            int level = random.nextInt(engine.level());
            steps.add("back to " + level);
            engine.backtrackTo(level);
            members = levels.get(level);
            levels.subList(level, levels.size()).clear();
            return;
        }
        if (random.nextInt(3) > 0) {
            push();
        }
        int one = anyValue();
        int other = random.nextInt(4) == 0 ? anyValue() : one;
        IntSet removed = IntSet.range(Math.min(one, other), Math.max(one, other));
        steps.add("remove " + removed);
        store.remove((int) removed.min(), (int) removed.max());
        members = members.minus(removed);
    }

    private int anyValue() {
        long value = random.nextLong(declared.min(), declared.max() + 1);
        if (!members.isEmpty() && random.nextInt(4) > 0) {
            int range = random.nextInt(members.rangeCount());
            value = (random.nextBoolean() ? members.low(range) : members.high(range)) + random.nextInt(-2, 3);
        }
        return (int) Math.max(declared.min(), Math.min(declared.max(), value));
    }

    private void query(ValueStore store, int value, int other) {
        IntSet above = members.intersect(IntSet.range(value, declared.max()));
        IntSet below = members.intersect(IntSet.range(declared.min(), value));
        expectEqual(members.contains(value), store.contains(value), "contains " + value);
        expectEqual(above.isEmpty() ? Integer.MAX_VALUE : above.min(), store.ceiling(value), "ceiling " + value);
        expectEqual(below.isEmpty() ? -Integer.MAX_VALUE : below.max(), store.floor(value), "floor " + value);
        if (!above.isEmpty()) {
            expectEqual(above.high(0), store.endOfRun((int) above.min()), "endOfRun " + above.min());
        }
        IntSet span = IntSet.range(Math.min(value, other), Math.max(value, other));
        expectEqual(members.intersect(span).size(), store.count((int) span.min(), (int) span.max()), "count " + span);
        long bits = 0;
        for (int k = 0; k < Long.SIZE; k++) {
            bits |= members.contains((long) value + k) ? 1L << k : 0;
        }
        expectEqual(bits, store.members(value), "members " + value);
    }
}
