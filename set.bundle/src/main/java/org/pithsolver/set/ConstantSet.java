package org.pithsolver.set;

import java.util.function.IntConsumer;
import java.util.function.LongConsumer;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.api.service.Space;
import org.pithsolver.api.set.SetVar;
import org.pithsolver.api.variable.IntVar;
import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.Engine;
import org.pithsolver.kernel.Premises;
import org.pithsolver.kernel.Task;

/** A fixed set. It takes no cell, and its memory follows its number of ranges. */
final class ConstantSet implements SetVar {
    private final Space space;
    private final IntSet value;

    ConstantSet(Space space, IntSet value) {
        this.space = space;
        this.value = value;
    }

    @Override
    public Engine engine() {
        return space.engine();
    }

    @Override
    public IntSet universe() {
        return value;
    }

    @Override
    public long has(long element) {
        return value.contains(element) ? Atoms.TRUE : Atoms.FALSE;
    }

    @Override
    public IntSet required() {
        return value;
    }

    @Override
    public IntSet possible() {
        return value;
    }

    @Override
    public IntVar cardinality() {
        return space.newInt(value.size(), value.size());
    }

    @Override
    public void whenRequired(LongConsumer response) {}

    @Override
    public void whenExcluded(LongConsumer response) {}

    @Override
    public void whenBind(Task task) {}

    @Override
    public void whenChangeDomain(Task task) {}

    @Override
    public void describe(Premises premises) {}

    @Override
    public boolean isFixed() {
        return true;
    }

    @Override
    public long size() {
        return 1;
    }

    @Override
    public double lowest() {
        return Double.POSITIVE_INFINITY;
    }

    @Override
    public double highest() {
        return Double.NEGATIVE_INFINITY;
    }

    @Override
    public void forEachCell(IntConsumer action) {}

    @Override
    public String toString() {
        return value.toString();
    }
}
