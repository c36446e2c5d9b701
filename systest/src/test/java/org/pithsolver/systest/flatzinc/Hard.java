package org.pithsolver.systest.flatzinc;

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

    /** Colours a complete graph with the fewest colours: a solution is easy, and the proof grows exponentially. */
    static String colouring(int nodes, String name) {
        StringBuilder text = new StringBuilder("var 1.." + 2 * nodes + ": colours :: output_var;\n");
        for (int i = 0; i < nodes; i++) {
            text.append("var 1.." + 2 * nodes + ": x" + i + ";\n");
            text.append("constraint int_le(x" + i + ", colours);\n");
            for (int j = 0; j < i; j++) {
                text.append("constraint int_ne(x" + i + ", x" + j + ") :: mzn_constraint_name(\"" + name + "\");\n");
            }
        }
        return text + "solve minimize colours;\n";
    }
}
