package org.pithsolver.fd.linear;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.pithsolver.api.flat.Constant;
import org.pithsolver.api.flat.FlatConstraint;
import org.pithsolver.api.flat.FlatVar;
import org.pithsolver.api.flat.Term;
import org.pithsolver.api.flat.TermArray;
import org.pithsolver.api.service.Arguments;
import org.pithsolver.api.service.Call;
import org.pithsolver.api.service.ConstraintProvider;
import org.pithsolver.api.service.Form;
import org.pithsolver.api.service.Signature;
import org.pithsolver.api.variable.BoolVar;
import org.pithsolver.api.variable.IntVar;
import org.pithsolver.api.variable.Variable;
import org.pithsolver.kernel.Atoms;

/** FlatZinc's linear constraints and comparisons of two integers, each plain, reified and half-reified. */
final class LinearProvider implements ConstraintProvider {
    private static final String SUM = "array[int] of int: a, array[int] of var int: x, int: c";
    private static final String PAIR = "var int: x, var int: y";
    private static final String SOURCE = "Harvey and Schimpf 2002; reasons after Feydy and Stuckey 2009";
    private static final long[] DIFFERENCE = {1, -1};

    /** Every variable compares with a larger constant as it does with this one. */
    private static final long FAR = 1L << 60;

    private final Relation relation;
    private final boolean isSum;
    private final Form form;

    /** How the left side compares with the right. */
    enum Relation {
        EQ,
        NE,
        LE,
        LT,
        GE,
        GT
    }

    LinearProvider(Relation relation, boolean isSum, Form form) {
        this.relation = relation;
        this.isSum = isSum;
        this.form = form;
    }

    @Override
    public List<Signature> signatures() {
        String name = (isSum ? "int_lin_" : "int_") + relation.name().toLowerCase(Locale.ROOT);
        Signature signature = form.signature(name, isSum ? SUM : PAIR)
                .described(consistency(), isSum ? "O(n)" : "O(1)", isSum ? SOURCE : "");
        boolean standard = relation.compareTo(isSum ? Relation.LE : Relation.LT) <= 0;
        // MiniZinc is not asked to half-reify a comparison: fully reified, one with a constant is an atom at no cost.
        return List.of(standard && (isSum || form != Form.IMPLIED) ? signature : signature.undeclared());
    }

    private String consistency() {
        if (relation == Relation.EQ && isSum) {
            return form == Form.PLAIN ? "bounds; domain where annotated, up to 10,000 values" : "bounds";
        }
        return form == Form.PLAIN ? "domain" : "bounds";
    }

    /** The constraint as "sum = 0", "sum != 0" or "sum &lt;= 0". */
    private LinearSum sumOf(Call call) {
        LinearSum sum = isSum ? LinearSum.of(call.integers(0), call.intVars(1), call.integer(2)) : difference(call);
        return switch (relation) {
            case LT -> sum.plus(1);
            case GE -> sum.negate();
            case GT -> sum.negate().plus(1);
            default -> sum;
        };
    }

    private static LinearSum difference(Call call) {
        if (call.value(0, Object.class) instanceof Long x && call.value(1, Object.class) instanceof Long y) {
            return LinearSum.of(new long[0], new IntVar[0], Long.compare(y, x));
        }
        return LinearSum.of(DIFFERENCE, new IntVar[] {side(call, 0), side(call, 1)}, 0);
    }

    /** A constant may lie beyond what a variable holds, since it is only compared with. */
    private static IntVar side(Call call, int index) {
        return call.value(index, Object.class) instanceof Long constant
                ? IntVar.constant(call.engine(), Math.max(-FAR, Math.min(FAR, constant)))
                : call.intVar(index);
    }

    @Override
    public boolean post(Call call) {
        LinearSum sum = sumOf(call);
        long guard = form.requires(call);
        post(call, guard, sum, true);
        if (form == Form.REIFIED) {
            post(call, Atoms.not(guard), sum, false);
        }
        return true;
    }

