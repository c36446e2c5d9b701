package org.pithsolver.search.program;

/** Fixes the variables that a search left open: those of the answer in every way, and then the others in one. */
final class Completion extends Step {
    private final boolean answer;
    private final int from;

    private Completion(boolean answer, int from) {
        this.answer = answer;
        this.from = from;
    }

    static Step create() {
        Step others = new Limits.Limited(new Completion(false, 0), explorer -> new Limits.Leaves(explorer, 1, false));
        Step noRepeat = new Step() {
            @Override
            boolean run(Explorer explorer) {
                return !explorer.mayRepeat || explorer.store.optimizes() || explorer.store.isNewSolution();
            }
        };
        return new Steps.Chain(new Completion(true, 0), others, noRepeat);
    }

    @Override
    boolean run(Explorer explorer) {
        Store.Split split = explorer.store.split(answer, from);
        if (split == null) {
            return true;
        }
        explorer.push(new Completion(answer, split.position()));
        return explorer.choose(Steps.moving(split.first()), Steps.moving(split.second()));
    }
}
