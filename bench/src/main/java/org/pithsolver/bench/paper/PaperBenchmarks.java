package org.pithsolver.bench.paper;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Runs the paper's programs on Pith and on Choco, each in a fresh JVM, and prints Markdown tables. */
public final class PaperBenchmarks {
    private static final String USAGE = "usage: bench/run paper [--data DIR] [--limit SECONDS] [--cpu] [NAME...]\n"
            + "DIR holds mknap1-4.txt, progressive.txt and slab.dat; without it the demos' own instances are used.\n"
            + "A NAME is a program's, or 'variants' for the comparison of views and of nested kernels.";

    private final List<String> names = new ArrayList<>();
    private @Nullable Path data;
    private int limit = 60;
    private boolean cpu;

    private record Case(String name, String argument, String warmUp) {
        String title() {
            return (name + " " + (argument.isEmpty() ? "" : Path.of(argument).getFileName())).strip();
        }
    }

    private PaperBenchmarks() {}

    /** Runs the benchmarks that the arguments name, or all. */
    public static void main(String[] args) throws IOException, InterruptedException {
        PaperBenchmarks benchmarks = new PaperBenchmarks();
        if (!benchmarks.read(new ArrayDeque<>(List.of(args)))) {
            System.err.println(USAGE);
            System.exit(2);
        }
        if (!benchmarks.names.equals(List.of("variants"))) {
            benchmarks.compare();
        }
        if (benchmarks.wants("variants")) {
            benchmarks.variants();
        }
    }

    private boolean read(Deque<String> words) {
        while (!words.isEmpty()) {
            String word = words.pop();
            if (word.equals("--data") && !words.isEmpty() && Files.isDirectory(Path.of(words.getFirst()))) {
                data = Path.of(words.pop());
            } else if (word.equals("--limit")
                    && !words.isEmpty()
                    && words.getFirst().matches("[1-9][0-9]{0,5}")) {
                limit = Integer.parseInt(words.pop());
            } else if (word.equals("--cpu")) {
                cpu = true;
            } else if (word.equals("variants") || cases().stream().anyMatch(known -> known.name.equals(word))) {
                names.add(word);
            } else {
                return false;
            }
        }
        return true;
    }

    private boolean wants(String name) {
        return names.isEmpty() || names.contains(name);
    }

    private String file(String name) {
        return data == null ? "" : data.resolve(name).toString();
    }

    private List<Case> cases() {
        return List.of(
                new Case("magic-simple", "128", "32"),
                new Case("magic-redundant", "512", "128"),
                new Case("slow-convergence", "1024", "256"),
                new Case("order", "8192", "1024"),
                new Case("golomb", "11", "8"),
                new Case("knapsack", file("mknap1-4.txt"), ""),
                new Case("sport", "14", "8"),
                new Case("party", file("progressive.txt"), ""),
                new Case("slab", file("slab.dat"), ""),
                new Case("perfect-square", "", ""));
    }

    private void compare() throws IOException, InterruptedException {
        System.out.println("Each pair is Pith / Choco.\n");
        System.out.println(
                "| Program | Seconds | Speed-up | Live MB | Choices | Failures | Microseconds a failure | Answer |");
        System.out.println("|---|---|---|---|---|---|---|---|");
        List<Double> ratios = new ArrayList<>();
        for (Case one : cases()) {
            if (wants(one.name)) {
                Measurement pith = measure("pith", one);
                Measurement choco = measure("choco", one);
                ratios.add(choco.seconds() / pith.seconds());
                print(
                        "| %s | %.3f / %.3f | %.1f | %.0f / %.0f | %,d / %,d | %,d / %,d | %s / %s | %s / %s |",
                        one.title(),
                        pith.seconds(),
                        choco.seconds(),
                        choco.seconds() / pith.seconds(),
                        pith.megabytes(),
                        choco.megabytes(),
                        pith.choices(),
                        choco.choices(),
                        pith.failures(),
                        choco.failures(),
                        perFailure(pith),
                        perFailure(choco),
                        pith.answer(),
                        choco.answer());
            }
        }
        double mean = Math.exp(ratios.stream().mapToDouble(Math::log).average().orElse(0));
        print("%nSpeed-up: %.2f in geometric mean, and %.2f at least.%n", mean, Collections.min(ratios));
    }

    /** Failures are the leaves of the tree, which both solvers count alike. */
    private static String perFailure(Measurement run) {
        return run.failures() < 100 ? "-" : String.format(Locale.ROOT, "%.1f", 1e6 * run.seconds() / run.failures());
    }

    private void variants() throws IOException, InterruptedException {
        System.out.println("| Program | Variant | Seconds | Live MB | Failures | Propagations |");
        System.out.println("|---|---|---|---|---|---|");
        Case magic = new Case("magic-simple", "64", "24");
        variant(magic, "pith", "counts");
        variant(magic, "views", "sums of [x = v] views");
        variant(magic, "no-views", "sums of variables with propagators");
        Case redundant = new Case("magic-redundant", "512", "128");
        variant(redundant, "pith", "counts");
        variant(redundant, "choco-count", "Choco, remodelled with its count");
        for (String size : List.of("4096", "8192")) {
            variant(new Case("order", size, "1024"), "pith", "one kernel");
            variant(new Case("order", size, "1024"), "group", "nested kernel");
        }
    }

    private void variant(Case one, String variant, String description) throws IOException, InterruptedException {
        Measurement run = measure(variant, one);
        print(
                "| %s | %s | %.3f | %.0f | %,d | %s |",
                one.title(),
                description,
                run.seconds(),
                run.megabytes(),
                run.failures(),
                variant.startsWith("choco") ? "-" : String.format(Locale.ROOT, "%,d", run.propagations()));
    }

    @SuppressWarnings("AnnotateFormatMethod") // the annotation would need Error Prone's own jar
    private static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }

    private Measurement measure(String variant, Case one) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xms1g",
                        "-Xmx3g",
                        "-XX:+AlwaysPreTouch",
                        "-XX:+UseSerialGC",
                        "-D" + Trial.CPU_CLOCK + "=" + cpu,
                        "-cp",
                        System.getProperty("java.class.path"),
                        Trial.class.getName(),
                        variant,
                        Integer.toString(limit),
                        one.name,
                        one.argument,
                        one.warmUp)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        try {
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            if (process.waitFor() != 0) {
                throw new IOException(one.title() + " failed on " + variant);
            }
            return Measurement.parse(output);
        } finally {
            process.destroy();
        }
    }
}
