package org.pithsolver.globals.counting;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.api.flat.ModelException;
import org.pithsolver.api.service.Arguments;
import org.pithsolver.api.service.Call;
import org.pithsolver.api.service.ConstraintProvider;
import org.pithsolver.api.service.Signature;
import org.pithsolver.api.service.Space;
import org.pithsolver.api.variable.IntVar;
import org.pithsolver.globals.shared.Backoff;
import org.pithsolver.globals.values.Domains;
import org.pithsolver.globals.values.Limits;
import org.pithsolver.kernel.Engine;
import org.pithsolver.kernel.Reasons;

/** Provides global_cardinality, open and closed, with counts as variables or as limits. */
public final class CardinalityProvider implements ConstraintProvider {
    /** Without an annotation, a flow is kept for at most this many pairs of a variable and a value. */
    private static final int MOST_FLOW_PAIRS = 20_000;

    private static final String COUNTS = "array[int] of var int: counts";
    private static final String LIMITS = "array[int] of int: lbound, array[int] of int: ubound";

    private final Limits limits;

    /** Makes the provider. */
    public CardinalityProvider(Limits limits) {
        this.limits = limits;
    }

    @Override
    public List<Signature> signatures() {
        return List.of(
                signature("global_cardinality"),
                signature("global_cardinality_closed"),
                signature("global_cardinality_low_up"),
                signature("global_cardinality_low_up_closed"));
    }

    private static Signature signature(String name) {
        String rest = name.contains("_low_up") ? LIMITS : COUNTS;
        return Signature.of("pith_" + name + "(array[int] of var int: x, array[int] of int: cover, " + rest + ")")
                .described(
                        "each count and their sum; if annotated domain, domain on x for the counts' bounds",
                        "O(1) for a lost value; O((n + m) m / 64) while the flow stands",
                        "Régin 1996; Downing, Feydy and Stuckey 2012")
                .withMiniZinc("fzn_" + name + ".mzn", handOver(name))
                .withMiniZincNegation(negation(name));
    }

    /** A model may count on what the standard files include. */
    private static String handOver(String name) {
        boolean hasLimits = name.contains("_low_up");
        String open = name.replace("_closed", "");
        return "include \"count.mzn\";\ninclude \"count_fn.mzn\";\n"
                + (open.equals(name) ? "" : "include \"" + open + ".mzn\";\n")
                + "predicate fzn_" + name + "(array[int] of var int: xs, array[int] of int: cover, "
                + (hasLimits
                        ? "array[int] of int: lower_bound, array[int] of int: upper_bound"
                        : "array[int] of var int: count")
                + ") =\n    pith_" + name + "(xs, cover, " + (hasLimits ? "lower_bound, upper_bound" : "count")
                + ");\n";
    }

    private static String negation(String name) {
        String counted = "exists (j in index_set(cover)) (sum (v in x) (v = cover[j]) ";
        String uncovered = " \\/ exists (v in x) (not (v in array2set(cover)))";
        String miscounted = counted + "!= counts[j]) \\/ sum(counts) > length(x)";
        String outside = counted + "< lbound[j]) \\/ " + counted + "> ubound[j])";
        return "broken -> "
                + switch (name) {
                    case "global_cardinality" -> miscounted;
                    case "global_cardinality_closed" -> miscounted + uncovered;
                    case "global_cardinality_low_up" -> outside;
                    default -> outside + uncovered + " \\/ not (length(x) in sum(lbound)..sum(ubound))";
                };
    }

