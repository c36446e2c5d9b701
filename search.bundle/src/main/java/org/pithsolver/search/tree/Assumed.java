package org.pithsolver.search.tree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.pithsolver.api.flat.FlatVar;
import org.pithsolver.api.service.Domain;
import org.pithsolver.api.service.Program;
import org.pithsolver.api.variable.Variable;
import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.LongList;
import org.pithsolver.kernel.Reasons;

/**
 * What holds for one walk only: the request's assumptions and the walk's own, each decided on a level of its own. On a
 * program that will be searched again a flag comes before them, and guards the clauses that only this walk may use.
 */
final class Assumed {
    /** The atoms to decide first. It is empty if the walk owns the root. */
    final LongList atoms = new LongList();

    private final Cursor cursor;
    private final long[] asked;
    private final long guard;
    private boolean isGuardUsed;

    Assumed(Cursor cursor, long[] own) {
        this.cursor = cursor;
        this.asked = cursor.assumptions();
        Copy copy = cursor.copy;
        boolean ownsRoot = !copy.isKept && asked.length + own.length == 0;
        if (!ownsRoot) {
            copy.spareFlag = copy.spareFlag == Atoms.NONE ? cursor.engine.newFlag() : copy.spareFlag;
            atoms.add(copy.spareFlag);
        }
        this.guard = ownsRoot ? Atoms.TRUE : copy.spareFlag;
        for (long[] some : List.of(asked, own)) {
            for (long atom : some) {
                atoms.add(atom);
            }
        }
    }

    static long[] with(long[] atoms, long more) {
        long[] longer = Arrays.copyOf(atoms, atoms.length + 1);
        longer[atoms.length] = more;
        return longer;
    }

    /** Tells the blackboard which of the request's assumptions are among some decisions that conflict. */
    void noteCore(long[] decisions) {
        Set<Long> used = new HashSet<>();
        for (long decision : decisions) {
            used.add(decision);
        }
        List<Integer> core = new ArrayList<>();
        for (int i = 0; i < asked.length; i++) {
            if (used.remove(asked[i])) {
                core.add(i);
            }
        }
        // The other parts of an enumeration may rest on other assumptions.
        if (atoms.size() <= asked.length + 1) {
            cursor.board.noteCore(core);
        }
    }

    /** Requires that some output differs from its present value. */
    void blockSolution() {
        LongList same = new LongList();
        Program program = cursor.program;
        for (FlatVar flat : cursor.copy.model.variables()) {
            if (cursor.copy.model.isOutput(flat)) {
                Domain domain = program.domain(flat.sort());
                Variable variable = program.variable(flat);
                domain.atomsOf(variable, domain.valueOf(variable), same::add);
            }
        }
        forbid(List.of(same.toArray()));
    }

    /** Requires, for this walk, that the atoms of each of some sets do not all hold; and propagates. */
    void forbid(List<long[]> nogoods) {
        isGuardUsed |= !nogoods.isEmpty();
        cursor.engine.enforce(() -> {
            for (long[] nogood : nogoods) {
                long[] clause = with(nogood, guard);
                Arrays.setAll(clause, i -> Atoms.not(clause[i]));
                cursor.clauses.add(clause);
            }
        });
    }

    /** At the root, lets go of the guarded clauses. */
    void close() {
        if (isGuardUsed && guard != Atoms.TRUE) {
            cursor.copy.spareFlag = Atoms.NONE;
            cursor.engine.enforce(Atoms.not(guard), Reasons.GIVEN);
        }
    }
}
