package org.pithsolver.command.watch;

import java.io.PrintWriter;
import org.jspecify.annotations.Nullable;

/** One line of progress on standard error: redrawn in place on a terminal, and otherwise logged every second. */
final class LiveLine {
    private static final String ERASE = "\r\033[K";

    /** A line that wrapped could not be erased, so wrapping is off while it is drawn. */
    private static final String NO_WRAP = "\033[?7l";

    private static final String WRAP = "\033[?7h";
    private static final long QUIET_MILLIS = 500;
    private static final long REDRAW_MILLIS = 200;
    private static final long LOG_MILLIS = 1000;

    private final PrintWriter err;
    private final boolean onTerminal;
    private final boolean optimises;
    private @Nullable Reading previous;
    private long due;
    private boolean drawn;

    LiveLine(PrintWriter err, boolean onTerminal, boolean optimises) {
        this.err = err;
        this.onTerminal = onTerminal;
        this.optimises = optimises;
    }

    void show(Reading now) {
        Reading before = previous;
        if (before == null) {
            previous = now;
            due = now.millis() + (onTerminal ? QUIET_MILLIS : LOG_MILLIS);
        } else if (now.millis() >= due) {
            previous = now;
            due = now.millis() + (onTerminal ? REDRAW_MILLIS : LOG_MILLIS);
            long rate = 1000 * (now.conflicts() - before.conflicts()) / Math.max(1, now.millis() - before.millis());
            String state = optimises
                    ? "best " + Reading.orDash(now.objective()) + "  bound " + Reading.orDash(now.bound()) + "  gap "
                            + now.gap()
                    : "solutions " + now.solutions();
            String line = Reading.tenths(now.millis() / 1000.0) + " s: " + state + "  " + rate + " conflicts/s";
            err.print(onTerminal ? ERASE + NO_WRAP + line + WRAP : "% " + line + System.lineSeparator());
            err.flush();
            drawn = onTerminal;
        }
    }

    /** Makes way for other output, which may take a moment to come through MiniZinc. */
    void erase(long millis) {
        if (onTerminal) {
            due = Math.max(due, millis + REDRAW_MILLIS);
        }
        if (drawn) {
            drawn = false;
            err.print(ERASE);
            err.flush();
        }
    }
}
