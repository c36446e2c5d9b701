package org.pithsolver.bench.paper;

import java.util.Locale;

/**
 * What one run of one program came to.
 *
 * @param seconds building the model and solving it
 * @param megabytes the heap that was live at the end, with the model and the solver still held
 * @param choices choice points, as the solver counts them
 * @param answer the objective, or the number of solutions; "stopped" if the time ran out
 */
record Measurement(double seconds, double megabytes, long choices, long failures, long propagations, String answer) {
    static final String STOPPED = "stopped";

    static Measurement parse(String line) {
        String[] fields = line.strip().split(" ", -1);
        return new Measurement(
                Double.parseDouble(fields[0]),
                Double.parseDouble(fields[1]),
                Long.parseLong(fields[2]),
                Long.parseLong(fields[3]),
                Long.parseLong(fields[4]),
                fields[5]);
    }

    String format() {
        return String.format(
                Locale.ROOT, "%.4f %.1f %d %d %d %s", seconds, megabytes, choices, failures, propagations, answer);
    }
}
