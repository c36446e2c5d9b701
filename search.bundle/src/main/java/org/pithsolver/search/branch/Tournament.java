package org.pithsolver.search.branch;

import java.util.function.IntToDoubleFunction;
import org.pithsolver.api.variable.Variable;
import org.pithsolver.kernel.Engine;
import org.pithsolver.kernel.IntList;
import org.pithsolver.kernel.Priority;
import org.pithsolver.kernel.ReversibleLongs;
import org.pithsolver.kernel.Task;
import org.pithsolver.kernel.Undoable;

/**
 * The open variable with the lowest score among many, the first in case of a tie, in O(log n) for each variable that
 * changed. It hears of changes from when it is {@linkplain #start started} until the search backtracks over that place,
 * so a search that it does not help pays nothing.
 */
final class Tournament implements Undoable {
    private final Engine engine;
    private final Variable[] variables;
    private final IntToDoubleFunction scorer;
    private final ReversibleLongs running;

    /** The score of each variable, which is NaN if it is fixed. */
    private final double[] scores;

    /** A binary tree with its root at 1 and variable i at leaf n + i. Each node holds the best variable below it. */
    private final int[] winners;

    private final boolean[] isStale;
    private final IntList stale = new IntList();

    Tournament(Engine engine, Variable[] variables, IntToDoubleFunction scorer) {
        this.engine = engine;
        this.variables = variables;
        this.scorer = scorer;
        this.running = engine.reversible(1, 0);
        this.scores = new double[variables.length];
        this.winners = new int[2 * variables.length];
        this.isStale = new boolean[variables.length];
    }

    boolean isRunning() {
        return running.get(0) != 0;
    }

    /** Starts to follow the variables. The engine must be at a fixpoint. */
    void start() {
        running.set(0, 1);
        for (int i = 0; i < variables.length; i++) {
            winners[variables.length + i] = i;
            touch(i);
            if (!variables[i].isFixed()) {
                variables[i].whenChangeDomain(new Change(i));
            }
        }
    }

    /** Notes that a variable's score may have changed. */
    void touch(int variable) {
        if (!isStale[variable]) {
            isStale[variable] = true;
            stale.add(variable);
        }
    }

    @Override
    public void undo(long variable) {
        touch((int) variable);
    }

    /** Returns the best variable, which is fixed only if all are. */
    int winner() {
        int count = variables.length;
        boolean replaysAll = stale.size() > count / 8;
        while (stale.size() > 0) {
            int i = stale.pop();
            isStale[i] = false;
            scores[i] = variables[i].isFixed() ? Double.NaN : scorer.applyAsDouble(i) + 0.0;
            for (int node = (count + i) >> 1; node > 0 && !replaysAll; node >>= 1) {
                play(node);
            }
        }
        for (int node = count - 1; node > 0 && replaysAll; node--) {
            play(node);
        }
        return winners[1];
    }

    private void play(int node) {
        int one = winners[2 * node];
        int other = winners[2 * node + 1];
        int order = Double.compare(scores[one], scores[other]);
        winners[node] = order < 0 || (order == 0 && one < other) ? one : other;
    }

    private final class Change extends Task {
        private final int variable;

        Change(int variable) {
            super(Tournament.this.engine, Priority.ALWAYS);
            this.variable = variable;
        }

        @Override
        protected void propagate() {
            touch(variable);
            engine.onBacktrack(Tournament.this, variable);
        }
    }
}
