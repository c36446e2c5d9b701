package org.pithsolver.command.option;

import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class OptionTest {
    @ParameterizedTest
    @EnumSource
    void aRowHasALongNameAndALabelJustIfItTakesAValue(Option option) {
        String usage = String.join(" ", option.names()) + " " + option.label();
        assertTrue(usage.matches("(-[a-z] )?--[a-z-]+ " + (option.value() == Value.NONE ? "" : "[^-. ]+")), usage);
    }

    @ParameterizedTest
    @EnumSource
    void noTwoOptionsOfACommandShareAName(Option option) {
        for (String command : List.of("solve", "explain", "minizinc", "constraints")) {
            if (option.audience().includes(command)) {
                option.names().forEach(name -> assertSame(option, Option.find(command, name)));
            }
        }
    }

    @Test
    void aCommandDoesNotTakeTheOptionsOfAnother() {
        assertNull(Option.find("solve", "--dir"));
        assertNull(Option.find("explain", "-p"));
    }
}
