package org.pithsolver.set;

import java.util.List;
import org.pithsolver.api.service.Space;
import org.pithsolver.api.set.SetVar;
import org.pithsolver.api.variable.IntVar;
import org.pithsolver.kernel.Atoms;

/**
 * MiniZinc's order on sets, which compares their sorted lists of elements as words: {} &lt; {1} &lt; {1,2} &lt; {2}. At
 * the first element that only one set has, that set is the smaller, unless the other has no later element.
 */
final class SetOrder extends WhenCounted {
    private final Space space;
    private final SetVar x;
    private final SetVar y;
    private final long greater;
    private final long atMost;
    private final long[] elements;

    /** For each index, the atom that the sets agree on all the elements before it. */
    private final long[] agree;

    private SetOrder(Space space, SetVar x, SetVar y, long greater, long atMost) {
        super(List.of(x, y));
        this.space = space;
        this.x = x;
        this.y = y;
        this.greater = greater;
        this.atMost = atMost;
        this.elements = Elements.of(x.universe().union(y.universe()));
        this.agree = new long[elements.length + 1];
    }

    /** Requires x &gt; y when one atom holds, and x &le; y when another does. */
    static void post(Space space, SetVar x, SetVar y, long greater, long atMost) {
        SetOrder order = new SetOrder(space, x, y, greater, atMost);
        order.encode();
        order.await();
    }

    private void encode() {
        Gates gates = new Gates(space);
        agree[0] = Atoms.TRUE;
        for (int i = 0; i < elements.length; i++) {
            agree[i + 1] = gates.and(agree[i], Atoms.not(gates.xor(x.has(elements[i]), y.has(elements[i]))));
        }
        space.addClause(Atoms.not(greater), Atoms.not(agree[elements.length]));
        long laterInX = Atoms.FALSE;
        long laterInY = Atoms.FALSE;
        for (int i = elements.length - 1; i >= 0; i--) {
            ifFirstDifference(atMost, i, x, y, laterInY);
            ifFirstDifference(atMost, i, y, x, Atoms.not(laterInX));
            ifFirstDifference(greater, i, y, x, laterInX);
            ifFirstDifference(greater, i, x, y, Atoms.not(laterInY));
            laterInX = gates.or(laterInX, x.has(elements[i]));
            laterInY = gates.or(laterInY, y.has(elements[i]));
        }
    }

    /** Under a condition, requires an atom if the sets first differ at an index, where one has what the other lacks. */
    private void ifFirstDifference(long condition, int index, SetVar with, SetVar without, long consequence) {
        long element = elements[index];
        space.addClause(
                Atoms.not(condition), Atoms.not(agree[index]), with.lacks(element), without.has(element), consequence);
    }

    /** A set is a proper prefix only of a larger one. Where that cannot be, the first difference alone decides. */
    @Override
    void post(IntVar[] counts) {
        for (int i = 0; i < elements.length; i++) {
            if (counts[0].min() >= counts[1].max()) {
                ifFirstDifference(atMost, i, y, x, Atoms.FALSE);
            }
            if (counts[1].min() >= counts[0].max()) {
                ifFirstDifference(greater, i, x, y, Atoms.FALSE);
            }
        }
    }
}
