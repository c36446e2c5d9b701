package org.pithsolver.search.watch;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pithsolver.api.flat.FlatModel;
import org.pithsolver.api.flat.FlatVar;
import org.pithsolver.api.service.Program;
import org.pithsolver.api.variable.BoolVar;
import org.pithsolver.api.variable.IntVar;
import org.pithsolver.api.variable.Variable;
import org.pithsolver.kernel.Atoms;

/** Spells decisions with the names of a model's integers and Booleans. */
final class AtomNames {
    private final Program program;
    private final FlatModel model;

    /** For each pair of cells, a variable that it belongs to: the user's own rather than an introduced one. */
    private final Map<Integer, FlatVar> owners = new HashMap<>();

    private int cellsSeen;

    AtomNames(Program program, FlatModel model) {
        this.program = program;
        this.model = model;
    }

    /** Returns the label of a branch's second child. After a jump it is reached by a learnt clause, not by negation. */
    String afterReturn(long atom, boolean jumped) {
        return jumped && program.engine().ledger().isLearning() ? "(learnt)" : of(Atoms.not(atom));
    }

    String of(long atom) {
        FlatVar owner = ownerOf(Atoms.cell(atom));
        Variable variable = owner == null ? null : program.variable(owner);
        if (variable instanceof BoolVar bool && (atom == bool.atom() || atom == Atoms.not(bool.atom()))) {
            return owner + " = " + (atom == bool.atom());
        }
        if (!(variable instanceof IntVar x)) {
            return owner == null ? "" : owner.name();
        }
        if (Atoms.cell(atom) >> 1 == x.cell() >> 1) {
            return owner + (Atoms.cell(atom) == x.cell() ? " >= " : " <= ") + x.boundOf(atom);
        }
        long value = x.valueOfFlag(atom);
        return owner + (x.eq(value) == atom ? " = " : " != ") + value;
    }

    /** Flags are made as the search goes, so a new cell calls for another look. */
    private @Nullable FlatVar ownerOf(int cell) {
        if (cell >= cellsSeen) {
            cellsSeen = program.engine().ledger().cells();
            for (FlatVar variable : model.variables()) {
                program.variable(variable).forEachCell(own -> owners.merge(own >> 1, variable, this::better));
            }
        }
        return owners.get(cell >> 1);
    }

    private FlatVar better(FlatVar earlier, FlatVar later) {
        return model.isIntroduced(earlier) && !model.isIntroduced(later) ? later : earlier;
    }
}
