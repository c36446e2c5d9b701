package org.pithsolver.demo.programs;

import static org.pithsolver.model.Exprs.array;
import static org.pithsolver.model.Matrices.flatten;
import static org.pithsolver.model.global.Counting.cardinality;
import static org.pithsolver.model.global.Distinct.allDifferent;
import static org.pithsolver.model.global.Tables.table;
import static org.pithsolver.search.Search.labelFirstFail;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.pithsolver.api.flat.ModelException;
import org.pithsolver.model.IntExpr;
import org.pithsolver.model.Model;
import org.pithsolver.model.Range;
import org.pithsolver.search.Search;

/** A round-robin tournament in which each team plays once a week, and at most twice in any period. */
public final class Sport {
    private Sport() {}

    /** Returns the program for an even number of teams. A last, dummy week makes each team fill a period twice. */
    public static Example of(int n) {
        if (n % 2 != 0) {
            throw new ModelException("the number of teams must be even, not " + n);
        }
        Model model = new Model();
        int periods = n / 2;
        IntExpr[][] team = model.intMatrix("team", periods, 2 * n, 1, n); // week w has the slots 2w and 2w + 1
        IntExpr[][] game = model.intMatrix("game", periods, n - 1, 1, (long) n * n);
        int[] teams = IntStream.rangeClosed(1, n).toArray();
        int[] twice = IntStream.generate(() -> 2).limit(n).toArray();
        int[][] games = games(n);

        for (int p : Range.below(periods)) {
            for (int w : Range.below(n - 1)) {
                model.add(table(new IntExpr[] {team[p][2 * w], team[p][2 * w + 1], game[p][w]}, games));
            }
            model.add(cardinality(team[p], teams, twice, twice).domainConsistent());
            model.add(team[p][2 * n - 2].lt(team[p][2 * n - 1]));
        }
        model.add(allDifferent(flatten(game)).domainConsistent());
        for (int w : Range.below(n)) {
            model.add(allDifferent(array(Range.below(n), s -> team[s / 2][2 * w + s % 2]))
                    .domainConsistent());
        }

        Search search = labelFirstFail(flatten(game)).then(labelFirstFail(flatten(team)));
        return new Example(model, search, false, Example.showing(team));
    }

    /** Returns each game as its two teams and its number. */
    public static int[][] games(int n) {
        List<int[]> games = new ArrayList<>();
        for (int i = 1; i <= n; i++) {
            for (int j = i + 1; j <= n; j++) {
                games.add(new int[] {i, j, n * (i - 1) + j - 1});
            }
        }
        return games.toArray(new int[0][]);
    }
}
