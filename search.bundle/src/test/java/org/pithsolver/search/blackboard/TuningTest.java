package org.pithsolver.search.blackboard;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.logging.Logger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pithsolver.api.flat.ModelException;
import org.pithsolver.search.SolveOptions;

class TuningTest {
    private static SolveOptions with(String name, String value) {
        return SolveOptions.defaults().withEngineOption(name, value);
    }

    @Test
    void anOptionSetsTheConstantOfItsNameAndNoOther() {
        SolveOptions options = with("cp.plain-late-share", "0.875");
        for (Tuning tuning : Tuning.values()) {
            double expected = tuning == Tuning.PLAIN_LATE_SHARE ? 0.875 : tuning.in(SolveOptions.defaults());
            assertEquals(expected, tuning.in(options), tuning.name());
        }
    }

    @Test
    void aListIsDealtOutInTurn() {
        SolveOptions options = with("cp.core-share", "1,0.5,0");
        assertArrayEquals(
                new double[] {1, 0.5, 0, 1, 0.5},
                IntStream.range(0, 5)
                        .mapToDouble(style -> Tuning.CORE_SHARE.in(options, style))
                        .toArray());
        assertEquals(1, Tuning.CORE_SHARE.in(options));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "much", "-1", "1,", ",1", "1, 2", "1e3", "NaN", "1234567890123456"})
    void aMalformedValueIsRefusedByName(String text) {
        String message = assertThrows(ModelException.class, () -> Tuning.check(with("cp.slice", text)))
                .getMessage();
        assertTrue(message.contains("cp.slice") && message.contains("'" + text + "'"), message);
    }

    @Test
    void aDecayLiesAbove0AndUpTo1() {
        assertEquals(1, Tuning.ACTIVITY_DECAY.in(with("cp.activity-decay", "0.05,1"), 1));
        for (String text : List.of("0", "0.00", "1.5", "0.9,2")) {
            assertThrows(ModelException.class, () -> Tuning.check(with("cp.activity-decay", text)), text);
        }
    }

    @Test
    void aMisspeltOptionEarnsAdviceAndAnotherEnginesIsLeftAlone() {
        List<String> warnings = new ArrayList<>();
        Logger logger = Logger.getLogger("org.pithsolver.search");
        logger.setFilter(entry -> !warnings.add(entry.getMessage()));
        try {
            Tuning.check(with("cp.core-shar", "1")
                    .withEngineOption("mip.slice", "much")
                    .withEngineOption("cp.slice", "9"));
        } finally {
            logger.setFilter(null);
        }
        assertEquals(1, warnings.size(), warnings.toString());
        assertTrue(warnings.get(0).matches(".*'cp.core-shar'.*'cp.core-share'.*"), warnings.get(0));
    }
}
