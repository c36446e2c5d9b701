package org.pithsolver.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.pithsolver.api.flat.Annotation;
import org.pithsolver.api.flat.Constant;
import org.pithsolver.api.flat.FlatVar;
import org.pithsolver.api.flat.IntArray;
import org.pithsolver.api.flat.Sort;
import org.pithsolver.api.flat.Term;
import org.pithsolver.api.flat.TermArray;
import org.pithsolver.kernel.Atoms;
import org.pithsolver.model.FlatBuilder.Result;

/** Turns relations into flat constraints: directly where they must hold, and reified where they are Booleans. */
final class RelationFlattener {
    private static final Sort STRING = Sort.named("string");
    private static final Term NONE = new IntArray();
    private static final Comparator<FlatVar> BY_INDEX = Comparator.comparingInt(FlatVar::index);

    final ConditionFlattener conditions;
    private final FlatBuilder builder;
    private final TermFlattener terms;

    RelationFlattener(FlatBuilder builder, TermFlattener terms, Predicate<String> provided) {
        this.conditions = new ConditionFlattener(builder, terms, provided);
        this.builder = builder;
        this.terms = terms;
    }

    /** A comparison as one builtin and its arguments; or, with no arguments, the name "true" or "false". */
    private record Builtin(String name, Term... arguments) {
        static Builtin of(boolean truth) {
            return new Builtin(Boolean.toString(truth));
        }

        boolean isConstant() {
            return arguments.length == 0;
        }
    }

    // Relations that must hold

    void require(BoolExpr relation, List<Annotation> notes) {
        switch (relation.kind()) {
            case AND -> requireAll(relation, notes);
            case OR -> requireAny(relation, notes);
            case NOT -> requireNot((BoolExpr) relation.operand(0), notes);
            case EQ, NE, LE, LT -> requireComparison(relation, notes);
            case CALL -> builder.post(notes, relation.head.name(), terms.arguments(relation));
            case NAMED, ANNOTATED -> require((BoolExpr) relation.operand(0), noted(notes, relation.head));
            case DEFINED -> {
                if (!Constant.TRUE.equals(builder.recall(relation))) {
                    require((BoolExpr) relation.operand(0), notes);
                    builder.remember(relation, Constant.TRUE);
                }
            }
            default -> requireValue(terms.term(relation), true, notes);
        }
    }

    static List<Annotation> noted(List<Annotation> notes, Head head) {
        List<Annotation> more = new ArrayList<>(notes);
        more.add(
                head.kind() == Kind.NAMED
                        ? Annotation.of("mzn_constraint_name", Constant.of(STRING, head.name()))
                        : Annotation.of(head.name()));
        return List.copyOf(more);
    }

    private void requireAll(BoolExpr conjunction, List<Annotation> notes) {
        for (BoolExpr part : gather(conjunction)) {
            require(part, notes);
        }
    }

    private void requireNot(BoolExpr relation, List<Annotation> notes) {
        if (relation.kind() == Kind.AND || relation.kind() == Kind.OR) {
            BoolExpr[] negated = gather(relation).stream().map(BoolExpr::not).toArray(BoolExpr[]::new);
            require(Logic.connect(relation.kind() == Kind.AND ? Kind.OR : Kind.AND, negated), notes);
        } else {
            requireValue(terms.term(relation), false, notes);
        }
    }

    private void requireValue(Term term, boolean value, List<Annotation> notes) {
        if (term instanceof FlatVar) {
            builder.post(notes, "bool_eq", term, Constant.of(value));
        } else if (!term.equals(Constant.of(value))) {
            builder.post(notes, "bool_clause", NONE, NONE);
        }
    }

    private void requireAny(BoolExpr disjunction, List<Annotation> notes) {
        List<Term> positive = new ArrayList<>();
        List<Term> negative = new ArrayList<>();
        for (BoolExpr part : gather(disjunction)) {
            boolean isNegated = part.kind() == Kind.NOT;
            Term term = isNegated ? conditions.necessary((BoolExpr) part.operand(0)) : conditions.sufficient(part);
            if (term instanceof FlatVar) {
                (isNegated ? negative : positive).add(term);
            } else if (term.equals(Constant.of(!isNegated))) {
                return;
            }
        }
        builder.post(notes, "bool_clause", new TermArray(positive), new TermArray(negative));
    }

