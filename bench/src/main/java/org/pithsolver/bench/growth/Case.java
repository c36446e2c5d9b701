package org.pithsolver.bench.growth;

import java.util.function.Consumer;
import org.pithsolver.api.flat.FlatModel;

/**
 * An easy model that can be made at any size.
 *
 * @param name a constraint or a sort, and after a space whatever sets this case apart
 * @param size the usual size
 * @param squareCost the documented cost by which a descent is quadratic, or nothing if it should be linear
 * @param author what writes the model
 */
record Case(String name, int size, String squareCost, Consumer<Draft> author) {
    FlatModel model(int n) {
        Draft draft = new Draft(n);
        author.accept(draft);
        return draft.model;
    }

    /** Returns by how much its time may grow for ten times the size: 15 times for each factor of n. */
    int allowance() {
        return squareCost.isEmpty() ? 15 : 15 * 15;
    }
}
