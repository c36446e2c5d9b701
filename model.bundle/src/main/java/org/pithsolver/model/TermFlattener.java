package org.pithsolver.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.pithsolver.api.flat.Constant;
import org.pithsolver.api.flat.FlatVar;
import org.pithsolver.api.flat.IntArray;
import org.pithsolver.api.flat.Sort;
import org.pithsolver.api.flat.Term;
import org.pithsolver.api.flat.TermArray;
import org.pithsolver.model.FlatBuilder.Result;

/**
 * Turns expressions into variables and constants. Every definition that it posts is a total function, so it holds
 * whatever the context; {@link RelationFlattener} sees to what must be true.
 */
final class TermFlattener {
    private static final String COUNT = "pith_count";
    private static final int SHORTEST_COUNT = 8;

    /** Beyond this depth of recursion, an expression is flattened from the leaves up, in layers of this height. */
    private static final int LAYER = 64;

    private static final Comparator<IntExpr> TALLEST_FIRST = Comparator.comparingInt(node -> -node.height);

    final RelationFlattener relations;
    private final FlatBuilder builder;
    private final List<FlatVar> variables;
    private final boolean counts;
    private int depth;
    private boolean layering;

    TermFlattener(FlatBuilder builder, List<FlatVar> variables, Predicate<String> provided) {
        this.builder = builder;
        this.variables = variables;
        this.counts = provided.test(COUNT);
        this.relations = new RelationFlattener(builder, this, provided);
    }

    /** Returns an expression as a term of its own sort. */
    Term term(Expr node) {
        if (node.isVariable()) {
            return variables.get(node.declaration().index);
        }
        if (node.isConstant()) {
            return node.payload() instanceof IntArray array ? array : Constant.of(node.sort(), node.payload());
        }
        return term(Result.fresh(node));
    }

    /** Returns the goal's source, which is no leaf, as the goal's term if that spares a variable. */
    Term term(Result goal) {
        Expr node = goal.source();
        if (node.height == 1) {
            return define(goal);
        }
        Term known = builder.recall(node);
        if (known != null) {
            return known;
        }
        if (depth >= LAYER && !layering) {
            flattenInLayers(node);
        }
        depth++;
        try {
            return builder.remember(node, define(goal));
        } finally {
            depth--;
        }
    }

    private void flattenInLayers(Expr top) {
        layering = true;
        try {
            Rewriting.fold(top, node -> builder.recall(node) == null, (Expr node, List<Expr> operands) -> {
                for (Expr operand : operands) {
                    if (operand.height / LAYER != node.height / LAYER) {
                        term(operand);
                    }
                }
                return node;
            });
        } finally {
            layering = false;
        }
    }

    /** Returns an integer or a relation as an integer term. */
    Term integer(IntExpr node) {
        Term term = term(node);
        if (!(node instanceof BoolExpr)) {
            return term;
        }
        if (term instanceof Constant truth) {
            return Constant.of(truth.equals(Constant.TRUE) ? 1 : 0);
        }
        return builder.define(new Result(node, Sort.INT, null, List.of()), "bool2int", term);
    }

    Term[] arguments(Expr node) {
        Term[] arguments = new Term[node.arity()];
        for (int i = 0; i < arguments.length; i++) {
            arguments[i] = term(node.operand(i));
        }
        return arguments;
    }

    private Term integers(List<Expr> nodes) {
        Term[] terms = new Term[nodes.size()];
        for (int i = 0; i < terms.length; i++) {
            terms[i] = integer((IntExpr) nodes.get(i));
        }
        return builder.shared(new TermArray(terms));
    }

    private Term define(Result goal) {
        Expr node = goal.source();
        if (node instanceof BoolExpr) {
            return relations.reify(goal);
        }
        if (isLinear(node)) {
            return defineLinear(goal);
        }
        return switch (node.kind()) {
            case ARRAY -> builder.shared(new TermArray(arguments(node)));
            case SUM -> defineCount(goal);
            case TIMES -> defineProduct(goal, integer(node.integer(0)), integer(node.integer(1)));
            case DIV -> builder.define(goal, "int_div", integer(node.integer(0)), integer(safeOperand(node)));
            case MOD -> builder.define(goal, "int_mod", integer(node.integer(0)), integer(safeOperand(node)));
            case ABS -> builder.define(goal, "int_abs", integer(node.integer(0)));
            case MIN -> defineExtreme(goal, "int_min", "array_int_minimum");
            case MAX -> defineExtreme(goal, "int_max", "array_int_maximum");
            case ELEMENT -> defineElement(goal, node.operand(0), safeOperand(node));
            case IF -> defineElement(goal, Calls.array(new Expr[] {node.operand(2), node.operand(1)}), node.integer(0));
            default -> builder.define(goal, node.head.name(), arguments(node));
        };
    }

    private Term defineProduct(Result goal, Term left, Term right) {
        boolean turned = left instanceof FlatVar a && right instanceof FlatVar b && a.index() > b.index();
        return builder.define(goal, "int_times", turned ? right : left, turned ? left : right);
    }

