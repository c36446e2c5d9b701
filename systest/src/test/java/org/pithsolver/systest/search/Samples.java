package org.pithsolver.systest.search;

import static org.pithsolver.model.Exprs.array;
import static org.pithsolver.model.Exprs.element;
import static org.pithsolver.model.Exprs.sum;
import static org.pithsolver.model.global.Distinct.allDifferent;

import java.util.SplittableRandom;
import org.pithsolver.model.BoolExpr;
import org.pithsolver.model.IntExpr;
import org.pithsolver.model.Model;
import org.pithsolver.model.Range;

/** Seeded models that take a real search. */
final class Samples {
    private Samples() {}

    static IntExpr[] variablesOf(Model model) {
        return model.variables().toArray(new IntExpr[0]);
    }

    static Model queens(int size) {
        Model model = new Model();
        IntExpr[] row = model.intVars("row", size, 1, size);
        for (long slope = -1; slope <= 1; slope++) {
            long step = slope;
            model.add(allDifferent(array(Range.below(size), i -> row[i].plus(step * i))));
        }
        return model;
    }

    /** One pigeon too many, with pairs that presolve cannot turn into a clique. */
    static Model pigeons(int holes) {
        Model model = new Model();
        IntExpr[] hole = model.intVars("hole", holes + 1, 1, holes);
        for (int one = 0; one <= holes; one++) {
            for (int other = 0; other < one; other++) {
                model.add(hole[one].lt(hole[other]).or(hole[one].gt(hole[other])));
            }
        }
        return model;
    }

    /** The lightest vertex cover of a random graph, which suits cores. */
    static Model cover(int size, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Model model = new Model();
        BoolExpr[] taken = model.boolVars("taken", size);
        for (int edge = 0; edge < 3 * size; edge++) {
            int one = random.nextInt(size);
            model.add(taken[one].or(taken[(one + random.nextInt(1, size)) % size]));
        }
        long[] weights = random.longs(size, 1, 4).toArray();
        model.minimize(sum(Range.below(size), i -> taken[i].times(weights[i])));
        return model;
    }

    /** The cheapest assignment of jobs to workers. */
    static Model assignment(int size, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Model model = new Model();
        IntExpr[] job = model.intVars("job", size, 0, size - 1);
        model.add(allDifferent(job));
        model.minimize(sum(
                Range.below(size), i -> element(random.ints(size, 1, 60).toArray(), job[i])));
        return model;
    }
}
