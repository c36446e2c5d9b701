package org.pithsolver.search.tree;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.pithsolver.api.flat.FlatModel;
import org.pithsolver.api.flat.FlatVar;
import org.pithsolver.api.service.Program;
import org.pithsolver.api.variable.BoolVar;
import org.pithsolver.api.variable.IntVar;
import org.pithsolver.api.variable.Variable;
import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.Ledger;
import org.pithsolver.kernel.LongList;
import org.pithsolver.kernel.ReversibleLongs;

/** A model's output variables: whether they are all fixed, and which decisions their values settle. */
final class Outputs {
    private final Ledger ledger;
    private final List<Variable> variables = new ArrayList<>();
    private final ReversibleLongs firstOpen;

    /** The two sides of a decision on any other output may give the same answer. */
    private final List<Variable> exact = new ArrayList<>();

    /** The pairs of cells that fixing the outputs closes, and the Boolean outputs, which may leave their pair open. */
    private final BitSet pairs = new BitSet();

    private final LongList atoms = new LongList();
    private int cellsSeen;

    Outputs(Program program, FlatModel model) {
        this.ledger = program.engine().ledger();
        this.firstOpen = program.engine().reversible(1, 0);
        for (FlatVar variable : model.variables()) {
            if (model.isOutput(variable)) {
                variables.add(program.variable(variable));
                if (program.domain(variable.sort()).isExact()) {
                    exact.add(program.variable(variable));
                }
                if (program.variable(variable) instanceof BoolVar truth) {
                    atoms.add(truth.is(true));
                    atoms.add(truth.is(false));
                } else {
                    program.variable(variable).forEachCell(this::addIfTwoValued);
                }
            }
        }
        atoms.sort();
    }

    /** A set's element may be just one bound of a wider pair, which fixing the set does not close. */
    private void addIfTwoValued(int cell) {
        if ((long) ledger.value(cell) + ledger.value(cell ^ 1) >= -1) {
            pairs.set(cell >> 1);
        }
    }

    boolean areFixed() {
        int first = firstOpen.getInt(0);
        while (first < variables.size() && variables.get(first).isFixed()) {
            first++;
        }
        firstOpen.set(0, first);
        return first == variables.size();
    }

    /** Tells whether an atom's truth follows from the outputs' values, so that its two sides give different answers. */
    boolean settle(long atom) {
        int pair = Atoms.cell(atom) >> 1;
        if (2 * pair >= cellsSeen) {
            cellsSeen = ledger.cells();
            for (Variable variable : exact) {
                if (variable instanceof IntVar) {
                    variable.forEachCell(cell -> pairs.set(cell >> 1));
                }
            }
        }
        return pairs.get(pair) || atoms.search(atom) >= 0;
    }
}
