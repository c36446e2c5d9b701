package com.example.timetable;

import static org.pithsolver.model.global.Distinct.allDifferent;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.pithsolver.model.IntExpr;
import org.pithsolver.model.Model;
import org.pithsolver.search.Solution;
import org.pithsolver.search.SolverFactory;

/** Gives each of some talks a slot, on request. In a Gogo shell it is the command {@code timetable:apply TALKS}. */
@Component(property = {"osgi.command.scope=timetable", "osgi.command.function=apply"})
public final class Timetable implements IntFunction<String> {
    private final SolverFactory solvers;

    /** Is called by Declarative Services, once Pith is there. */
    @Activate
    public Timetable(@Reference SolverFactory solvers) {
        this.solvers = solvers;
    }

    /** Consecutive talks share a speaker, who needs a slot's rest between them. The first talk comes early. */
    @Override
    public String apply(int talks) {
        Model model = new Model();
        IntExpr[] slot = model.intVars("slot", talks, 1, talks);
        model.add(allDifferent(slot));
        for (int i = 1; i < talks; i++) {
            model.add(slot[i].minus(slot[i - 1]).abs().ge(2));
        }
        model.minimize(slot[0]);
        Solution best = solvers.solve(model);
        return best.exists() ? Arrays.toString(best.get(slot)) : "no timetable: " + best.outcome();
    }
}
