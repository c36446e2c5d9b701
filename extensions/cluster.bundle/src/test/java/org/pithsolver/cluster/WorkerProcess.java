package org.pithsolver.cluster;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;

/** A worker in a process of its own. It can be held between subproblems, so that a solve is surely still under way. */
final class WorkerProcess implements AutoCloseable {
    private final Process process;
    private final BufferedReader output;

    WorkerProcess(String address) throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        process = new ProcessBuilder(
                        java,
                        "-XX:TieredStopAtLevel=1",
                        "-XX:+UseSerialGC",
                        "-cp",
                        System.getProperty("java.class.path"),
                        WorkerProcess.class.getName(),
                        address)
                .redirectErrorStream(true)
                .start();
        output = process.inputReader();
    }

    /** Reads on until it prints some text. */
    void await(String text) throws IOException {
        StringBuilder seen = new StringBuilder();
        for (String line = output.readLine(); line != null; line = output.readLine()) {
            if (line.contains(text)) {
                return;
            }
            seen.append(line).append('\n');
        }
        throw new AssertionError("the worker ended without printing '" + text + "':\n" + seen);
    }

    void hold(boolean isHeld) throws IOException {
        process.getOutputStream().write(isHeld ? 1 : 0);
        process.getOutputStream().flush();
    }

    /** Kills it, with no chance to say goodbye. */
    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }

    public static void main(String[] words) throws IOException {
        AtomicBoolean isHeld = new AtomicBoolean();
        PrintWriter err = new PrintWriter(System.err, true, StandardCharsets.UTF_8) {
            @Override
            public void println(String line) {
                super.println(line);
                while (line.contains("subproblem") && isHeld.get()) {
                    LockSupport.parkNanos(10_000_000);
                }
            }
        };
        new Thread(() -> new WorkerCommand().run(err, err, "--verbose", "--", words[0])).start();
        for (int order = System.in.read(); order >= 0; order = System.in.read()) {
            isHeld.set(order == 1);
        }
        Runtime.getRuntime().halt(0);
    }
}
