package org.pithsolver.search.conflict;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.pithsolver.api.flat.FlatConstraint;
import org.pithsolver.api.flat.FlatModel;
import org.pithsolver.api.flat.FlatVar;
import org.pithsolver.api.flat.Term;
import org.pithsolver.api.service.Services;
import org.pithsolver.kernel.Stop;
import org.pithsolver.search.Conflict;
import org.pithsolver.search.Outcome;
import org.pithsolver.search.SolveOptions;
import org.pithsolver.search.StopReason;
import org.pithsolver.search.blackboard.Blackboard;
import org.pithsolver.search.blackboard.Budget;
import org.pithsolver.search.blackboard.Request;
import org.pithsolver.search.solve.Solve;
import org.pithsolver.search.tree.Workspace;

/**
 * Finds a minimal conflict by deletion with core refinement (Marques-Silva and Lynce, "On improving MUS extraction
 * algorithms", 2011). One program with a switch for each group serves every test and keeps what it learns, and each
 * refutation drops all the groups that its proof did not use. The tests share one budget.
 */
public final class ConflictSearch {
    private final Services services;
    private final SolveOptions options;
    private final Budget budget;
    private final Switches switches;
    private final Workspace workspace;
    private final List<FlatVar> flags = new ArrayList<>();

    /** The smallest conflict so far. */
    private final BitSet members = new BitSet();

    private Outcome outcome = Outcome.UNKNOWN;
    private boolean inDoubt;

    private record Finding<T>(Outcome outcome, List<T> members, StopReason stopReason) implements Conflict<T> {
        @Override
        public boolean isMinimal() {
            return stopReason == StopReason.PROOF;
        }

        @Override
        public <U> Conflict<U> map(Function<? super T, ? extends U> form) {
            return new Finding<>(outcome, members.stream().<U>map(form).toList(), stopReason);
        }
    }

    private ConflictSearch(Services services, FlatModel background, SolveOptions given, Budget budget) {
        this.services = services;
        this.options = given.withLearning(true)
                .withFreeSearch(true)
                .withAllSolutions(false)
                .withSolutionLimit(1)
                .withEngine(SolveOptions.OWN_ENGINE)
                .withThreads(1);
        this.budget = budget;
        this.switches = new Switches(background);
        this.workspace = new Workspace(services, switches.model(), options.withPresolve(false), true);
    }

    /** Returns the indices of groups that conflict, given the background's variables and constraints. */
    public static Conflict<Integer> find(
            Services services,
            FlatModel background,
            List<List<FlatConstraint>> groups,
            SolveOptions options,
            Budget budget) {
        ConflictSearch search = new ConflictSearch(services, background, options, budget);
        if (!options.engine().equals(SolveOptions.OWN_ENGINE)) {
            Request.warn("a conflict is found by Pith's own engine, not by '" + options.engine() + "'");
        }
        StopReason reason;
        try {
            search.run(background, groups);
            reason = search.outcome == Outcome.SATISFIED ? StopReason.SOLUTIONS : StopReason.PROOF;
        } catch (Stop limit) {
            reason = Objects.requireNonNullElse(budget.reason(), StopReason.CANCELLATION);
        } catch (OutOfMemoryError e) {
            reason = StopReason.MEMORY;
        }
        return new Finding<>(
                search.outcome,
                search.members.stream().boxed().toList(),
                search.inDoubt && reason == StopReason.PROOF ? StopReason.INCOMPLETE : reason);
    }

    private void run(FlatModel background, List<List<FlatConstraint>> groups) {
        // The plain model is the cheapest to refute, reports its own faults best, and gives a limit something to
        // return.
        FlatModel plain = background.copy();
        plain.satisfy();
        for (List<FlatConstraint> group : groups) {
            group.forEach(plain::add);
        }
        outcome = conclude(Solve.once(services, plain, options, budget));
        if (outcome != Outcome.UNSATISFIABLE) {
            return;
        }
        members.set(0, groups.size());
        for (List<FlatConstraint> group : groups) {
            budget.run();
            flags.add(switches.add(group));
        }
        if (test(new BitSet()).isEmpty()) {
            shrink();
        } else {
            members.clear(); // with every switch off there is no solution, so the background has none
        }
    }

    private void shrink() {
        BitSet open = test(members).orElse((BitSet) members.clone());
        BitSet needed = new BitSet();
        BitSet settled = new BitSet();
        while (true) {
            members.clear();
            members.or(needed);
            members.or(open);
            if (open.isEmpty()) {
                return;
            }
            // What is settled goes to the root, where it costs no level and shortens what is learnt.
            for (int i = settled.nextClearBit(0); i < flags.size(); i = settled.nextClearBit(i + 1)) {
                if (!open.get(i)) {
                    settled.set(i);
                    switches.fix(flags.get(i), needed.get(i));
                }
            }
            int tried = open.length() - 1;
            open.clear(tried);
            Optional<BitSet> core = test(open);
            needed.set(tried, core.isEmpty());
            open = core.orElse(open);
        }
    }

    /** Returns those of some groups that a refutation used, or nothing if they were not refuted. */
    private Optional<BitSet> test(BitSet groups) {
        int[] indices = groups.stream().toArray();
        List<Term> assumed = groups.stream().<Term>mapToObj(flags::get).toList();
        Blackboard board = new Blackboard(new Request(services, switches.model(), options, assumed), budget);
        if (conclude(new Solve(board, workspace, null)) != Outcome.UNSATISFIABLE) {
            return Optional.empty();
        }
        BitSet core = new BitSet();
        board.core().forEach(place -> core.set(indices[place]));
        return Optional.of(core);
    }

    private Outcome conclude(Solve solve) {
        Outcome found = solve.run(solution -> true).outcome();
        if (found == Outcome.UNKNOWN) {
            budget.run();
            inDoubt = true;
        }
        return found;
    }
}
