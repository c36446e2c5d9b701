package org.pithsolver.launcher;

import java.util.List;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/**
 * Each command's options and help. They are built by calls and one command at a time, since picocli's annotations
 * cost tens of milliseconds at start-up.
 */
final class Commands {
    static final List<String> NAMES =
            List.of("solve", "explain", "minizinc", "demo", "bundles", "constraints", "shell", "worker");

    private final CommandSpec spec = CommandSpec.create();

    private Commands() {}

    /** Describes one of {@link #NAMES}. */
    static CommandSpec describe(String name) {
        Commands command = new Commands();
        switch (name) {
            case "solve" -> command.solve();
            case "explain" -> command.explain();
            case "minizinc" -> command.minizinc();
            case "demo" -> command.demo();
            case "bundles" -> command.about("Lists the installed bundles, with their versions and states.");
            case "constraints" -> command.constraints();
            case "worker" -> command.worker();
            case "shell" ->
                command.about(
                        "Opens a Gogo shell, with pith:solve, pith:domains and pith:constraints.",
                        "Jars that come, change or go in a --plugins folder (default: the distribution's plugins"
                                + " folder) take effect for the next solve.");
            default -> throw new IllegalArgumentException(name);
        }
        command.common();
        return command.spec.name("pith " + name);
    }

    /** Describes the program as a whole. */
    static CommandSpec overview() {
        CommandSpec pith = CommandSpec.create().name("pith").mixinStandardHelpOptions(true);
        pith.usageMessage()
                .synopsisSubcommandLabel("COMMAND")
                .description("A constraint solver with clause learning, for FlatZinc and MiniZinc models.")
                .footer(
                        "",
                        "'pith COMMAND --help' gives a command's options.",
                        "Exit status: 0 for any answer, \"unknown\" included; 2 for bad input or usage,",
                        "or a write that failed; 1 for a fault of Pith's.",
                        "PITH_JAVA_OPTS adds options for the JVM.");
        for (String name : NAMES) {
            pith.addSubcommand(name, describe(name).name(name));
        }
        return pith;
    }

    private void solve() {
        about(
                "Solves a FlatZinc file, or a MiniZinc model through MiniZinc.",
                "Answers go to standard output in FlatZinc's format. On a time limit, SIGINT or SIGTERM, the best"
                        + " solution so far is printed.");
        operand("FILE", "0", "1", "FlatZinc or FlatZinc-JSON (- is standard input), or a .mzn model.");
        operand("DATA", "1..*", "0..*", "Data files for a .mzn model.");
        flag("Print every solution; when optimising, every better one.", "-a", "--all-solutions");
        flag("Print each better solution as it is found.", "-i", "--intermediate");
        option("N", Values.NATURAL, "Stop after N solutions.", "-n", "--num-solutions");
        flag("Let Pith choose the search, whatever the model's annotation.", "-f", "--free-search");
        option("N", Values.POSITIVE, "Search on N threads.", "-p", "--parallel");
        option("N", Values.INTEGER, "Seed the random choices with N.", "-r", "--random-seed");
        flag("Print statistics.", "-s", "--statistics");
        option("MS", Values.NATURAL, "Stop after MS milliseconds, start-up included.", "-t", "--time-limit");
        flag("Log progress to standard error.", "-v", "--verbose");
        option("NAME", Values.TEXT, "Search with the installed heuristic of this name.", "--search");
        option("FILE", Values.TEXT, "Write an HTML page on the progress and the costliest constraints.", "--report");
        option("PORT", Values.TEXT, "Stream the search tree to a profiler at [ID,][HOST:]PORT.", "--cp-profiler");
        flag("Verify each propagator's explanations while solving (slow).", "--check-reasons");
        engines();
    }

