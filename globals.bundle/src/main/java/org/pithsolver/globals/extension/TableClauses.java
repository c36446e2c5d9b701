package org.pithsolver.globals.extension;

import org.pithsolver.api.service.Space;
import org.pithsolver.api.variable.IntVar;
import org.pithsolver.kernel.Atoms;

/**
 * A table as clauses on which unit propagation is domain consistent. Two columns take the support encoding (Gent 2002),
 * and more take a flag for each row (Bacchus 2007). The domains must hold only values that have rows.
 */
final class TableClauses {
    private TableClauses() {}

    static void post(Space space, IntVar[] x, Rows rows) {
        long[] atoms = new long[rows.slotCount()];
        int[] uses = new int[atoms.length];
        for (int row = 0; row < rows.count(); row++) {
            for (int column = 0; column < x.length; column++) {
                int slot = rows.slot(row, column);
                if (uses[slot]++ == 0) {
                    atoms[slot] = x[column].eq(rows.value(column, slot));
                }
            }
        }
        long[][] clauses = new long[atoms.length][];
        for (int slot = 0; slot < atoms.length; slot++) {
            clauses[slot] = new long[uses[slot] + 1];
            clauses[slot][0] = Atoms.not(atoms[slot]);
        }
        int[] filled = new int[atoms.length];
        for (int row = 0; row < rows.count(); row++) {
            long chosen = x.length == 2 ? Atoms.NONE : rowAtom(space, rows, row, atoms, uses);
            for (int column = 0; column < x.length; column++) {
                int slot = rows.slot(row, column);
                clauses[slot][++filled[slot]] = x.length == 2 ? atoms[rows.slot(row, 1 - column)] : chosen;
            }
        }
        for (int column = 0; column < x.length; column++) {
            for (int slot = rows.firstSlot(column); slot < rows.firstSlot(column + 1); slot++) {
                if (uses[slot] > 0) {
                    space.addClause(clauses[slot]);
                }
            }
        }
    }

    /** Returns an atom that implies a row: a value that only this row has, if there is one. */
    private static long rowAtom(Space space, Rows rows, int row, long[] atoms, int[] uses) {
        long chosen = Atoms.NONE;
        for (int column = 0; column < rows.arity() && chosen == Atoms.NONE; column++) {
            int slot = rows.slot(row, column);
            chosen = uses[slot] == 1 ? atoms[slot] : Atoms.NONE;
        }
        chosen = chosen == Atoms.NONE ? space.engine().newFlag() : chosen;
        for (int column = 0; column < rows.arity(); column++) {
            space.addClause(Atoms.not(chosen), atoms[rows.slot(row, column)]);
        }
        return chosen;
    }
}
