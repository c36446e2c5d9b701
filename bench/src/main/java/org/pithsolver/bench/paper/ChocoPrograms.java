package org.pithsolver.bench.paper;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.chocosolver.memory.IStateInt;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.SettingsBuilder;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.constraints.extension.Tuples;
import org.chocosolver.solver.search.strategy.Search;
import org.chocosolver.solver.search.strategy.decision.Decision;
import org.chocosolver.solver.search.strategy.decision.IntDecision;
import org.chocosolver.solver.search.strategy.strategy.AbstractStrategy;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;
import org.jspecify.annotations.Nullable;
import org.pithsolver.api.flat.ModelException;
import org.pithsolver.demo.programs.Knapsack;
import org.pithsolver.demo.programs.Party;
import org.pithsolver.demo.programs.PerfectSquare;
import org.pithsolver.demo.programs.Slab;
import org.pithsolver.demo.programs.Sport;
import org.pithsolver.model.Matrices;

/**
 * The paper's programs for Choco, with its production settings, the same constraints at the same consistency where it has
 * them, and the same branching. A try-all that removes each failed value is binary branching that stays on its variable.
 */
final class ChocoPrograms {
    final Model model = new Model(SettingsBuilder.prod());
    final Solver solver = model.getSolver();
    boolean enumerates;

    ChocoPrograms(List<String> words, boolean counts) {
        String argument = words.size() > 1 ? words.get(1) : "";
        Optional<Path> file = argument.isEmpty() ? Optional.empty() : Optional.of(Path.of(argument));
        switch (words.get(0)) {
            case "magic-simple" -> magic(Integer.parseInt(argument), false, counts);
            case "magic-redundant" -> magic(Integer.parseInt(argument), true, counts);
            case "slow-convergence" -> slowConvergence(Integer.parseInt(argument));
            case "order" -> order(Integer.parseInt(argument));
            case "golomb" -> golomb(Integer.parseInt(argument));
            case "knapsack" -> knapsack(file.map(Knapsack::read).orElseGet(Knapsack::sample));
            case "sport" -> sport(Integer.parseInt(argument));
            case "party" -> party(file.map(Party::read).orElseGet(Party::sample));
            case "slab" -> slab(file.map(Slab::read).orElseGet(Slab::sample));
            case "perfect-square" -> perfectSquare();
            default -> throw new ModelException("Choco has no program '" + words.get(0) + "'");
        }
    }

    /** The sums are of views, as in Pith's model; on request, Choco's count stands for each. */
    private void magic(int n, boolean redundant, boolean counts) {
        IntVar[] x = model.intVarArray("x", n, 0, n - 1, false);
        for (int i = 0; i < n; i++) {
            int value = i;
            if (counts) {
                model.count(value, x, x[i]).post();
            } else {
                BoolVar[] equal =
                        Arrays.stream(x).map(term -> model.isEq(term, value)).toArray(BoolVar[]::new);
                model.sum(equal, "=", x[i]).post();
            }
        }
        if (redundant) {
            model.scalar(x, IntStream.range(0, n).toArray(), "=", n).post();
            model.scalar(x, IntStream.range(-1, n - 1).toArray(), "=", 0).post();
        }
        enumerates = !redundant;
        solver.setSearch(redundant ? Search.inputOrderUBSearch(x) : Search.inputOrderLBSearch(x));
    }

    private void slowConvergence(int n) {
        IntVar[] y = model.intVarArray("y", n + 1, 0, 10 * n, true);
        IntVar[] x = model.intVarArray("x", n + 1, 0, 10 * n, true);
        for (int i = 2; i <= n; i++) {
            model.arithm(y[i - 1], "<=", y[i]).post();
        }
        for (int i = 1; i <= n; i++) {
            model.arithm(y[0], "-", y[i], "<=", n - i + 1).post();
        }
        model.arithm(y[n], "<=", x[0]).post();
        for (int i = 1; i < n; i++) {
            for (int j = i + 1; j <= n; j++) {
                model.arithm(x[i], "<=", x[j]).post();
            }
        }
        model.arithm(y[0], ">=", n).post();
        solver.setSearch(Search.inputOrderLBSearch(y), Search.inputOrderLBSearch(x));
    }

    private void order(int n) {
        IntVar[] x = model.intVarArray("x", n + 1, 0, n, true);
        for (int k = 0; k < n; k++) {
            model.arithm(x[k], "<", x[k + 1]).post();
        }
        solver.setSearch(Search.inputOrderLBSearch(x));
    }

