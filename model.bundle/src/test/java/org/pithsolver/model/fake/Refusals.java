package org.pithsolver.model.fake;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.function.Executable;
import org.pithsolver.api.flat.ModelException;

/** The assertion that a model is found to be at fault. */
public final class Refusals {
    private Refusals() {}

    public static void assertRefused(String part, Executable misuse) {
        String message = assertThrows(ModelException.class, misuse).getMessage();
        assertTrue(message.contains(part), message);
    }
}
