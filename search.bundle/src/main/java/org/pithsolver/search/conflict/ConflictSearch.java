package org.pithsolver.search.conflict;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.pithsolver.api.flat.FlatConstraint;
import org.pithsolver.api.flat.FlatModel;
import org.pithsolver.api.flat.FlatVar;
import org.pithsolver.api.service.Concretizer;
import org.pithsolver.api.service.Program;
import org.pithsolver.api.service.Services;
import org.pithsolver.api.variable.BoolVar;
import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.Reasons;
import org.pithsolver.kernel.Status;
import org.pithsolver.kernel.Stop;
import org.pithsolver.search.Conflict;
import org.pithsolver.search.Outcome;
import org.pithsolver.search.SolveOptions;
import org.pithsolver.search.core.Budget;
import org.pithsolver.search.core.Solve;
import org.pithsolver.search.flat.FlatResult;

/**
 * Finds a minimal conflict by deletion with core refinement (Marques-Silva and Lynce, "On improving MUS extraction
 * algorithms", 2011). One program with a switch for each group serves every test and keeps what it learns, and each
 * refutation drops all the groups that its proof did not use.
 */
public final class ConflictSearch {
    private final Services services;
    private final FlatModel background;
    private final List<List<FlatConstraint>> groups;
    private final SolveOptions options;
    private final Budget budget;

    /** The smallest conflict so far. */
    private final BitSet members = new BitSet();

    private Outcome outcome = Outcome.UNKNOWN;
    private boolean inDoubt;

    private ConflictSearch(
            Services services, FlatModel background, List<List<FlatConstraint>> groups, SolveOptions given) {
        this.services = services;
        this.background = background;
        this.groups = groups;
        this.options = given.withLearning(true)
                .withFreeSearch(true)
                .withAllSolutions(false)
                .withSolutionLimit(1)
                .withThreads(1);
        this.budget = new Budget(options);
    }

    /** Returns the indices of groups that conflict, given the background's variables and constraints. */
    public static Conflict<Integer> find(
            Services services, FlatModel background, List<List<FlatConstraint>> groups, SolveOptions options) {
        ConflictSearch search = new ConflictSearch(services, background, groups, options);
        try {
            search.run();
        } catch (Stop | OutOfMemoryError limit) {
            search.inDoubt = true;
        }
        boolean isMinimal = search.outcome == Outcome.UNSATISFIABLE && !search.inDoubt;
        return new FoundConflict<>(
                search.outcome, search.members.stream().boxed().toList(), isMinimal);
    }

    private void run() {
        // The plain model is the cheapest to refute, reports its own faults best, and gives a limit something to
        // return.
        outcome = solvePlainly();
        if (outcome != Outcome.UNSATISFIABLE) {
            return;
        }
        members.set(0, groups.size());
        Switches switches = new Switches(background);
        List<FlatVar> flags = new ArrayList<>();
        for (List<FlatConstraint> group : groups) {
            budget.run();
            flags.add(switches.add(group));
        }
        FlatModel model = switches.model();
        Program program = services.best(Concretizer.class).create(services, true, options.seed());
        program.engine().setPulse(budget);
        if (program.engine().enforce(() -> program.load(model, 0)) == Status.SUSPENDED) {
            long[] atoms = flags.stream()
                    .mapToLong(flag -> ((BoolVar) program.variable(flag)).atom())
                    .toArray();
            if (test(model, program, atoms, new BitSet()).isEmpty()) {
                shrink(model, program, atoms);
                return;
            }
        }
        members.clear(); // with every switch off there is no solution, so the background has none
    }

    private void shrink(FlatModel model, Program program, long[] atoms) {
        BitSet open = test(model, program, atoms, members).orElse((BitSet) members.clone());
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
            program.engine().setPulse(budget);
            for (int i = settled.nextClearBit(0); i < atoms.length; i = settled.nextClearBit(i + 1)) {
                if (!open.get(i)) {
                    settled.set(i);
                    program.engine().enforce(needed.get(i) ? atoms[i] : Atoms.not(atoms[i]), Reasons.GIVEN);
                }
            }
            int tried = open.length() - 1;
            open.clear(tried);
            Optional<BitSet> core = test(model, program, atoms, open);
            needed.set(tried, core.isEmpty());
            open = core.orElse(open);
        }
    }

    /** Returns those of some groups that a refutation used, or nothing if they were not refuted. */
    private Optional<BitSet> test(FlatModel model, Program program, long[] atoms, BitSet assumed) {
        long[] assumptions = assumed.stream().mapToLong(i -> atoms[i]).toArray();
        try (Solve solve = new Solve(services, model, remaining(), program, assumptions)) {
            if (conclude(solve) != Outcome.UNSATISFIABLE) {
                return Optional.empty();
            }
            Set<Long> used = Arrays.stream(solve.core()).boxed().collect(Collectors.toCollection(HashSet::new));
            BitSet core = new BitSet();
            assumed.stream().filter(i -> used.remove(atoms[i])).forEach(core::set);
            return Optional.of(core);
        }
    }

    private Outcome solvePlainly() {
        FlatModel model = background.copy();
        model.satisfy();
        for (List<FlatConstraint> group : groups) {
            group.forEach(model::add);
        }
        try (Solve solve = new Solve(services, model, remaining())) {
            return conclude(solve);
        }
    }

    private Outcome conclude(Solve solve) {
        solve.next();
        FlatResult result = solve.result();
        if (result.outcome() == Outcome.UNKNOWN) {
            inDoubt = true;
            if (result.ranOutOfMemory()) {
                budget.spend();
            }
        }
        return result.outcome();
    }

    /** Returns the options for one more solve, or stops if the time is up. */
    private SolveOptions remaining() {
        budget.run();
        return options.timeLimit()
                .map(limit -> options.withTimeLimit(limit.minusNanos(budget.elapsedNanos())))
                .orElse(options);
    }
}
