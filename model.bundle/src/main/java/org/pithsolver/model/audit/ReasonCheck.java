package org.pithsolver.model.audit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pithsolver.api.flat.FlatConstraint;
import org.pithsolver.api.internal.Blame;
import org.pithsolver.api.service.Program;
import org.pithsolver.api.service.ProviderException;
import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.Engine;
import org.pithsolver.kernel.Ledger;
import org.pithsolver.kernel.Premises;
import org.pithsolver.kernel.Priority;
import org.pithsolver.kernel.Reasons;
import org.pithsolver.kernel.Status;
import org.pithsolver.kernel.Task;
import org.pithsolver.kernel.Witness;

/**
 * Verifies the reasons that propagators give during a solve. Each is asked for when its propagation has ended, and
 * again at every conflict below, as late as conflict analysis would ask. Its premises must have held before the pruning.
 * A plugin's premises must also imply the pruning, under its constraint alone; some of Pith's own propagators serve
 * several constraints at once, so that cannot be asked of them.
 */
public final class ReasonCheck implements Witness {
    private static final int MOST_REMEMBERED = 200_000;

    private final Program program;
    private final Engine engine;
    private final Ledger ledger;
    private final Premises premises;
    private final Task monitor;
    private final Map<Integer, Suspect> suspects = new HashMap<>();
    private final Set<List<Long>> seen = new HashSet<>();

    /** The runs of tasks on this branch that pruned or failed. */
    private final List<Firing> runs = new ArrayList<>();

    private int checked;

    private record Firing(int constraint, int firstEntry, int endEntry, boolean failed) {}

    private ReasonCheck(Program program) {
        this.program = program;
        this.engine = program.engine();
        this.ledger = engine.ledger();
        this.premises = new Premises(ledger);
        this.monitor = engine.task(Priority.ALWAYS, this::checkRuns);
    }

    /** Starts to check a program that is at the root. A wrong reason then ends its solve with a {@link ProviderException}. */
    public static void attach(Program program) {
        Engine engine = program.engine();
        if (!engine.ledger().isLearning() || engine.hasWitness() || engine.propagate() == Status.FAILED) {
            return;
        }
        ReasonCheck check = new ReasonCheck(program);
        for (int constraint = 0; constraint < engine.constraintCount(); constraint++) {
            FlatConstraint source = program.sourceOf(constraint);
            if (source != null
                    && !Blame.isOwn(engine.constraint(constraint).getClass().getName())) {
                check.suspects.put(constraint, new Suspect(program, source));
            }
        }
        engine.setWitness(check);
    }

    @Override
    public void ran(int constraint, int firstEntry, boolean failed) {
        if (constraint >= 0 && ledger.isRecording() && (failed || ledger.size() > firstEntry)) {
            runs.add(new Firing(constraint, firstEntry, ledger.size(), failed));
            engine.onBacktrack(unused -> forgetLastRun(), 0);
        }
        monitor.schedule();
    }

    private void forgetLastRun() {
        runs.remove(runs.size() - 1);
        checked = Math.min(checked, runs.size());
    }

    private void checkRuns() {
        for (Firing run : runs.subList(engine.isFailed() ? 0 : checked, runs.size())) {
            for (int entry = run.firstEntry(); entry < run.endEntry(); entry++) {
                long reason = ledger.reasonAt(entry);
                if (reason != Reasons.DECISION && !Reasons.isClause(reason)) {
                    checkEntry(run, entry, ledger.after(entry));
                    checkEntry(run, entry, ledger.before(entry) + 1);
                }
            }
            if (run.failed() && engine.isFailed() && ledger.conflictReason() != Reasons.DECISION) {
                premises.truncate(0);
                ledger.explainConflict(premises);
                check(run.constraint(), Atoms.FALSE);
            }
        }
        checked = runs.size();
    }

    private void checkEntry(Firing run, int entry, int threshold) {
        long needed = Atoms.of(ledger.cellAt(entry), threshold);
        premises.truncate(0);
        ledger.explain(entry, needed, premises);
        check(run.constraint(), needed);
    }

    private void check(int constraint, long conclusion) {
        Suspect suspect = suspects.get(constraint);
        List<Long> atoms = new ArrayList<>();
        for (int i = 0; i < premises.size(); i++) {
            long atom = premises.get(i);
            if (!Reasons.isAtom(atom) || Atoms.cell(atom) >= ledger.cells()) {
                throw fault(constraint, "a premise of " + describe(suspect, conclusion) + " is not an atom");
            }
            if (!premises.held(atom)) {
                throw fault(
                        constraint,
                        "the premise " + describe(suspect, atom) + " did not hold when it inferred "
                                + describe(suspect, conclusion));
            }
            atoms.add(atom);
        }
        if (suspect == null || !isNew(constraint, atoms, conclusion)) {
            return;
        }
        String solution = suspect.refute(atoms, conclusion);
        if (solution != null) {
            List<String> words = atoms.stream().map(suspect::describe).toList();
            throw fault(
                    constraint,
                    "it inferred " + suspect.describe(conclusion) + " from " + words + ", which excludes its solution "
                            + solution);
        }
    }

    private boolean isNew(int constraint, List<Long> atoms, long conclusion) {
        if (seen.size() == MOST_REMEMBERED) {
            seen.clear();
        }
        List<Long> key = new ArrayList<>(atoms);
        key.add(conclusion);
        key.add((long) constraint);
        return seen.add(key);
    }

    private static String describe(@Nullable Suspect suspect, long atom) {
        return suspect == null ? Atoms.toString(atom) : suspect.describe(atom);
    }

    private ProviderException fault(int constraint, String problem) {
        Class<?> type = engine.constraint(constraint).getClass();
        FlatConstraint source = program.sourceOf(constraint);
        String what = source == null
                ? type.getName()
                : source.name() + (source.location() == null ? "" : " at " + source.location());
        String origin = Blame.originNear(program.services(), type.getName());
        return new ProviderException(
                Objects.requireNonNullElse(origin, type.getPackageName()), "explaining " + what, problem);
    }
}
