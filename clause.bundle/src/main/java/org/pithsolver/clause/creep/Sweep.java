package org.pithsolver.clause.creep;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.pithsolver.kernel.IntList;

/**
 * Applies rules cell by cell, each cell after those that it depends on. One pass settles a chain that a queue would take
 * quadratic time over, and goes once round a cycle. Every other pass runs backwards, since equations bound both ways.
 */
final class Sweep {
    private static final int PASSES = 5;

    /** A longer rule is not worth a copy in each rule that reads its cell. */
    private static final int SHORT = 16;

    private final RuleBook book;
    private final BitSet creeping;
    private boolean gained;

    Sweep(RuleBook book, BitSet creeping) {
        this.book = book;
        this.creeping = creeping;
    }

    /** Returns the rule that last raised each cell, or nothing if the cells have come to rest. It may fail. */
    Map<Integer, Rule> run(Allowance allowance) {
        int[] order = dependenciesFirst(allowance);
        Map<Integer, Rule> drivers = new HashMap<>();
        for (int pass = 0; pass < PASSES; pass++) {
            boolean rose = false;
            for (int i = 0; i < order.length; i++) {
                int cell = order[pass % 2 == 0 ? i : order.length - 1 - i];
                for (Rule rule : book.on(cell)) {
                    if (allowance.isSpent()) {
                        return drivers;
                    }
                    allowance.spend(rule.size());
                    if (rule.raise(cell)) {
                        drivers.put(cell, rule.rounds(cell) ? withCauses(cell, rule, drivers, allowance) : rule);
                        rose = true;
                    }
                }
            }
            if (!rose) {
                return Map.of();
            }
        }
        return drivers;
    }

    /** Tells whether a sum of rules took a cell further than those rules had. */
    boolean hasGained() {
        return gained;
    }

    /**
     * Adds to a rule that rounds the exact rules that have just raised what it reads. A cycle of roundings may pass one cell
     * twice, as x = 4a = 6b + 1 does, and that cell has only one driver.
     */
    private Rule withCauses(int cell, Rule rule, Map<Integer, Rule> drivers, Allowance allowance) {
        Map<Integer, Rule> causes = new HashMap<>();
        for (int read : rule.readFor(cell)) {
            Rule cause = drivers.get(read);
            if (cause != null
                    && cause.size() <= SHORT
                    && cause.rows().size() == 1
                    && cause.bounds(read)
                    && !cause.rounds(read)) {
                causes.put(read, cause);
            }
        }
        allowance.spend(rule.costOfEliminating(cell, causes));
        Rule sum = rule.eliminate(cell, causes);
        gained |= sum.raise(cell);
        return sum;
    }

    /** Lists cells as a depth-first search leaves them. On its stack, a complement stands for leaving a cell. */
    private int[] dependenciesFirst(Allowance allowance) {
        IntList order = new IntList();
        IntList stack = new IntList();
        BitSet waiting = (BitSet) creeping.clone();
        for (int start = waiting.nextSetBit(0); start >= 0; start = waiting.nextSetBit(start)) {
            stack.add(start);
            while (stack.size() > 0) {
                int cell = stack.pop();
                if (cell < 0) {
                    order.add(~cell);
                } else if (waiting.get(cell)) {
                    waiting.clear(cell);
                    stack.add(~cell);
                    pushDependencies(cell, waiting, stack, allowance);
                }
            }
        }
        return order.toArray();
    }

    private void pushDependencies(int cell, BitSet waiting, IntList stack, Allowance allowance) {
        for (Rule rule : book.on(cell)) {
            if (allowance.isSpent()) {
                return;
            }
            allowance.spend(rule.size());
            for (int read : rule.readFor(cell)) {
                if (waiting.get(read)) {
                    stack.add(read);
                }
            }
        }
    }
}
