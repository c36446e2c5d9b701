package com.example.queens;

import static org.pithsolver.model.global.Distinct.allDifferent;

import java.util.stream.IntStream;
import org.pithsolver.model.IntExpr;
import org.pithsolver.model.Model;
import org.pithsolver.search.Solver;

/** Counts the ways to place eight queens so that none attacks another. */
public final class Queens {
    private static final int SIZE = 8;

    private Queens() {}

    /** Prints the count. */
    public static void main(String[] arguments) {
        Model model = new Model();
        IntExpr[] row = model.intVars("row", SIZE, 1, SIZE);
        for (int slope : new int[] {-1, 0, 1}) {
            model.add(allDifferent(IntStream.range(0, SIZE)
                    .mapToObj(column -> row[column].plus((long) slope * column))
                    .toArray(IntExpr[]::new)));
        }
        try (Solver solver = Solver.of(model)) {
            System.out.println(solver.solutions().count() + " solutions");
        }
    }
}
