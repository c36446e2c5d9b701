package org.pithsolver.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pithsolver.api.flat.IntSet;

/** The simplifying operator. It repeats while variables become fixed, up to a few rounds. */
final class Simplifier {
    private static final int ROUNDS = 16;
    private static final IntSet BITS = IntSet.range(0, 1);

    private final Map<Expr, IntSet> domains = new HashMap<>();
    private boolean fixedMore;

    static Model simplify(Model model) {
        Simplifier simplifier = new Simplifier();
        List<BoolExpr> rest = model.constraints();
        for (int round = 0; round == 0 || (simplifier.fixedMore && round < ROUNDS); round++) {
            rest = simplifier.pass(rest);
        }
        Model result = model.withoutConstraints();
        for (Expr variable : model.variables()) {
            IntSet values = simplifier.domains.get(variable);
            if (values != null && !values.equals(declared(variable))) {
                result.add(membership((IntExpr) variable, values));
            }
        }
        rest.forEach(result::add);
        return result;
    }

    private static BoolExpr membership(IntExpr variable, IntSet values) {
        if (values.isEmpty()) {
            return Logic.FALSE;
        }
        if (variable instanceof BoolExpr truth) {
            return values.min() == 1 ? truth : truth.not();
        }
        if (values.size() == 1) {
            return variable.eq(values.min());
        }
        return values.rangeCount() == 1 ? variable.between(values.min(), values.max()) : variable.in(values);
    }

    /** Returns the constraints that are left once those on one variable have gone into its domain. */
    private List<BoolExpr> pass(List<BoolExpr> constraints) {
        fixedMore = false;
        List<BoolExpr> rest = new ArrayList<>();
        Set<Expr> seen = new HashSet<>();
        for (BoolExpr constraint : constraints) {
            Deque<Expr> parts = new ArrayDeque<>(List.of(constraint.rewrite(this::valueIfFixed)));
            while (!parts.isEmpty()) {
                BoolExpr part = (BoolExpr) parts.pop();
                if (part == Logic.TRUE || !seen.add(part)) {
                    continue;
                }
                if (part.kind() == Kind.AND) {
                    for (int i = part.arity() - 1; i >= 0; i--) {
                        parts.push(part.operand(i));
                    }
                } else if (!absorb(part)) {
                    rest.add(part);
                }
            }
        }
        return rest;
    }

    private Expr valueIfFixed(Expr node) {
        IntSet values = node.isVariable() && node instanceof IntExpr ? domainOf(node) : IntSet.EMPTY;
        if (values.size() != 1) {
            return node;
        }
        return node instanceof BoolExpr ? Logic.constant(values.min() == 1) : Arithmetic.constant(values.min());
    }

    private boolean absorb(BoolExpr relation) {
        if (relation.isVariable()
                || (relation.kind() == Kind.NOT && relation.operand(0).isVariable())) {
            boolean truth = relation.isVariable();
            return narrow(truth ? relation : relation.operand(0), IntSet.of(truth ? 1 : 0));
        }
        if (relation.operator().equals("set_in") && relation.operand(1).isConstant()) {
            return narrow(relation.operand(0), (IntSet) relation.operand(1).payload());
        }
        return relation.kind().isComparison()
                && (narrow(relation.operand(0), allowed(relation.kind(), relation.integer(1), true))
                        || narrow(relation.operand(1), allowed(relation.kind(), relation.integer(0), false)));
    }

    /** Returns the values that compare so with the other side, if that is a constant. */
    private static @Nullable IntSet allowed(Kind kind, IntExpr other, boolean isOnTheLeft) {
        if (!other.isConstant()) {
            return null;
        }
        IntSet equal = IntSet.of(other.lowerBound());
        IntSet upTo = isOnTheLeft
                ? IntSet.range(Long.MIN_VALUE, other.lowerBound())
                : IntSet.range(other.lowerBound(), Long.MAX_VALUE);
        return switch (kind) {
            case EQ -> equal;
            case NE -> equal.complement();
            case LE -> upTo;
            default -> upTo.minus(equal);
        };
    }

    private boolean narrow(Expr variable, @Nullable IntSet allowed) {
        if (allowed == null || !variable.isVariable()) {
            return false;
        }
        IntSet before = domainOf(variable);
        IntSet after = before.intersect(allowed);
        domains.put(variable, after);
        fixedMore |= after.size() == 1 && before.size() > 1;
        return true;
    }

    private IntSet domainOf(Expr variable) {
        return domains.getOrDefault(variable, declared(variable));
    }

    private static IntSet declared(Expr variable) {
        if (variable instanceof BoolExpr) {
            return variable.head.domain() instanceof Boolean known ? IntSet.of(known ? 1 : 0) : BITS;
        }
        return (IntSet) Objects.requireNonNull(variable.head.domain());
    }
}
