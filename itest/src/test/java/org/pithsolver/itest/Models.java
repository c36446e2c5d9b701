package org.pithsolver.itest;

import java.util.Random;

/** FlatZinc for the tests. */
final class Models {
    /** The most of 5x + 7y under 3x + 4y <= 10 is 17, at x = 2 and y = 1. */
    static final String KNAPSACK = """
            var 0..9: x :: output_var;
            var 0..9: y :: output_var;
            var 0..99: value;
            constraint int_lin_le([3, 4], [x, y], 10);
            constraint int_lin_eq([5, 7, -1], [x, y, value], 0);
            solve maximize value;
            """;

    static final String KNAPSACK_ANSWER = "x = 2;\ny = 1;\n----------\n==========\n";

    private Models() {}

    /** Colours a dense random graph with the fewest colours: a solution is easy, and its proof is out of reach. */
    static String endless() {
        int nodes = 90;
        Random random = new Random(1);
        StringBuilder variables = new StringBuilder("var 1..99: colours :: output_var;\n");
        StringBuilder constraints = new StringBuilder();
        for (int i = 0; i < nodes; i++) {
            variables.append("var 1..99: x" + i + ";\n");
            constraints.append("constraint int_le(x" + i + ", colours);\n");
            for (int j = 0; j < i; j++) {
                constraints.append(random.nextBoolean() ? "constraint int_ne(x" + i + ", x" + j + ");\n" : "");
            }
        }
        return variables + constraints.toString() + "solve minimize colours;\n";
    }
}
