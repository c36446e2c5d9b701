package org.pithsolver.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import org.pithsolver.api.flat.Sort;

/** Writes expressions and models as text for people. It keeps its own stack, so that depth is no limit. */
final class Printer {
    private static final int BRIEF = 120;
    private static final int TIGHTEST = 9;

    private Printer() {}

    /** Returns the start of an expression, for a message. */
    static String brief(Expr expression) {
        return print(expression, BRIEF);
    }

    static String print(Model model) {
        StringBuilder text = new StringBuilder();
        for (Expr variable : model.variables()) {
            Object domain = variable.head.domain();
            String type = domain == null ? variable.sort().name() : domain.toString();
            text.append(variable.sort().equals(Sort.SET) ? "var set of " : "var ");
            text.append(type).append(": ").append(variable).append(";\n");
        }
        for (BoolExpr constraint : model.constraints()) {
            text.append("constraint ").append(constraint).append(";\n");
        }
        text.append("solve ").append(model.goal().name().toLowerCase(Locale.ROOT));
        model.objective().ifPresent(objective -> text.append(' ').append(objective));
        return text.append(";\n").toString();
    }

    static String print(Expr expression, int limit) {
        StringBuilder text = new StringBuilder();
        Deque<Object> pending = new ArrayDeque<>(List.of(expression));
        while (!pending.isEmpty() && text.length() <= limit) {
            Object next = pending.pop();
            if (next instanceof Expr node) {
                List<Object> parts = parts(node);
                for (int i = parts.size() - 1; i >= 0; i--) {
                    pending.push(parts.get(i));
                }
            } else {
                text.append(next);
            }
        }
        return text.length() > limit ? text.substring(0, limit) + "..." : text.toString();
    }

    /** Returns the texts and the operands that make up a node, in order. */
    private static List<Object> parts(Expr node) {
        return switch (node.kind()) {
            case VARIABLE -> List.of(node.head.name());
            case CONSTANT -> List.of(node.payload().toString());
            case ARRAY -> joined("[", node, ", ", 0, "]");
            case SUM -> node.arity() == 1 ? joined("bool2int(", node, "", 0, ")") : sum(node);
            case TIMES, DIV, MOD -> joined("", node, " " + node.kind().symbol + " ", TIGHTEST, "");
            case EQ, NE, LE, LT -> comparison(node);
            case AND -> joined("", node, " /\\ ", strength(node), "");
            case OR -> joined("", node, " \\/ ", strength(node), "");
            case NOT -> joined("not ", node, "", TIGHTEST, "");
            case ELEMENT -> List.of(node.operand(0), "[", node.operand(1), "]");
            case IF -> List.of("if ", node.operand(0), " then ", node.operand(1), " else ", node.operand(2), " endif");
            case NAMED -> joined("", node, "", 0, " :: \"" + node.head.name() + "\"");
            case ANNOTATED -> joined("", node, "", 0, " :: " + node.head.name());
            case DEFINED -> List.of(node.operand(0));
            case ABS, MIN, MAX, CALL, FUNCTION -> joined(node.head.name() + "(", node, ", ", 0, ")");
        };
    }

    private static List<Object> sum(Expr node) {
        List<Object> parts = new ArrayList<>();
        for (int i = 0; i < node.arity(); i++) {
            IntExpr term = node.integer(i);
            if (i > 0 && term.head == Head.INTEGER && term.lowerBound() < 0) {
                parts.add(" - " + term.payload().toString().substring(1));
            } else if (i > 0 && term.kind() == Kind.TIMES && isMinusOne(term.integer(0))) {
                parts.add(" - ");
                enclose(term.operand(1), strength(term), parts);
            } else {
                parts.add(i > 0 ? " + " : "");
                enclose(term, strength(node), parts);
            }
        }
        return parts;
    }

    private static boolean isMinusOne(IntExpr factor) {
        return factor.isConstant() && factor.lowerBound() == -1;
    }

    /** Puts a constant on the right. */
    private static List<Object> comparison(Expr node) {
        boolean turned = node.operand(0).isConstant();
        List<Object> parts = new ArrayList<>();
        enclose(node.operand(turned ? 1 : 0), strength(node) + 1, parts);
        parts.add(" " + (turned ? node.kind().symbol.replace('<', '>') : node.kind().symbol) + " ");
        enclose(node.operand(turned ? 0 : 1), strength(node) + 1, parts);
        return parts;
    }

    private static List<Object> joined(String open, Expr node, String between, int needed, String close) {
        List<Object> parts = new ArrayList<>();
        parts.add(open);
        for (int i = 0; i < node.arity(); i++) {
            parts.add(i > 0 ? between : "");
            enclose(node.operand(i), needed, parts);
        }
        parts.add(close);
        return parts;
    }

    private static void enclose(Expr operand, int needed, List<Object> parts) {
        parts.addAll(strength(operand) < needed ? List.of("(", operand, ")") : List.of(operand));
    }

    private static int strength(Expr node) {
        return switch (node.kind()) {
            case NAMED, ANNOTATED -> 1;
            case OR -> 2;
            case AND, DEFINED -> 3;
            case NOT, EQ, NE, LE, LT -> 4;
            case SUM -> node.arity() == 1 ? TIGHTEST : 5;
            case TIMES, DIV, MOD -> 6;
            default -> TIGHTEST;
        };
    }
}