    private void post(Call call, long guard, LinearSum sum, boolean holds) {
        if (relation != Relation.EQ && relation != Relation.NE) {
            Inequalities.post(call.space(), guard, holds ? sum : sum.negate().plus(1));
        } else if (holds == (relation == Relation.EQ)) {
            Equations.postEqual(call.space(), guard, sum, call.isAnnotated("domain"));
        } else {
            Equations.postNotEqual(call.space(), guard, sum);
        }
    }

    @Override
    public List<FlatVar> definable(FlatConstraint constraint) {
        if (form == Form.REIFIED) {
            boolean unary = isSum
                    ? !(constraint.argument(1) instanceof TermArray terms && terms.size() > 1)
                    : constraint.argument(0) instanceof Constant || constraint.argument(1) instanceof Constant;
            return unary && constraint.argument(constraint.arity() - 1) instanceof FlatVar r ? List.of(r) : List.of();
        }
        if (form == Form.IMPLIED || relation != Relation.EQ) {
            return List.of();
        }
        List<Term> sides = isSum ? TermArray.elementsOf(constraint.argument(1)) : constraint.arguments();
        if (sides.size() != 2) {
            return List.of();
        }
        List<Term> factors = isSum ? TermArray.elementsOf(constraint.argument(0)) : List.of();
        List<FlatVar> candidates = new ArrayList<>(2);
        for (int i = 0; i < 2; i++) {
            boolean unit = !isSum || (factors.size() == 2 && Math.abs((Long) ((Constant) factors.get(i)).value()) == 1);
            if (unit && sides.get(i) instanceof FlatVar variable) {
                // The later variable is the likelier to have been introduced.
                candidates.add(
                        i == 1 && !candidates.isEmpty() && candidates.get(0).index() < variable.index()
                                ? 0
                                : candidates.size(),
                        variable);
            }
        }
        return candidates;
    }

    @Override
    public @Nullable Variable define(Call call) {
        if (form == Form.REIFIED) {
            LinearSum sum = sumOf(call);
            boolean isEquation = relation == Relation.EQ || relation == Relation.NE;
            long atom = isEquation ? Equations.asAtom(sum) : Inequalities.asAtom(sum);
            return atom == Atoms.NONE
                    ? null
                    : new BoolVar(call.engine(), relation == Relation.NE ? Atoms.not(atom) : atom);
        }
        if (!isSum) {
            return side(call, 1 - call.definedArgument());
        }
        int defined = call.definedElement();
        long[] factors = call.integers(0);
        IntVar other = call.variable(1, 1 - defined, IntVar.class);
        return other.times(-factors[1 - defined]).plus(call.integer(2)).times(factors[defined]);
    }

    @Override
    public boolean holds(Arguments values) {
        int sign = isSum ? compareSum(values) : Long.compare(values.integer(0), values.integer(1));
        boolean holds = switch (relation) {
            case EQ -> sign == 0;
            case NE -> sign != 0;
            case LE -> sign <= 0;
            case LT -> sign < 0;
            case GE -> sign >= 0;
            case GT -> sign > 0;
        };
        return form.accepts(values, holds);
    }

    private static int compareSum(Arguments values) {
        long[] factors = values.integers(0);
        long[] terms = values.integers(1);
        try {
            long sum = 0;
            for (int i = 0; i < terms.length; i++) {
                sum = Math.addExact(sum, Math.multiplyExact(factors[i], terms[i]));
            }
            return Long.compare(sum, values.integer(2));
        } catch (ArithmeticException overflow) {
            BigInteger sum = BigInteger.ZERO;
            for (int i = 0; i < terms.length; i++) {
                sum = sum.add(BigInteger.valueOf(factors[i]).multiply(BigInteger.valueOf(terms[i])));
            }
            return sum.compareTo(BigInteger.valueOf(values.integer(2)));
        }
    }
}
