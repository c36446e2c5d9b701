package org.pithsolver.systest.flatzinc;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pithsolver.api.service.Platform;
import org.pithsolver.command.SolveCommand;
import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.Engine;
import org.pithsolver.kernel.Priority;
import org.pithsolver.kernel.Reasons;
import org.pithsolver.kernel.Stop;
import org.pithsolver.kernel.Task;
import org.pithsolver.systest.random.WithPatience;

@Timeout(120)
class LimitsTest {
    @TempDir
    Path folder;

    /** Solves in a JVM of its own. At the first solution, it fills the share of the heap that its first argument gives. */
    public static final class Child {
        private static final List<byte[]> BALLAST = new ArrayList<>();

        private Child() {}

        public static void main(String[] words) {
            PrintWriter out = new PrintWriter(System.out) {
                @Override
                public void flush() {
                    super.flush();
                    if (BALLAST.isEmpty()) {
                        fill(Double.parseDouble(words[0]));
                    }
                }
            };
            String[] arguments = Arrays.copyOfRange(words, 1, words.length);
            System.exit(new SolveCommand().run(out, new PrintWriter(System.err), arguments));
        }

        private static void fill(double share) {
            Runtime runtime = Runtime.getRuntime();
            runtime.gc();
            long room = (long) (share * runtime.maxMemory()) - (runtime.totalMemory() - runtime.freeMemory());
            for (long taken = 0; taken <= room; taken += 1 << 14) {
                BALLAST.add(new byte[1 << 14]);
            }
        }
    }

    private Answer solveInSmallHeap(double filled, String text, String... options) throws Exception {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx24m",
                "-Xmn2m",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Child.class.getName(),
                Double.toString(filled),
                Files.writeString(folder.resolve("m.fzn"), text).toString()));
        command.addAll(List.of(options));
        ProcessBuilder builder = new ProcessBuilder(command)
                .redirectOutput(folder.resolve("out").toFile())
                .redirectError(folder.resolve("err").toFile());
        builder.environment().remove("JAVA_TOOL_OPTIONS");
        Process child = builder.start();
        try {
            return new Answer(
                    child.waitFor(), Files.readString(folder.resolve("out")), Files.readString(folder.resolve("err")));
        } finally {
            child.destroyForcibly();
        }
    }

    private static void assertRanOut(Answer answer, String ending) {
        assertEquals(0, answer.status(), answer.err());
        assertTrue(answer.out().endsWith(ending), answer.out());
        assertTrue(answer.err().matches("pith: [^\\n]*--memory[^\\n]*\\R"), answer.err());
    }

    @Test
    void aFileThatOutgrowsTheHeapEndsWithTheMessage() throws Exception {
        String text = "array [1..4000000] of var 1..9: x; solve satisfy;";
        assertRanOut(solveInSmallHeap(0, text), "=====UNKNOWN=====\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"--parallel=1", "--parallel=3"})
    void aProgramThatOutgrowsTheHeapEndsWithTheMessage(String threads) throws Exception {
        String text = "array [1..90000] of var 1..90000: x; constraint pith_all_different(x) :: domain; solve satisfy;";
        assertRanOut(solveInSmallHeap(0, text, threads), "=====UNKNOWN=====\n");
    }

    @Test
    void aSearchThatFillsTheHeapEndsWithItsBestSolutionAndTheMessage() throws Exception {
        assertRanOut(solveInSmallHeap(0.93, Hard.colouring(7), "--intermediate"), "----------\n");
    }

    @Test
    void aTightHeapCostsLearntClausesButNotTheProof() throws Exception {
        Answer answer = solveInSmallHeap(0.75, Hard.colouring(5), "--intermediate");
        assertEquals("", answer.err());
        assertTrue(answer.out().endsWith("colours = 5;\n----------\n==========\n"), answer.out());
    }

    @ParameterizedTest
    @ValueSource(strings = {"--learning=on", "--learning=off", "--parallel=2"})
    void theTimeLimitEndsARootPropagationThatWouldCreep(String option) throws IOException {
        Path file = Files.writeString(folder.resolve("m.fzn"), Hard.CREEPING);
        Platform patient = () -> new WithPatience(Platform.local().lease(), Integer.MAX_VALUE, 0);
        assertEquals(
                new Answer(0, "=====UNKNOWN=====\n", ""),
                Answer.of(new SolveCommand(patient), "--time-limit=200", option, file.toString()));
        assertEquals(new Answer(0, "=====UNSATISFIABLE=====\n", ""), Answer.solve(option, file.toString()));
    }

    @Test
    void slowPropagatorsAreStoppedAfterFewRuns() {
        Engine engine = new Engine(false);
        int cell = engine.newPair(0, 1_000_000);
        AtomicInteger runs = new AtomicInteger();
        Task slow = engine.task(Priority.SLOW, () -> {
            long end = System.nanoTime() + 5_000_000;
            while (System.nanoTime() < end) {
                LockSupport.parkNanos(1_000_000);
            }
            engine.ledger().raise(Atoms.of(cell, runs.incrementAndGet()), Reasons.GIVEN);
        });
        engine.whenRises(cell, slow);
        engine.setPulse(() -> {
            if (runs.get() >= 20) {
                throw new Stop("enough");
            }
        });
        slow.schedule();
        assertThrows(Stop.class, engine::propagate);
        assertTrue(runs.get() <= 23, runs + " runs");
    }
}