    private void requireComparison(BoolExpr relation, List<Annotation> notes) {
        IntExpr left = relation.integer(0);
        IntExpr right = relation.integer(1);
        if (relation.kind() == Kind.EQ
                && (requireAsResult(left, right, notes) || requireAsResult(right, left, notes))) {
            return;
        }
        if (relation.kind() == Kind.LE || relation.kind() == Kind.LT) {
            narrow(left, left.lowerBound(), Math.min(left.upperBound(), right.upperBound()));
            narrow(right, Math.max(left.lowerBound(), right.lowerBound()), right.upperBound());
        }
        Builtin builtin = builtin(relation);
        if (builtin.isConstant()) {
            requireValue(Constant.of(Boolean.parseBoolean(builtin.name)), true, notes);
        } else {
            builder.post(notes, builtin.name, builtin.arguments);
        }
    }

    private boolean isFunction(IntExpr node) {
        return node.height > 0 && !terms.isLinear(node);
    }

    /** Posts f(...) = other with no variable for f(...), if it has that form. */
    private boolean requireAsResult(IntExpr function, IntExpr other, List<Annotation> notes) {
        boolean isBoolean = function instanceof BoolExpr;
        if (!isFunction(function) || isBoolean != other instanceof BoolExpr || terms.isLinear(other)) {
            return false;
        }
        Term target = terms.term(other);
        Term result = terms.term(new Result(function, function.sort(), target, notes));
        if (!result.equals(target)) {
            builder.post(notes, isBoolean ? "bool_eq" : "int_eq", result, target);
        }
        return true;
    }

    /** Gives a function that is too wide for a variable the narrower range that a required comparison leaves it. */
    private void narrow(IntExpr node, long low, long high) {
        boolean isTooWide = node.lowerBound() < -Atoms.MAX_VALUE || node.upperBound() > Atoms.MAX_VALUE;
        if (isTooWide && low <= high && isFunction(node) && builder.recall(node) == null) {
            Term target = builder.introduce(node, low, high);
            Term result = terms.term(new Result(node, Sort.INT, target, List.of()));
            if (!result.equals(target)) {
                builder.post(List.of(), "int_eq", result, target);
            }
        }
    }

    // Relations as Booleans

    Term reify(Result goal) {
        BoolExpr relation = (BoolExpr) goal.source();
        return switch (relation.kind()) {
            case AND, OR -> reifyConnective(goal);
            case NOT -> {
                Term operand = terms.term(relation.operand(0));
                yield operand instanceof FlatVar
                        ? builder.define(goal, "bool_not", operand)
                        : Constant.of(operand.equals(Constant.FALSE));
            }
            case CALL -> builder.define(goal, relation.head.name() + "_reif", terms.arguments(relation));
            case FUNCTION -> builder.define(goal, relation.head.name(), terms.arguments(relation));
            case NAMED, ANNOTATED, DEFINED -> reifyWrapped(relation, goal.annotations());
            default -> {
                Builtin builtin = builtin(relation);
                yield builtin.isConstant()
                        ? Constant.of(Boolean.parseBoolean(builtin.name))
                        : builder.define(goal, reified(builtin.name), builtin.arguments);
            }
        };
    }

    /** Advice to a provider holds for the reified form of its constraint too. */
    private Term reifyWrapped(BoolExpr wrapper, List<Annotation> notes) {
        Expr operand = wrapper.operand(0);
        if (operand.kind() != Kind.CALL && !operand.kind().isWrapper()) {
            return terms.term(operand);
        }
        List<Annotation> advice = wrapper.kind() == Kind.ANNOTATED ? noted(notes, wrapper.head) : notes;
        return terms.term(new Result(operand, Sort.BOOL, null, advice));
    }

    private static String reified(String name) {
        return name.equals("bool_not") ? "bool_xor" : name + "_reif";
    }

