package org.pithsolver.command.option;

import static org.pithsolver.command.option.Audience.ALL;
import static org.pithsolver.command.option.Audience.CONSTRAINTS;
import static org.pithsolver.command.option.Audience.HIDDEN;
import static org.pithsolver.command.option.Audience.MINIZINC;
import static org.pithsolver.command.option.Audience.PROCESS;
import static org.pithsolver.command.option.Audience.SOLVE;
import static org.pithsolver.command.option.Audience.SOLVE_EXPLAIN;
import static org.pithsolver.command.option.Audience.SOLVE_MINIZINC;
import static org.pithsolver.command.option.MiniZincFlag.STANDARD;
import static org.pithsolver.command.option.MiniZincFlag.extra;
import static org.pithsolver.command.option.Value.FOLDER;
import static org.pithsolver.command.option.Value.INTEGER;
import static org.pithsolver.command.option.Value.NATURAL;
import static org.pithsolver.command.option.Value.NONE;
import static org.pithsolver.command.option.Value.POSITIVE;
import static org.pithsolver.command.option.Value.SIZE;
import static org.pithsolver.command.option.Value.SWITCH;
import static org.pithsolver.command.option.Value.TEXT;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The options of {@code solve}, {@code explain}, {@code minizinc} and {@code constraints}, in the order of their help.
 * The launcher, the commands, the shell and MiniZinc's solver configuration all read this table.
 *
 * <p>A row starts with the option's names and the label of its value. Three dots after the label let it be repeated.
 */
public enum Option {
    // spotless:off
    ALL_SOLUTIONS("-a --all-solutions", NONE, SOLVE,
            "Print every solution; when optimising, every better one.", STANDARD),
    INTERMEDIATE("-i --intermediate", NONE, SOLVE, "Print each better solution as it is found.", STANDARD),
    NUM_SOLUTIONS("-n --num-solutions N", NATURAL, SOLVE, "Stop after N solutions.", STANDARD),
    FREE_SEARCH("-f --free-search", NONE, SOLVE,
            "Let Pith choose the search, whatever the model's annotation.", STANDARD),
    PARALLEL("-p --parallel N", POSITIVE, SOLVE, "Search on N threads.", STANDARD),
    RANDOM_SEED("-r --random-seed N", INTEGER, SOLVE_EXPLAIN, "Seed the random choices with N.", STANDARD),
    STATISTICS("-s --statistics", NONE, SOLVE, "Print statistics.", STANDARD),
    TIME_LIMIT("-t --time-limit MS", NATURAL, SOLVE_EXPLAIN,
            "Stop after MS milliseconds, start-up included.", STANDARD),
    VERBOSE("-v --verbose", NONE, SOLVE, "Log progress to standard error.", STANDARD),
    SEARCH("--search NAME", TEXT, SOLVE, "Search with the installed heuristic of this name.",
            extra(2, "Search with the installed heuristic of this name")),
    REPORT("--report FILE", TEXT, SOLVE, "Write an HTML page on the progress and the costliest constraints.",
            extra(3, "Write a page about the solve to this HTML file")),
    CP_PROFILER("--cp-profiler PORT", TEXT, SOLVE,
            "Stream the search tree to a profiler at [ID,][HOST:]PORT.", STANDARD),
    CHECK_REASONS("--check-reasons", NONE, SOLVE, "Verify each propagator's explanations while solving (slow).",
            extra(7, "Verify each propagator's explanations (slow)", "bool", "false")),
    DIR("--dir DIR", TEXT, MINIZINC, "Where to write (default: where MiniZinc looks for a user's solvers)."),
    ENGINE("--engine NAME", TEXT, SOLVE_MINIZINC,
            "Solve with cp (default) or mip; cp+mip side by side; cp,mip in turn."),
    ENGINE_OPTION("--engine-option K=V...", TEXT, SOLVE_MINIZINC, "Set an option of an engine's."),
    CLUSTER("--cluster [HOST:]PORT", TEXT, SOLVE_MINIZINC, "Solve with the workers that join this address."),
    MARKDOWN("--markdown", NONE, CONSTRAINTS, "Print the manual's page, with consistency, cost and source."),
    LEARNING("--learning on|off", SWITCH, ALL, "Learn from conflicts (default: on; off for demo).",
            extra(1, "Learn from conflicts", "opt:on:off", "on")),
    PLUGINS("--plugins DIR...", FOLDER, PROCESS, "Install the bundles in this folder too.",
            extra(5, "Install the bundles in this folder too")),
    WITHOUT("--without BUNDLE...", TEXT, PROCESS, "Leave a bundle out, as in --without set.",
            extra(6, "Leave a bundle out")),
    MEMORY("--memory SIZE", SIZE, PROCESS, "Limit the heap, as in 512m or 4g (default: half the machine's).",
            extra(4, "Limit the heap, as in 512m or 4g")),
    STARTED_AT("--started-at MS", INTEGER, HIDDEN, "When the process began, in epoch milliseconds."),
    EXECUTABLE("--executable FILE", TEXT, HIDDEN, "The start script.");
    // spotless:on

    private static final String REPEATED = "...";

    private final List<String> names;
    private final String label;
    private final boolean isRepeated;
    private final Value value;
    private final Audience audience;
    private final String help;
    private final @Nullable MiniZincFlag miniZincFlag;

    Option(String usage, Value value, Audience audience, String help) {
        this(usage, value, audience, help, null);
    }

    Option(String usage, Value value, Audience audience, String help, @Nullable MiniZincFlag miniZincFlag) {
        isRepeated = usage.endsWith(REPEATED);
        List<String> words = List.of(usage.replace(REPEATED, "").split(" ", -1));
        names = value == NONE ? words : words.subList(0, words.size() - 1);
        label = value == NONE ? "" : words.get(names.size());
        this.value = value;
        this.audience = audience;
        this.help = help;
        this.miniZincFlag = miniZincFlag;
    }

    /** Returns the option of a command that has a short or a long name, or null. */
    public static @Nullable Option find(String command, String name) {
        for (Option option : values()) {
            if (option.names.contains(name) && option.audience.includes(command)) {
                return option;
            }
        }
        return null;
    }

    /** Returns the short name, if there is one, and then the long name. */
    public List<String> names() {
        return names;
    }

    public String longName() {
        return names.get(names.size() - 1);
    }

    public String label() {
        return label;
    }

    /** Tells whether every use counts, and not only the last. */
    public boolean isRepeated() {
        return isRepeated;
    }

    public Value value() {
        return value;
    }

    public Audience audience() {
        return audience;
    }

    public String help() {
        return help;
    }

    /** Returns null for an option that {@code minizinc} does not take. */
    public @Nullable MiniZincFlag miniZincFlag() {
        return miniZincFlag;
    }
}
