package org.pithsolver.search.core;

import java.util.Arrays;
import org.pithsolver.api.flat.FlatModel;
import org.pithsolver.api.flat.FlatVar;
import org.pithsolver.api.service.Domain;
import org.pithsolver.api.service.Program;
import org.pithsolver.api.variable.Variable;
import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.LongList;
import org.pithsolver.kernel.Reasons;

/**
 * What holds for one solve only: its assumptions, and, where the program will be solved again, the flag that guards the
 * clauses that block solutions.
 */
final class Scope {
    private final Program program;
    private final FlatModel model;
    private final boolean reusable;
    private final long guard;
    private final LongList assumptions = new LongList();

    Scope(Program program, FlatModel model, long[] assumed, boolean reusable) {
        this.program = program;
        this.model = model;
        this.reusable = reusable || assumed.length > 0;
        this.guard = this.reusable ? program.engine().newFlag() : Atoms.TRUE;
        if (this.reusable) {
            assumptions.add(guard);
        }
        for (long atom : assumed) {
            assumptions.add(atom);
        }
    }

    /** Tells whether the root must stay as the model left it. */
    boolean isReusable() {
        return reusable;
    }

    /** The atoms to decide first, one on each level. */
    LongList assumptions() {
        return assumptions;
    }

    /** Returns the caller's own among some assumptions. */
    long[] assumedAmong(long[] atoms) {
        return Arrays.stream(atoms).filter(atom -> atom != guard).toArray();
    }

    /** Returns the clause that says that some output differs from its present value. */
    long[] blockingClause() {
        LongList same = new LongList();
        for (FlatVar flat : model.variables()) {
            if (model.isOutput(flat)) {
                Domain domain = program.domain(flat.sort());
                Variable variable = program.variable(flat);
                domain.atomsOf(variable, domain.valueOf(variable), same::add);
            }
        }
        return nogood(same);
    }

    /** Returns the clause that, for this solve, forbids some atoms together. */
    long[] nogood(LongList atoms) {
        long[] clause = new long[atoms.size() + 1];
        for (int i = 0; i < atoms.size(); i++) {
            clause[i] = Atoms.not(atoms.get(i));
        }
        clause[atoms.size()] = Atoms.not(guard);
        return clause;
    }

    /** Takes the program back to the root, and lets go of the guarded clauses. */
    void close() {
        program.engine().backtrackTo(0);
        if (reusable) {
            program.engine().enforce(Atoms.not(guard), Reasons.GIVEN);
        }
    }
}