    private void explain() {
        about(
                "Says why a model has no solution.",
                "It names a minimal set of constraints that conflict, each by its file and line, and its name if it has"
                        + " one. On a time limit, SIGINT or SIGTERM, it gives the smallest set so far.");
        operand("FILE", "0", "1", "A .mzn model, or FlatZinc (- is standard input).");
        operand("DATA", "1..*", "0..*", "Data files for a .mzn model.");
        option("N", Values.INTEGER, "Seed the random choices with N.", "-r", "--random-seed");
        option("MS", Values.NATURAL, "Stop after MS milliseconds, start-up included.", "-t", "--time-limit");
    }

    private void minizinc() {
        about(
                "Installs Pith as a MiniZinc solver, for 'minizinc --solver pith'.",
                "It writes pith.msc and a library of the installed constraints, and records the options given here.");
        operand("install", "0", "1", "Write the solver configuration and the library.");
        option("DIR", Values.TEXT, "Where to write (default: where MiniZinc looks for a user's solvers).", "--dir");
        engines();
    }

    private void engines() {
        option("NAME", Values.TEXT, "Solve with cp (default) or mip; cp+mip side by side; cp,mip in turn.", "--engine");
        repeated("K=V", Values.TEXT, "Set an option of an engine's.", "--engine-option");
        option("[HOST:]PORT", Values.TEXT, "Solve with the workers that join this address.", "--cluster");
    }

    private void worker() {
        about("Solves subproblems for each 'pith solve --cluster' at an address, until it is stopped.");
        operand("[HOST:]PORT", "0", "0..1", "Where the solve listens (default: 127.0.0.1:5701).");
        option("N", Values.POSITIVE, "Solve N subproblems at a time.", "-p", "--parallel");
        flag("Log each subproblem to standard error.", "-v", "--verbose");
    }

    private void constraints() {
        about("Lists the constraints that the installed bundles supply.");
        flag("Print the manual's page, with consistency, cost and source.", "--markdown");
    }

    private void demo() {
        about("Runs one of the example programs, or lists them.");
        operand("NAME", "0", "0..1", "The program to run.");
        operand("ARG", "1..*", "0..*", "Its arguments: a size or a data file.");
        flag("Print statistics.", "-s", "--statistics");
        flag("Post the constraints in a nested kernel, where the program has one.", "--group");
        flag("Use variables and propagators in place of views.", "--no-views");
    }

    private void common() {
        option("on|off", Values.SWITCH, "Learn from conflicts (default: on; off for demo).", "--learning");
        repeated("DIR", Values.FOLDER, "Install the bundles in this folder too.", "--plugins");
        repeated("BUNDLE", Values.TEXT, "Leave a bundle out, as in --without set.", "--without");
        option("SIZE", Values.SIZE, "Limit the heap, as in 512m or 4g (default: half the machine's).", "--memory");
        spec.addOption(OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Show this help.")
                .build());
        spec.usageMessage().sortOptions(false).abbreviateSynopsis(true).longOptionsMaxWidth(24);
    }

    private void about(String... paragraphs) {
        spec.usageMessage().description(paragraphs);
    }

    private void operand(String label, String index, String arity, String help) {
        spec.addPositional(PositionalParamSpec.builder()
                .paramLabel(label)
                .index(index)
                .arity(arity)
                .required(arity.equals("1"))
                .type(arity.endsWith("*") ? String[].class : String.class)
                .converters(Values.TEXT)
                .description(help)
                .build());
    }

    private void flag(String help, String... names) {
        spec.addOption(OptionSpec.builder(names).arity("0").description(help).build());
    }

    private void option(String label, Values values, String help, String... names) {
        spec.addOption(valued(label, values, help, names).type(String.class).build());
    }

    private void repeated(String label, Values values, String help, String... names) {
        spec.addOption(valued(label, values, help, names).type(String[].class).build());
    }

    private static OptionSpec.Builder valued(String label, Values values, String help, String... names) {
        return OptionSpec.builder(names).paramLabel(label).converters(values).description(help);
    }
}
