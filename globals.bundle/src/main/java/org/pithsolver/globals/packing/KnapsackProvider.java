package org.pithsolver.globals.packing;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.pithsolver.api.service.Arguments;
import org.pithsolver.api.service.Call;
import org.pithsolver.api.service.ConstraintProvider;
import org.pithsolver.api.service.Signature;
import org.pithsolver.api.variable.IntVar;
import org.pithsolver.globals.shared.Shapes;
import org.pithsolver.kernel.LongList;
import org.pithsolver.kernel.Reasons;

/** {@code knapsack}, and one row of it, which takes weights and values of either sign. */
public final class KnapsackProvider implements ConstraintProvider {
    private static final String ROW = "pith_knapsack_row";

    /** The most word operations in a pass over the graph: when it is asked for, without learning, and with it. */
    private static final double MOST_WORK_IF_ASKED = 1 << 22;

    private static final double MOST_WORK = 1 << 17;
    private static final double MOST_WORK_WITH_LEARNING = 1 << 12;

    private static final int PAUSE_WITH_LEARNING = 256;

    @Override
    public List<Signature> signatures() {
        return List.of(
                signature("pith_knapsack(array[int] of int: w, array[int] of int: p, array[int] of var int: x,"
                                + " var int: W, var int: P)")
                        .withMiniZinc("fzn_knapsack.mzn", """
                            predicate fzn_knapsack(array[int] of int: weight, array[int] of int: profit,
                                    array[int] of var int: xs, var int: total_weight, var int: total_profit) =
                                pith_knapsack(weight, profit, xs, total_weight, total_profit);
                            """)
                        .withMiniZincNegation("""
                            broken -> exists (v in x ++ [W, P]) (v < 0) \\/
                                sum (i in index_set(x)) (w[i] * x[i]) != W \\/ sum (i in index_set(x)) (p[i] * x[i]) != P
                            """),
                signature(ROW + "(array[int] of int: w, array[int] of var int: x, var int: total)"));
    }

    private static Signature signature(String declaration) {
        return Signature.of(declaration)
                .described(
                        "for each sum, domain on x, and with `domain` on the total too; bounds if the graph is large",
                        "O(values * total / 64)",
                        "Trick 2003");
    }

    @Override
    public boolean post(Call call) {
        if (call.name().equals(ROW)) {
            Shapes.commonLength(call, 0, 1);
            postRow(call, call.integers(0), call.intVars(1), call.intVar(2));
            return true;
        }
        Shapes.commonLength(call, 0, 1, 2);
        IntVar[] x = call.intVars(2);
        for (IntVar item : x) {
            item.updateMin(0, Reasons.GIVEN);
        }
        for (int row = 0; row < 2; row++) {
            call.intVar(3 + row).updateMin(0, Reasons.GIVEN);
            postRow(call, call.integers(row), x, call.intVar(3 + row));
        }
        return true;
    }

    private static void postRow(Call call, long[] weights, IntVar[] x, IntVar total) {
        LongList positive = new LongList();
        List<IntVar> items = new ArrayList<>();
        double base = 0;
        double span = 0;
        double magnitude = 0;
        double values = 0;
        for (int i = 0; i < x.length; i++) {
            if (weights[i] != 0) {
                IntVar item = weights[i] > 0 ? x[i] : x[i].negate();
                double weight = Math.abs((double) weights[i]);
                positive.add(Math.abs(weights[i]));
                items.add(item);
                base += weight * (double) item.min();
                span += weight * (double) (item.max() - item.min());
                magnitude += weight * (double) Math.max(-item.min(), item.max());
                values += (double) item.size();
            }
        }
        boolean asked = call.isAnnotated("domain");
        boolean learning = call.engine().ledger().isLearning();
        double work = values * (Math.min(span, (double) total.max() - base) / Long.SIZE + 1);
        double most = asked ? MOST_WORK_IF_ASKED : learning ? MOST_WORK_WITH_LEARNING : MOST_WORK;
        IntVar[] layers = items.toArray(new IntVar[0]);
        boolean hasGraph = work <= most && magnitude < 0x1p52 && !call.isAnnotated("bounds");
        boolean isBinary = hasGraph && !learning && !asked && BinaryRow.suits(layers);
        if (!isBinary) {
            postLinear(call, weights, x, total);
        }
        if (hasGraph) {
            total.updateMax((long) (base + span), Reasons.GIVEN);
            int pause = learning && !asked ? PAUSE_WITH_LEARNING : 0;
            KnapsackGraph graph = new KnapsackGraph(call.engine(), positive.toArray(), layers, total, asked, pause);
            call.post(graph);
            if (isBinary) {
                call.post(new BinaryRow(positive.toArray(), layers, total, graph));
            } else {
                graph.wakeOnEveryChange();
            }
        }
    }

    private static void postLinear(Call call, long[] weights, IntVar[] x, IntVar total) {
        long[] coefficients = Arrays.copyOf(weights, x.length + 1);
        IntVar[] terms = Arrays.copyOf(x, x.length + 1);
        coefficients[x.length] = -1;
        terms[x.length] = total;
        call.space().post("int_lin_eq", coefficients, terms, 0L);
    }

    @Override
    public boolean holds(Arguments values) {
        if (values.name().equals(ROW)) {
            return sumsTo(values.integers(0), values.integers(1), values.integer(2));
        }
        long[] x = values.integers(2);
        for (long amount : x) {
            if (amount < 0) {
                return false;
            }
        }
        return values.integer(3) >= 0
                && values.integer(4) >= 0
                && sumsTo(values.integers(0), x, values.integer(3))
                && sumsTo(values.integers(1), x, values.integer(4));
    }

    private static boolean sumsTo(long[] weights, long[] x, long total) {
        BigInteger sum = BigInteger.ZERO;
        for (int i = 0; i < x.length; i++) {
            sum = sum.add(BigInteger.valueOf(weights[i]).multiply(BigInteger.valueOf(x[i])));
        }
        return sum.equals(BigInteger.valueOf(total));
    }
}
