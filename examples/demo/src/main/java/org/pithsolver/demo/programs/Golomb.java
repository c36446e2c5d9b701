package org.pithsolver.demo.programs;

import static org.pithsolver.model.global.Distinct.allDifferent;
import static org.pithsolver.search.Search.diff;
import static org.pithsolver.search.Search.dynamic;
import static org.pithsolver.search.Search.forall;
import static org.pithsolver.search.Search.label;
import static org.pithsolver.search.Search.tryAll;

import java.util.ArrayList;
import java.util.List;
import org.pithsolver.model.IntExpr;
import org.pithsolver.model.Model;
import org.pithsolver.model.Range;
import org.pithsolver.search.Search;

/** The shortest ruler with n marks whose distances all differ. */
public final class Golomb {
    private Golomb() {}

    /** Returns the program for at least 3 marks. */
    public static Example of(int n) {
        Model model = new Model();
        IntExpr[] mark = model.intVars("mark", n, 0, (long) n * n);
        List<IntExpr> distances = new ArrayList<>();
        model.add(mark[0].eq(0));
        for (int j = 1; j < n; j++) {
            model.add(mark[j - 1].le(mark[j]));
            model.add(mark[j].ge(j * (j + 1L) / 2));
            for (int i = 0; i < j; i++) {
                IntExpr distance = model.intVar("d[" + i + "][" + j + "]", 0, (long) n * n);
                model.add(distance.eq(mark[j].minus(mark[i])));
                model.add(distance.ge((j - i) * (j - i + 1L) / 2));
                distances.add(distance);
            }
        }
        model.add(mark[1].le(distances.get(distances.size() - 1)));
        model.add(allDifferent(distances.toArray(new IntExpr[0])).domainConsistent());
        model.minimize(mark[n - 1]);

        Search search = dynamic(cp -> forall(List.of(mark))
                .suchThat(m -> !cp.isFixed(m))
                .in(m -> tryAll(Range.of((int) cp.min(m), (int) cp.max(m)))
                        .suchThat(v -> cp.contains(m, v))
                        .in(v -> label(m, v))
                        .onFailure(v -> diff(m, v))));
        return new Example(model, search, false, Example.showing(mark));
    }
}
