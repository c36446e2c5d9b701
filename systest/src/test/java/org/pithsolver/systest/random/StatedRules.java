package org.pithsolver.systest.random;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.pithsolver.api.variable.IntVar;
import org.pithsolver.api.variable.Relaxation;
import org.pithsolver.kernel.Ledger;

/** Keeps the rules that constraints state, so that they can be held against solutions. */
final class StatedRules implements Relaxation {
    private record Term(long coefficient, int cell) {}

    private record Inequality(List<Term> terms, long limit) {
        boolean mayHold(Ledger ledger) {
            long least = 0;
            for (Term term : terms) {
                least += Math.abs(term.coefficient) * ledger.value(term.coefficient < 0 ? term.cell ^ 1 : term.cell);
            }
            return least <= limit;
        }
    }

    record Rule(List<Long> conditions, List<Inequality> alternatives) {
        boolean isBroken(Ledger ledger) {
            return conditions.stream().allMatch(ledger::isTrue)
                    && alternatives.stream().noneMatch(inequality -> inequality.mayHold(ledger));
        }
    }

    final Set<Rule> rules = new HashSet<>();

    /** Conditions of every rule. With learning off a hole has no atom, so a rule holds only below the decisions so far. */
    final List<Long> branch = new ArrayList<>();

    private Rule rule = new Rule(new ArrayList<>(), new ArrayList<>());
    private List<Term> terms = new ArrayList<>();
    private long constant;

    @Override
    public boolean creeps(int cell) {
        return true;
    }

    @Override
    public Relaxation when(long atom) {
        rule.conditions.add(atom);
        return this;
    }

    @Override
    public Relaxation plus(long coefficient, IntVar x) {
        constant += coefficient * x.offset();
        return plus(coefficient * x.scale(), x.cell());
    }

    @Override
    public Relaxation plus(long coefficient, int cell) {
        terms.add(new Term(coefficient, cell));
        return this;
    }

    @Override
    public Relaxation atMost(long limit) {
        rule.alternatives.add(new Inequality(terms, limit - constant));
        terms = new ArrayList<>();
        constant = 0;
        return this;
    }

    @Override
    public void end() {
        rule.conditions.addAll(branch);
        rules.add(rule);
        rule = new Rule(new ArrayList<>(), new ArrayList<>());
    }
}
