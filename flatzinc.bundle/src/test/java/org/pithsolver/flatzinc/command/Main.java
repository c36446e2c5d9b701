package org.pithsolver.flatzinc.command;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.spi.ToolProvider;

/** Runs a command on the class path, without the launcher. Options take their long form, as in --time-limit=1000. */
public final class Main {
    private Main() {}

    /** Runs the command that the first word names, and exits with its status. */
    public static void main(String[] words) {
        ToolProvider command =
                switch (words[0]) {
                    case "minizinc" -> new MiniZincCommand();
                    case "constraints" -> new ConstraintsCommand();
                    case "solve" -> new SolveCommand();
                    default -> throw new IllegalArgumentException("no such command: " + words[0]);
                };
        System.exit(command.run(
                new PrintWriter(System.out, false, StandardCharsets.UTF_8),
                new PrintWriter(System.err, true, StandardCharsets.UTF_8),
                Arrays.copyOfRange(words, 1, words.length)));
    }
}
