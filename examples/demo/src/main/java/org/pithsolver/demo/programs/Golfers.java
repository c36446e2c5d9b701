package org.pithsolver.demo.programs;

import static org.pithsolver.model.Exprs.all;
import static org.pithsolver.model.Matrices.flatten;
import static org.pithsolver.model.global.Sets.partition;
import static org.pithsolver.search.Search.branch;
import static org.pithsolver.search.Search.forall;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.pithsolver.model.Model;
import org.pithsolver.model.Range;
import org.pithsolver.model.SetExpr;
import org.pithsolver.search.Search;

/** The social golfers: each week they play in groups, and no two share a group twice. Each group is a set variable. */
public final class Golfers {
    private Golfers() {}

    /** Returns the program for a number of groups, their size, and a number of weeks. */
    public static Example of(int groups, int size, int weeks) {
        Model model = new Model();
        Range golfers = Range.below(groups * size);
        SetExpr[][] group = model.setMatrix("group", weeks, groups, golfers.toSet());
        for (int w : Range.below(weeks)) {
            model.add(partition(group[w], golfers.toSet()));
            for (SetExpr one : group[w]) {
                model.add(one.size().eq(size));
                for (SetExpr earlier : flatten(Arrays.copyOf(group, w))) {
                    model.add(one.intersect(earlier).size().le(1));
                }
            }
        }
        // Golfers are alike, so the first week is free to choose; groups are too, so golfer g goes in none after g.
        for (int g : golfers) {
            model.add(group[0][g / size].contains(g));
        }
        for (int w : Range.below(weeks)) {
            for (int k : Range.below(groups)) {
                model.add(all(Range.below(k), g -> group[w][k].contains(g).not()));
            }
        }

        Search search = forall(golfers, g -> forall(List.of(flatten(group)), set -> branch(set.contains(g))));
        return new Example(
                model,
                search,
                false,
                solution -> Arrays.stream(group)
                        .map(week -> Arrays.stream(week)
                                .map(set -> Arrays.toString(solution.get(set).toArray())))
                        .map(week -> week.collect(Collectors.joining(" ")))
                        .collect(Collectors.joining("\n")));
    }
}
