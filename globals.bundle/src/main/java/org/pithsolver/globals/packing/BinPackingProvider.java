package org.pithsolver.globals.packing;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pithsolver.api.flat.ModelException;
import org.pithsolver.api.service.Arguments;
import org.pithsolver.api.service.Call;
import org.pithsolver.api.service.ConstraintProvider;
import org.pithsolver.api.service.Signature;
import org.pithsolver.api.variable.IntVar;
import org.pithsolver.globals.shared.Shapes;
import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.Engine;
import org.pithsolver.kernel.LongList;
import org.pithsolver.kernel.Reasons;

/** {@code bin_packing}, {@code bin_packing_capa} and {@code bin_packing_load}. Bins are numbered from an offset. */
public final class BinPackingProvider implements ConstraintProvider {
    private static final String PLAIN = "pith_bin_packing";
    private static final String LOAD = "pith_bin_packing_load";
    private static final String ITEMS = "array[int] of var int: bin, array[int] of int: w";
    private static final String STANDARD_ITEMS = "array[int] of var int: bin, array[int] of int: weight";

    /** With more pairs of an item and a bin, {@code bin_packing} reasons on bounds and keeps nothing for each bin. */
    private static final long MOST_PAIRS = 4_000_000;

    private static final long MOST_BINS = 1 << 14;

    @Override
    public List<Signature> signatures() {
        return List.of(
                signature(PLAIN + "(int: c, " + ITEMS + ")")
                        .withMiniZinc(
                                "fzn_bin_packing.mzn",
                                "predicate fzn_bin_packing(int: capacity, " + STANDARD_ITEMS
                                        + ") = pith_bin_packing(capacity, bin, weight);\n")
                        .withMiniZincNegation("broken -> c < 0 \\/ exists (j in index_set(bin)) "
                                + "(sum (i in index_set(bin)) (w[i] * (bin[i] = bin[j])) > c)"),
                numbered("bin_packing_capa", "array[int] of int: ", "c", "capacity", ">"),
                numbered("bin_packing_load", "array[int] of var int: ", "load", "load", "!="));
    }

    /** Takes the bins' type, their name in Pith and in MiniZinc, and how the weight in a bin compares if it is wrong. */
    private static Signature numbered(String name, String type, String own, String bins, String wrong) {
        return signature("pith_" + name + "(" + type + own + ", " + ITEMS + ", int: offset)")
                .withMiniZinc(
                        "fzn_" + name + ".mzn",
                        "predicate fzn_" + name + "(" + type + bins + ", " + STANDARD_ITEMS + ") =\n  pith_" + name
                                + "(" + bins
                                + ", bin, weight, if length(" + bins + ") = 0 then 1 else min(index_set(" + bins
                                + ")) endif);\n")
                .withMiniZincNegation(
                        "broken -> exists (v in bin) (not (v - offset + 1 in index_set(" + own + "))) \\/ "
                                + "exists (j in index_set(" + own + ")) "
                                + "(sum (i in index_set(bin)) (w[i] * (bin[i] = j + offset - 1)) " + wrong + " " + own
                                + "[j])");
    }

    private static Signature signature(String declaration) {
        return Signature.of(declaration)
                .described(
                        "bounds on each load and on their sum; subset sums and the bound L2 without learning",
                        "O(n) for each bin that changed",
                        "Shaw 2004; Martello and Toth 1990");
    }

    @Override
    public boolean post(Call call) {
        Shapes.commonLength(call, 1, 2);
        IntVar[] bin = call.intVars(1);
        long[] weight = call.integers(2);
        long total = 0;
        for (long w : weight) {
            if (w < 0 || w > Atoms.MAX_VALUE) {
                throw new ModelException(call.name() + " needs weights within 0.." + Atoms.MAX_VALUE + ", not " + w);
            }
            total += w;
        }
        if (call.name().equals(LOAD)) {
            pack(call, call.intVars(0), bin, weight, call.integer(3), total);
        } else if (!call.name().equals(PLAIN)) {
            pack(call, loads(call, call.integers(0), total), bin, weight, call.integer(3), total);
        } else if (call.integer(0) < total) {
            postPlain(call, bin, weight, total);
        }
        return true;
    }

    private static void postPlain(Call call, IntVar[] bin, long[] weight, long total) {
        if (call.integer(0) < 0) {
            throw call.engine().fail(Reasons.GIVEN);
        }
        long first = Long.MAX_VALUE;
        long last = Long.MIN_VALUE;
        for (IntVar item : bin) {
            first = Math.min(first, item.min());
            last = Math.max(last, item.max());
        }
        long bins = last - first + 1;
        if (bins > MOST_BINS || bins * bin.length > MOST_PAIRS) {
            long[] ones = new long[bin.length];
            Arrays.fill(ones, 1);
            call.space().post("pith_cumulative", bin, ones, weight, call.integer(0));
        } else {
            long[] capacities = new long[(int) bins];
            Arrays.fill(capacities, call.integer(0));
            pack(call, loads(call, capacities, total), bin, weight, first, total);
        }
    }

    private static IntVar[] loads(Call call, long[] capacities, long total) {
        IntVar[] load = new IntVar[capacities.length];
        for (int b = 0; b < load.length; b++) {
            if (capacities[b] < 0) {
                throw call.engine().fail(Reasons.GIVEN);
            }
            load[b] = call.space().newInt(0, Math.min(capacities[b], total));
        }
        return load;
    }

    private static void pack(Call call, IntVar[] load, IntVar[] given, long[] weights, long offset, long total) {
        LongList heaviestLast = new LongList();
        for (int i = 0; i < given.length; i++) {
            given[i].plus(-offset).updateMin(0, Reasons.GIVEN);
            given[i].plus(-offset).updateMax(load.length - 1L, Reasons.GIVEN);
            if (weights[i] > 0) {
                heaviestLast.add(weights[i] << 32 | i);
            }
        }
        heaviestLast.sort();
        IntVar[] bin = new IntVar[heaviestLast.size()];
        long[] weight = new long[bin.length];
        for (int k = 0; k < bin.length; k++) {
            int i = (int) heaviestLast.pop();
            bin[k] = given[i].plus(-offset);
            weight[k] = weights[i];
        }
        Engine engine = call.engine();
        boolean thorough = !engine.ledger().isLearning() || call.isAnnotated("domain");
        call.post(new BinLoads(engine, load, bin, weight, thorough));
        long[] ones = new long[load.length];
        Arrays.fill(ones, 1);
        call.space().post("int_lin_eq", ones, load, total);
        if (thorough) {
            call.post(new BinCount(engine, load, bin, weight));
        }
    }

    @Override
    public boolean holds(Arguments values) {
        long[] bin = values.integers(1);
        long[] weight = values.integers(2);
        Map<Long, Long> sums = new HashMap<>();
        for (int i = 0; i < bin.length; i++) {
            sums.put(bin[i], sums.getOrDefault(bin[i], 0L) + weight[i]);
        }
        if (values.name().equals(PLAIN)) {
            long heaviest = 0;
            for (long sum : sums.values()) {
                heaviest = Math.max(heaviest, sum);
            }
            return heaviest <= values.integer(0);
        }
        long[] limits = values.integers(0);
        for (int b = 0; b < limits.length; b++) {
            Long found = sums.remove(values.integer(3) + b);
            long sum = found == null ? 0 : found;
            if (sum > limits[b] || (sum < limits[b] && values.name().equals(LOAD))) {
                return false;
            }
        }
        return sums.isEmpty();
    }
}
