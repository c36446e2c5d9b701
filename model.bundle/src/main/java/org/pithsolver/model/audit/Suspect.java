package org.pithsolver.model.audit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.pithsolver.api.flat.FlatConstraint;
import org.pithsolver.api.flat.FlatModel;
import org.pithsolver.api.flat.FlatVar;
import org.pithsolver.api.internal.Renaming;
import org.pithsolver.api.service.Concretizer;
import org.pithsolver.api.service.Program;
import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.Ledger;

/** A constraint whose inferences are tested against its provider's plain evaluation, on the values of its scope. */
final class Suspect {
    /** The most assignments that are tried against one inference: all there are, or else a random sample. */
    private static final int BUDGET = 500;

    private final FlatConstraint source;
    private final Ledger ledger;
    private final List<Slot> slots = new ArrayList<>();
    private final List<FlatVar> scope;
    private final Concretizer.Checker checker;
    private final SplittableRandom random = new SplittableRandom(0);
    private boolean warned;

    /** Reads a constraint of a program that is at the root. */
    Suspect(Program program, FlatConstraint source) {
        this.source = source;
        this.ledger = program.engine().ledger();
        FlatModel alone = new FlatModel();
        Map<FlatVar, FlatVar> copies = new LinkedHashMap<>();
        alone.add(Renaming.of(source, x -> copies.computeIfAbsent(x, unused -> alone.newVariable(x.sort(), null))));
        checker = program.services().best(Concretizer.class).checker(program.services(), alone);
        scope = List.copyOf(copies.keySet());
        for (FlatVar variable : scope) {
            Slot slot = Slot.of(variable.name(), program.variable(variable));
            if (slot != null) {
                slots.add(slot);
            }
        }
    }

    String describe(long atom) {
        if (Atoms.cell(atom) >> 1 == Atoms.cell(Atoms.TRUE) >> 1) {
            return ledger.isTrue(atom) ? "true" : "a failure";
        }
        for (Slot slot : slots) {
            String words = slot.describe(atom);
            if (words != null) {
                return words;
            }
        }
        return Atoms.toString(atom);
    }

    /** Returns a solution of the constraint where the premises hold and the conclusion does not, if one is found. */
    @Nullable
    String refute(List<Long> premises, long conclusion) {
        List<Long> supposed = new ArrayList<>(premises);
        supposed.add(Atoms.not(conclusion));
        Facts facts = new Facts(ledger);
        for (long atom : supposed) {
            if (!facts.add(atom)) {
                return null;
            }
        }
        if (slots.size() < scope.size()) {
            return undecided();
        }
        List<List<Object>> candidates = new ArrayList<>();
        long assignments = 1;
        for (Slot slot : slots) {
            List<Object> values = slot.candidates(facts, random);
            candidates.add(values);
            assignments = Math.min(BUDGET + 1, assignments * values.size());
        }
        for (int attempt = 0; attempt < Math.min(assignments, BUDGET); attempt++) {
            List<Object> values = assignments <= BUDGET ? nth(candidates, attempt) : sample(candidates);
            if (checker.violation(values) != null || meaningOf(values, facts.copy()) == null) {
                continue;
            }
            // The values must settle every atom: one on a variable of the provider's own proves nothing.
            Facts meaning = meaningOf(values, new Facts(ledger));
            return meaning != null && supposed.stream().allMatch(meaning::implies) ? format(values) : undecided();
        }
        return null;
    }

    private static List<Object> nth(List<List<Object>> candidates, int number) {
        List<Object> values = new ArrayList<>();
        int rest = number;
        for (List<Object> options : candidates) {
            values.add(options.get(rest % options.size()));
            rest /= options.size();
        }
        return values;
    }

    /** Draws around a random point, since values that lie close together satisfy other constraints than scattered ones. */
    private List<Object> sample(List<List<Object>> candidates) {
        List<Object> values = new ArrayList<>();
        double centre = random.nextDouble();
        double spread = random.nextDouble();
        for (List<Object> options : candidates) {
            double place = centre + spread * (random.nextDouble() - centre);
            values.add(options.get(Math.min(options.size() - 1, (int) (place * options.size()))));
        }
        return values;
    }

    private @Nullable Facts meaningOf(List<Object> values, Facts facts) {
        for (int i = 0; i < slots.size(); i++) {
            if (!slots.get(i).assume(values.get(i), facts)) {
                return null;
            }
        }
        return facts;
    }

    private String format(List<Object> values) {
        StringJoiner text = new StringJoiner(", ");
        for (int i = 0; i < values.size(); i++) {
            text.add(scope.get(i).name() + " = " + values.get(i));
        }
        return text.toString();
    }

    private @Nullable String undecided() {
        if (!warned) {
            warned = true;
            System.getLogger(Suspect.class.getName())
                    .log(
                            System.Logger.Level.WARNING,
                            "some reasons of " + source.name() + " cannot be verified: they speak of more than the"
                                    + " bounds and small domains of its integer and Boolean arguments");
        }
        return null;
    }
}
