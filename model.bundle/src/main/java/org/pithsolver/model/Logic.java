package org.pithsolver.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.pithsolver.api.flat.Sort;

/** Makes Boolean nodes, and folds those that the declared bounds decide. */
final class Logic {
    static final BoolExpr TRUE = truth(1);
    static final BoolExpr FALSE = truth(0);

    private Logic() {}

    private static BoolExpr truth(int bit) {
        Head head = new Head(Kind.CONSTANT, "constant", Sort.BOOL, bit, bit, null, null, null, null);
        return new BoolExpr(head, null, (Object) (bit == 1));
    }

    static BoolExpr constant(boolean value) {
        return value ? TRUE : FALSE;
    }

    /** Compares two integers; the result is false where either has no value. */
    static BoolExpr compare(Kind kind, IntExpr left, IntExpr right) {
        BoolExpr total = compareTotal(kind, left, right);
        return left.head.guard() == null && right.head.guard() == null ? total : guarded(total, left, right);
    }

    /** Compares two integers, with their partial functions extended to total ones. */
    static BoolExpr compareTotal(Kind kind, IntExpr left, IntExpr right) {
        BoolExpr node = new BoolExpr(Head.comparison(kind), left, right);
        if (kind == Kind.EQ || kind == Kind.NE) {
            if (left.upperBound() < right.lowerBound() || right.upperBound() < left.lowerBound()) {
                return constant(kind == Kind.NE);
            }
            boolean bothFixed = left.lowerBound() == left.upperBound() && right.lowerBound() == right.upperBound();
            return bothFixed ? constant(kind == Kind.EQ) : node;
        }
        if (kind.compare(left.upperBound(), right.lowerBound())) {
            return TRUE;
        }
        return kind.compare(left.lowerBound(), right.upperBound()) ? node : FALSE;
    }

    /** Returns the relation that some operands have values, and then that another relation holds. */
    static BoolExpr guarded(BoolExpr relation, Expr... operands) {
        List<BoolExpr> parts = null;
        for (Expr operand : operands) {
            BoolExpr guard = operand.head.guard();
            if (guard != null) {
                parts = parts == null ? new ArrayList<>() : parts;
                parts.add(guard);
            }
        }
        if (parts == null) {
            return relation;
        }
        parts.add(relation);
        return connect(Kind.AND, parts.toArray(new BoolExpr[0]));
    }

    static BoolExpr not(BoolExpr operand) {
        return switch (operand.kind()) {
            case CONSTANT -> constant(operand == FALSE);
            case NOT -> (BoolExpr) operand.operand(0);
            case EQ -> new BoolExpr(Head.NE, operand.operand(0), operand.operand(1));
            case NE -> new BoolExpr(Head.EQ, operand.operand(0), operand.operand(1));
            case LE -> new BoolExpr(Head.LT, operand.operand(1), operand.operand(0));
            case LT -> new BoolExpr(Head.LE, operand.operand(1), operand.operand(0));
            default -> new BoolExpr(Head.NOT, new Expr[] {operand});
        };
    }

    /** Makes a conjunction or a disjunction. It reuses the array. */
    static BoolExpr connect(Kind kind, BoolExpr... operands) {
        BoolExpr neutral = constant(kind == Kind.AND);
        int count = 0;
        for (BoolExpr operand : operands) {
            if (!operand.isConstant()) {
                operands[count++] = operand;
            } else if (operand != neutral) {
                return operand;
            }
        }
        Head head = kind == Kind.AND ? Head.AND : Head.OR;
        return switch (count) {
            case 0 -> neutral;
            case 1 -> operands[0];
            case 2 -> new BoolExpr(head, operands[0], operands[1]);
            default -> new BoolExpr(head, count == operands.length ? operands : Arrays.copyOf(operands, count));
        };
    }
}
