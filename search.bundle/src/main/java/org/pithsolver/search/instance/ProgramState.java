package org.pithsolver.search.instance;

import java.util.Optional;
import java.util.random.RandomGenerator;
import org.pithsolver.api.variable.IntVar;
import org.pithsolver.api.variable.Variable;
import org.pithsolver.model.Expr;
import org.pithsolver.model.IntExpr;
import org.pithsolver.search.SearchState;
import org.pithsolver.search.Solution;

/** Reads a model's expressions from its program. */
public abstract class ProgramState implements SearchState {
    protected final Instance instance;

    /** Makes the reader of an instance. */
    protected ProgramState(Instance instance) {
        this.instance = instance;
    }

    /** Returns the concrete form of an expression, or throws if the engine has failed. */
    protected abstract Variable concrete(Expr x);

    @Override
    public final long min(IntExpr x) {
        Variable variable = concrete(x);
        return variable instanceof IntVar integer ? integer.min() : (long) variable.lowest();
    }

    @Override
    public final long max(IntExpr x) {
        Variable variable = concrete(x);
        return variable instanceof IntVar integer ? integer.max() : (long) variable.highest();
    }

    @Override
    public final boolean contains(IntExpr x, long value) {
        Variable variable = concrete(x);
        return variable instanceof IntVar integer
                ? integer.contains(value)
                : value >= (long) variable.lowest() && value <= (long) variable.highest();
    }

    @Override
    public final long size(Expr x) {
        return concrete(x).size();
    }

    @Override
    public final boolean isFixed(Expr x) {
        return concrete(x).isFixed();
    }

    @Override
    public final Optional<Solution> incumbent() {
        return Optional.ofNullable(instance.incumbent);
    }

    @Override
    public final RandomGenerator random() {
        return instance.workspace.first().program.random();
    }
}
