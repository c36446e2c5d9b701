package org.pithsolver.command.explain;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pithsolver.api.flat.FlatConstraint;
import org.pithsolver.api.flat.FlatModel;
import org.pithsolver.api.flat.Location;
import org.pithsolver.api.service.Services;
import org.pithsolver.search.Conflict;
import org.pithsolver.search.SolveOptions;
import org.pithsolver.search.flat.FlatSolver;

/** A flat model, parted into the user's constraints, each a group of flat ones, and what is not in question. */
public final class Suspects {
    private final FlatModel background;
    private final List<Origin> origins = new ArrayList<>();
    private final List<List<FlatConstraint>> groups = new ArrayList<>();
    private final Map<String, Integer> shared = new HashMap<>();

    Suspects(FlatModel model) {
        background = model.withoutConstraints();
    }

    /** Takes every constraint of a model. Those that share a name, or else a line of a MiniZinc model, count as one. */
    public static Suspects of(FlatModel model) {
        Suspects suspects = new Suspects(model);
        model.constraints().forEach(suspects::addByOrigin);
        return suspects;
    }

    void addByOrigin(FlatConstraint constraint) {
        String name = Origin.nameOf(constraint);
        Location step = Origin.firstStep(constraint);
        String key = name != null ? "name " + name : step != null ? "line " + step : null;
        Integer index = shared.get(key);
        if (index == null) {
            index = groups.size();
            newGroup(Origin.of(constraint));
            if (key != null) {
                shared.put(key, index);
            }
        }
        groups.get(index).add(constraint);
    }

    List<FlatConstraint> newGroup(Origin origin) {
        List<FlatConstraint> group = new ArrayList<>();
        origins.add(origin);
        groups.add(group);
        return group;
    }

    void take(FlatConstraint given) {
        background.add(given);
    }

    /** Finds a minimal set of them that conflict. */
    public Conflict<Origin> explain(Services services, SolveOptions options) {
        return FlatSolver.explain(services, background, groups, options).map(origins::get);
    }
}
