package org.pithsolver.launcher;

import java.util.List;
import org.pithsolver.command.option.Audience;
import org.pithsolver.command.option.Option;
import org.pithsolver.command.option.Value;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/**
 * Each command's help and operands, and the options that {@link Option} does not hold. They are built by calls and one
 * command at a time, since picocli's annotations cost tens of milliseconds at start-up.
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
            case "constraints" -> command.about("Lists the constraints that the installed bundles supply.");
            case "worker" -> command.worker();
            case "shell" ->
                command.about(
                        "Opens a Gogo shell, with pith:solve, pith:domains and pith:constraints.",
                        "Jars that come, change or go in a --plugins folder (default: the distribution's plugins"
                                + " folder) take effect for the next solve.");
            default -> throw new IllegalArgumentException(name);
        }
        command.options(name);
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
    }

    private void explain() {
        about(
                "Says why a model has no solution.",
                "It names a minimal set of constraints that conflict, each by its file and line, and its name if it has"
                        + " one. On a time limit, SIGINT or SIGTERM, it gives the smallest set so far.");
        operand("FILE", "0", "1", "A .mzn model, or FlatZinc (- is standard input).");
        operand("DATA", "1..*", "0..*", "Data files for a .mzn model.");
    }

    private void minizinc() {
        about(
                "Installs Pith as a MiniZinc solver, for 'minizinc --solver pith'.",
                "It writes pith.msc and a library of the installed constraints, and records the options given here.");
        operand("install", "0", "1", "Write the solver configuration and the library.");
    }

    private void worker() {
        about("Solves subproblems for each 'pith solve --cluster' at an address, until it is stopped.");
        operand("[HOST:]PORT", "0", "0..1", "Where the solve listens (default: 127.0.0.1:5701).");
        valued("N", Value.POSITIVE, false, "Solve N subproblems at a time.", "-p", "--parallel");
        flag("Log each subproblem to standard error.", "-v", "--verbose");
    }

    private void demo() {
        about("Runs one of the example programs, or lists them.");
        operand("NAME", "0", "0..1", "The program to run.");
        operand("ARG", "1..*", "0..*", "Its arguments: a size or a data file.");
        flag("Print statistics.", "-s", "--statistics");
        flag("Post the constraints in a nested kernel, where the program has one.", "--group");
        flag("Use variables and propagators in place of views.", "--no-views");
    }

    private void options(String command) {
        for (Option option : Option.values()) {
            if (option.audience() != Audience.HIDDEN && option.audience().includes(command)) {
                add(option);
            }
        }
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
                .converters(new Converter(Value.TEXT))
                .description(help)
                .build());
    }

    private void flag(String help, String... names) {
        spec.addOption(OptionSpec.builder(names).arity("0").description(help).build());
    }

    private void add(Option option) {
        String[] names = option.names().toArray(new String[0]);
        if (option.value() == Value.NONE) {
            flag(option.help(), names);
        } else {
            valued(option.label(), option.value(), option.isRepeated(), option.help(), names);
        }
    }

    private void valued(String label, Value value, boolean isRepeated, String help, String... names) {
        spec.addOption(OptionSpec.builder(names)
                .paramLabel(label)
                .type(isRepeated ? String[].class : String.class)
                .converters(new Converter(value))
                .description(help)
                .build());
    }
}
