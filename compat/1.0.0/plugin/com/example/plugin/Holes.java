package com.example.plugin;

import java.util.ArrayList;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.api.service.Domain;
import org.pithsolver.api.service.IntDomain;
import org.pithsolver.api.variable.ValueStore;
import org.pithsolver.kernel.Engine;
import org.pithsolver.kernel.Undoable;

/** An integer domain that keeps each of its states as an immutable set. It outranks Pith's own. */
@Component(service = Domain.class)
public final class Holes extends IntDomain {
    @Override
    public String name() {
        return "holes";
    }

    @Override
    public int rank() {
        return 1;
    }

    @Override
    public ValueStore create(Engine engine, IntSet values) {
        return new Store(engine, values);
    }

    private static final class Store extends ValueStore implements Undoable {
        private final Engine engine;
        private final List<IntSet> earlier = new ArrayList<>();
        private IntSet values;

        Store(Engine engine, IntSet values) {
            this.engine = engine;
            this.values = values;
        }

        @Override
        public boolean contains(int value) {
            return values.contains(value);
        }

        @Override
        public int ceiling(int value) {
            IntSet above = within(value, Integer.MAX_VALUE);
            return above.isEmpty() ? Integer.MAX_VALUE : (int) above.min();
        }

        @Override
        public int floor(int value) {
            IntSet below = within(-Integer.MAX_VALUE, value);
            return below.isEmpty() ? -Integer.MAX_VALUE : (int) below.max();
        }

        @Override
        public int endOfRun(int member) {
            return (int) within(member, Integer.MAX_VALUE).high(0);
        }

        @Override
        public long count(int from, int to) {
            return within(from, to).size();
        }

        @Override
        public void remove(int from, int to) {
            engine.onBacktrack(this, earlier.size());
            earlier.add(values);
            values = values.minus(IntSet.range(from, to));
        }

        @Override
        public void undo(long state) {
            values = earlier.get((int) state);
            earlier.subList((int) state, earlier.size()).clear();
        }

        private IntSet within(long from, long to) {
            return values.intersect(IntSet.range(from, to));
        }
    }
}