    private void golomb(int n) {
        IntVar[] mark = model.intVarArray("mark", n, 0, n * n, false);
        List<IntVar> distances = new ArrayList<>();
        model.arithm(mark[0], "=", 0).post();
        for (int j = 1; j < n; j++) {
            model.arithm(mark[j - 1], "<=", mark[j]).post();
            model.arithm(mark[j], ">=", j * (j + 1) / 2).post();
            for (int i = 0; i < j; i++) {
                IntVar distance = model.intVar("d", (j - i) * (j - i + 1) / 2, n * n, false);
                model.scalar(new IntVar[] {mark[j], mark[i], distance}, new int[] {1, -1, -1}, "=", 0)
                        .post();
                distances.add(distance);
            }
        }
        model.arithm(mark[1], "<=", distances.get(distances.size() - 1)).post();
        model.allDifferent(distances.toArray(new IntVar[0]), "AC").post();
        model.setObjective(Model.MINIMIZE, mark[n - 1]);
        solver.setSearch(Search.inputOrderLBSearch(mark));
    }

    /** Choco has no filtering by reachable sums, so its rows are linear equations. */
    private void knapsack(Knapsack data) {
        IntVar[] take = model.boolVarArray("take", data.profits().length);
        int[] capacities = data.capacities();
        for (int r = 0; r < capacities.length; r++) {
            model.scalar(take, data.weights(r), "=", model.intVar("used", 0, capacities[r], true))
                    .post();
        }
        IntVar profit = model.intVar("profit", 0, Arrays.stream(data.profits()).sum(), true);
        model.scalar(take, data.profits(), "=", profit).post();
        model.setObjective(Model.MAXIMIZE, profit);
        solver.setSearch(Search.inputOrderLBSearch(take));
    }

    private void sport(int n) {
        IntVar[][] team = model.intVarMatrix("team", n / 2, 2 * n, 1, n, false);
        IntVar[][] game = model.intVarMatrix("game", n / 2, n - 1, 1, n * n, false);
        Tuples games = new Tuples(true);
        games.add(Sport.games(n));
        for (int p = 0; p < n / 2; p++) {
            for (int w = 0; w < n - 1; w++) {
                model.table(new IntVar[] {team[p][2 * w], team[p][2 * w + 1], game[p][w]}, games)
                        .post();
            }
            IntVar[] twice = model.intVarArray(n, 2, 2);
            model.globalCardinality(team[p], IntStream.rangeClosed(1, n).toArray(), twice, true, "AC")
                    .post();
            model.arithm(team[p][2 * n - 2], "<", team[p][2 * n - 1]).post();
        }
        model.allDifferent(Matrices.flatten(game), "AC").post();
        for (int w = 0; w < n; w++) {
            IntVar[][] slots = {Matrices.column(team, 2 * w), Matrices.column(team, 2 * w + 1)};
            model.allDifferent(Matrices.flatten(slots), "AC").post();
        }
        solver.setSearch(new FirstFail(Matrices.flatten(game), false), new FirstFail(Matrices.flatten(team), false));
    }

    private void party(Party data) {
        int[] room = data.room();
        int[] crews = data.crews();
        IntVar[][] boat = model.intVarMatrix("boat", crews.length, data.periods(), 0, room.length - 1, false);
        for (int g = 0; g < crews.length; g++) {
            model.allDifferent(boat[g], "AC").post();
            for (int h = 0; h < g; h++) {
                BoolVar[] meet = model.boolVarArray(data.periods());
                for (int p = 0; p < meet.length; p++) {
                    model.reifyXeqY(boat[g][p], boat[h][p], meet[p]);
                }
                model.sum(meet, "<=", 1).post();
            }
        }
        for (int p = 0; p < data.periods(); p++) {
            IntVar[] loads = Arrays.stream(room)
                    .mapToObj(most -> model.intVar(0, most, true))
                    .toArray(IntVar[]::new);
            model.binPacking(Matrices.column(boat, p), crews, loads, 0).post();
        }
        solver.setSearch(Search.inputOrderLBSearch(Matrices.flatten(Matrices.transpose(boat))));
    }