    private Term defineExtreme(Result goal, String binary, String general) {
        Expr node = goal.source();
        return node.arity() == 2
                ? builder.define(goal, binary, integer(node.integer(0)), integer(node.integer(1)))
                : builder.defineFirst(goal, general, integers(node.operands()));
    }

    private Term defineElement(Result goal, Expr array, IntExpr index) {
        if (index.isConstant() && !array.isConstant()) {
            return integer(array.integer(Arithmetic.clamp(index.lowerBound(), array.arity())));
        }
        Term position = integer(index.plus(1));
        if (array.isConstant()) {
            return builder.define(goal, "array_int_element", position, term(array));
        }
        boolean isFixed = array.operands().stream().allMatch(Expr::isConstant);
        String name = isFixed ? "array_int_element" : "array_var_int_element";
        return builder.define(goal, name, position, integers(array.operands()));
    }

    /** Returns a divisor or an index, moved to where the function has a value unless it is known to be there. */
    private IntExpr safeOperand(Expr node) {
        IntExpr operand = node.integer(1);
        BoolExpr condition = node.head.condition();
        if (condition == null || Constant.TRUE.equals(builder.recall(condition))) {
            return operand;
        }
        if (node.kind() != Kind.ELEMENT) {
            return operand.plus(Logic.compareTotal(Kind.EQ, operand, Arithmetic.constant(0)));
        }
        Expr array = node.operand(0);
        int length = array.isConstant() ? ((IntArray) array.payload()).size() : array.arity();
        IntExpr above = operand.lowerBound() < 0 ? Exprs.max(operand, Arithmetic.constant(0)) : operand;
        return above.upperBound() >= length ? Exprs.min(above, Arithmetic.constant(length - 1L)) : above;
    }

    // Sums

    /** Tells whether a node is a sum or a multiple, which a linear constraint takes in with no variable for it. */
    boolean isLinear(Expr node) {
        return node.kind() == Kind.SUM
                ? countedValue(node) == null
                : node.kind() == Kind.TIMES && node.operand(0).isConstant();
    }

    /** Returns v, if a sum has the form [x = v] + [y = v] + ... and one constraint can stand for it all. */
    private @Nullable IntExpr countedValue(Expr sum) {
        if (!counts || sum.arity() < SHORTEST_COUNT) {
            return null;
        }
        IntExpr value = null;
        for (int i = 0; i < sum.arity(); i++) {
            Expr term = sum.operand(i);
            if (term.kind() == Kind.EQ && term.operand(1).isConstant()) {
                if (value != null && value.lowerBound() != term.integer(1).lowerBound()) {
                    return null;
                }
                value = term.integer(1);
            } else if (term != Logic.FALSE) {
                return null;
            }
        }
        return value;
    }

    private Term defineCount(Result goal) {
        Expr sum = goal.source();
        List<Expr> counted = new ArrayList<>(sum.arity());
        for (int i = 0; i < sum.arity(); i++) {
            if (sum.operand(i) != Logic.FALSE) {
                counted.add(sum.operand(i).operand(0));
            }
        }
        return builder.define(goal, COUNT, integers(counted), integer(Objects.requireNonNull(countedValue(sum))));
    }

    private Term defineLinear(Result goal) {
        LinearForm form = linear((IntExpr) goal.source(), Arithmetic.constant(0));
        if (form.size() == 0) {
            return form.constantTerm();
        }
        boolean isAlias = form.size() == 1 && form.coefficient(0) == 1 && form.bound() == 0;
        return isAlias ? form.variable(0) : builder.defineLinear(goal, form);
    }

    /** Returns left - right. Taller nodes are opened first, so that a shared one is opened once. */
    LinearForm linear(IntExpr left, IntExpr right) {
        Expansion expansion = new Expansion();
        expansion.add(left, 1);
        expansion.add(right, -1);
        return expansion.finish();
    }

    private final class Expansion {
        private final LinearForm form = new LinearForm();
        private final Map<IntExpr, Long> factors = new HashMap<>();
        private final PriorityQueue<IntExpr> pending = new PriorityQueue<>(TALLEST_FIRST);

        void add(IntExpr node, long factor) {
            if (node.isConstant()) {
                form.add(Math.multiplyExact(factor, node.lowerBound()));
            } else if (!isLinear(node) || (layering && builder.recall(node) != null)) {
                form.add(integer(node), factor);
            } else if (node.kind() == Kind.TIMES && !isLinear(node.operand(1))) {
                open(node, factor);
            } else {
                Long earlier = factors.get(node);
                factors.put(node, earlier == null ? factor : Math.addExact(earlier, factor));
                if (earlier == null) {
                    pending.add(node);
                }
            }
        }

        private void open(IntExpr node, long factor) {
            if (node.kind() == Kind.TIMES) {
                add(node.integer(1), Math.multiplyExact(factor, node.integer(0).lowerBound()));
            } else {
                for (int i = 0; i < node.arity(); i++) {
                    add(node.integer(i), factor);
                }
            }
        }

        LinearForm finish() {
            while (!pending.isEmpty()) {
                IntExpr node = pending.remove();
                open(node, Objects.requireNonNull(factors.remove(node)));
            }
            return form;
        }
    }
}
