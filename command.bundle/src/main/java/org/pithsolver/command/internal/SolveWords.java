package org.pithsolver.command.internal;

import org.pithsolver.command.option.Audience;
import org.pithsolver.command.option.Option;
import org.pithsolver.command.option.Value;

/** Reads the words of a command line for {@code solve}. It hides the table, so a new option changes no export. */
public final class SolveWords {
    private SolveWords() {}

    /** Returns the long name of an option, and any other word as it is. */
    public static String longName(String word) {
        Option option = Option.find("solve", word);
        return option == null ? word : option.longName();
    }

    /** Tells whether a word names an option whose value is the next word. */
    public static boolean takesValue(String word) {
        Option option = Option.find("solve", word);
        return option != null && option.value() != Value.NONE && option.audience() != Audience.HIDDEN;
    }

    /** Tells whether a word names an option that only the start of a process can honour. */
    public static boolean isOfTheProcess(String word) {
        Option option = Option.find("solve", word);
        return option != null && option.audience() == Audience.PROCESS;
    }
}
