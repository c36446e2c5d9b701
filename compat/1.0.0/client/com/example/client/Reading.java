package com.example.client;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.pithsolver.api.service.Platform;
import org.pithsolver.api.service.Services;
import org.pithsolver.flatzinc.FlatZinc;
import org.pithsolver.search.SolveOptions;
import org.pithsolver.search.flat.FlatResult;
import org.pithsolver.search.flat.FlatSolver;

/** Solves each line of {@code calls.txt} as FlatZinc, and prints the number of its solutions and their checksum. */
record Reading(Platform platform, PrintWriter out) {
    void run() throws IOException {
        try (InputStream in = Reading.class.getResourceAsStream("calls.txt");
                Services services = platform.lease()) {
            for (String call : new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().toList()) {
                StringBuilder written = new StringBuilder();
                read(modelOf(call)).write(written);
                out.println(call + ": " + solutions(read(written.toString()), services));
            }
        }
    }

    /** Declares those that it uses of the integers x1 to x5, the Booleans b1 to b5 and the sets s1 to s5. */
    private static String modelOf(String call) {
        StringBuilder text = new StringBuilder();
        for (String kind : List.of("0..3: x", "bool: b", "set of 1..3: s")) {
            for (int i = 1; i <= 5; i++) {
                if (call.contains(kind.substring(kind.length() - 1) + i)) {
                    text.append("var " + kind + i + " :: output_var;\n");
                }
            }
        }
        return text + "constraint " + call + ";\nsolve satisfy;\n";
    }

    private static FlatZinc read(String text) throws IOException {
        return FlatZinc.read(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), "calls.txt");
    }

    private static String solutions(FlatZinc file, Services services) {
        List<String> found = new ArrayList<>();
        FlatResult result = FlatSolver.solve(
                services,
                file.model(),
                SolveOptions.defaults().withAllSolutions(true),
                solution -> found.add(file.model().variables().stream().map(solution::value).toList().toString()));
        found.sort(null);
        return result.outcome() + " " + found.size() + " " + Integer.toHexString(found.hashCode());
    }
}
