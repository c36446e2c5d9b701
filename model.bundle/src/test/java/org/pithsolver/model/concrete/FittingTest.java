package org.pithsolver.model.concrete;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.pithsolver.api.flat.Constant;
import org.pithsolver.api.flat.FlatConstraint;
import org.pithsolver.api.flat.FlatModel;
import org.pithsolver.api.flat.FlatVar;
import org.pithsolver.api.flat.IntArray;
import org.pithsolver.api.flat.Sort;
import org.pithsolver.api.flat.Term;
import org.pithsolver.api.flat.TermArray;
import org.pithsolver.api.service.Signature;
import org.pithsolver.api.variable.IntVar;
import org.pithsolver.kernel.Engine;

class FittingTest {
    private static final List<String> TYPES = List.of(
            "int", "var int", "var bool", "array[int] of int", "array[int] of var int", "array[int] of var bool");

    private final FlatVar flat = new FlatModel().newVariable(Sort.INT, null);
    private final IntVar concrete = IntVar.constant(new Engine(false), 1);

    /** Expects an argument to fit just some types, both in a flat constraint and in a provider's own call. */
    private static void assertFits(Term term, Object value, String... types) {
        for (String type : TYPES) {
            Signature signature = Signature.of("acme(" + type + ": x)");
            boolean fits = List.of(types).contains(type);
            assertEquals(fits, Fitting.fits(signature, new FlatConstraint("acme", term)), "flat, as " + type);
            assertEquals(fits, Fitting.fits(signature, new Object[] {value}), "concrete, as " + type);
        }
    }

    @Test
    void aConstantFitsItsSortWhereAVariableMayStandToo() {
        assertFits(Constant.of(1), 1L, "int", "var int");
        assertFits(Constant.TRUE, true, "var bool");
    }

    @Test
    void aVariableFitsNoConstantParameter() {
        assertFits(flat, concrete, "var int");
    }

    @Test
    void anArrayFitsWhereAllItsElementsDo() {
        assertFits(new TermArray(Constant.of(1), flat), new Object[] {1L, concrete}, "array[int] of var int");
        assertFits(new TermArray(Constant.of(1), Constant.TRUE), new Object[] {1L, true});
    }

    @Test
    void unboxedIntegersFitOnlyArraysOfIntegers() {
        assertFits(new IntArray(0, 1), new IntArray(0, 1), "array[int] of int", "array[int] of var int");
    }

    @Test
    void anEmptyArrayFitsArraysOfAnySort() {
        String[] arrays =
                TYPES.stream().filter(type -> type.startsWith("array")).toArray(String[]::new);
        assertFits(new IntArray(), new IntArray(), arrays);
        assertFits(new TermArray(), new Object[0], arrays);
    }

    @Test
    void theNumberOfArgumentsMustBeThatOfTheParameters() {
        Signature binary = Signature.of("acme(int: x, int: y)");
        assertFalse(Fitting.fits(binary, new FlatConstraint("acme", Constant.of(1))));
        assertFalse(Fitting.fits(binary, new Object[] {1L, 1L, 1L}));
    }
}
