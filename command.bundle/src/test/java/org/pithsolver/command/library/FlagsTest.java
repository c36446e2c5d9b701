package org.pithsolver.command.library;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class FlagsTest {
    private final Flags flags = new Flags();

    @Test
    void aStandardFlagGoesByItsShortNameIfItHasOne() {
        assertTrue(flags.standard().startsWith("\"-a\", \"-f\", "), flags.standard());
        assertTrue(flags.standard().contains("\"--cp-profiler\""), flags.standard());
    }

    @Test
    void extraFlagsComeInTheirPlacesWithTypeAndDefault() {
        assertTrue(
                flags.extra().startsWith("[\"--learning\", \"Learn from conflicts\", \"opt:on:off\", \"on\"],\n"),
                flags.extra());
    }

    @Test
    void anOptionWithNoFlagIsNotDeclared() {
        assertFalse((flags.standard() + flags.extra()).contains("--engine"));
    }
}