    private Term reifyConnective(Result goal) {
        boolean isAnd = goal.source().kind() == Kind.AND;
        Set<FlatVar> operands = new TreeSet<>(BY_INDEX);
        for (BoolExpr part : gather((BoolExpr) goal.source())) {
            Term term = terms.term(part);
            if (term instanceof FlatVar variable) {
                operands.add(variable);
            } else if (!term.equals(Constant.of(isAnd))) {
                return term;
            }
        }
        if (operands.size() < 2) {
            return operands.isEmpty() ? Constant.of(isAnd) : operands.iterator().next();
        }
        Term array = new TermArray(operands.toArray(new Term[0]));
        return builder.define(goal, isAnd ? "array_bool_and" : "array_bool_or", array);
    }

    /** Returns the operands of a connective and of those of its kind within it, from left to right. */
    static List<BoolExpr> gather(BoolExpr connective) {
        List<BoolExpr> parts = new ArrayList<>(connective.arity());
        Set<Expr> opened = new HashSet<>();
        Deque<Expr> pending = new ArrayDeque<>(List.of(connective));
        while (!pending.isEmpty()) {
            Expr node = pending.pop();
            if (node.kind() != connective.kind()) {
                parts.add((BoolExpr) node);
            } else if (opened.add(node)) {
                for (int i = node.arity() - 1; i >= 0; i--) {
                    pending.push(node.operand(i));
                }
            }
        }
        return parts;
    }

    // Comparisons

    private Builtin builtin(BoolExpr comparison) {
        Kind kind = comparison.kind();
        IntExpr left = comparison.integer(0);
        IntExpr right = comparison.integer(1);
        if (left instanceof BoolExpr && right instanceof BoolExpr) {
            return new Builtin(booleanName(kind), terms.term(left), terms.term(right));
        }
        if (kind == Kind.LE && left.isVariable() && right.isVariable() && left != right) {
            return new Builtin("int_le", terms.integer(left), terms.integer(right));
        }
        LinearForm form = terms.linear(left, right);
        int size = form.size();
        long bound = form.bound();
        if (size == 0) {
            return Builtin.of(kind.compare(0, bound));
        }
        if (size == 2
                && bound == 0
                && Math.abs(form.coefficient(0)) == 1
                && form.coefficient(0) == -form.coefficient(1)) {
            int plus = kind == Kind.EQ || kind == Kind.NE || form.coefficient(0) == 1 ? 0 : 1;
            return new Builtin(integerName(kind), form.variable(plus), form.variable(1 - plus));
        }
        if (kind == Kind.LT) {
            kind = Kind.LE;
            bound = Math.subtractExact(bound, 1);
        }
        if (size == 1) {
            return unary(kind, form.coefficient(0), form.variable(0), bound);
        }
        String name = kind == Kind.LE ? "int_lin_le" : kind == Kind.EQ ? "int_lin_eq" : "int_lin_ne";
        return new Builtin(name, form.coefficients(), form.terms(), Constant.of(bound));
    }

    private static Builtin unary(Kind kind, long coefficient, FlatVar variable, long bound) {
        if (kind == Kind.LE) {
            long quotient = Math.floorDiv(bound, Math.absExact(coefficient));
            return coefficient > 0
                    ? new Builtin("int_le", variable, limited(quotient))
                    : new Builtin("int_le", limited(Math.negateExact(quotient)), variable);
        }
        long value = bound / coefficient;
        return bound % coefficient == 0 && value >= -Atoms.MAX_VALUE && value <= Atoms.MAX_VALUE
                ? new Builtin(integerName(kind), variable, Constant.of(value))
                : Builtin.of(kind == Kind.NE);
    }

    /** No variable tells apart the values beyond the integer range. */
    private static Term limited(long value) {
        return Constant.of(Math.max(-Atoms.MAX_VALUE - 1L, Math.min(Atoms.MAX_VALUE + 1L, value)));
    }

    private static String integerName(Kind kind) {
        return switch (kind) {
            case EQ -> "int_eq";
            case NE -> "int_ne";
            case LE -> "int_le";
            default -> "int_lt";
        };
    }

    private static String booleanName(Kind kind) {
        return switch (kind) {
            case EQ -> "bool_eq";
            case NE -> "bool_not";
            case LE -> "bool_le";
            default -> "bool_lt";
        };
    }
}
