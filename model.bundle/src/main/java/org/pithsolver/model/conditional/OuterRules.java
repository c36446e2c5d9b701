package org.pithsolver.model.conditional;

import org.pithsolver.api.variable.IntVar;
import org.pithsolver.api.variable.Relaxable;
import org.pithsolver.api.variable.Relaxation;
import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.Engine;
import org.pithsolver.kernel.Premises;

/** States the rules of a sandbox outside it, under its condition. A cell with no twin counts as its present bound. */
final class OuterRules implements Relaxation {
    private final long condition;
    private final Mirrors mirrors;
    private final Translation translation;
    private final Relaxation rules;
    private final Engine inner;
    private final Engine outer;

    OuterRules(long condition, Mirrors mirrors, Translation translation, Relaxation rules) {
        this.condition = condition;
        this.mirrors = mirrors;
        this.translation = translation;
        this.rules = rules;
        this.inner = mirrors.sandbox().program().engine();
        this.outer = mirrors.sandbox().outer();
    }

    void stateAll() {
        for (int number = 0; number < inner.constraintCount(); number++) {
            if (inner.constraint(number) instanceof Relaxable constraint) {
                constraint.relax(this);
            }
        }
    }

    @Override
    public boolean creeps(int cell) {
        int twin = mirrors.outerCell(cell);
        return twin != Mirror.NO_CELL && rules.creeps(twin);
    }

    @Override
    public Relaxation when(long atom) {
        if (!inner.ledger().isTrue(atom)) {
            rules.when(Atoms.FALSE);
            return this;
        }
        Premises premises = outer.premises();
        translation.explain(atom, premises);
        for (int i = 0; i < premises.size(); i++) {
            rules.when(premises.get(i));
        }
        return this;
    }

    @Override
    public Relaxation plus(long coefficient, IntVar x) {
        rules.plus(coefficient, IntVar.constant(outer, x.offset()));
        return plus(Math.multiplyExact(coefficient, x.scale()), x.cell());
    }

    @Override
    public Relaxation plus(long coefficient, int cell) {
        int twin = mirrors.outerCell(cell);
        if (twin != Mirror.NO_CELL) {
            rules.plus(coefficient, twin);
            return this;
        }
        int read = coefficient < 0 ? cell ^ 1 : cell;
        int value = inner.ledger().value(read);
        rules.plus(Math.abs(coefficient), IntVar.constant(outer, value));
        return when(Atoms.of(read, value));
    }

    @Override
    public Relaxation atMost(long limit) {
        rules.atMost(limit);
        return this;
    }

    @Override
    public void end() {
        rules.when(condition).end();
    }
}
