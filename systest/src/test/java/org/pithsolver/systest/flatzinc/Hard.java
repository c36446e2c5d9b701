package org.pithsolver.systest.flatzinc;

import java.util.ArrayList;
import java.util.List;

/** FlatZinc that keeps a solver busy. */
final class Hard {
    /** Each round of root propagation moves a bound by one, of two billion. */
    static final String CREEPING = """
        var 0..2000000000: x; var 0..2000000000: y; var 0..2000000000: z; var 1..2: k;
        constraint int_lin_le([1, -1, 1], [x, y, k], 0);
        constraint int_max(y, k, z);
        constraint int_abs(z, x);
        solve satisfy;
        """;

    private Hard() {}

    /**
     * Colours Mycielski's graph that needs so many colours, with the fewest. A solution is easy, but the graph has no
     * triangle, so the proof is quick for 4, takes thousands of conflicts for 5, and is out of reach for 7.
     */
    static String colouring(int colours) {
        List<int[]> edges = new ArrayList<>(List.of(new int[] {0, 1}));
        int nodes = 2;
        for (int order = 2; order < colours; order++, nodes = 2 * nodes + 1) {
            for (int[] edge : List.copyOf(edges)) {
                edges.add(new int[] {edge[0], nodes + edge[1]});
                edges.add(new int[] {edge[1], nodes + edge[0]});
            }
            for (int i = 0; i < nodes; i++) {
                edges.add(new int[] {nodes + i, 2 * nodes});
            }
        }
        StringBuilder text = new StringBuilder("var 1..9: colours :: output_var;\n");
        for (int i = 0; i < nodes; i++) {
            text.append("var 1..9: x" + i + "; constraint int_le(x" + i + ", colours);\n");
        }
        edges.forEach(edge -> text.append("constraint int_ne(x" + edge[0] + ", x" + edge[1] + ");\n"));
        return text + "solve minimize colours;\n";
    }
}
