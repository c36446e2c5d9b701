package org.pithsolver.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.pithsolver.api.flat.ModelException;

/** Walks an expression from the leaves up, each shared node once, on a stack of its own. */
final class Rewriting {
    private Rewriting() {}

    /**
     * Returns what a function makes of the top node, from what it made of the operands.
     *
     * @param opens tells which nodes to look into; the others are given no operands
     */
    static <R> R fold(Expr top, Predicate<Expr> opens, BiFunction<Expr, List<R>, R> function) {
        Map<Expr, R> done = new IdentityHashMap<>();
        Deque<Expr> pending = new ArrayDeque<>(List.of(top));
        while (!pending.isEmpty()) {
            Expr node = pending.pop();
            if (done.containsKey(node)) {
                continue;
            }
            int arity = opens.test(node) ? node.arity() : 0;
            int waiting = pending.size();
            pending.push(node);
            for (int i = arity - 1; i >= 0; i--) {
                if (!done.containsKey(node.operand(i))) {
                    pending.push(node.operand(i));
                }
            }
            if (pending.size() == waiting + 1) {
                List<R> operands = new ArrayList<>(arity);
                for (int i = 0; i < arity; i++) {
                    operands.add(done.get(node.operand(i)));
                }
                done.put(pending.pop(), function.apply(node, operands));
            }
        }
        return Objects.requireNonNull(done.get(top));
    }

    static Expr rewrite(Expr top, UnaryOperator<Expr> rule) {
        return fold(top, node -> true, (Expr node, List<Expr> operands) -> {
            Expr result = rule.apply(operands.equals(node.operands()) ? node : rebuild(node, operands));
            if (node.sort().equals(result.sort())) {
                return result;
            }
            if (result instanceof BoolExpr relation && node instanceof IntExpr) {
                return relation.asInt();
            }
            throw new ModelException("a rule replaced the " + node.sort() + " " + Printer.brief(node) + " by the "
                    + result.sort() + " " + Printer.brief(result));
        });
    }

    private static Expr rebuild(Expr node, List<Expr> list) {
        Expr[] operands = list.toArray(new Expr[0]);
        Kind kind = node.kind();
        return switch (kind) {
            case VARIABLE, CONSTANT -> node;
            case ARRAY -> Calls.array(operands);
            case SUM -> Arithmetic.sum(list.toArray(new IntExpr[0]));
            case TIMES -> Arithmetic.times((IntExpr) operands[0], (IntExpr) operands[1]);
            case DIV, MOD -> Arithmetic.divide(kind, (IntExpr) operands[0], (IntExpr) operands[1]);
            case ABS -> Arithmetic.abs((IntExpr) operands[0]);
            case MIN, MAX -> Arithmetic.extreme(kind, list.toArray(new IntExpr[0]));
            case ELEMENT -> Arithmetic.element(operands[0], (IntExpr) operands[1]);
            case IF -> Arithmetic.choose((BoolExpr) operands[0], (IntExpr) operands[1], (IntExpr) operands[2]);
            case EQ, NE, LE, LT -> compare(node, (IntExpr) operands[0], (IntExpr) operands[1]);
            case AND, OR -> Logic.connect(kind, Arrays.copyOf(operands, operands.length, BoolExpr[].class));
            case NOT -> Logic.not((BoolExpr) operands[0]);
            case NAMED -> new BoolExpr(node.head, operands);
            case ANNOTATED, DEFINED -> operands[0].isConstant() ? operands[0] : new BoolExpr(node.head, operands);
            case CALL -> isTotal(node) ? Calls.call(node.head, operands) : new BoolExpr(node.head, operands);
            case FUNCTION -> Calls.function(node.head, operands);
        };
    }

    /** A relation on partial operands already stands beside their guards, perhaps negated, and must get no more. */
    private static BoolExpr compare(Expr node, IntExpr left, IntExpr right) {
        return isTotal(node) ? Logic.compare(node.kind(), left, right) : Logic.compareTotal(node.kind(), left, right);
    }

    private static boolean isTotal(Expr relation) {
        return relation.operands().stream().allMatch(operand -> operand.head.guard() == null);
    }
}
