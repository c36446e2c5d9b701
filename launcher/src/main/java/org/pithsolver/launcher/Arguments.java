package org.pithsolver.launcher;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pithsolver.command.option.Option;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** Turns the user's command line into a {@link Request}, or answers it with help. */
final class Arguments {
    private Arguments() {}

    /** Gives the request, or null if the user asked for help or the version, which is then written to {@code out}. */
    static @Nullable Request parse(String[] words, PrintWriter out) throws UsageException {
        String name = words.length == 0 ? "--help" : words[0];
        if (Commands.NAMES.contains(name)) {
            return parse(name, Arrays.copyOfRange(words, 1, words.length), out);
        }
        switch (name) {
            case "-h", "--help", "help" -> {
                boolean ofCommand = words.length > 1 && Commands.NAMES.contains(words[1]);
                new CommandLine(ofCommand ? Commands.describe(words[1]) : Commands.overview()).usage(out);
            }
            case "-V", "--version" ->
                out.println("Pith " + Arguments.class.getPackage().getImplementationVersion());
            default ->
                throw new UsageException("'" + name + "' is not a command. Begin with one of: "
                        + String.join(", ", Commands.NAMES) + ".\nTry 'pith --help'.");
        }
        return null;
    }

    private static @Nullable Request parse(String name, String[] words, PrintWriter out) throws UsageException {
        CommandSpec spec = Commands.describe(name);
        // The last of a repeated option wins, so that a user can override what `minizinc install` recorded.
        spec.parser().overwrittenOptionsAllowed(true).expandAtFiles(false);
        CommandLine line = new CommandLine(spec);
        ParseResult parsed;
        try {
            parsed = line.parseArgs(words);
        } catch (ParameterException e) {
            throw new UsageException(e.getMessage() + "\nTry 'pith " + name + " --help'.");
        }
        if (parsed.isUsageHelpRequested()) {
            line.usage(out);
            return null;
        }
        List<Path> plugins = new ArrayList<>();
        for (String folder : values(spec.findOption(Option.PLUGINS.longName()))) {
            plugins.add(Path.of(folder));
        }
        List<String> without = values(spec.findOption(Option.WITHOUT.longName()));
        return new Request(name, plugins, without, parsed.hasMatchedOption(Option.VERBOSE.longName()), normalise(spec));
    }

    private static List<String> normalise(CommandSpec spec) {
        List<String> arguments = new ArrayList<>();
        for (OptionSpec option : spec.options()) {
            if (Boolean.TRUE.equals(option.getValue())) {
                arguments.add(option.longestName());
            }
            for (String value : values(option)) {
                arguments.add(option.longestName() + "=" + value);
            }
        }
        arguments.add("--");
        for (ArgSpec operand : spec.positionalParameters()) {
            arguments.addAll(values(operand));
        }
        return arguments;
    }

    private static List<String> values(ArgSpec argument) {
        Object value = argument.getValue();
        if (value instanceof String[] many) {
            return List.of(many);
        }
        return value instanceof String one ? List.of(one) : List.of();
    }
}
