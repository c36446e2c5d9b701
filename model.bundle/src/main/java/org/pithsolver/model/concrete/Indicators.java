package org.pithsolver.model.concrete;

import java.util.HashMap;
import java.util.Map;
import org.pithsolver.api.service.Space;
import org.pithsolver.api.variable.IntVar;
import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.Engine;
import org.pithsolver.kernel.Ledger;

/** Atoms as 0/1 integers. A flag is one already; a bound of a wider pair gets a flag, tied to it by two clauses. */
final class Indicators {
    private final Space space;
    private final Map<Long, Long> flags = new HashMap<>();

    Indicators(Space space) {
        this.space = space;
    }

    IntVar of(long atom) {
        Engine engine = space.engine();
        Ledger ledger = engine.ledger();
        if (!ledger.isOpen(atom)) {
            return IntVar.constant(engine, ledger.isTrue(atom) ? 1 : 0);
        }
        int cell = Atoms.cell(atom);
        if (ledger.value(cell & ~1) == 0 && ledger.value(cell | 1) == -1) {
            return IntVar.ofFlag(engine, atom);
        }
        boolean negated = (cell & 1) == 1;
        long flag = flagOf(negated ? Atoms.not(atom) : atom);
        return IntVar.ofFlag(engine, negated ? Atoms.not(flag) : flag);
    }

    private long flagOf(long atom) {
        Long known = flags.get(atom);
        if (known != null) {
            return known;
        }
        long flag = space.engine().newFlag();
        if (space.engine().level() == 0) {
            flags.put(atom, flag);
        }
        space.addClause(Atoms.not(flag), atom);
        space.addClause(flag, Atoms.not(atom));
        return flag;
    }
}
