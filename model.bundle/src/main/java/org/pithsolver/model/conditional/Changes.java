package org.pithsolver.model.conditional;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.pithsolver.kernel.CellListener;
import org.pithsolver.kernel.Engine;
import org.pithsolver.kernel.IntList;
import org.pithsolver.kernel.Priority;
import org.pithsolver.kernel.Task;

/** The mirrors that have changed on one side, by number. A mark that outlives its change costs one look. */
final class Changes implements CellListener {
    static final int NONE = -1;

    private final Engine engine;
    private final @Nullable Task response;
    private final IntList marked = new IntList();
    private final BitSet isMarked = new BitSet();

    /** Makes an empty set for changes in an engine, each of which wakes a task if there is one. */
    Changes(Engine engine, @Nullable Task response) {
        this.engine = engine;
        this.response = response;
    }

    void mark(int mirror) {
        if (!isMarked.get(mirror)) {
            isMarked.set(mirror);
            marked.add(mirror);
        }
        if (response != null) {
            response.schedule();
        }
    }

    /** Unmarks a mirror and returns it, or {@link #NONE}. */
    int take() {
        if (marked.size() == 0) {
            return NONE;
        }
        int mirror = marked.pop();
        isMarked.clear(mirror);
        return mirror;
    }

    /** Marks a mirror whenever either cell of a pair rises. */
    void watchPair(int cell, int mirror) {
        engine.listen(cell, this, mirror);
        engine.listen(cell ^ 1, this, mirror);
    }

    @Override
    public void rose(int mirror, int before, int after) {
        mark(mirror);
    }

    /** Returns a new task that marks a mirror, for the events that are no rise of a cell. */
    Marker marker(int mirror) {
        return new Marker(mirror);
    }

    /** Marks one mirror, and remembers that it did. */
    final class Marker extends Task {
        private final int mirror;
        private boolean hasRun = true;

        private Marker(int mirror) {
            super(Changes.this.engine, Priority.FAST);
            this.mirror = mirror;
        }

        @Override
        protected void propagate() {
            hasRun = true;
            mark(mirror);
        }

        /** Tells whether it may have run since this was last asked. */
        boolean takeHasRun() {
            boolean answer = hasRun;
            hasRun = false;
            return answer;
        }
    }
}
