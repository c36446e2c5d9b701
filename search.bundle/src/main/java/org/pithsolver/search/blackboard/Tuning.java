package org.pithsolver.search.blackboard;

import java.util.Arrays;
import java.util.Locale;
import org.pithsolver.api.flat.ModelException;
import org.pithsolver.api.internal.NearMatch;
import org.pithsolver.search.SolveOptions;

/**
 * Every share and constant that steers a solve. The engine option {@code cp.core-share} sets {@link #CORE_SHARE}, and so
 * on. A list of values is dealt out in turn to the threads that search freely, so that they differ. Work is counted in
 * tasks run, entries read and watches visited; ten million take about a second.
 */
public enum Tuning {
    /** The work of one turn of a subsolver. */
    SLICE(100_000),
    /** A turn that closes a part of the gap earns back this multiple of that part of all the work so far. */
    REWARD(3),
    /** The milliseconds for which a thread leaves the last core to the JVM's compilers, before it shares it. */
    HEAD_START(0),
    /** The milliseconds before a partner's better solution may first restart another engine. */
    ENGINE_ROUND(200),
    /** The solves under new assumptions after which a kept solver may load its model afresh, without the old ones. */
    RETIRE_AFTER(16),
    /** The parts of an enumeration, for each thread. */
    PARTS(24),
    /** The most atoms in a clause that is shared. */
    SHARED_SIZE(40),
    /** The most levels in a clause that is shared. */
    SHARED_LEVELS(6),
    /** The work before the plain search may start. */
    PLAIN_START(10_000_000),
    /** Its least share. */
    PLAIN_SHARE(0.05),
    /** The share that it rises to while the main search goes on in vain. */
    PLAIN_LATE_SHARE(0.3),
    /** The work after which it has that share. */
    PLAIN_LATE_WORK(80_000_000),
    /** Its share while it is promising. */
    PLAIN_PROMISING_SHARE(1.5),
    /** It is promising if what it has left looks no more than this multiple of all the work so far. */
    PLAIN_PROMISING_REST(1.5),
    /** The conflicts of a free search's first run, which follows the model's search. */
    OPENING_CONFLICTS(100),
    /** Until there is a solution, it starts afresh after this many conflicts, then twice as many, and so on. */
    FRESH_START(2000),
    /** The conflicts of a run that asks for a large step of the objective. */
    PROBE_CONFLICTS(100),
    /** A solution within this many conflicts of the last doubles that step. */
    PROBE_EASY_CONFLICTS(20),
    /** The conflicts between two rounds of shortening clauses. */
    VIVIFY_INTERVAL(5000),
    /** The share of the work that those rounds get. */
    VIVIFY_SHARE(0.05),
    /** What is left of an activity after a conflict. */
    ACTIVITY_DECAY(0.95),
    /** The scale of activity's Luby restarts. */
    ACTIVITY_RESTARTS(100, 300, 100, 500),
    /** The scale of the restarts of the model's search. */
    ANNOTATION_RESTARTS(200),
    /** Its share if its clauses are as general as activity's. */
    ANNOTATION_SHARE(0.04),
    /** Its least share. */
    ANNOTATION_LEAST_SHARE(0.03),
    /** Its greatest share. */
    ANNOTATION_MOST_SHARE(0.8),
    /** A factor on its share. */
    ANNOTATION_WEIGHT(1, 15, 0, 0),
    /** The share of neighbourhoods while they find nothing. */
    NEIGHBOURHOOD_SHARE(0.03),
    /** What they get on top of that if every run finds a solution. */
    NEIGHBOURHOOD_SUCCESS_SHARE(3),
    /** A factor on their share. */
    NEIGHBOURHOOD_WEIGHT(1, 2, 30, 0),
    /** The conflicts of a run in one neighbourhood. */
    NEIGHBOURHOOD_CONFLICTS(100),
    /** The factor by which a neighbourhood grows or shrinks. */
    NEIGHBOURHOOD_ADAPTATION(1.1),
    /** The share of core-guided search. */
    CORE_SHARE(0.05, 0.2, 0, 2),
    /** The conflicts of a run that looks for a core. */
    CORE_CONFLICTS(300),
    /** The most runs that try to shrink one core. */
    CORE_TRIMS(3);

    private static final String PREFIX = SolveOptions.OWN_ENGINE + ".";

    @SuppressWarnings("ImmutableEnumChecker") // never written
    private final double[] defaults;

    Tuning(double... defaults) {
        this.defaults = defaults;
    }

    /** Refuses a malformed value, and warns of an option that is no other engine's and does not exist. */
    public static void check(SolveOptions options) {
        for (String name : options.engineOptions().keySet()) {
            if (name.startsWith(PREFIX) || name.indexOf('.') < 0) {
                check(name, options);
            }
        }
    }

    private static void check(String name, SolveOptions options) {
        NearMatch near = new NearMatch(name.startsWith(PREFIX) ? name : PREFIX + name);
        for (Tuning tuning : values()) {
            if (tuning.option().equals(name)) {
                tuning.valuesIn(options);
                return;
            }
            near.consider(tuning.option());
        }
        Request.warn("there is no engine option '" + name + "'" + near.advice());
    }

    private String option() {
        return PREFIX + name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Returns its first value. */
    public double in(SolveOptions options) {
        return in(options, 0);
    }

    /** Returns its value for one of the threads that search freely. */
    public double in(SolveOptions options, int style) {
        double[] values = options.engineOptions().isEmpty() ? defaults : valuesIn(options);
        return values[style % values.length];
    }

    private double[] valuesIn(SolveOptions options) {
        String text = options.engineOptions().get(option());
        if (text == null) {
            return defaults;
        }
        String number = this == ACTIVITY_DECAY ? "(0\\.\\d*[1-9]\\d*|1)" : "\\d{1,15}(\\.\\d+)?";
        if (!text.matches(number + "(," + number + ")*")) {
            String range = this == ACTIVITY_DECAY ? "above 0 and up to 1" : "from 0 up";
            throw new ModelException(
                    "the engine option " + option() + " takes a number " + range + ", or a list, not '" + text + "'");
        }
        return Arrays.stream(text.split(",", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }
}
