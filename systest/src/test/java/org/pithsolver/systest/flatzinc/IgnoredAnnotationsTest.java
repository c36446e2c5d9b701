package org.pithsolver.systest.flatzinc;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The command says once what it ignores of a solve item, and nothing of what it follows. */
class IgnoredAnnotationsTest {
    private static final String SEARCH = "int_search([x], first_fail, indomain_max, complete)";

    @TempDir
    Path folder;

    private Answer solve(String annotations, String... options) throws IOException {
        List<String> words = new ArrayList<>(List.of(options));
        words.add(Files.writeString(folder.resolve("model.fzn"), """
            var 1..3: x :: output_var; var bool: b; var set of 1..2: s; var 0.0..1.0: f;
            solve :: %s satisfy;
            """.formatted(annotations))
                .toString());
        Answer answer = Answer.solve(words.toArray(String[]::new));
        assertTrue(answer.status() == 0 && answer.solutions() > 0, answer.toString());
        return answer;
    }

    private List<String> warnings(String annotations, String... options) throws IOException {
        return solve(annotations, options).err().lines().toList();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "relax_and_reconstruct([x], 80) | the annotation 'relax_and_reconstruct' is ignored",
                "on_restart(\"p\") | the annotation 'on_restart' is ignored",
                "restart_fibonacci(3) | the annotation 'restart_fibonacci' is ignored",
                "tabu_search(3) | the annotation 'tabu_search' is ignored",
                "seq_search([mine(1), seq_search([mine(2)])]) :: mine | the annotation 'mine' is ignored",
                "warm_start_array([cold_start([x])]) | the annotation 'cold_start' is ignored",
                "restart_luby(9) | the annotation 'restart_luby' is ignored without a search annotation",
                "goal_hierarchy([int_max_goal(x)])"
                        + " | the annotation 'goal_hierarchy' is ignored, so a solution need not be best by its goals",
                "seq_search([int_search([x], odd, indomain, complete), bool_search([b], odd, indomain, complete)])"
                        + " | the choice of variable 'odd' is ignored, and input_order is used",
                "int_search([x], impact, indomain, complete)"
                        + " | the choice of variable 'impact' is ignored, and dom_w_deg is used",
                "set_search([s], smallest, odd, complete) | the choice of value 'odd' is ignored for set of int variables",
                "float_search([f], 0.1, smallest, indomain_median, complete)"
                        + " | the choice of value 'indomain_median' is ignored for float variables",
                "int_search([x], smallest, indomain, lds(2))"
                        + " | the exploration 'lds' is ignored, and the search is complete"
            })
    void whatIsIgnoredIsToldOnceOnAnyNumberOfThreads(String annotations, String warning) throws IOException {
        assertEquals(List.of("pith: warning: " + warning), warnings(annotations, "--parallel=2"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                SEARCH + " :: restart_geometric(1.5, 10)",
                "seq_search([warm_start([x], [2]), bool_search([b], dom_w_deg, outdomain_min, complete)])",
                "warm_start_array([warm_start([b], [true])]) :: restart_none",
                "set_search([s], input_order, outdomain_max, complete) :: int_search([], smallest, indomain, complete)",
                "float_search([f], 0.1, largest, indomain_reverse_split, complete) :: mzn_expression_name(\"goal\")"
            })
    void whatIsFollowedGetsNoWarning(String annotations) throws IOException {
        assertEquals(List.of(), warnings(annotations));
    }

    @Test
    void aCombinatorIsIgnoredWholeAndNotReadAsASearch() throws IOException {
        Answer answer = solve("priority_search([x], [" + SEARCH + "], smallest, complete) :: " + SEARCH);
        assertEquals(
                List.of("pith: warning: the annotation 'priority_search' is ignored"),
                answer.err().lines().toList());
        assertEquals("x = 3;", answer.lines().get(0));
    }

    @Test
    void listingSolutionsIgnoresRestarts() throws IOException {
        assertEquals(
                List.of("pith: warning: the annotation 'restart_luby' is ignored while solutions are listed"),
                warnings(SEARCH + " :: restart_luby(9)", "--all-solutions"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"--free-search", "--search=first-fail"})
    void anotherSearchNeedsNoWordAboutTheModelsButDoesAboutTheRest(String option) throws IOException {
        assertEquals(
                List.of("pith: warning: the annotation 'on_restart' is ignored"),
                warnings(
                        "seq_search([int_search([x], odd, odd, lds(2)), tabu_search(1)]) :: restart_luby(9)"
                                + " :: relax_and_reconstruct([x], 80) :: on_restart(\"p\")",
                        option));
    }
}
