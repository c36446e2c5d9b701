package org.pithsolver.mip.linear;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pithsolver.api.flat.ModelException;

/** Linear forms of comparisons and logic, each plain, reified or half-reified. */
final class Relations {
    private static final int FEW_VALUES = 32;

    private Relations() {}

    /** Compares two operands, or a weighted sum and an operand, as the end of the name says. */
    static void compare(Use use) {
        boolean isWeighted = use.stem().contains("_lin_");
        Sum left = isWeighted ? Sum.weighted(use.integers(0), use.sums(1)) : use.sum(0);
        Sum right = use.sum(isWeighted ? 2 : 1);
        Sum excess = left.minus(right);
        switch (use.stem().substring(use.stem().lastIndexOf('_') + 1)) {
            case "le" -> use.atMostZero(excess);
            case "lt" -> use.atMostZero(excess.plus(1));
            case "ge" -> use.atMostZero(excess.negated());
            case "gt" -> use.atMostZero(excess.negated().plus(1));
            case "eq" -> equal(use, isWeighted, left, right);
            default -> equal(use.negated(), isWeighted, left, right);
        }
    }

    /** Against a constant, a value's own truth relaxes far better than a pair of switched rows. */
    private static void equal(Use use, boolean isWeighted, Sum left, Sum right) {
        Rows rows = use.rows();
        Sum known = left.terms().isEmpty() ? left : right;
        Sum other = left.terms().isEmpty() ? right : left;
        if (!isWeighted
                && known.terms().isEmpty()
                && !use.holds().equals(Sum.ONE)
                && (rows.isEncoded(other) || rows.max(other) - rows.min(other) < FEW_VALUES)) {
            use.truth(rows.encoding(other).getOrDefault(known.constant(), Sum.ZERO));
        } else {
            use.zero(left.minus(right));
        }
    }

    static void same(Use use) {
        if (!use.rows().alias(use.constraint().argument(0), use.constraint().argument(1))) {
            use.zero(use.sum(0).minus(use.sum(1)));
        }
    }

    static void member(Use use) {
        use.rows().withinIf(use.holds(), use.sum(0), use.set(1));
        use.rows().withinIf(use.fails(), use.sum(0), use.set(1).complement());
    }

    static void clause(Use use) {
        List<Sum> literals = new ArrayList<>(use.sums(0));
        use.sums(1).forEach(truth -> literals.add(truth.not()));
        use.any(literals);
    }

    static void or(Use use) {
        use.any(operands(use));
    }

    static void and(Use use) {
        use.negated().any(operands(use).stream().map(Sum::not).toList());
    }

    static void odd(Use use) {
        List<Sum> truths = operands(use);
        Sum parity = use.rows().fresh(0, 1);
        use.rows().zero(Sum.total(truths).minus(parity).plus(-2, use.rows().fresh(0, truths.size() / 2)));
        use.truth(parity);
    }

    private static List<Sum> operands(Use use) {
        return use.stem().startsWith("array_") ? use.sums(0) : List.of(use.sum(0), use.sum(1));
    }

    /** One row is chosen where the table holds. Where it fails, each row misses some value. */
    static void table(Use use) {
        Rows rows = use.rows();
        List<Sum> columns = use.sums(0);
        long[] cells = use.integers(1);
        if (columns.isEmpty() || cells.length % columns.size() != 0) {
            throw new ModelException("its " + cells.length + " cells make no rows of " + columns.size());
        }
        List<Sum> choices = new ArrayList<>();
        Map<Sum, Map<Integer, List<Sum>>> supports = new LinkedHashMap<>();
        for (int first = 0; first < cells.length; first += columns.size()) {
            List<Sum> matches = new ArrayList<>();
            for (int i = 0; i < columns.size(); i++) {
                matches.add(rows.encoding(columns.get(i)).getOrDefault(cells[first + i], Sum.ZERO));
            }
            if (!matches.contains(Sum.ZERO)) {
                Sum choice = rows.fresh(0, 1);
                choices.add(choice);
                for (int i = 0; i < matches.size(); i++) {
                    supports.computeIfAbsent(matches.get(i), unused -> new LinkedHashMap<>())
                            .computeIfAbsent(i, unused -> new ArrayList<>())
                            .add(choice);
                }
                rows.atMostZero(Sum.total(matches).plus(1, use.fails()).plus(-columns.size()));
            }
        }
        rows.zero(Sum.total(choices).minus(use.holds()));
        supports.forEach((match, byColumn) -> byColumn.values()
                .forEach(chosen -> rows.atMostZero(Sum.total(chosen).minus(match))));
    }
}
