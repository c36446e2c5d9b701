package org.pithsolver.launcher;

import java.text.MessageFormat;
import java.util.Locale;
import java.util.ResourceBundle;
import org.jspecify.annotations.Nullable;

/**
 * Sends {@link System.Logger} records to standard error, one line each, without the cost of starting
 * {@code java.util.logging}. Warnings and errors always show; {@code --verbose} adds information and stack traces.
 */
public final class ConsoleLoggers extends System.LoggerFinder {
    /** The system property that is {@code true} under {@code --verbose}. */
    static final String VERBOSE = "pith.verbose";

    @Override
    public System.Logger getLogger(String name, Module module) {
        return new ConsoleLogger(name);
    }

    private record ConsoleLogger(String name) implements System.Logger {
        @Override
        public String getName() {
            return name;
        }

        @Override
        public boolean isLoggable(Level level) {
            Level least = Boolean.getBoolean(VERBOSE) ? Level.INFO : Level.WARNING;
            return level != Level.OFF && level.getSeverity() >= least.getSeverity();
        }

        @Override
        public void log(Level level, @Nullable ResourceBundle bundle, String message, @Nullable Throwable thrown) {
            if (!isLoggable(level)) {
                return;
            }
            String cause = thrown == null ? "" : ": " + thrown;
            System.err.println("pith: " + level.getName().toLowerCase(Locale.ROOT) + ": " + message + cause);
            if (thrown != null && Boolean.getBoolean(VERBOSE)) {
                thrown.printStackTrace();
            }
        }

        @Override
        public void log(Level level, @Nullable ResourceBundle bundle, String format, Object @Nullable ... values) {
            if (isLoggable(level)) {
                boolean plain = values == null || values.length == 0;
                log(level, bundle, plain ? format : MessageFormat.format(format, values), (Throwable) null);
            }
        }
    }
}
