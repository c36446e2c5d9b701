package org.pithsolver.search.free;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pithsolver.api.flat.Constant;
import org.pithsolver.api.flat.FlatConstraint;
import org.pithsolver.api.flat.FlatModel;
import org.pithsolver.api.flat.FlatVar;
import org.pithsolver.api.flat.Goal;
import org.pithsolver.api.flat.Term;
import org.pithsolver.api.flat.TermArray;
import org.pithsolver.api.service.Program;
import org.pithsolver.api.variable.IntVar;
import org.pithsolver.kernel.Atoms;

/** An objective written as a constant plus positive multiples of variables, to be minimised. */
final class CostTerms {
    private static final int MAX_DEPTH = 4;
    private static final int NARROW = 100;
    private static final double LIMIT = 0x1p55;

    /** One term. Its weight falls as cores take it over. */
    static final class Addend {
        final IntVar variable;
        long weight;
        boolean delayed;

        Addend(IntVar variable, long weight) {
            this.variable = variable;
            this.weight = weight;
        }
    }

    /** The cores that have rewritten it, how many had when it was last tied to the cost, and the terms posted for them. */
    int cores;

    int coresLinked;
    long posted;

    private final Program program;
    private final Map<FlatVar, List<FlatConstraint>> equations = new HashMap<>();
    private final Set<FlatConstraint> used = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Map<Integer, Addend> byCell = new LinkedHashMap<>();
    /** The objective, negated if it is to be maximised. */
    final IntVar cost;

    long constant;
    private double reach;

    private CostTerms(Program program, FlatModel model, FlatVar objective, IntVar variable) {
        this.program = program;
        long sign = model.goal() == Goal.MAXIMIZE ? -1 : 1;
        this.cost = variable.times(sign);
        for (FlatConstraint constraint : model.constraints()) {
            if (constraint.name().equals("int_lin_eq")) {
                for (Term term : TermArray.elementsOf(constraint.argument(1))) {
                    if (term instanceof FlatVar flat) {
                        equations
                                .computeIfAbsent(flat, unused -> new ArrayList<>(2))
                                .add(constraint);
                    }
                }
            }
        }
        expand(objective, sign, 0);
    }

    /** Reads the sum that a model's equations give for its objective, or returns null if cores would not suit it. */
    static @Nullable CostTerms of(Program program, FlatModel model) {
        if (model.objective() instanceof FlatVar objective && program.variable(objective) instanceof IntVar variable) {
            CostTerms terms = new CostTerms(program, model, objective, variable);
            return terms.byCell.size() > 2 && terms.reach < LIMIT && terms.areNarrow() ? terms : null;
        }
        return null;
    }

    /** A core raises a minimum by one step, which gets nowhere on wide terms. */
    private boolean areNarrow() {
        int wide = 0;
        for (Addend addend : addends()) {
            wide += addend.variable.size() > NARROW ? 1 : 0;
        }
        return 2 * wide < byCell.size();
    }

    private void expand(Term term, long weight, int depth) {
        IntVar variable = (IntVar) program.variable(term);
        reach += Math.abs((double) weight)
                * (Math.abs(variable.min()) + Math.abs(variable.max()) + Math.abs(variable.offset()));
        if (reach >= LIMIT || weight == 0) {
            return;
        }
        if (term instanceof FlatVar flat && depth < MAX_DEPTH && !variable.isFixed()) {
            for (FlatConstraint equation : equations.getOrDefault(flat, List.of())) {
                if (!used.contains(equation) && substitute(flat, equation, weight, depth)) {
                    return;
                }
            }
        }
        constant += weight * (variable.isFixed() ? variable.min() : variable.offset());
        if (!variable.isFixed()) {
            IntVar base = weight > 0 ? variable.base() : variable.base().negate();
            byCell.computeIfAbsent(base.cell(), unused -> new Addend(base, 0)).weight +=
                    Math.abs(weight) * variable.scale();
        }
    }

    /** Replaces a variable by the rest of an equation, if it has factor 1 or -1 there and is the total, not a part. */
    private boolean substitute(FlatVar total, FlatConstraint equation, long weight, int depth) {
        List<Term> factors = TermArray.elementsOf(equation.argument(0));
        List<Term> terms = TermArray.elementsOf(equation.argument(1));
        int place = terms.indexOf(total);
        long own = integer(factors.get(place));
        double largest = Math.abs((double) integer(equation.argument(2)));
        for (int i = 0; i < terms.size(); i++) {
            double factor = Math.abs((double) integer(factors.get(i)));
            largest = Math.max(largest, factor);
            if (i != place && depth > 0 && factor * width(terms.get(i)) > width(total)) {
                return false;
            }
        }
        if (Math.abs(own) != 1 || largest * Math.abs((double) weight) >= LIMIT) {
            return false;
        }
        used.add(equation);
        constant += weight * own * integer(equation.argument(2));
        for (int i = 0; i < terms.size(); i++) {
            if (i != place) {
                expand(terms.get(i), -weight * own * integer(factors.get(i)), depth + 1);
            }
        }
        return true;
    }

    private static long integer(Term constant) {
        return (Long) ((Constant) constant).value();
    }

    private double width(Term term) {
        return program.variable(term).highest() - program.variable(term).lowest();
    }

    Collection<Addend> addends() {
        return byCell.values();
    }

    /** Returns the term whose variable an atom bounds from above. */
    Addend cappedBy(long atom) {
        return Objects.requireNonNull(byCell.get(Atoms.cell(atom) ^ 1));
    }

    /** Adds a multiple of a new variable, as a term that waits its turn. */
    void add(IntVar variable, long weight) {
        constant += weight * variable.offset();
        if (!variable.isFixed()) {
            Addend addend = new Addend(variable.base(), weight * variable.scale());
            addend.delayed = true;
            byCell.put(variable.cell(), addend);
        }
    }

    /** At the root, returns the least that the sum can be. */
    long minimum() {
        long minimum = constant;
        for (Addend addend : addends()) {
            minimum += addend.weight * addend.variable.min();
        }
        return minimum;
    }
}
