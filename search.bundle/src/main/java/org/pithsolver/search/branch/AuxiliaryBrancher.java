package org.pithsolver.search.branch;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pithsolver.api.flat.Sort;
import org.pithsolver.api.service.Program;
import org.pithsolver.api.service.ValueChoice;
import org.pithsolver.api.variable.BoolVar;
import org.pithsolver.api.variable.Variable;
import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.ReversibleLongs;

/** Fixes the variables that providers made and asked to have fixed. */
public final class AuxiliaryBrancher implements Brancher {
    private final Program program;
    private final List<Program.Auxiliary> auxiliaries;
    private final Map<Sort, ValueChoice> choices = new HashMap<>();
    private final ReversibleLongs firstOpen;

    /** Makes the brancher. It also sees variables that are made later. */
    public AuxiliaryBrancher(Program program) {
        this.program = program;
        this.auxiliaries = program.auxiliaries();
        this.firstOpen = program.engine().reversible(1, 0);
    }

    @Override
    public long next() {
        for (int i = firstOpen.getInt(0); i < auxiliaries.size(); i++) {
            Program.Auxiliary auxiliary = auxiliaries.get(i);
            if (!auxiliary.variable().isFixed()) {
                firstOpen.set(0, i);
                return least(auxiliary.sort(), auxiliary.variable());
            }
        }
        firstOpen.set(0, auxiliaries.size());
        return Atoms.NONE;
    }

    /** Returns the decision that takes any open variable to its least value. */
    public long least(Sort sort, Variable variable) {
        if (variable instanceof BoolVar flag) {
            return flag.is(false); // a provider's flags need no Boolean domain
        }
        ValueChoice choice = choices.get(sort);
        if (choice == null) {
            choice = program.domain(sort).valueChoice(program, "indomain_min");
            choices.put(sort, choice);
        }
        return choice.decide(variable);
    }
}
