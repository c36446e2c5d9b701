package org.pithsolver.clause.creep;

import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.pithsolver.kernel.LongList;

/**
 * Fourier-Motzkin elimination on one rule for each cell: a cell's rule is added to each rule that reads the cell, until a
 * cycle closes and a rule meets its own cell. If the steps round that cycle keep their size, the cell cancels, and what is
 * left is refuted. If they shrink, what is left is the bound that they tend to.
 *
 * <p>Each round eliminates many cheap cells that do not read each other, so a ring of n rules costs O(n log n) terms, and
 * a star O(n).
 */
final class Elimination {
    /** A round takes cells that cost up to this many times the cheapest. */
    private static final int SPREAD = 4;

    private static final long MOST_COST = 1 << 26;

    /** The rule of each cell that is left. */
    private final Map<Integer, Rule> rules;

    private final Allowance allowance;
    private final boolean keepsRounding;

    /** If it keeps rounding, cells whose bounds come of a division go last: a cycle may creep by its rounding alone. */
    Elimination(Map<Integer, Rule> drivers, boolean keepsRounding, Allowance allowance) {
        this.rules = new LinkedHashMap<>(drivers);
        this.keepsRounding = keepsRounding;
        this.allowance = allowance;
    }

    /** Tells whether a cycle raised a cell. It may fail. */
    boolean run() {
        boolean gained = false;
        for (Map<Integer, Rule> going = takeRound(); !going.isEmpty(); going = takeRound()) {
            for (Map.Entry<Integer, Rule> entry : rules.entrySet()) {
                int cell = entry.getKey();
                Rule rule = entry.getValue();
                long cost = rule.costOfEliminating(cell, going);
                allowance.spend(cost);
                if (allowance.isSpent()) {
                    return gained;
                }
                if (cost > 0) {
                    entry.setValue(rule.eliminate(cell, going));
                    gained |= entry.getValue().raise(cell) && closesCycle(cell, rule, going);
                }
            }
        }
        return gained;
    }

    private static boolean closesCycle(int cell, Rule rule, Map<Integer, Rule> going) {
        for (int read : rule.readFor(cell)) {
            Rule added = going.get(read);
            if (added != null && added.has(cell)) {
                return true;
            }
        }
        return false;
    }

    /** Removes and returns the rules of the next cells to eliminate. */
    private Map<Integer, Rule> takeRound() {
        Map<Integer, Rule> going = new HashMap<>();
        BitSet read = new BitSet();
        LongList ranking = cheapestFirst();
        for (int i = 0; i < ranking.size() && ranking.get(i) >> 32 <= SPREAD * (ranking.get(0) >> 32); i++) {
            int cell = (int) ranking.get(i);
            int[] reads = Objects.requireNonNull(rules.get(cell)).readFor(cell);
            if (!read.get(cell) && !includesAny(going, reads)) {
                going.put(cell, rules.remove(cell));
                for (int other : reads) {
                    read.set(other);
                }
            }
        }
        return going;
    }

    private static boolean includesAny(Map<Integer, Rule> going, int[] cells) {
        for (int cell : cells) {
            if (going.containsKey(cell)) {
                return true;
            }
        }
        return false;
    }

    /** Lists the cells that can go, each below its cost: the size of its rule, once for itself and for each reader. */
    private LongList cheapestFirst() {
        Map<Integer, Integer> readers = new HashMap<>();
        for (Map.Entry<Integer, Rule> entry : rules.entrySet()) {
            allowance.spend(entry.getValue().size());
            for (int cell : entry.getValue().readFor(entry.getKey())) {
                if (rules.containsKey(cell)) {
                    readers.merge(cell, 1, Integer::sum);
                }
            }
        }
        LongList exact = new LongList();
        LongList rounded = new LongList();
        for (Map.Entry<Integer, Rule> entry : rules.entrySet()) {
            int cell = entry.getKey();
            Rule rule = entry.getValue();
            if (rule.bounds(cell)) {
                long cost = Math.min(MOST_COST, (1L + readers.getOrDefault(cell, 0)) * rule.size());
                (keepsRounding && rule.rounds(cell) ? rounded : exact).add(cost << 32 | cell);
            }
        }
        LongList ranking = exact.size() > 0 ? exact : rounded;
        ranking.sort();
        return ranking;
    }
}
