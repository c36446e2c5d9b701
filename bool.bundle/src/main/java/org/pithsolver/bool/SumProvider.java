package org.pithsolver.bool;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.pithsolver.api.flat.ModelException;
import org.pithsolver.api.service.Arguments;
import org.pithsolver.api.service.Call;
import org.pithsolver.api.service.ConstraintProvider;
import org.pithsolver.api.service.Signature;
import org.pithsolver.api.service.Space;
import org.pithsolver.api.variable.IntVar;
import org.pithsolver.kernel.Atoms;

/** Provides the sums of Booleans. Only a comparison with an integer variable needs the integer domain. */
final class SumProvider implements ConstraintProvider {
    private static final String AT_LEAST = "pith_at_least";
    private static final String TERMS = "(array[int] of int: as, array[int] of var bool: bs, ";

    @Override
    public List<Signature> signatures() {
        List<Signature> signatures = new ArrayList<>();
        for (String suffix : new String[] {"", "_reif", "_imp"}) {
            String end = suffix.isEmpty() ? ")" : ", var bool: r)";
            Signature le = Signature.of("bool_lin_le" + suffix + TERMS + "int: c" + end);
            Signature eq = Signature.of("bool_lin_eq" + suffix + TERMS + "var int: c" + end);
            Signature ne = Signature.of("bool_lin_ne" + suffix + TERMS + "var int: c" + end);
            signatures.add(le.described("domain", "O(n)", ""));
            signatures.add(eq.described("bounds of the sum", "O(n)", ""));
            signatures.add(ne.described("bounds of the sum", "O(n)", "").undeclared());
            signatures.add(Signature.of(AT_LEAST + suffix + "(array[int] of var bool: b, int: c" + end)
                    .described(
                            "domain",
                            suffix.isEmpty() ? "O(n), on c + 1 watches" : "O(n)",
                            "Michel and Van Hentenryck, A Microkernel Architecture for Constraint Programming"));
        }
        return signatures;
    }

    @Override
    public boolean post(Call call) {
        String name = call.name();
        boolean reified = name.endsWith("_reif");
        long control = reified || name.endsWith("_imp") ? call.atom(call.arity() - 1) : Atoms.TRUE;
        long opposite = reified ? Atoms.not(control) : Atoms.FALSE;
        if (name.startsWith(AT_LEAST)) {
            long[] ones = new long[call.length(0)];
            Arrays.fill(ones, 1);
            WeightedSum count = new WeightedSum(call.space(), ones, call.atoms(0));
            long bound = WeightedSum.clamp(call.integer(1));
            count.atLeastIf(control, bound);
            count.atMostIf(opposite, bound - 1);
            return true;
        }
        if (call.length(0) != call.length(1)) {
            throw new ModelException("it has " + call.length(0) + " coefficients for " + call.length(1) + " variables");
        }
        if (call.value(2, Object.class) instanceof IntVar total) {
            postOnIntegers(call, total);
            return true;
        }
        WeightedSum sum = new WeightedSum(call.space(), call.integers(0), call.atoms(1));
        long bound = WeightedSum.clamp(call.integer(2));
        if (name.startsWith("bool_lin_le")) {
            sum.atMostIf(control, bound);
            sum.atLeastIf(opposite, bound + 1);
        } else if (name.startsWith("bool_lin_eq")) {
            postEquality(call.space(), sum, bound, control, opposite);
        } else {
            postEquality(call.space(), sum, bound, opposite, control);
        }
        return true;
    }

    /** Requires a sum to have a value under one condition, and to differ from it under another. */
    private static void postEquality(Space space, WeightedSum sum, long value, long equal, long different) {
        sum.atLeastIf(equal, value);
        sum.atMostIf(equal, value);
        if (space.engine().ledger().isFalse(different)) {
            return;
        }
        long below = space.engine().newFlag();
        long above = space.engine().newFlag();
        sum.atMostIf(below, value - 1);
        sum.atLeastIf(Atoms.not(below), value);
        sum.atLeastIf(above, value + 1);
        sum.atMostIf(Atoms.not(above), value);
        space.addClause(Atoms.not(different), below, above);
    }

    private static void postOnIntegers(Call call, IntVar total) {
        long[] atoms = call.atoms(1);
        long[] coefficients = Arrays.copyOf(call.integers(0), atoms.length + 1);
        IntVar[] variables = new IntVar[atoms.length + 1];
        for (int i = 0; i < atoms.length; i++) {
            variables[i] = call.space().indicator(atoms[i]);
        }
        coefficients[atoms.length] = -1;
        variables[atoms.length] = total;
        String name = "int" + call.name().substring("bool".length());
        if (call.arity() == 3) {
            call.space().post(name, coefficients, variables, 0L);
        } else {
            call.space().post(name, coefficients, variables, 0L, call.boolVar(3));
        }
    }

    @Override
    public boolean holds(Arguments values) {
        String name = values.name();
        boolean counts = name.startsWith(AT_LEAST);
        boolean[] chosen = values.bools(counts ? 0 : 1);
        long[] weights = counts ? new long[0] : values.integers(0);
        BigInteger sum = BigInteger.ZERO;
        for (int i = 0; i < chosen.length; i++) {
            if (chosen[i]) {
                sum = sum.add(BigInteger.valueOf(counts ? 1 : weights[i]));
            }
        }
        int order = sum.compareTo(BigInteger.valueOf(values.integer(counts ? 1 : 2)));
        boolean truth;
        if (counts) {
            truth = order >= 0;
        } else if (name.startsWith("bool_lin_le")) {
            truth = order <= 0;
        } else {
            truth = (order == 0) == name.startsWith("bool_lin_eq");
        }
        if (name.endsWith("_imp")) {
            return truth || !values.bool(values.arity() - 1);
        }
        return name.endsWith("_reif") ? truth == values.bool(values.arity() - 1) : truth;
    }
}
