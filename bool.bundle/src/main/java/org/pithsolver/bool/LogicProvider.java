package org.pithsolver.bool;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pithsolver.api.flat.FlatConstraint;
import org.pithsolver.api.flat.FlatVar;
import org.pithsolver.api.flat.Term;
import org.pithsolver.api.flat.TermArray;
import org.pithsolver.api.service.Arguments;
import org.pithsolver.api.service.Call;
import org.pithsolver.api.service.ConstraintProvider;
import org.pithsolver.api.service.Signature;
import org.pithsolver.api.variable.BoolVar;
import org.pithsolver.api.variable.Variable;
import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.LongList;

/** Provides one connective: plain, reified and half-reified. Where it only equates two atoms, it makes a view. */
final class LogicProvider implements ConstraintProvider {
    private final Connective connective;

    /** The number of arguments that hold operands, which is the index of the result in the forms that have one. */
    private final int result;

    LogicProvider(Connective connective) {
        this.connective = connective;
        this.result = connective.operands.arity;
    }

    @Override
    public List<Signature> signatures() {
        Signature plain = signature("", false);
        Signature reified = signature("_reif", true);
        Signature implied = signature("_imp", true);
        return switch (connective) {
            case OR, AND, ANY, ALL -> List.of(signature("", true), plain.undeclared(), reified.undeclared(), implied);
            case XOR -> List.of(signature("", true), plain, reified.undeclared(), implied);
            case ODD -> List.of(plain, signature("", true).undeclared(), reified, implied);
            case EQ, LE, LT, CLAUSE -> List.of(plain, reified, implied);
            case NOT -> List.of(plain, reified.undeclared(), implied.undeclared());
            case NE, GE, GT -> List.of(plain.undeclared(), reified.undeclared(), implied.undeclared());
        };
    }

    private Signature signature(String suffix, boolean hasResult) {
        String parameters = connective.operands.parameters + (hasResult ? ", var bool: r" : "");
        return Signature.of(connective.constraint + suffix + "(" + parameters + ")")
                .described("domain", connective == Connective.ODD ? "O(n), on two watches" : "clauses", "");
    }

    private static boolean isImplied(String name) {
        return name.endsWith("_imp");
    }

    @Override
    public boolean holds(Arguments values) {
        boolean truth = connective.holds(values);
        if (values.arity() == result) {
            return truth;
        }
        return isImplied(values.name()) ? truth || !values.bool(result) : truth == values.bool(result);
    }

    @Override
    public boolean post(Call call) {
        Gates gates = new Gates(call.space());
        long[] literals = literals(call, -1);
        long control = call.arity() == result ? Atoms.TRUE : call.atom(result);
        boolean negated = connective.isNegated();
        boolean both = call.arity() > result && !isImplied(call.name());
        if (connective.isParity()) {
            if (both) {
                gates.parityIf(Atoms.TRUE, Gates.with(literals, control), negated);
            } else {
                gates.parityIf(control, literals, !negated);
            }
        } else if (negated) {
            gates.noneIf(control, literals);
            gates.anyIf(both ? Atoms.not(control) : Atoms.FALSE, literals);
        } else {
            gates.anyIf(control, literals);
            gates.noneIf(both ? Atoms.not(control) : Atoms.FALSE, literals);
        }
        return true;
    }

    /** Returns the operands as they enter the disjunction or the exclusive or, leaving one argument out. */
    private long[] literals(Call call, int skipped) {
        LongList literals = new LongList();
        for (int argument = 0; argument < result; argument++) {
            if (argument == skipped) {
                continue;
            }
            boolean single = connective.operands == Connective.Operands.PAIR;
            for (long atom : single ? new long[] {call.atom(argument)} : call.atoms(argument)) {
                literals.add(connective.negates(argument) ? Atoms.not(atom) : atom);
            }
        }
        return literals.toArray();
    }

    @Override
    public List<FlatVar> definable(FlatConstraint constraint) {
        boolean hasResult = constraint.arity() > result;
        if (isImplied(constraint.name()) || (!hasResult && !connective.isParity())) {
            return List.of();
        }
        List<FlatVar> variables = new ArrayList<>(2);
        for (int argument = constraint.arity() - 1; argument >= 0; argument--) {
            for (Term term : TermArray.elementsOf(constraint.argument(argument))) {
                if (term instanceof FlatVar variable) {
                    if (variables.size() == 2 || variables.contains(variable)) {
                        return List.of();
                    }
                    variables.add(variable);
                }
            }
        }
        if (connective.isParity() && connective.operands == Connective.Operands.PAIR) {
            return variables;
        }
        return hasResult && constraint.argument(result) instanceof FlatVar variable ? List.of(variable) : List.of();
    }

    @Override
    public @Nullable Variable define(Call call) {
        Gates gates = new Gates(call.space());
        int defined = call.definedArgument();
        long[] literals = literals(call, defined);
        if (defined < result) {
            // An exclusive or is its own inverse, so an operand follows from the other one and the result.
            literals = Gates.with(literals, call.arity() > result ? call.atom(result) : Atoms.TRUE);
        }
        long atom = connective.isParity() ? gates.oddAsAtom(literals) : gates.anyAsAtom(literals);
        if (atom == Atoms.NONE) {
            return null;
        }
        return new BoolVar(call.engine(), connective.isNegated() ? Atoms.not(atom) : atom);
    }
}
