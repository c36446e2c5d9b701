package org.pithsolver.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArgumentsTest {
    private final StringWriter out = new StringWriter();

    private Request parse(String line) throws UsageException {
        return Arguments.parse(line.split(" "), new PrintWriter(out));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '>', textBlock = """
        solve m.fzn                             > -- m.fzn
        solve -af m.mzn a.dzn -t 50 b.dzn       > --all-solutions --free-search --time-limit=50 -- m.mzn a.dzn b.dzn
        solve -r -7 -n2 -p 4 m.fzn              > --num-solutions=2 --parallel=4 --random-seed=-7 -- m.fzn
        solve --learning on --learning=off m    > --learning=off -- m
        solve -s -s m                           > --statistics -- m
        solve -- -odd.fzn                       > -- -odd.fzn
        solve @m.fzn                            > -- @m.fzn
        solve --without set --without fd m      > --without=set --without=fd -- m
        minizinc install --dir D                > --dir=D -- install
        demo order 8 --group -s                 > --statistics --group -- order 8
        demo                                    > --
        """)
    void aCommandReceivesLongOptionsAndThenOperands(String line, String expected) throws UsageException {
        assertEquals(expected, String.join(" ", parse(line).arguments()));
    }

    @Test
    void pluginFoldersBecomeAbsolute() throws UsageException {
        Path folder = Path.of("src").toAbsolutePath();
        Request request = parse("bundles --plugins src");
        assertEquals(List.of(folder), request.plugins());
        assertEquals(List.of("--plugins=" + folder, "--"), request.arguments());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '>', textBlock = """
        resolve m.fzn                 > is not a command
        solve                         > FILE
        solve --fast m.fzn            > --fast
        solve -t soon m.fzn           > --time-limit
        solve -t -1 m.fzn             > 0 or more
        solve -p 0 m.fzn              > 1 or more
        solve --learning maybe m.fzn  > on or off
        solve --memory 1m m.fzn       > at least 32m
        solve --memory lots m.fzn     > such as 512m
        solve --plugins nowhere m.fzn > no folder
        bundles extra                 > extra
        """)
    void badUsageNamesItsCause(String line, String cause) {
        String message = assertThrows(UsageException.class, () -> parse(line)).getMessage();
        assertTrue(message.contains(cause), message);
    }

    @Test
    void everyCommandHasHelpAndIsInTheOverview() throws UsageException {
        assertNull(parse("--help"));
        String overview = out.toString();
        for (String name : Commands.NAMES) {
            assertTrue(overview.contains("  " + name + " "), overview);
            out.getBuffer().setLength(0);
            assertNull(parse(name + " --help"));
            assertTrue(out.toString().startsWith("Usage: pith " + name), out.toString());
            assertTrue(out.toString().contains("--plugins"), out.toString());
        }
    }
}
