package org.pithsolver.model.conditional;

import java.util.List;
import org.pithsolver.api.variable.Variable;
import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.Engine;
import org.pithsolver.kernel.Ledger;
import org.pithsolver.kernel.Priority;
import org.pithsolver.kernel.Propagator;
import org.pithsolver.kernel.ReversibleLongs;

/**
 * Settles a constraint's conditions by plain evaluation, once its variables are fixed. That covers the variables that
 * a provider made in a sandbox, which no search fixes. It costs O(n) along a branch, and one evaluation.
 */
final class ValueCheck extends Propagator {
    private final Relation relation;
    private final Operands operands;
    private final long requires;
    private final long forbids;
    private final ReversibleLongs firstOpen;

    /** Makes the check that a relation holds if one atom does, and does not if another does. */
    ValueCheck(Engine engine, Relation relation, Operands operands, long requires, long forbids) {
        super(engine, Priority.SLOW);
        this.relation = relation;
        this.operands = operands;
        this.requires = requires;
        this.forbids = forbids;
        this.firstOpen = engine.reversible(1, 0);
    }

    @Override
    public void post() {
        for (Variable variable : operands.variables()) {
            variable.whenChangeDomain(this);
        }
    }

    @Override
    protected void propagate() {
        Ledger ledger = engine.ledger();
        if (ledger.isFalse(requires) && ledger.isFalse(forbids)) {
            retire();
        } else if (areAllFixed()) {
            ledger.raise(Atoms.not(relation.holds(operands.values()) ? forbids : requires), engine.defaultReason());
        }
    }

    private boolean areAllFixed() {
        List<Variable> variables = operands.variables();
        int first = firstOpen.getInt(0);
        while (first < variables.size() && variables.get(first).isFixed()) {
            first++;
        }
        firstOpen.set(0, first);
        return first == variables.size();
    }

    @Override
    public List<Variable> scope() {
        return operands.variables();
    }
}
