package org.pithsolver.search.branch;

import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.pithsolver.api.flat.FlatVar;
import org.pithsolver.api.flat.Sort;
import org.pithsolver.api.service.Program;
import org.pithsolver.api.service.ValueChoice;
import org.pithsolver.api.variable.Variable;
import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.Engine;
import org.pithsolver.kernel.ReversibleLongs;

/**
 * Chooses an open variable by one of FlatZinc's rules, the first in case of a tie, and has its domain split it. It scans
 * the variables, unless a long descent among many of them calls for a {@link Tournament}.
 */
public final class VariableBrancher implements Brancher {
    private static final int MOST_TO_SCAN = 256;

    /** Starting a tournament costs about as much as this many scans. */
    private static final int LONG_DESCENT = 48;

    private enum Rule {
        INPUT_ORDER,
        FIRST_FAIL,
        ANTI_FIRST_FAIL,
        SMALLEST,
        LARGEST,
        SMALLEST_LARGEST,
        LARGEST_SMALLEST,
        OCCURRENCE,
        MOST_CONSTRAINED,
        MAX_REGRET,
        DOM_W_DEG,
        RANDOM
    }

    private final Engine engine;
    private final Rule rule;
    private final Variable[] variables;
    private final ValueChoice[] choices;
    private final int[] indices;
    private final Weights weights;
    private final SplittableRandom random;
    private final ReversibleLongs firstOpen;

    /** The scans since the last backtrack, and a copy that a backtrack makes differ. */
    private int scans;

    private final ReversibleLongs scansOnBranch;
    private @Nullable Tournament tournament;

    /** For a random choice, the variables. Those that were found fixed come first, up to {@link #firstOpen}. */
    private final int[] shuffled;

    /** Makes a brancher from the FlatZinc names of a choice of variable and a choice of value. */
    public VariableBrancher(Program program, Weights weights, List<FlatVar> flat, String select, String split) {
        this.engine = program.engine();
        this.rule = ruleNamed(select);
        this.weights = weights;
        this.random = program.random();
        this.firstOpen = engine.reversible(1, 0);
        this.scansOnBranch = engine.reversible(1, 0);
        this.shuffled = new int[rule == Rule.RANDOM ? flat.size() : 0];
        for (int i = 0; i < shuffled.length; i++) {
            shuffled[i] = i;
        }
        this.variables = new Variable[flat.size()];
        this.choices = new ValueChoice[flat.size()];
        this.indices = new int[flat.size()];
        for (int i = 0; i < variables.length; i++) {
            Sort sort = flat.get(i).sort();
            variables[i] = program.variable(flat.get(i));
            indices[i] = flat.get(i).index();
            choices[i] = i > 0 && sort.equals(flat.get(i - 1).sort())
                    ? choices[i - 1]
                    : program.domain(sort).valueChoice(program, split);
        }
        if (rule == Rule.OCCURRENCE || rule == Rule.MOST_CONSTRAINED || rule == Rule.DOM_W_DEG) {
            weights.enable();
        }
    }

    private static Rule ruleNamed(String name) {
        for (Rule rule : Rule.values()) {
            if (name.equals(rule.name().toLowerCase(Locale.ROOT))) {
                return rule;
            }
        }
        return name.equals("impact") ? Rule.DOM_W_DEG : name.equals("random_order") ? Rule.RANDOM : Rule.INPUT_ORDER;
    }

    @Override
    public long next() {
        if (rule == Rule.RANDOM) {
            return atRandom();
        }
        int first = firstOpen.getInt(0);
        while (first < variables.length && variables[first].isFixed()) {
            first++;
        }
        firstOpen.set(0, first);
        if (first == variables.length) {
            return Atoms.NONE;
        }
        int best = rule == Rule.INPUT_ORDER ? first : bestFrom(first);
        return choices[best].decide(variables[best]);
    }

    private long atRandom() {
        for (int fixed = firstOpen.getInt(0); fixed < shuffled.length; fixed++) {
            int drawn = random.nextInt(fixed, shuffled.length);
            int i = shuffled[drawn];
            if (!variables[i].isFixed()) {
                return choices[i].decide(variables[i]);
            }
            shuffled[drawn] = shuffled[fixed];
            shuffled[fixed] = i;
            firstOpen.set(0, fixed + 1L);
        }
        return Atoms.NONE;
    }

    private int bestFrom(int first) {
        if (tournament != null && tournament.isRunning()) {
            int winner = tournament.winner();
            return variables[winner].isFixed() ? scanFrom(first) : winner; // a sort may not report every change
        }
        if (variables.length - first > MOST_TO_SCAN) {
            scans = scansOnBranch.get(0) == scans ? scans + 1 : 1;
            scansOnBranch.set(0, scans);
            if (scans == LONG_DESCENT) {
                startTournament();
            }
        }
        return scanFrom(first);
    }

    private void startTournament() {
        if (tournament == null) {
            tournament = new Tournament(engine, variables, this::score);
            if (rule == Rule.DOM_W_DEG) {
                weights.report(indices, tournament);
            }
        }
        tournament.start();
    }

    private int scanFrom(int first) {
        int best = first;
        double bestScore = score(first);
        for (int i = first + 1; i < variables.length; i++) {
            if (!variables[i].isFixed()) {
                double score = score(i);
                if (score < bestScore) {
                    best = i;
                    bestScore = score;
                }
            }
        }
        return best;
    }

    /** The lowest score wins. */
    private double score(int i) {
        Variable variable = variables[i];
        return switch (rule) {
            case INPUT_ORDER, RANDOM -> i;
            case FIRST_FAIL -> (double) variable.size();
            case ANTI_FIRST_FAIL -> (double) -variable.size();
            case SMALLEST -> variable.lowest();
            case LARGEST -> -variable.highest();
            case SMALLEST_LARGEST -> variable.highest();
            case LARGEST_SMALLEST -> -variable.lowest();
            case OCCURRENCE -> -weights.degree(indices[i]);
            case MOST_CONSTRAINED -> variable.size() + 1.0 / (2 + weights.degree(indices[i]));
            case MAX_REGRET -> -variable.regret();
            case DOM_W_DEG -> variable.size() / weights.weight(indices[i]);
        };
    }
}
