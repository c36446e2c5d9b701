package org.pithsolver.search.free;

import org.jspecify.annotations.Nullable;
import org.pithsolver.api.service.Program;
import org.pithsolver.kernel.Ledger;
import org.pithsolver.search.SolveOptions;
import org.pithsolver.search.blackboard.Tuning;
import org.pithsolver.search.branch.ActivityBrancher;
import org.pithsolver.search.branch.Phases;

/** What free search has learnt of one program, besides clauses. It serves every later solve of that program. */
public final class Experience {
    final Phases phases;
    /** Activity's own runs keep their activities apart from the other tactics', whose conflicts would mislead them. */
    final ActivityBrancher ownActivity;

    final ActivityBrancher sideActivity;
    /** The objective as cores have rewritten it. */
    @Nullable
    CostTerms terms;

    long conflicts;
    long conflictsAtVivify;
    long workAtVivify;

    /** Makes the experience of a program that has not been searched. */
    public Experience(Program program, SolveOptions options, int style) {
        Ledger ledger = program.engine().ledger();
        double decay = Tuning.ACTIVITY_DECAY.in(options, style);
        this.phases = new Phases(ledger);
        this.ownActivity = new ActivityBrancher(ledger, phases, program.random(), decay);
        this.sideActivity = new ActivityBrancher(ledger, phases, program.random(), decay);
    }

    /** Returns the number of terms in the constraints that cores have added to the program. */
    public long termsPosted() {
        return terms == null ? 0 : terms.posted;
    }
}
