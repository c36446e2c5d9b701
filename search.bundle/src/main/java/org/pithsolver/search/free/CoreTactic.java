package org.pithsolver.search.free;

import java.util.ArrayList;
import java.util.List;
import org.pithsolver.api.internal.ClauseStore;
import org.pithsolver.api.service.Program;
import org.pithsolver.api.variable.IntVar;
import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.Ledger;
import org.pithsolver.kernel.LongList;
import org.pithsolver.kernel.Reasons;
import org.pithsolver.kernel.ReversibleLongs;
import org.pithsolver.search.blackboard.Tuning;
import org.pithsolver.search.branch.Restarts;
import org.pithsolver.search.free.CostTerms.Addend;

/**
 * Core-guided search (Gange et al., "Core-guided and core-boosted search for CP", 2020). It decides that each term of the
 * objective is at its minimum. A set of terms that cannot all be so is replaced by one variable for their sum, with a
 * higher minimum. Heavy terms go first, and new ones wait until the old have been satisfied together.
 *
 * <p>A minimum is that under the walk's assumptions and cut. A sum's higher minimum is posted on the condition of those
 * that it rests on, so the rewriting holds for every later solve.
 */
final class CoreTactic extends Tactic {
    private final Program program;
    private final Ledger ledger;
    private final CostTerms terms;
    private final ReversibleLongs firstOpen;

    private final List<Addend> assumed = new ArrayList<>();
    private final List<Addend> core = new ArrayList<>();
    /** The negations of the assumptions that the core rests on. */
    private final LongList unless = new LongList();

    private int assumedLevels;
    private long coreMinimum;
    private boolean coreIsNew;
    private int trims;

    private long stratum = Long.MAX_VALUE;
    private boolean usable = true;

    CoreTactic(Setup setup, CostTerms terms) {
        super(setup, "cores", Restarts.constant(setup.conflicts(Tuning.CORE_CONFLICTS)));
        this.program = setup.program();
        this.ledger = program.engine().ledger();
        this.terms = terms;
        this.firstOpen = program.engine().reversible(1, 0);
    }

    @Override
    public double share() {
        return usable ? setup.get(Tuning.CORE_SHARE) : 0;
    }

    @Override
    boolean probes() {
        return false;
    }

    @Override
    long begin() {
        firstOpen.set(0, 0);
        assumedLevels = -1;
        if (core.isEmpty()) {
            do {
                assumed.clear();
                for (Addend addend : terms.addends()) {
                    if (addend.weight >= stratum && !addend.delayed && !addend.variable.isFixed()) {
                        assumed.add(addend);
                    }
                }
            } while (assumed.isEmpty() && widen());
            usable = !assumed.isEmpty();
        }
        return super.begin();
    }

    /** Lets the delayed terms in, or else the next lighter ones; returns false if there are none. */
    private boolean widen() {
        boolean woken = false;
        long heaviest = 0;
        for (Addend addend : terms.addends()) {
            woken |= addend.delayed;
            addend.delayed = false;
            heaviest = addend.weight < stratum ? Math.max(heaviest, addend.weight) : heaviest;
        }
        if (!woken && heaviest > 0) {
            stratum = (heaviest + 1) / 2;
        }
        return woken || heaviest > 0;
    }

    @Override
    public long next() {
        assumedLevels = assumedLevels < 0 ? ledger.level() : assumedLevels;
        for (int i = firstOpen.getInt(0); i < assumed.size(); i++) {
            IntVar variable = assumed.get(i).variable;
            long atMinimum = variable.le(minimumOf(variable));
            if (ledger.isFalse(atMinimum)) {
                noteCore(atMinimum);
                return Atoms.NONE;
            }
            if (!ledger.isTrue(atMinimum)) {
                firstOpen.set(0, i);
                return atMinimum;
            }
        }
        firstOpen.set(0, assumed.size());
        return Atoms.NONE;
    }

    @Override
    boolean endsRun() {
        return coreIsNew;
    }

    private long minimumOf(IntVar variable) {
        boolean isDeeper = ledger.level() > assumedLevels;
        return ledger.valueAt(variable.cell(), isDeeper ? ledger.levelStart(assumedLevels + 1) : ledger.size());
    }

    private void noteCore(long refuted) {
        ClauseStore clauses = ClauseStore.of(program);
        core.clear();
        unless.truncate(0);
        core.add(terms.cappedBy(refuted));
        coreMinimum = 1L - Atoms.threshold(refuted);
        for (long decision : clauses.decisionsBehind(Atoms.not(refuted))) {
            if (ledger.levelOf(decision) <= assumedLevels) {
                unless.add(Atoms.not(decision));
            } else {
                core.add(terms.cappedBy(decision));
                coreMinimum -= Atoms.threshold(decision);
            }
        }
        for (Addend addend : core) {
            long least = addend.variable.ge(minimumOf(addend.variable));
            for (long decision : ledger.levelOf(least) == 0 ? new long[0] : clauses.decisionsBehind(least)) {
                unless.add(Atoms.not(decision));
            }
        }
        coreIsNew = true;
    }

    @Override
    void end(boolean solved) {
        boolean mayShrink = trims < setup.get(Tuning.CORE_TRIMS) && (trims == 0 || core.size() < assumed.size());
        if (solved && core.isEmpty()) {
            widen();
        } else if (coreIsNew && core.size() > 2 && mayShrink) {
            trims++; // a core lists its terms latest first, and assuming them in that order often gives a smaller one
            assumed.clear();
            assumed.addAll(core);
        } else if (!core.isEmpty()) {
            program.engine().enforce(this::reformulateWhole);
            trims = 0;
            core.clear();
        }
        coreIsNew = false;
    }

    /** No limit may cut it short, since the program may be searched again. */
    private void reformulateWhole() {
        program.engine().setPulse(null);
        try {
            reformulate();
        } finally {
            program.engine().setPulse(setup.board());
        }
    }

    private void reformulate() {
        long weight = Long.MAX_VALUE;
        long minimum = 0;
        long maximum = 0;
        List<Addend> parts = new ArrayList<>();
        for (Addend addend : core) {
            weight = Math.min(weight, addend.weight);
            minimum += addend.variable.min();
            maximum += addend.variable.max();
            parts.add(new Addend(addend.variable, 1));
        }
        minimum = unless.size() == 0 ? coreMinimum : minimum;
        if (Math.max(Math.abs(maximum), Math.abs(minimum)) > Atoms.MAX_VALUE / 2) {
            usable = false;
            return;
        }
        IntVar sum = program.newInt(minimum, maximum);
        unless.add(sum.ge(coreMinimum));
        program.addClause(unless.toArray());
        postAtMost(parts, 0, sum);
        for (Addend addend : core) {
            addend.weight -= weight;
        }
        terms.add(sum, weight);
        terms.cost.updateMin(terms.minimum(), Reasons.GIVEN);
        if (++terms.cores > terms.coresLinked + terms.coresLinked / 4) {
            terms.coresLinked = terms.cores;
            postAtMost(new ArrayList<>(terms.addends()), terms.constant, terms.cost);
        }
    }

    private void postAtMost(List<Addend> addends, long constant, IntVar limit) {
        long[] factors = new long[addends.size() + 1];
        IntVar[] variables = new IntVar[factors.length];
        for (int i = 0; i < addends.size(); i++) {
            factors[i] = addends.get(i).weight;
            variables[i] = addends.get(i).variable;
        }
        factors[addends.size()] = -1;
        variables[addends.size()] = limit;
        terms.posted += factors.length;
        program.post("int_lin_le", factors, variables, -constant);
    }
}
