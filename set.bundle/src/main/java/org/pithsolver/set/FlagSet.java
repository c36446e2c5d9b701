package org.pithsolver.set;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.api.service.Space;
import org.pithsolver.api.set.SetVar;
import org.pithsolver.api.variable.IntVar;
import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.CellListener;
import org.pithsolver.kernel.Engine;
import org.pithsolver.kernel.Ledger;
import org.pithsolver.kernel.LongList;
import org.pithsolver.kernel.Premises;
import org.pithsolver.kernel.Priority;
import org.pithsolver.kernel.Task;
import org.pithsolver.kernel.ValueTask;

/** A set variable as one atom for each element of its universe. The atoms are fresh flags or, in a view, any. */
final class FlagSet implements SetVar {
    private final Space space;
    private final Engine engine;
    private final Ledger ledger;
    private final IntSet universe;
    private final long[] elements;
    private final long[] atoms;
    private final OpenAtoms open;
    private final List<Runnable> whenCounted = new ArrayList<>(0);
    private @Nullable IntVar cardinality;

    /** Makes a view of some atoms, one for each element of a universe in ascending order. */
    FlagSet(Space space, IntSet universe, long[] atoms) {
        this.space = space;
        this.engine = space.engine();
        this.ledger = engine.ledger();
        this.universe = universe;
        this.elements = Elements.of(universe);
        this.atoms = atoms;
        this.open = new OpenAtoms(engine, atoms);
    }

    static FlagSet fresh(Space space, IntSet universe) {
        long[] flags = Elements.of(universe);
        for (int i = 0; i < flags.length; i++) {
            flags[i] = space.engine().newFlag();
        }
        return new FlagSet(space, universe, flags);
    }

    @Override
    public Engine engine() {
        return engine;
    }

    @Override
    public IntSet universe() {
        return universe;
    }

    @Override
    public long has(long element) {
        if (!universe.contains(element)) {
            return Atoms.FALSE;
        }
        return atoms[
                universe.rangeCount() == 1 ? (int) (element - elements[0]) : Arrays.binarySearch(elements, element)];
    }

    @Override
    public IntSet required() {
        return collect(false);
    }

    @Override
    public IntSet possible() {
        return collect(true);
    }

    private IntSet collect(boolean openToo) {
        LongList found = new LongList();
        for (int i = 0; i < atoms.length; i++) {
            if (openToo ? !ledger.isFalse(atoms[i]) : ledger.isTrue(atoms[i])) {
                found.add(elements[i]);
            }
        }
        return IntSet.of(found.toArray());
    }

    /** Returns the number of elements that are neither required nor excluded. */
    int openCount() {
        return open.count();
    }

    /** Returns the atom of the open element that has a number of open elements below it. */
    long openFromBelow(int rank) {
        return atoms[open.withRank(rank)];
    }

    /** Returns the atom of the largest open element. */
    long largestOpen() {
        return atoms[open.last()];
    }

    // Cardinality

    @Override
    public IntVar cardinality() {
        IntVar count = cardinality;
        if (count == null) {
            count = space.newInt(required().size(), possible().size());
            countWith(count);
        }
        return count;
    }

    boolean isCounted() {
        return cardinality != null;
    }

    /** Makes a variable the cardinality of this set, which has none yet. */
    void countWith(IntVar count) {
        cardinality = count;
        if (engine.level() > 0) {
            engine.onBacktrack(unused -> cardinality = null, 0);
        }
        engine.post(new Cardinality(engine, atoms, count));
        for (int i = 0; i < whenCounted.size(); i++) {
            whenCounted.get(i).run();
        }
    }

    /** Runs an action when this set is given a cardinality. */
    void whenCounted(Runnable action) {
        whenCounted.add(action);
        if (engine.level() > 0) {
            engine.onBacktrack(index -> whenCounted.remove((int) index), whenCounted.size() - 1L);
        }
    }

    // Events

    @Override
    public void whenRequired(LongConsumer response) {
        new ElementEvents(response, true).subscribe();
    }

    @Override
    public void whenExcluded(LongConsumer response) {
        new ElementEvents(response, false).subscribe();
    }

    /** Passes on the elements that go one way. */
    private final class ElementEvents extends ValueTask implements CellListener {
        private final LongConsumer response;
        private final boolean required;

        ElementEvents(LongConsumer response, boolean required) {
            super(FlagSet.this.engine);
            this.response = response;
            this.required = required;
        }

        private long awaited(int index) {
            return required ? atoms[index] : Atoms.not(atoms[index]);
        }

        void subscribe() {
            for (int i = 0; i < atoms.length; i++) {
                engine.listen(Atoms.cell(awaited(i)), this, i);
            }
        }

        @Override
        public void rose(int index, int before, int after) {
            int threshold = Atoms.threshold(awaited(index));
            if (before < threshold && threshold <= after) {
                send(elements[index]);
            }
        }

        @Override
        protected void accept(long element) {
            response.accept(element);
        }
    }

    @Override
    public void whenBind(Task task) {
        whenChangeDomain(new Task(engine, Priority.VALUE) {
            @Override
            protected void propagate() {
                if (isFixed()) {
                    task.schedule();
                }
            }
        });
    }

    @Override
    public void whenChangeDomain(Task task) {
        for (long atom : atoms) {
            engine.whenTrue(atom, task);
            engine.whenTrue(Atoms.not(atom), task);
        }
    }

    @Override
    public void describe(Premises premises) {
        for (long atom : atoms) {
            if (premises.held(atom)) {
                premises.add(atom);
            } else if (premises.held(Atoms.not(atom))) {
                premises.add(Atoms.not(atom));
            }
        }
    }

    // For searches

    @Override
    public boolean isFixed() {
        return open.first() == atoms.length;
    }

    /** Returns one more than the number of open elements. */
    @Override
    public long size() {
        return openCount() + 1L;
    }

    /** Returns the smallest open element. */
    @Override
    public double lowest() {
        return isFixed() ? Double.POSITIVE_INFINITY : (double) elements[open.first()];
    }

    /** Returns the largest open element. */
    @Override
    public double highest() {
        return isFixed() ? Double.NEGATIVE_INFINITY : (double) elements[open.last()];
    }

    @Override
    public void forEachCell(IntConsumer action) {
        for (long atom : atoms) {
            action.accept(Atoms.cell(atom));
        }
    }

    @Override
    public String toString() {
        return isFixed() ? required().toString() : "[" + required() + ", " + possible() + "]";
    }
}
