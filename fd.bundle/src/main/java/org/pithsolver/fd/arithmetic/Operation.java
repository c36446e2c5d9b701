package org.pithsolver.fd.arithmetic;

import org.pithsolver.api.service.Call;
import org.pithsolver.api.service.Form;
import org.pithsolver.api.variable.IntVar;
import org.pithsolver.api.variable.Relaxation;
import org.pithsolver.kernel.Atoms;

/**
 * A function z = f(x, y), told by whether a box of bounds may hold a solution. The test never misses a solution, and is
 * exact when x and y are single values.
 */
abstract class Operation {
    /** What {@link #apply} returns where the function has no value. No variable can take it. */
    static final long UNDEFINED = Long.MIN_VALUE;

    /** Returns the function's value. One far beyond every variable's range may be cut short, but stays beyond it. */
    abstract long apply(long x, long y);

    /** Tests a box that is not empty, and lies within the range of variables. */
    abstract boolean mayHold(long xMin, long xMax, long yMin, long yMax, long zMin, long zMax);

    /** States the linear rules that hold when an atom does, and so z = f(x, y). */
    abstract void relax(long control, IntVar x, IntVar y, IntVar z, Relaxation rules);

    /** Posts z = f(x, y) in the form that a call names, for any signs. */
    final void post(Call call, IntVar x, IntVar y, IntVar z) {
        long control = Forms.control(call);
        call.post(new BoxFilter(this, control, x, y, z));
        if (Form.of(call.name()) == Form.REIFIED) {
            call.post(new Mismatch(this, Atoms.not(control), x, y, z));
        }
    }
}
