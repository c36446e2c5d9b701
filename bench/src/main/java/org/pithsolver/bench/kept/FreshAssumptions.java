package org.pithsolver.bench.kept;

import static org.pithsolver.model.Exprs.element;
import static org.pithsolver.model.Exprs.sum;
import static org.pithsolver.model.Exprs.weightedSum;
import static org.pithsolver.model.global.Distinct.allDifferent;

import java.util.SplittableRandom;
import org.pithsolver.model.IntExpr;
import org.pithsolver.model.Model;
import org.pithsolver.model.Range;
import org.pithsolver.search.Solution;
import org.pithsolver.search.SolveOptions;
import org.pithsolver.search.Solver;

/** Optimises one assignment 10,000 times, each under a new random sum, and prints the cost of each thousand solves. */
public final class FreshAssumptions {
    private static final int SIZE = 7;
    private static final int ROUND = 1000;

    private FreshAssumptions() {}

    /** Takes the number of threads, and of rounds. */
    public static void main(String[] args) {
        SplittableRandom random = new SplittableRandom(1);
        Model model = new Model();
        IntExpr[] job = model.intVars("job", SIZE, 0, SIZE - 1);
        model.add(allDifferent(job));
        model.minimize(sum(
                Range.below(SIZE), i -> element(random.ints(SIZE, 1, 60).toArray(), job[i])));
        SolveOptions options = SolveOptions.defaults().withThreads(args.length > 0 ? Integer.parseInt(args[0]) : 1);
        int rounds = args.length > 1 ? Integer.parseInt(args[1]) : 10;
        System.out.println("| Solves | Time of one | Propagations in one | Live heap |\n|---|---|---|---|");
        try (Solver solver = Solver.of(model, options)) {
            for (int round = 1; round <= rounds; round++) {
                long start = System.nanoTime();
                long propagations = 0;
                for (int i = 0; i < ROUND; i++) {
                    IntExpr load = weightedSum(random.ints(SIZE, 1, 20).toArray(), job);
                    Solution solution = solver.solveAssuming(load.le(random.nextInt(170, 230)));
                    propagations += solution.statistics().propagations();
                }
                double millis = (System.nanoTime() - start) / 1e6 / ROUND;
                System.out.printf(
                        "| %d | %.2f ms | %d | %.1f MB |%n",
                        round * ROUND, millis, propagations / ROUND, liveMegabytes());
            }
        }
    }

    private static double liveMegabytes() {
        Runtime runtime = Runtime.getRuntime();
        runtime.gc();
        return (runtime.totalMemory() - runtime.freeMemory()) / 1e6;
    }
}