    private void slab(Slab data) {
        int[] weights = data.weights();
        int[] losses = data.losses();
        int n = weights.length;
        IntVar[] slab = model.intVarArray("slab", n, 0, n - 1, false);
        IntVar[] load = model.intVarArray("load", n, 0, losses.length - 1, false);
        IntVar[] loss =
                model.intVarArray("loss", n, 0, Arrays.stream(losses).max().orElseThrow(), false);
        model.binPacking(slab, weights, load, 0).post();
        for (int s = 0; s < n; s++) {
            int here = s;
            List<BoolVar> colours = new ArrayList<>();
            for (List<Integer> orders : data.ordersByColour()) {
                BoolVar[] placed =
                        orders.stream().map(o -> model.isEq(slab[o], here)).toArray(BoolVar[]::new);
                colours.add(placed.length == 1 ? placed[0] : model.boolVar());
                if (placed.length > 1) {
                    model.max(colours.get(colours.size() - 1), placed).post();
                }
            }
            model.sum(colours.toArray(new BoolVar[0]), "<=", 2).post();
            model.element(loss[s], losses, load[s]).post();
        }
        IntVar total = model.intVar("total", 0, n * losses.length, true);
        model.sum(loss, "=", total).post();
        model.setObjective(Model.MINIMIZE, total);
        solver.setSearch(new FirstFail(slab, true));
    }

    private void perfectSquare() {
        int side = PerfectSquare.SIDE;
        int[] s = PerfectSquare.SIDES.stream().mapToInt(length -> length).toArray();
        IntVar[][] axes = new IntVar[2][s.length];
        for (IntVar[] axis : axes) {
            Arrays.setAll(axis, i -> model.intVar(1, side + 1 - s[i], false));
            for (int k = 1; k <= side; k++) {
                BoolVar[] crosses = model.boolVarArray(s.length);
                for (int i = 0; i < s.length; i++) {
                    model.member(axis[i], k - s[i] + 1, k).reifyWith(crosses[i]);
                }
                model.scalar(crosses, s, "=", side).post();
            }
        }
        for (int i = 0; i < s.length; i++) {
            for (int j = 0; j < i; j++) {
                BoolVar[] apart = model.boolVarArray(4);
                for (int a = 0; a < 2; a++) {
                    model.reifyXltYC(axes[a][i], axes[a][j], 1 - s[i], apart[2 * a]);
                    model.reifyXltYC(axes[a][j], axes[a][i], 1 - s[j], apart[2 * a + 1]);
                }
                model.addClausesBoolOrArrayEqualTrue(apart);
            }
        }
        enumerates = true;
        solver.setSearch(leftmostFirst(axes[0]), leftmostFirst(axes[1]));
    }

    /** The paper's branching, less the choices that are already decided, which Choco does not allow. */
    private static AbstractStrategy<IntVar> leftmostFirst(IntVar[] axis) {
        return Search.intVarSearch(
                x -> Arrays.stream(x)
                        .filter(variable -> !variable.isInstantiated())
                        .min(Comparator.comparingInt(IntVar::getLB))
                        .orElse(null),
                IntVar::getLB,
                axis);
    }

    /** Smallest domain first, and it stays on its variable until that is fixed. */
    private static final class FirstFail extends AbstractStrategy<IntVar> {
        private final boolean breaksSymmetry;
        private final IStateInt current;
        private final IStateInt highest;

        FirstFail(IntVar[] x, boolean breaksSymmetry) {
            super(x);
            this.breaksSymmetry = breaksSymmetry;
            this.current = x[0].getEnvironment().makeInt(-1);
            this.highest = x[0].getEnvironment().makeInt(Integer.MAX_VALUE);
        }

        @Override
        public @Nullable Decision<IntVar> getDecision() {
            if ((current.get() < 0 || vars[current.get()].isInstantiated()) && !select()) {
                return null;
            }
            IntVar x = vars[current.get()];
            IntDecision decision = makeIntDecision(x, x.getLB());
            decision.setRefutable(x.nextValue(x.getLB()) <= highest.get());
            return decision;
        }

        private boolean select() {
            int best = -1;
            int used = -1;
            for (int i = 0; i < vars.length; i++) {
                if (vars[i].isInstantiated()) {
                    used = Math.max(used, vars[i].getValue());
                } else if (best < 0 || vars[i].getDomainSize() < vars[best].getDomainSize()) {
                    best = i;
                }
            }
            current.set(best);
            if (breaksSymmetry) {
                highest.set(used + 1);
            }
            return best >= 0;
        }
    }
}
