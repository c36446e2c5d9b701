package org.pithsolver.command.option;

import java.util.List;

/** The commands that take an option. */
public enum Audience {
    SOLVE("solve"),
    SOLVE_EXPLAIN("solve", "explain"),
    SOLVE_MINIZINC("solve", "minizinc"),
    MINIZINC("minizinc"),
    CONSTRAINTS("constraints"),

    /** Every command. */
    ALL,

    /** Every command, but the option shapes the whole process, so one solve in a shell cannot have it. */
    PROCESS,

    /** Every command, from the launcher and not from the user. */
    HIDDEN;

    private final List<String> commands;

    Audience(String... commands) {
        this.commands = List.of(commands);
    }

    /** Tells whether a command is one of these. */
    public boolean includes(String command) {
        return commands.isEmpty() || commands.contains(command);
    }
}
