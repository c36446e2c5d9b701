package org.pithsolver.search.foreign;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pithsolver.api.flat.ModelException;
import org.pithsolver.search.fake.FakeEngine;
import org.pithsolver.search.fake.FakeServices;
import org.pithsolver.search.flat.FlatEngine;

class EngineChoiceTest {
    private static final FlatEngine MIP = new FakeEngine("mip");
    private static final FlatEngine SAT = new FakeEngine("sat");

    private static EngineChoice parse(String choice) {
        return EngineChoice.parse(FakeServices.ALL, choice);
    }

    @Test
    void commasPartPhasesPlusSignsEnginesAndAColonGivesTheTime() {
        assertEquals(
                List.of(new EngineChoice.Phase(1, List.of(), 500), new EngineChoice.Phase(1, List.of(MIP, SAT), 0)),
                parse("cp:500,mip+cp+sat").phases());
    }

    @Test
    void spacesAroundANameDoNotMatter() {
        assertEquals(parse("cp+mip,sat"), parse(" cp + mip , sat "));
    }

    @Test
    void theOwnEngineCountsByItsBusiestPhaseAndTheOthersByAll() {
        EngineChoice choice = parse("cp+mip,cp+cp,sat+mip");
        assertEquals(2, choice.mostOwn());
        assertEquals(List.of(MIP, SAT, MIP), choice.others());
        assertEquals(0, parse("mip").mostOwn());
    }

    @ParameterizedTest
    @ValueSource(strings = {"lp", "cp+lp", "", "cp,", "cp++mip", ":5"})
    void anUnknownOrMissingNameIsRefusedWithThoseThatAreInstalled(String choice) {
        String message = assertThrows(ModelException.class, () -> parse(choice)).getMessage();
        assertTrue(message.endsWith("cp, mip, sat"), message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"cp:", "cp:0", "cp:-5", "cp:1s", "cp:5+mip", "cp:99999999999999999999"})
    void aTimeMustBeAPositiveNumberOfMilliseconds(String choice) {
        String message = assertThrows(ModelException.class, () -> parse(choice)).getMessage();
        assertTrue(message.contains("'" + choice + "'") && message.contains("milliseconds"), message);
    }
}
