package org.pithsolver.api.service;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pithsolver.api.flat.Sort;
import org.pithsolver.api.service.Signature.Parameter;

class SignatureTest {
    @Test
    void aDeclarationGivesTheNameAndEachParameter() {
        Signature signature = Signature.of(
                "mix (var int: n,array [int] of var set of int : s, set of int: v, array[int] of bool: b, var float:"
                        + " f)");
        assertEquals("mix", signature.name());
        assertEquals(
                List.of(
                        new Parameter("n", Sort.INT, true, false),
                        new Parameter("s", Sort.SET, true, true),
                        new Parameter("v", Sort.SET, false, false),
                        new Parameter("b", Sort.BOOL, false, true),
                        new Parameter("f", Sort.named("float"), true, false)),
                signature.parameters());
        assertEquals(List.of(), Signature.of("nothing( )").parameters());
    }

    @ParameterizedTest
    @ValueSource(strings = {"f", "(int: x)", "f(int: x", "f(int)", "f(int: x,)", "f(array[int]: x)", "f(: x)"})
    void aMalformedDeclarationIsRefusedAndQuoted(String declaration) {
        Exception e = assertThrows(
                IllegalArgumentException.class, () -> Signature.of(declaration).parameters());
        assertTrue(e.getMessage().contains(declaration), e.getMessage());
    }

    @Test
    void additionsMakeANewSignatureAndKeepEachOther() {
        Signature plain = Signature.of("f(var int: x)");
        Signature full = plain.withMiniZinc("a.mzn", "A")
                .undeclared()
                .described("domain", "O(1)", "folklore")
                .withMiniZinc("b.mzn", "B");
        assertEquals(Map.of("a.mzn", "A", "b.mzn", "B"), full.miniZincFiles());
        assertEquals(List.of("domain", "O(1)", "folklore"), List.of(full.consistency(), full.cost(), full.source()));
        assertFalse(full.isDeclared());
        assertTrue(plain.isDeclared() && plain.miniZincFiles().isEmpty());
    }
}