    @Override
    public boolean post(Call call) {
        Engine engine = call.engine();
        IntVar[] x = call.intVars(0);
        long[] cover = call.integers(1);
        if (call.length(2) != cover.length || call.length(call.arity() - 1) != cover.length) {
            throw new ModelException("it needs a count, or both limits, for each of the " + cover.length + " values");
        }
        IntSet covered = IntSet.of(cover);
        boolean closed = call.name().endsWith("_closed");
        if (closed) {
            for (IntVar variable : x) {
                call.space().post("set_in", variable, covered);
            }
        }
        long[] values = covered.toArray();
        IntVar[] counts = call.arity() == 3 ? givenCounts(call, values) : limitedCounts(call, values, closed);
        if (values.length == 0) {
            return true;
        }
        CountGroups.post(engine, x, values, counts, limits);
        postSum(
                call.space(),
                Domains.union(x).minus(covered).isEmpty() ? "int_lin_eq" : "int_lin_le",
                counts,
                x.length);
        boolean domain = call.isAnnotated("domain");
        boolean worthTrying = !engine.ledger().isLearning() && (long) x.length * values.length <= MOST_FLOW_PAIRS;
        if (domain || (worthTrying && values.length > 1 && !call.isAnnotated("value"))) {
            engine.post(new CardinalityFlow(engine, x, values, counts, new Backoff(domain ? 0 : Limits.LONGEST_PAUSE)));
        }
        return true;
    }

    /** MiniZinc limits the sum of all counts, so a value that is listed twice weighs twice. */
    private static IntVar[] givenCounts(Call call, long[] values) {
        long[] cover = call.integers(1);
        IntVar[] given = call.intVars(2);
        IntVar[] counts = new IntVar[values.length];
        for (int c = 0; c < cover.length; c++) {
            given[c].updateMin(0, Reasons.GIVEN);
            given[c].updateMax(call.length(0), Reasons.GIVEN);
            int slot = Arrays.binarySearch(values, cover[c]);
            if (counts[slot] == null) {
                counts[slot] = given[c];
            } else {
                call.space().post("int_eq", counts[slot], given[c]);
            }
        }
        if (values.length < cover.length) {
            postSum(call.space(), "int_lin_le", given, call.length(0));
        }
        return counts;
    }

    private static IntVar[] limitedCounts(Call call, long[] values, boolean closed) {
        int n = call.length(0);
        long[] cover = call.integers(1);
        long[] lows = call.integers(2);
        long[] highs = call.integers(3);
        if (closed && !admitsTotal(lows, highs, n)) {
            throw call.engine().fail(Reasons.GIVEN);
        }
        long[] low = new long[values.length];
        long[] high = new long[values.length];
        Arrays.fill(high, n);
        for (int c = 0; c < cover.length; c++) {
            int slot = Arrays.binarySearch(values, cover[c]);
            low[slot] = Math.max(low[slot], lows[c]);
            high[slot] = Math.min(high[slot], highs[c]);
        }
        IntVar[] counts = new IntVar[values.length];
        for (int slot = 0; slot < counts.length; slot++) {
            if (low[slot] > high[slot]) {
                throw call.engine().fail(Reasons.GIVEN);
            }
            counts[slot] = call.space().newInt(low[slot], high[slot]);
        }
        return counts;
    }

    /** MiniZinc's closed form asks this of the limits as listed. Doubles are exact wherever the answer is close. */
    private static boolean admitsTotal(long[] lows, long[] highs, int n) {
        double least = 0;
        double most = 0;
        for (int c = 0; c < lows.length; c++) {
            least += (double) lows[c];
            most += (double) highs[c];
        }
        return least <= n && n <= most;
    }

    private static void postSum(Space space, String relation, IntVar[] counts, long total) {
        long[] ones = new long[counts.length];
        Arrays.fill(ones, 1);
        space.post(relation, ones, counts, total);
    }

    @Override
    public boolean holds(Arguments values) {
        long[] x = values.integers(0);
        long[] cover = values.integers(1);
        long[] lows = values.integers(2);
        long[] highs = values.integers(values.arity() - 1);
        Map<Long, Integer> occurrences = new HashMap<>();
        for (long value : x) {
            occurrences.put(value, occurrences.getOrDefault(value, 0) + 1);
        }
        long total = 0;
        Set<Long> uncovered = new HashSet<>(occurrences.keySet());
        for (int c = 0; c < cover.length; c++) {
            int count = occurrences.getOrDefault(cover[c], 0);
            if (count < lows[c] || count > highs[c]) {
                return false;
            }
            total += count;
            uncovered.remove(cover[c]);
        }
        boolean closed = values.name().endsWith("_closed");
        if (closed && !uncovered.isEmpty()) {
            return false;
        }
        return values.arity() == 3 ? total <= x.length : !closed || admitsTotal(lows, highs, x.length);
    }
}
