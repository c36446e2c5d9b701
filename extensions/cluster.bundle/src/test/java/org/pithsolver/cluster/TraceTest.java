package org.pithsolver.cluster;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.pithsolver.api.flat.ModelException;

class TraceTest {
    @Test
    @EnabledOnOs(value = OS.LINUX, disabledReason = "needs /dev/full")
    void aLineThatWasLostIsReportedAtTheEnd() {
        Trace trace = new Trace(Path.of("/dev/full"));
        trace.note(1, 0, 5, 5);
        String message = assertThrows(ModelException.class, trace::close).getMessage();
        assertTrue(message.startsWith("the trace cannot be written to /dev/full ("), message);
    }
}
