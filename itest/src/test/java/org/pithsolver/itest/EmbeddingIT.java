package org.pithsolver.itest;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.pithsolver.search.SolverFactory;

@ExtendWith(InContainer.class)
public class EmbeddingIT {
    /** Four talks have two timetables, and this one starts earlier. */
    static final String TIMETABLE = "[2, 4, 1, 3]";

    @Test
    public void theApplicationSolvesWithJustTheBundlesThatBndResolved(BundleContext context) throws Exception {
        Server server = new Server(context);
        String resolved = Files.readString(Path.of("../examples/osgi-app/app.bndrun"));
        for (Bundle bundle : context.getBundles()) {
            String name = bundle.getSymbolicName();
            if (name.startsWith("org.pithsolver.") && !resolved.contains(name + ";")) {
                bundle.uninstall();
            }
        }
        server.start(Distribution.built("examples/osgi-app", "pith-osgi-app"));
        IntFunction<?> timetable = server.service(IntFunction.class);
        assertEquals(TIMETABLE, timetable.apply(4));
        assertEquals("no timetable: UNSATISFIABLE", timetable.apply(3));
    }

    @Test
    public void configuredDefaultsApplyAndASolveLeavesNoThreadAndNoOutput(BundleContext context) throws Exception {
        Server server = new Server(context);
        SolverFactory solvers = server.solvers();
        server.configure(
                "org.pithsolver",
                Map.of("threads", "2", "timeLimit", 90_000, "failureLimit", "many", "domain", "sparse"));
        Server.await("the settings hold", () -> solvers.defaults().threads() == 2);
        assertEquals(Optional.of(Duration.ofSeconds(90)), solvers.defaults().timeLimit());
        assertEquals(Long.MAX_VALUE, solvers.defaults().failureLimit());

        PrintStream standard = System.out;
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        System.setOut(new PrintStream(printed, true, StandardCharsets.UTF_8));
        try {
            assertTrue(solvers.solve(Puzzles.mixed()).statistics().bundles().contains("org.pithsolver.sparse"));
        } finally {
            System.setOut(standard);
        }
        assertEquals("", printed.toString(StandardCharsets.UTF_8));
        assertEquals(
                List.of(),
                Thread.getAllStackTraces().keySet().stream()
                        .filter(thread -> thread.getName().startsWith("pith"))
                        .toList());
    }
}
