package org.pithsolver.api.variable;

import java.util.function.IntConsumer;
import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.Engine;
import org.pithsolver.kernel.Ledger;
import org.pithsolver.kernel.Premises;
import org.pithsolver.kernel.Priority;
import org.pithsolver.kernel.Task;
import org.pithsolver.kernel.Trigger;

/** A Boolean variable, which is any atom. */
public final class BoolVar implements Variable {
    private final Engine engine;
    private final Ledger ledger;
    private final long atom;

    /** Makes the variable that is true exactly when an atom is. */
    public BoolVar(Engine engine, long atom) {
        this.engine = engine;
        this.ledger = engine.ledger();
        this.atom = atom;
    }

    /** Returns the atoms of some variables. */
    public static long[] atoms(BoolVar... variables) {
        long[] atoms = new long[variables.length];
        for (int i = 0; i < atoms.length; i++) {
            atoms[i] = variables[i].atom;
        }
        return atoms;
    }

    /** Returns the engine that it lives in. */
    public Engine engine() {
        return engine;
    }

    /** Returns the atom that says that it is true. */
    public long atom() {
        return atom;
    }

    /** Returns the atom that says that it has a value. */
    public long is(boolean value) {
        return value ? atom : Atoms.not(atom);
    }

    /** Returns its negation, as a view. */
    public BoolVar not() {
        return new BoolVar(engine, Atoms.not(atom));
    }

    /** Tells whether it is fixed to true. */
    public boolean isTrue() {
        return ledger.isTrue(atom);
    }

    /** Tells whether it is fixed to false. */
    public boolean isFalse() {
        return ledger.isFalse(atom);
    }

    @Override
    public boolean isFixed() {
        return !ledger.isOpen(atom);
    }

    /** Fixes it, for a reason. */
    public void bind(boolean value, long reason) {
        ledger.raise(is(value), reason);
    }

    /** Fixes it. */
    public void bind(boolean value) {
        bind(value, engine.defaultReason());
    }

    /** Wakes a task whenever it takes a value. */
    public void when(boolean value, Task task) {
        engine.whenTrue(is(value), task);
    }

    /** Wakes a task whenever it becomes fixed. */
    public void whenBind(Task task) {
        when(true, task);
        when(false, task);
    }

    /** Runs a closure whenever it becomes fixed. */
    public void whenBind(Runnable closure) {
        whenBind(engine.task(Priority.FAST, closure));
    }

    /** Returns a trigger that runs a closure when it loses a value, until the trigger is moved. */
    public Trigger whenLoseValue(boolean value, Runnable closure) {
        Trigger trigger = new Trigger(engine, closure);
        trigger.moveTo(is(!value));
        return trigger;
    }

    @Override
    public void whenChangeDomain(Task task) {
        whenBind(task);
    }

    @Override
    public void describe(Premises premises) {
        if (premises.held(atom)) {
            premises.add(atom);
        } else if (premises.held(Atoms.not(atom))) {
            premises.add(Atoms.not(atom));
        }
    }

    @Override
    public long size() {
        return isFixed() ? 1 : 2;
    }

    @Override
    public double lowest() {
        return isTrue() ? 1 : 0;
    }

    @Override
    public double highest() {
        return isFalse() ? 0 : 1;
    }

    @Override
    public void forEachCell(IntConsumer action) {
        action.accept(Atoms.cell(atom));
    }

    @Override
    public String toString() {
        return isFixed() ? Boolean.toString(isTrue()) : "{false,true}";
    }
}
