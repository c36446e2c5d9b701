package org.pithsolver.search.branch;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.pithsolver.api.flat.FlatConstraint;
import org.pithsolver.api.flat.FlatModel;
import org.pithsolver.api.flat.FlatVar;
import org.pithsolver.api.service.Program;
import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.Ledger;
import org.pithsolver.kernel.Reasons;

/**
 * For each variable of a model, the number of its constraints, and that number weighted by their failures (Boussemart et
 * al., "Boosting systematic search by weighting constraints", 2004). It costs nothing until a brancher enables it.
 */
public final class Weights implements Consumer<FlatVar> {
    private final Program program;
    private final FlatModel model;
    private int[] degrees = {};
    private long[] failures = {};

    /** For each pair of cells, one more than the index of a variable that it belongs to. */
    private int[] owners = {};

    private boolean enabled;

    /** For each variable, the places that it has in tournaments. It is empty until there is one. */
    private @Nullable Seat[] seats = {};

    private record Seat(
            Tournament tournament, int place, @Nullable Seat next) {}

    /** Makes weights that are not yet enabled. */
    public Weights(Program program, FlatModel model) {
        this.program = program;
        this.model = model;
    }

    void enable() {
        if (enabled) {
            return;
        }
        enabled = true;
        degrees = new int[model.variables().size()];
        failures = new long[degrees.length];
        owners = new int[program.engine().ledger().cells() / 2];
        for (FlatConstraint constraint : model.constraints()) {
            constraint.forEachVariable(variable -> degrees[variable.index()]++);
        }
        for (FlatVar variable : model.variables()) {
            program.variable(variable).forEachCell(cell -> {
                if (owners[cell >> 1] == 0 || !program.isView(variable)) {
                    owners[cell >> 1] = variable.index() + 1;
                }
            });
        }
    }

    /** Tells a tournament of each later change in the weight of its variables, which are given by index. */
    void report(int[] variables, Tournament tournament) {
        if (seats.length == 0) {
            seats = new Seat[failures.length];
        }
        for (int place = 0; place < variables.length; place++) {
            seats[variables[place]] = new Seat(tournament, place, seats[variables[place]]);
        }
    }

    int degree(int variable) {
        return degrees[variable];
    }

    double weight(int variable) {
        return 1.0 + degrees[variable] + failures[variable];
    }

    /** Notes the engine's standing conflict. One that no constraint owns is blamed on the cells that met. */
    public void noteFailure() {
        if (!enabled) {
            return;
        }
        FlatConstraint culprit = program.sourceOf(program.engine().culprit());
        Ledger ledger = program.engine().ledger();
        if (culprit != null) {
            culprit.forEachVariable(this);
        } else {
            blame(ledger.conflictAtom());
            if (Reasons.isAtom(ledger.conflictReason())) {
                blame(ledger.conflictReason());
            }
        }
    }

    private void blame(long atom) {
        int pair = Atoms.cell(atom) >> 1;
        if (pair > 0 && pair < owners.length && owners[pair] != 0) {
            charge(owners[pair] - 1);
        }
    }

    private void charge(int variable) {
        failures[variable]++;
        for (Seat seat = seats.length == 0 ? null : seats[variable]; seat != null; seat = seat.next()) {
            seat.tournament().touch(seat.place());
        }
    }

    /** Charges a variable of the constraint that failed. */
    @Override
    public void accept(FlatVar variable) {
        if (variable.index() < failures.length) {
            charge(variable.index());
        }
    }
}
