package org.pithsolver.real;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;
import org.pithsolver.model.BoolExpr;
import org.pithsolver.model.IntExpr;
import org.pithsolver.model.Model;
import org.pithsolver.real.model.RealExpr;
import org.pithsolver.real.model.Reals;
import org.pithsolver.search.Outcome;
import org.pithsolver.search.Solution;
import org.pithsolver.search.SolveOptions;
import org.pithsolver.search.Solver;

/** Models of integers, Booleans and reals whose optima are derived here by other means. */
@ParameterizedClass
@ValueSource(booleans = {true, false})
class MixedModelsTest {
    private final Model model = new Model();
    private final SolveOptions options;

    MixedModelsTest(boolean learning) {
        options = SolveOptions.defaults().withLearning(learning).withFailureLimit(2_000_000);
    }

    private Solution assertOptimum(double expected, RealExpr objective) {
        Solution best = Solver.solve(model, options);
        assertEquals(Outcome.OPTIMAL, best.outcome());
        assertEquals(expected, objective.valueIn(best), 1.1e-7 * Math.max(1, Math.abs(expected)));
        return best;
    }

    /** Mills with a fixed cost. For each set of open mills, filling the cheapest first is best. */
    @Test
    void theCheapestMillsAreOpened() {
        double[] fixed = {40.5, 25.25, 61.1, 12.3};
        double[] unit = {1.1, 2.3, 0.7, 3.9};
        double[] capacity = {30.5, 22.2, 41.3, 18.8};
        double demand = 63.7;
        double best = Double.POSITIVE_INFINITY;
        for (int open = 0; open < 16; open++) {
            double left = demand;
            double cost = 0;
            for (int mill : new int[] {2, 0, 1, 3}) {
                if ((open >> mill & 1) == 1) {
                    cost += fixed[mill] + unit[mill] * Math.min(left, capacity[mill]);
                    left -= Math.min(left, capacity[mill]);
                }
            }
            best = left == 0 ? Math.min(best, cost) : best;
        }
        RealExpr[] made = Reals.variables(model, "made", 4, 0, 100);
        RealExpr cost = Reals.sum(unit, made);
        for (int mill = 0; mill < 4; mill++) {
            RealExpr open = Reals.of(model.boolVar("open" + mill));
            model.add(made[mill].le(open.times(capacity[mill])));
            cost = cost.plus(open.times(fixed[mill]));
        }
        model.add(Reals.sum(made).ge(demand));
        model.minimize(cost);
        assertOptimum(best, cost);
    }

    /** Jobs with release times on one machine. For each order, starting each job at once is best. */
    @Test
    void jobsOfRealLengthsAreSequenced() {
        double[] release = {0.3, 1.7, 0.9, 4.1, 2.2};
        double[] length = {2.45, 0.8, 1.15, 0.6, 3.3};
        double[] weight = {1.0, 3.5, 2.0, 4.25, 1.5};
        RealExpr[] end = Reals.variables(model, "end", 5, 0, 20);
        for (int i = 0; i < 5; i++) {
            model.add(end[i].minus(length[i]).ge(release[i]));
            for (int j = 0; j < i; j++) {
                model.add(end[i].plus(length[j])
                        .le(end[j])
                        .or(end[j].plus(length[i]).le(end[i])));
            }
        }
        RealExpr cost = Reals.sum(weight, end);
        model.minimize(cost);
        assertOptimum(bestOrder(release, length, weight, 0, 0), cost);
    }

    private static double bestOrder(double[] release, double[] length, double[] weight, int done, double now) {
        double best = done == 31 ? 0 : Double.POSITIVE_INFINITY;
        for (int job = 0; job < 5; job++) {
            if ((done >> job & 1) == 0) {
                double end = Math.max(now, release[job]) + length[job];
                best = Math.min(best, weight[job] * end + bestOrder(release, length, weight, done | 1 << job, end));
            }
        }
        return best;
    }

    /** Cans that share 100 litres, at a price for each can and for their metal. The radius is that of h = 2r, if it fits. */
    @Test
    void theNumberAndShapeOfCansAreChosen() {
        IntExpr cans = model.intVar("cans", 1, 12);
        RealExpr radius = Reals.variable(model, "radius", 0.1, 1.2);
        RealExpr count = Reals.of(cans);
        RealExpr metal = count.times(radius.pow(2))
                .times(2 * Math.PI)
                .plus(Reals.constant(200).div(radius));
        model.add(count.times(radius.pow(2)).times(Math.PI * 4.5).ge(100));
        RealExpr cost = metal.plus(count.times(3.5));
        model.minimize(cost);
        double best = Double.POSITIVE_INFINITY;
        for (int n = 1; n <= 12; n++) {
            double r = Math.min(1.2, Math.cbrt(50 / (Math.PI * n)));
            if (n * r * r * Math.PI * 4.5 >= 100) {
                best = Math.min(best, 2 * Math.PI * n * r * r + 200 / r + 3.5 * n);
            }
        }
        assertEquals(5, assertOptimum(best, cost).get(cans));
    }

    /** A throw's range v^2 sin(2a) / g must stay short of a wall; the flattest allowed throw flies the least time. */
    @Test
    void aThrowPicksItsSpeedFromATable() {
        double[] speeds = {9.5, 14.2, 17.75, 21.3};
        double[] prices = {0, 0.1, 0.35, 0.9};
        IntExpr gear = model.intVar("gear", 0, 3);
        RealExpr angle = Reals.variable(model, "angle", 0, 1.5);
        RealExpr speed = Reals.element(speeds, gear);
        model.add(speed.pow(2).times(angle.times(2).sin()).div(9.81).eq(18));
        RealExpr cost = speed.times(angle.sin()).times(2).div(9.81).plus(Reals.element(prices, gear));
        model.minimize(cost);
        double best = Double.POSITIVE_INFINITY;
        for (int i = 1; i < 4; i++) {
            double flat = Math.asin(18 * 9.81 / (speeds[i] * speeds[i])) / 2;
            best = Math.min(best, 2 * speeds[i] * Math.sin(flat) / 9.81 + prices[i]);
        }
        assertOptimum(best, cost);
    }

    /** Years of growth at the highest rate that the risk allows, less a fee for each year. */
    @Test
    void anInvestmentRunsForTheBestNumberOfYears() {
        IntExpr years = model.intVar("years", 1, 30);
        BoolExpr insured = model.boolVar("insured");
        RealExpr rate = Reals.variable(model, "rate", 0, 0.5);
        RealExpr time = Reals.of(years);
        RealExpr risk = rate.times(time.sqrt());
        model.add(risk.le(0.3));
        model.add(insured.or(risk.le(0.2)));
        RealExpr gain = rate.times(time)
                .exp()
                .plus(1)
                .ln()
                .minus(time.times(0.03))
                .minus(Reals.of(insured).times(0.2));
        model.maximize(gain);
        double best = Double.NEGATIVE_INFINITY;
        for (int n = 1; n <= 30; n++) {
            best = Math.max(best, Math.log1p(Math.exp(0.2 * Math.sqrt(n))) - 0.03 * n);
            best = Math.max(best, Math.log1p(Math.exp(0.3 * Math.sqrt(n))) - 0.03 * n - 0.2);
        }
        assertOptimum(best, gain);
    }
}
