package org.pithsolver.fd.element;

import java.util.List;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.api.service.Arguments;
import org.pithsolver.api.service.Call;
import org.pithsolver.api.service.ConstraintProvider;
import org.pithsolver.api.service.Signature;
import org.pithsolver.api.service.Space;
import org.pithsolver.api.variable.IntVar;
import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.Reasons;

/** FlatZinc's element constraints, whose index counts from 1. */
final class ElementProvider implements ConstraintProvider {
    /** With more places than this, a lookup in constants keeps only its bounds, unless it is annotated {@code domain}. */
    private static final int LONG = 10_000;

    /** With learning, a domain consistent lookup in up to this many places is clauses. */
    private static final int AS_CLAUSES = 50_000;

    private final int mostPlaces;

    ElementProvider() {
        this(LONG);
    }

    ElementProvider(int mostPlaces) {
        this.mostPlaces = mostPlaces;
    }

    @Override
    public List<Signature> signatures() {
        String source = "Van Hentenryck and Carillon 1988";
        String strength = "domain; bounds above 10,000 places, unless annotated";
        String cost = "O(n); for bounds, O(n) along a branch";
        return List.of(
                Signature.of("array_int_element(var int: i, array[int] of int: a, var int: z)")
                        .described(strength, cost, source),
                Signature.of("array_bool_element(var int: i, array[int] of bool: a, var bool: z)")
                        .described(strength, cost, source),
                Signature.of("array_var_int_element(var int: i, array[int] of var int: a, var int: z)")
                        .described("bounds", "O(n)", source),
                Signature.of("array_var_bool_element(var int: i, array[int] of var bool: a, var bool: z)")
                        .described("domain", "O(n)", source));
    }

    @Override
    public boolean post(Call call) {
        Space space = call.space();
        call.intVar(0).restrict(IntSet.range(1, call.length(1)), Reasons.GIVEN);
        IntVar index = call.intVar(0).plus(-1);
        switch (call.name()) {
            case "array_int_element" -> postConstants(call, index, call.integers(1), call.intVar(2));
            case "array_var_int_element" -> postVariables(call, index, call.intVars(1), call.intVar(2));
            default -> {
                long[] atoms = call.atoms(1);
                IntVar[] array = new IntVar[atoms.length];
                for (int k = 0; k < atoms.length; k++) {
                    array[k] = space.indicator(index.contains(k) ? atoms[k] : Atoms.FALSE);
                }
                postVariables(call, index, array, space.indicator(call.atom(2)));
            }
        }
        return true;
    }

    private void postVariables(Call call, IntVar index, IntVar[] array, IntVar result) {
        Space space = call.space();
        if (index.isFixed()) {
            space.post("int_eq", array[(int) index.min()], result);
            return;
        }
        long[] constants = new long[array.length];
        boolean allFixed = true;
        for (long k = index.min(); k <= index.max(); k = index.next(k)) {
            allFixed &= array[(int) k].isFixed();
            constants[(int) k] = array[(int) k].min();
        }
        if (allFixed) {
            postConstants(call, index, constants, result);
        } else if (result.isFixed()) {
            for (long k = index.min(); k <= index.max(); k = index.next(k)) {
                space.addClause(index.ne(k), array[(int) k].eq(result.min()));
            }
        } else {
            space.engine().post(new VariableElement(index, array, result));
        }
    }

    private void postConstants(Call call, IntVar index, long[] array, IntVar result) {
        Space space = call.space();
        for (long k = index.min(); k <= index.max(); k = index.next(k)) {
            if (!result.contains(array[(int) k])) {
                index.remove(k, Reasons.GIVEN);
            }
        }
        Occurrences occurrences = new Occurrences(index, array);
        space.post("set_in", result, IntSet.of(occurrences.values()));
        if (result.isFixed() && occurrences.values().length == 1) {
            return;
        }
        if (index.size() > mostPlaces && !call.isAnnotated("domain")) {
            space.engine().post(new LongElement(index, array, occurrences, result));
            return;
        }
        if (!space.engine().ledger().isLearning() || index.size() > AS_CLAUSES) {
            space.engine().post(new ConstantElement(index, array, occurrences, result));
            return;
        }
        for (int group = 0; group < occurrences.values().length; group++) {
            long taken = result.eq(occurrences.values()[group]);
            int[] places = occurrences.places(group);
            long[] supports = new long[places.length + 1];
            for (int i = 0; i < places.length; i++) {
                supports[i] = index.eq(places[i]);
                space.addClause(Atoms.not(supports[i]), taken);
            }
            supports[places.length] = Atoms.not(taken);
            space.addClause(supports);
        }
    }

    @Override
    public boolean holds(Arguments values) {
        long index = values.integer(0);
        return index >= 1
                && index <= values.length(1)
                && values.value(1, (int) index - 1, Object.class).equals(values.value(2, Object.class));
    }
}
