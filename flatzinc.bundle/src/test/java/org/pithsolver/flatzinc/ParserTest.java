package org.pithsolver.flatzinc;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pithsolver.flatzinc.Texts.EVERYTHING;
import static org.pithsolver.flatzinc.Texts.read;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pithsolver.api.flat.Constant;
import org.pithsolver.api.flat.FlatConstraint;
import org.pithsolver.api.flat.FlatModel;
import org.pithsolver.api.flat.Goal;
import org.pithsolver.api.flat.IntArray;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.api.flat.Location;
import org.pithsolver.api.flat.ModelException;

class ParserTest {
    private final FlatZinc file = read(EVERYTHING);
    private final FlatModel model = file.model();

    private static List<Object> domains(FlatModel model) {
        return model.variables().stream().map(model::domainOf).toList();
    }

    private static String error(String text) {
        return assertThrows(ModelException.class, () -> read(text)).getMessage();
    }

    @Test
    void variablesHaveTheirSortsDomainsAndMarks() {
        assertEquals(
                "[int, int, int, bool, float, set of int]",
                model.variables().stream().map(v -> v.sort()).toList().toString());
        assertEquals(
                Arrays.asList(
                        IntSet.range(-5, 5), IntSet.of(1, 4, 9), null, null, List.of(0.0, 2.5), IntSet.range(1, 4)),
                domains(model));
        assertEquals(
                "[y]",
                model.variables().stream().filter(model::isIntroduced).toList().toString());
        assertEquals(
                "[x, y, z, b, s]",
                model.variables().stream().filter(model::isOutput).toList().toString());
    }

    @Test
    void constraintsHaveTheirArgumentsWithIntegersStandingForFloats() {
        assertEquals(
                List.of(
                        "int_lin_le([2, -15, 31], [x, y, z], 4)",
                        "int_lin_ne([2, -15, 31], [z, y, x], -4)",
                        "set_in_reif(x, {1,3,5}, b)",
                        "float_lin_le([1.0, 0.5], [f, f], 3.0)",
                        "set_subset(s, 2..4)"),
                model.constraints().stream().map(FlatConstraint::toString).toList());
    }

    @Test
    void aNamedArrayIsShared() {
        assertSame(
                model.constraints().get(0).argument(0),
                model.constraints().get(1).argument(0));
    }

    @Test
    void annotationsAreKeptUnlessOnlyMiniZincReadsThem() {
        assertEquals(
                "[domain, mzn_constraint_name(naïve \"sum\"\n)]",
                model.constraints().get(0).annotations().toString());
        assertEquals(List.of(), model.constraints().get(2).annotations());
    }

    @Test
    void theSolveItemGivesTheGoalAndTheSearch() {
        assertEquals(Goal.MAXIMIZE, model.goal());
        assertSame(model.variables().get(1), model.objective());
        assertEquals(
                "[seq_search([int_search([x, 7, y, z], first_fail, indomain_min, complete),"
                        + " bool_search([b], input_order, indomain_max)]), restart_geometric(1.5, 100)]",
                model.search().toString());
    }

    @Test
    void outputsKeepTheirOrderAndShape() {
        assertEquals(
                List.of("x", "b", "s", "grid", "none"),
                file.outputs().stream().map(Output::name).toList());
        assertEquals(
                List.of(IntSet.range(0, 1), IntSet.range(3, 4)),
                file.outputs().get(3).indexSets());
    }

    @Test
    void variablesAndConstraintsKnowTheirPlace() {
        assertEquals(new Location("m.fzn", 8, 1), model.variables().get(1).location());
        assertEquals(new Location("m.fzn", 16, 12), model.constraints().get(1).location());
    }

