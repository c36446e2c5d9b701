package org.pithsolver.clause.creep;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.pithsolver.kernel.IntList;

/** One row, to which the rules of some of its cells are added so that those cells cancel. */
final class Substitution {
    private static final long MOST_COST = 1L << 30;

    /** Stands for any larger common multiple. What then fails to cancel lies in the digits that the {@link Sum} drops. */
    private static final BigInteger VAST = BigInteger.ONE.shiftLeft(3 * Sum.MOST_BITS);

    private final Row row;
    private final IntList cells = new IntList();
    private final List<Rule> rules = new ArrayList<>();

    /** Takes a row of the rule for one cell, whose own term stays, and rules that each bound their cell. */
    Substitution(Row row, int bounded, Map<Integer, Rule> byCell) {
        this.row = row;
        for (int term = 0; term < row.size(); term++) {
            Rule rule = byCell.get(row.cell(term));
            if (rule != null && row.cell(term) != (bounded ^ 1)) {
                cells.add(row.cell(term));
                rules.add(rule);
            }
        }
    }

    /** Returns the rules that are added. */
    List<Rule> rules() {
        return rules;
    }

    /** Returns a measure of the work of {@link #results}; 0 if nothing is added. */
    long cost() {
        long results = 1;
        long terms = row.size();
        for (Rule rule : rules) {
            results = Math.min(MOST_COST, results * rule.rows().size());
            terms = Math.min(MOST_COST, terms + rule.size() / rule.rows().size());
        }
        return rules.isEmpty() ? 0 : Math.min(MOST_COST, results * terms);
    }

    /** Returns a sum for each way to take one row from each rule. At least one holds if the row and the rules do. */
    List<Row> results() {
        List<Row> results = new ArrayList<>();
        int[] choices = new int[rules.size()];
        do {
            results.add(sum(choices));
        } while (advance(choices));
        return results;
    }

    private boolean advance(int[] choices) {
        for (int i = 0; i < choices.length; i++) {
            if (++choices[i] < rules.get(i).rows().size()) {
                return true;
            }
            choices[i] = 0;
        }
        return false;
    }

    private Row sum(int[] choices) {
        BigInteger multiple = commonMultiple(choices);
        Sum sum = new Sum();
        row.addTo(sum, multiple);
        for (int i = 0; i < choices.length; i++) {
            Row added = rules.get(i).rows().get(choices[i]);
            int cell = cells.get(i);
            added.addTo(sum, multiple.divide(added.weightOf(cell ^ 1)).multiply(row.weightOf(cell)));
        }
        return sum.toRow();
    }

    private BigInteger commonMultiple(int[] choices) {
        BigInteger multiple = BigInteger.ONE;
        for (int i = 0; i < choices.length; i++) {
            BigInteger weight = rules.get(i).rows().get(choices[i]).weightOf(cells.get(i) ^ 1);
            multiple = multiple.multiply(weight.divide(weight.gcd(multiple)));
            if (multiple.compareTo(VAST) > 0) {
                return VAST;
            }
        }
        return multiple;
    }
}
