package org.pithsolver.globals.extension;

import java.util.ArrayList;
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
import org.pithsolver.api.variable.IntVar;
import org.pithsolver.globals.values.Limits;

/**
 * Provides mdd: x spells a path from node 1, on level 1, to node 0, which follows the last level. The labels of the
 * edges that leave a node may overlap, so it serves for mdd_nondet too.
 */
public final class MddProvider implements ConstraintProvider {
    private static final long MOST_EDGES = 1 << 24;

    private final Limits limits;

    /** Makes the provider. */
    public MddProvider(Limits limits) {
        this.limits = limits;
    }

    @Override
    public List<Signature> signatures() {
        return List.of(Signature.of("pith_mdd(array[int] of var int: x, array[int] of int: level, "
                        + "array[int] of int: from, array[int] of set of int: label, array[int] of int: to)")
                .described("domain", Diagrams.COST, Diagrams.SOURCE)
                .withMiniZinc("fzn_mdd.mzn", handOver("fzn_mdd"))
                .withMiniZinc("fzn_mdd_nondet.mzn", handOver("fzn_mdd_nondet"))
                .withMiniZincNegation("""
                    let { array[0..max([1, length(level)])] of var bool: reached } in
                        reached[1] /\\ (broken -> not reached[0]) /\\
                        forall (e in index_set(from) where level[from[e]] in index_set(x))
                            (reached[from[e]] /\\ x[level[from[e]]] in label[e] -> reached[to[e]])
                    """));
    }

    private static String handOver(String predicate) {
        return "predicate " + predicate + "(array[int] of var int: xs, int: N, array[int] of int: level, int: E,\n"
                + "        array[int] of int: from, array[int] of set of int: label, array[int] of int: to) =\n"
                + "    pith_mdd(xs, level, from, label, to);\n";
    }

    @Override
    public boolean post(Call call) {
        IntVar[] x = call.intVars(0);
        long[] level = call.integers(1);
        long[] from = call.integers(2);
        List<IntSet> labels = call.values(3, IntSet.class);
        long[] to = call.integers(4);
        if (labels.size() != from.length || to.length != from.length) {
            throw new ModelException("its arrays from, label and to differ in length");
        }
        int[] layers = layersOfEdges(x.length, level, from, to);
        int[] sources = new int[from.length];
        for (int edge = 0; edge < from.length; edge++) {
            sources[edge] = (int) from[edge];
        }
        Grouping bySource = new Grouping(sources, level.length + 1);
        Grouping byLayer = new Grouping(bySource.arrange(layers), x.length);
        Unfolding unfolding = new Unfolding(level.length + 1);
        boolean[] reached = new boolean[level.length + 1];
        reached[1] = true;
        long edges = 0;
        for (int i = 0; i < x.length; i++) {
            IntSet domain = x[i].domain();
            unfolding.startLayer();
            for (int k = byLayer.first[i]; k < byLayer.first[i + 1]; k++) {
                int edge = bySource.items[byLayer.items[k]];
                IntSet values = reached[sources[edge]] ? labels.get(edge).intersect(domain) : IntSet.EMPTY;
                edges += values.size();
                if (edges > MOST_EDGES) {
                    throw new ModelException("its labels hold more than " + MOST_EDGES + " possible values in all");
                }
                for (long value : values.toArray()) {
                    unfolding.add(sources[edge], value, (int) to[edge]);
                    reached[(int) to[edge]] = true;
                }
            }
        }
        return Diagrams.post(call, x, unfolding.reduce(1, IntSet.of(0)), limits);
    }

    private static int[] layersOfEdges(int length, long[] level, long[] from, long[] to) {
        if (level.length == 0 || level[0] != 1) {
            throw new ModelException("its root, node 1, must be on level 1");
        }
        int[] layers = new int[from.length];
        for (int edge = 0; edge < from.length; edge++) {
            if (from[edge] < 1 || from[edge] > level.length || to[edge] < 0 || to[edge] > level.length) {
                throw new ModelException("its edge " + (edge + 1) + " names a node that it does not have");
            }
            long above = level[(int) from[edge] - 1];
            long below = to[edge] == 0 ? length + 1 : level[(int) to[edge] - 1];
            if (above < 1 || above > length || below != above + 1) {
                throw new ModelException("its edge " + (edge + 1) + " does not lead from a level to the next");
            }
            layers[edge] = (int) above - 1;
        }
        return layers;
    }

    @Override
    public boolean holds(Arguments values) {
        long[] from = values.integers(2);
        List<IntSet> labels = values.values(3, IntSet.class);
        long[] to = values.integers(4);
        Map<Long, List<Integer>> leaving = new HashMap<>();
        for (int edge = 0; edge < from.length; edge++) {
            leaving.putIfAbsent(from[edge], new ArrayList<>());
            leaving.get(from[edge]).add(edge);
        }
        Set<Long> nodes = Set.of(1L);
        for (long value : values.integers(0)) {
            Set<Long> next = new HashSet<>();
            for (long node : nodes) {
                for (int edge : leaving.getOrDefault(node, List.of())) {
                    if (labels.get(edge).contains(value)) {
                        next.add(to[edge]);
                    }
                }
            }
            nodes = next;
        }
        return nodes.contains(0L);
    }
}
