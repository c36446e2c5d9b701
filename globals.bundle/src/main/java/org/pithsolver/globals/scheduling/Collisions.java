package org.pithsolver.globals.scheduling;

import org.pithsolver.api.variable.IntVar;
import org.pithsolver.api.variable.Relaxable;
import org.pithsolver.api.variable.Relaxation;
import org.pithsolver.kernel.Constraint;
import org.pithsolver.kernel.Engine;

/**
 * The linear rules of {@link NonOverlap}: of two solid rectangles, one ends before the other starts on some axis. They
 * are stated for the pairs with one way left, since only those move bounds. Cost: O(n) for each rectangle that creeps.
 */
final class Collisions implements Constraint, Relaxable {
    private final Engine engine;
    /** Rectangle i has its horizontal side at 2i, and its vertical side at 2i + 1. */
    private final IntVar[] origin;

    private final IntVar[] size;
    private final long[] solid;

    Collisions(Engine engine, IntVar[] origin, IntVar[] size, long[] solid) {
        this.engine = engine;
        this.origin = origin;
        this.size = size;
        this.solid = solid;
    }

    @Override
    public void post() {}

    @Override
    public void relax(Relaxation rules) {
        for (int a = 0; a < origin.length; a += 2) {
            engine.tick();
            for (int b = 0; creeps(a, rules) && b < origin.length; b += 2) {
                if (b != a && (b > a || !creeps(b, rules)) && waysLeft(a, b) == 1) {
                    for (int axis = 0; axis < 2; axis++) {
                        rules.when(solid[a + axis]).when(solid[b + axis]);
                        rules.plus(1, size[a + axis]).le(origin[a + axis], origin[b + axis]);
                        rules.plus(1, size[b + axis]).le(origin[b + axis], origin[a + axis]);
                    }
                    rules.end();
                }
            }
        }
    }

    private boolean creeps(int rectangle, Relaxation rules) {
        return rules.creeps(origin[rectangle].cell()) || rules.creeps(origin[rectangle + 1].cell());
    }

    private int waysLeft(int a, int b) {
        return way(a, b) + way(b, a) + way(a + 1, b + 1) + way(b + 1, a + 1);
    }

    private int way(int before, int after) {
        return origin[before].min() + size[before].min() <= origin[after].max() ? 1 : 0;
    }
}
