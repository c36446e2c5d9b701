package org.pithsolver.systest.minizinc;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.pithsolver.api.flat.FlatConstraint;
import org.pithsolver.api.service.Platform;
import org.pithsolver.api.service.Services;

/** What MiniZinc makes of the library. */
class LibraryUseTest {
    private final Services services = Platform.local().lease();

    @Test
    void miniZincHasNothingToSayOfItsParameterNames() throws IOException {
        String[] flags =
                Workshop.hasCurrentCompiler() ? new String[] {"--warn-non-authoritative-names"} : new String[0];
        try (Workshop workshop = new Workshop(services)) {
            Workshop.Compilation all = workshop.withPith("include \"globals.mzn\"; var 1..2: x;", flags);
            assertTrue(all.succeeds(), all.log());
            assertEquals("", all.log());
        }
    }

    @Test
    void aGlobalUnderAConditionStaysNative() throws IOException {
        try (Workshop workshop = new Workshop(services)) {
            List<String> natives = workshop.withPith("""
                include "globals.mzn";
                array[1..4] of var 0..5: x; array[1..4] of var 0..5: y; var bool: b; var bool: c;
                constraint b -> all_different(x);
                constraint c <-> all_different(y);
                constraint circuit(x) \\/ b;
                constraint not subcircuit(y) \\/ b;
                constraint c -> minimum(y[1], x);
                """).result().model().constraints().stream()
                    .filter(c -> c.name().startsWith("pith_") || c.name().startsWith("array_int_minimum"))
                    .map(FlatConstraint::name)
                    .sorted()
                    .toList();
            assertEquals(
                    List.of(
                            "array_int_minimum_imp",
                            "pith_all_different_imp",
                            "pith_all_different_imp",
                            "pith_circuit_imp",
                            "pith_subcircuit_reif"),
                    natives);
        }
    }

    @Test
    void aModelMayRelyOnWhatTheReplacedFilesIncluded() throws IOException {
        try (Workshop workshop = new Workshop(services)) {
            Workshop.Compilation sloppy = workshop.withPith("""
                include "subcircuit.mzn"; include "partition_set.mzn"; include "global_cardinality_closed.mzn";
                array[1..2] of var 1..2: x; array[1..2] of var set of 1..2: s;
                constraint alldifferent(x) /\\ all_disjoint(s) /\\ global_cardinality(x, [1], [1]) /\\ count(x, 1, 1);
                """);
            assertTrue(sloppy.succeeds(), sloppy.log());
        }
    }
}
