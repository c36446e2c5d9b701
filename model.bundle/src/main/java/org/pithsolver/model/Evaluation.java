package org.pithsolver.model;

import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import org.pithsolver.api.flat.IntArray;
import org.pithsolver.api.flat.ModelException;

/** Values of variables, and the plain evaluation of expressions from them. It shares nothing with flattening. */
final class Evaluation implements Assignment {
    private final Declaration.Branch branch;
    private final List<Expr> variables;
    private final Object[] values;

    Evaluation(Declaration.Branch branch, List<Expr> variables, Object[] values) {
        this.branch = branch;
        this.variables = variables;
        this.values = values;
    }

    static long integer(Object value) {
        return value instanceof Boolean truth ? (truth ? 1 : 0) : (Long) value;
    }

    @Override
    public List<Expr> variables() {
        return variables;
    }

    @Override
    public Object value(Expr expression) {
        Declaration newest = expression.newest;
        if (newest != null && !branch.holds(newest, values.length)) {
            throw new ModelException("the variable '" + newest.name + "' is not in the model that was solved");
        }
        if (expression.isVariable()) {
            return values[expression.declaration().index];
        }
        BoolExpr guard = expression.head.guard();
        if (guard != null && !get(guard)) {
            throw new ModelException(Printer.brief(expression) + " has no value: it needs " + Printer.brief(guard));
        }
        return Rewriting.fold(expression, node -> true, this::apply);
    }

    private Object apply(Expr node, List<Object> operands) {
        return node.isVariable() ? values[node.declaration().index] : evaluate(node, operands);
    }

    static Object evaluate(Expr node, List<Object> operands) {
        return switch (node.kind()) {
            case CONSTANT -> node.payload() instanceof IntArray array ? boxed(array) : node.payload();
            case ARRAY -> List.copyOf(operands);
            case EQ, NE, LE, LT -> node.kind().compare(integer(operands.get(0)), integer(operands.get(1)));
            case AND -> !operands.contains(false);
            case OR -> operands.contains(true);
            case NOT -> operands.contains(false);
            case NAMED, ANNOTATED, DEFINED -> operands.get(0);
            case CALL, FUNCTION -> meaning(node).apply(operands);
            case ELEMENT -> {
                List<?> array = (List<?>) operands.get(0);
                yield integer(array.get(Arithmetic.clamp(integer(operands.get(1)), array.size())));
            }
            default -> arithmetic(node.kind(), operands);
        };
    }

    private static List<Long> boxed(IntArray array) {
        return Arrays.stream(array.toArray()).boxed().toList();
    }

    private static long arithmetic(Kind kind, List<Object> operands) {
        long result = integer(operands.get(0));
        if (kind == Kind.ABS || kind == Kind.IF) {
            return kind == Kind.ABS ? Math.abs(result) : integer(operands.get(result == 1 ? 1 : 2));
        }
        for (Object operand : operands.subList(1, operands.size())) {
            long next = integer(operand);
            result = switch (kind) {
                case SUM -> result + next;
                case TIMES -> result * next;
                case DIV -> next == 0 ? result : result / next;
                case MOD -> next == 0 ? 0 : result % next;
                case MIN -> Math.min(result, next);
                default -> Math.max(result, next);
            };
        }
        return result;
    }

    private static Function<List<Object>, Object> meaning(Expr node) {
        Function<List<Object>, Object> meaning = node.head.meaning();
        if (meaning == null) {
            throw new ModelException("only its provider can evaluate " + Printer.brief(node)
                    + "; to read it, add a Boolean variable that is equivalent to it");
        }
        return meaning;
    }

    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(", ");
        for (int i = 0; i < values.length; i++) {
            text.add(variables.get(i) + " = " + values[i]);
        }
        return text.toString();
    }
}