    @Test
    void anAliasOrAnArrayNarrowsTheVariableBehindIt() {
        FlatModel narrowed = read("var 1..9: x; var 3..20: y = x; array [1..1] of var 0..5: a = [y];"
                        + "var 0.0..4.0: f; var 1.0..2.0 union 3.0..infinity: g = f; solve satisfy;")
                .model();
        assertEquals(List.of(IntSet.range(3, 5), List.of(1.0, 2.0, 3.0, 4.0)), domains(narrowed));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "var 1..3: x = 4;|true",
                "var 1..3: x = 3;|false",
                "array [1..2] of var 1..3: x = [1, 0];|true",
                "var set of 1..3: x = {2, 4};|true",
                "var set of 1..3: x = {};|false",
                "var 0.0..1.0: x = 2;|true",
                "var 0.0..1.0: x = 1;|false"
            })
    void aValueOutsideItsDomainLeavesNoSolution(String declaration, boolean outside) {
        assertEquals(
                outside, domains(read(declaration + "solve satisfy;").model()).contains(IntSet.EMPTY));
    }

    @Test
    void anArrayWithoutAValueDeclaresItsElements() {
        FlatModel old = read("array [1..2] of var 1..3: xs; constraint int_lt(xs[1], xs[2]); solve satisfy;")
                .model();
        assertEquals("[int_lt(xs[1], xs[2])]", old.constraints().toString());
        assertEquals(List.of(IntSet.range(1, 3), IntSet.range(1, 3)), domains(old));
    }

    @Test
    void everyLongIsRead() {
        FlatModel wide = read("constraint c([-9223372036854775808, 9223372036854775807, 999999999999999999, -0x10],"
                        + " 1025, 1); solve satisfy;")
                .model();
        assertEquals(
                List.of(
                        new IntArray(Long.MIN_VALUE, Long.MAX_VALUE, 999_999_999_999_999_999L, -16),
                        Constant.of(1025),
                        Constant.of(1)),
                wide.constraints().get(0).arguments());
    }

    @Test
    void tokensAndPlacesSurviveRefillsOfTheBuffer() {
        StringBuilder text = new StringBuilder("%" + "c".repeat(200_000) + "\n");
        int count = 30_000;
        for (int i = 0; i < count; i++) {
            text.append("var 0..").append(i).append(": v").append(i).append(";\r\n");
        }
        for (int i = 0; i < count; i++) {
            text.append("constraint int_le(v").append(i).append(", ").append(i).append(");");
        }
        String name = "é".repeat(100_000);
        FlatModel large =
                read(text + "solve :: name(\"" + name + "\") satisfy;").model();
        for (int i = 0; i < count; i++) {
            assertEquals(
                    List.of(large.variables().get(i), Constant.of(i)),
                    large.constraints().get(i).arguments());
            assertEquals(i + 2, large.variables().get(i).location().line());
        }
        assertEquals(
                text.lastIndexOf("int_le") - text.lastIndexOf("\n"),
                large.constraints().get(count - 1).location().column());
        assertEquals("[name(" + name + ")]", large.search().toString());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "``|1:1: the file ends without a solve item",
                "var 1..3: x solve satisfy;|1:13: expected ';', but found 'solve'",
                "solve satisfy|1:14: expected ';', but found the end of the file",
                "solve satisfy; solve satisfy;|1:16: expected the end of the file after the solve item",
                "constrant c();|1:1: expected a declaration, a constraint or the solve item, but found 'constrant';"
                        + " did you mean 'constraint'?",
                "solve minimise 1;|1:7: expected 'satisfy', 'minimize' or 'maximize', but found 'minimise';"
                        + " did you mean 'minimize'?",
                "var int: speed; constraint c(speeed);|1:30: 'speeed' is not declared; did you mean 'speed'?",
                "var int: x; var bool: x;|1:13: 'x' is declared twice",
                "var int: var;|1:10: expected a name, but found 'var'",
                "int: n = 9223372036854775808;|1:10: the integer 9223372036854775808 is out of range",
                "float: f = 1e999;|1:12: the float 1e999 is out of range",
                "int: n = 12x;|1:10: malformed number '12x'",
                "int: n = true;|1:1: 'n' needs a value of type int, but is given true of type bool",
                "var int: x; int: n = x;|1:22: a parameter cannot take the variable 'x'",
                "array [1..2] of int: a = [1];|1:1: 'a' is declared with 2 elements, but is given 1",
                "array [0..1] of int: a = [1, 2];|1:8: an array's index set must be 1..n",
                "array [1..1] of int: a = [1]; constraint c([a]);|1:45: an array cannot be an element of an array",
                "array [1..1] of int: a = [1]; constraint c(a[2]);|1:46: expected an index of 'a' in 1..1",
                "array [1..1] of var int: a :: output_array([1..2]) = [1];|1:1: the ranges of output_array do not fit",
                "array [1..2000000000] of var int: a;|1:1: arrays without a value may declare at most 4194304",
                "var bool: b; solve maximize b;|1:29: the objective must have type int or float, not bool",
                "solve :: a(\"é\") # satisfy;|1:17: unexpected character '#'",
                "int: n = −1;|1:10: unexpected character U+2212",
                "solve :: a(\"open) satisfy;|1:12: this quotation is not closed on its line",
                "/* open|1:1: this comment is never closed",
                "{\"variables\": {\"x\": {}}}|1:16: expected an object with the key \"type\" for \"x\"",
                "{\"constrants\": []}|1:2: unknown key \"constrants\"; did you mean 'constraints'?",
                "{\"output\": [\"x\"], \"solve\": {\"method\": \"satisfy\"}}|1:13: 'x' is not declared",
                "{\"arrays\": {\"a\": {\"a\": [true, 1]}}, \"variables\": {}}|1:13: 'a' needs a value of type bool",
                "{\"solve\": {\"method\": \"satisfy\", \"ann\": [\"a b\"]}}|1:41: expected an identifier",
                "{\"variables\": {\"x\": {\"domian\": []}}}|1:22: unknown key \"domian\"; did you mean 'domain'?",
                "{}|1:2: the model ends without the key \"solve\""
            })
    void aMalformedFileGetsItsPlaceAndCause(String text, String message) {
        String actual = error(text);
        assertTrue(actual.startsWith("m.fzn:" + message), actual);
    }

    @Test
    void aFarNameGetsNoAdvice() {
        assertFalse(error("var int: speed; constraint c(height);").contains("did you mean"));
    }

    @Test
    void whatIsPastALimitIsRefused() {
        assertTrue(error("solve :: " + "a(".repeat(100_000)).endsWith("nest at most 500 deep"));
        assertTrue(error("{\"other\": " + "[".repeat(100_000)).endsWith("nest at most 500 deep"));
        assertTrue(error("var int: " + "x".repeat(1_000_000)).endsWith("at most 4096 characters"));
        assertTrue(error("int: n = " + "1".repeat(1_000_000)).endsWith("at most 4096 characters"));
    }

    @Test
    void jsonGivesTheSameModelAsFlatZinc() {
        String same = """
            var {1,2,5,6}: x :: output_var; var 0..7: y :: var_is_introduced; var bool: b;
            var 0.0..1.5: f; var set of 1..3: s;
            array [1..3] of var int: all :: output_array([1..3]) = [x, y, 4];
            constraint int_lin_le([2, -3], [x, y], 4) :: domain :: mzn_constraint_name("café");
            constraint set_in_reif(x, {1, 6}, true);
            solve :: int_search(all, input_order, indomain_min, complete) minimize y;
            """;
        assertEquals(Texts.write(read(same)), Texts.write(read(Texts.JSON)));
    }

    @Test
    void jsonKeysMayComeInAnyOrder() {
        FlatModel sorted = read("""
            {"arrays": {"a": {"a": ["x"]}}, "constraints": [{"args": ["a"], "id": "c"}], "output": ["a"],
             "solve": {"method": "maximize", "objective": "x"}, "variables": {"x": {"type": "int"}}}\
            """).model();
        assertEquals("[c([x])]", sorted.constraints().toString());
        assertSame(sorted.variables().get(0), sorted.objective());
    }
}
