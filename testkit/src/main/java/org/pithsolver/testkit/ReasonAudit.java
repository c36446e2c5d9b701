package org.pithsolver.testkit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.Ledger;
import org.pithsolver.kernel.Premises;
import org.pithsolver.kernel.Reasons;

/**
 * Checks reasons. Explanations are asked for late, at the leaves of the search, and kept. Then each solution is replayed
 * in the same engine, where every atom has its meaning, flags and auxiliaries included, and none may satisfy the
 * premises of an inference and violate its conclusion.
 */
final class ReasonAudit {
    private static final int THRESHOLDS_PER_ENTRY = 12;

    private record Inference(List<Long> premises, long conclusion) {}

    private final Rig rig;
    private final Ledger ledger;
    private final Premises premises;
    private final Map<Inference, Rig.Path> inferences = new LinkedHashMap<>();
    /** For each atom, the replayed solutions in which it is true. */
    private final Map<Long, BitSet> truths = new HashMap<>();

    private final List<int[]> replayed = new ArrayList<>();
    /** The entries before this were made by posting, which may pass its prunings off as decisions. */
    private final int posted;

    private int explained;

    /** Starts on a constraint that has just been posted. */
    ReasonAudit(Rig rig) {
        this.rig = rig;
        this.ledger = rig.ledger;
        this.premises = new Premises(ledger);
        this.posted = ledger.size();
    }

    /** Explains the new entries of the trail, some of the old ones again, and the conflict if one stands. */
    void atLeaf() {
        if (!ledger.isRecording()) {
            return;
        }
        int size = ledger.size();
        int cells = ledger.cells();
        for (int entry = rig.random.nextInt(8) == 0 ? 0 : explained; entry < size; entry++) {
            explain(entry);
        }
        explained = size;
        if (rig.engine.isFailed()) {
            explainConflict();
        }
        if (ledger.size() != size || ledger.cells() != cells) {
            throw new Fault("an explainer pruned or made a flag");
        }
    }

    void afterBacktrack() {
        explained = Math.min(explained, ledger.size());
    }

    private void explain(int entry) {
        int cell = ledger.cellAt(entry);
        long reason = ledger.reasonAt(entry);
        int after = ledger.after(entry);
        if (reason == Reasons.DECISION) {
            if (entry >= posted && !rig.decided.get(entry)) {
                throw new Fault(rig.describe(Atoms.of(cell, after)) + " was inferred outside any task, with no reason");
            }
            return;
        }
        explain(entry, Atoms.of(cell, after));
        if (!Reasons.isAtom(reason) && !Reasons.isClause(reason)) {
            long weakest = ledger.before(entry) + 1L;
            boolean few = after - weakest <= THRESHOLDS_PER_ENTRY;
            for (int i = 0; i < Math.min(after - weakest, THRESHOLDS_PER_ENTRY); i++) {
                long threshold =
                        few || i < 3 ? weakest + i : i < 6 ? after + 2L - i : rig.random.nextLong(weakest, after);
                explain(entry, Atoms.of(cell, (int) threshold));
            }
        }
    }

    private void explain(int entry, long needed) {
        premises.truncate(0);
        ledger.explain(entry, needed, premises);
        keep(needed, entry);
    }

    private void explainConflict() {
        if (ledger.conflictReason() != Reasons.DECISION) {
            premises.truncate(0);
            ledger.explainConflict(premises);
            keep(Atoms.FALSE, ledger.size());
        } else if (ledger.size() > posted) {
            throw new Fault("a conflict was met outside any task, with no reason");
        }
    }

    private void keep(long conclusion, int position) {
        List<Long> atoms = new ArrayList<>(premises.size());
        for (int i = 0; i < premises.size(); i++) {
            atoms.add(premises.get(i));
        }
        Inference inference = new Inference(atoms, conclusion);
        for (long atom : atoms) {
            if (!Reasons.isAtom(atom) || Atoms.cell(atom) >= ledger.cells()) {
                throw new Fault("the reason for " + rig.describe(conclusion) + " has a premise that is not an atom");
            }
            if (!ledger.isTrue(atom) || ledger.entryOf(atom) >= position) {
                String verdict = ledger.isTrue(atom) ? " became true only afterwards" : " does not hold";
                throw new Fault(
                        "in the reason " + describe(inference) + ", the premise " + rig.describe(atom) + verdict);
            }
        }
        if (inferences.putIfAbsent(inference, rig.path) == null) {
            atoms.forEach(atom -> truths.computeIfAbsent(atom, key -> new BitSet()));
            truths.computeIfAbsent(Atoms.not(conclusion), key -> new BitSet());
        }
    }

    /** Reads the atoms of all inferences, while the engine stands at a solution. */
    void atSolution(int[] solution) {
        int index = replayed.size();
        replayed.add(solution);
        truths.forEach((atom, where) -> where.set(index, ledger.isTrue(atom)));
    }

    /** Looks for a solution that refutes an inference. */
    void verify() {
        inferences.forEach((inference, path) -> {
            BitSet against = new BitSet();
            against.or(Objects.requireNonNull(truths.get(Atoms.not(inference.conclusion))));
            inference.premises.forEach(atom -> against.and(Objects.requireNonNull(truths.get(atom))));
            if (!against.isEmpty()) {
                rig.path = path;
                throw new Fault("the reason " + describe(inference) + " is wrong: it excludes the solution "
                        + rig.problem.format(replayed.get(against.nextSetBit(0))));
            }
        });
    }

    private String describe(Inference inference) {
        return inference.premises.stream().map(rig::describe).collect(Collectors.joining(" and ", "{", "} -> "))
                + rig.describe(inference.conclusion);
    }
}
