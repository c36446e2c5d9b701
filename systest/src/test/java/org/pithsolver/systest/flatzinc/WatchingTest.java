package org.pithsolver.systest.flatzinc;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(60)
class WatchingTest {
    @TempDir
    Path folder;

    private String file(String text) throws IOException {
        return Files.writeString(folder.resolve("m.fzn"), text).toString();
    }

    private static long figure(Answer answer, String name) {
        Matcher matcher = Pattern.compile("stat: " + name + "=(\\d+)").matcher(answer.out());
        assertTrue(matcher.find(), answer.out());
        return Long.parseLong(matcher.group(1));
    }

    private static List<String> withoutTimes(Answer answer) {
        return answer.out()
                .lines()
                .filter(line -> !line.contains("Time=") && !line.contains("peakMem="))
                .toList();
    }

    @Test
    void verboseLogsTheObjectiveTheBoundTheGapAndTheRate() throws IOException {
        Answer answer = Answer.solve("--verbose", "--time-limit=2500", file(Hard.colouring(7)));
        Pattern line = Pattern.compile("% \\d+\\.\\d s: best \\d+  bound \\d+  gap \\d+\\.\\d%  \\d+ conflicts/s");
        assertTrue(answer.err().lines().anyMatch(line.asMatchPredicate()), answer.err());
        assertFalse(answer.err().contains("\033"));
    }

    @Test
    void theReportKeepsNamesAsTextAsksForNothingAndLeavesTheSearchAlone() throws IOException {
        String name = "<script src=//x>&";
        String model = file("""
            array [1..9] of var 1..9: x; var 0..999: total :: output_var;
            constraint pith_all_different(x) :: mzn_constraint_name("%s");
            constraint int_lin_eq([1,2,3,4,5,6,7,8,9,-1], [x[1],x[2],x[3],x[4],x[5],x[6],x[7],x[8],x[9],total], 0);
            solve maximize total;
            """.formatted(name));
        Path report = folder.resolve("r.html");
        Answer answer = Answer.solve("--statistics", "--report=" + report, model);
        assertEquals(withoutTimes(Answer.solve("--statistics", model)), withoutTimes(answer));
        String page = Files.readString(report);
        assertTrue(page.contains("m.fzn:2: &lt;script src=//x&gt;&amp;"), page);
        assertFalse(page.contains("<script") || page.contains("http:") || page.contains("https:"), page);
        assertTrue(page.contains("<dt>Objective<dd>285") && page.contains("class=\"line bound\" d=\"M"), page);
        long conflicts = Pattern.compile("%<td>(\\d+)<")
                .matcher(page)
                .results()
                .mapToLong(cell -> Long.parseLong(cell.group(1)))
                .sum();
        assertEquals(2 * figure(answer, "failures"), conflicts, "each of the two tables accounts for every conflict");
    }

    @Test
    void aReportThatCannotBeWrittenOrASenselessAddressIsRefusedBeforeTheSolve() throws IOException {
        String model = file(Hard.colouring(7));
        for (String option :
                List.of("--report=" + folder.resolve("no/r.html"), "--report=" + folder, "--cp-profiler=x")) {
            Answer answer = Answer.solve(option, model);
            assertEquals(2, answer.status(), answer.toString());
            assertEquals(1, answer.err().lines().count());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"--learning=on", "--learning=off"})
    void theProfilerGetsAWellFormedTreeWithEveryFailureAndSolution(String learning) throws Exception {
        try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            CompletableFuture<byte[]> received = CompletableFuture.supplyAsync(() -> {
                try (Socket socket = server.accept()) {
                    return socket.getInputStream().readAllBytes();
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            });
            String address = "--cp-profiler=42," + server.getLocalPort();
            Answer answer = Answer.solve(learning, "--statistics", address, file(Hard.colouring(4)));
            Listener heard = new Listener(ByteBuffer.wrap(received.get()));
            assertEquals("", answer.err());
            assertTrue(heard.texts.get(0).endsWith("\"execution_id\": 42}"), heard.texts.get(0));
            assertEquals(List.of(2, 1), List.of(heard.types.get(0), heard.types.get(heard.types.size() - 1)));
            assertEquals(figure(answer, "solutions"), heard.statuses[0]);
            assertEquals(figure(answer, "failures"), heard.statuses[1]);
            assertTrue(heard.texts.stream().anyMatch(label -> label.matches("x\\d (=|<=|>=|!=) \\d+")));
        }
    }

    @Test
    void aProfilerThatHangsUpCostsOnlyAWarning() throws Exception {
        try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            CompletableFuture<Void> hungUp = CompletableFuture.runAsync(() -> {
                try {
                    server.accept().close();
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            });
            Answer answer = Answer.solve("--cp-profiler=" + server.getLocalPort(), file(Hard.colouring(5)));
            hungUp.get();
            assertEquals("colours = 5;\n----------\n==========\n", answer.out());
            assertTrue(
                    answer.err().matches("pith: warning: the solve goes on without the profiler.*\\R"), answer.err());
        }
    }

    /** Decodes the protocol, and checks that each node takes a free place under a branch of its own restart. */
    private static final class Listener {
        final List<Integer> types = new ArrayList<>();
        final List<String> texts = new ArrayList<>();
        final long[] statuses = new long[4];
        private final Set<List<Integer>> places = new HashSet<>();

        Listener(ByteBuffer in) {
            while (in.hasRemaining()) {
                int end = Integer.reverseBytes(in.getInt()) + in.position();
                int type = in.get();
                types.add(type);
                if (type == 0) {
                    node(in);
                } else {
                    places.clear();
                    places.add(List.of(-1, -1, -1));
                }
                while (in.position() < end) {
                    field(in);
                }
                assertEquals(end, in.position());
            }
        }

        private void node(ByteBuffer in) {
            int[] words = IntStream.range(0, 8).map(i -> in.getInt()).toArray();
            int status = in.get();
            statuses[status]++;
            assertTrue(places.remove(List.of(words[3], words[4], words[6])), Arrays.toString(words));
            assertEquals(status == 2 ? 2 : 0, words[7]);
            IntStream.range(0, words[7]).forEach(child -> places.add(List.of(words[0], words[1], child)));
        }

        private void field(ByteBuffer in) {
            if (in.get() == 3) {
                assertEquals(3, in.getInt(), "the version");
            } else {
                byte[] text = new byte[in.getInt()];
                in.get(text);
                texts.add(new String(text, StandardCharsets.UTF_8));
            }
        }
    }
}
