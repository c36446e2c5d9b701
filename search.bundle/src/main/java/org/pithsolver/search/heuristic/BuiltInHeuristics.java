package org.pithsolver.search.heuristic;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.pithsolver.search.Heuristic;
import org.pithsolver.search.branch.Restarts;

/** Pith's own black-box searches. */
@Component(service = Heuristic.class)
public final class BuiltInHeuristics implements Heuristic {
    /** Makes the service. */
    public BuiltInHeuristics() {}

    @Override
    public List<String> names() {
        return List.of("first-fail", "dom-wdeg", "learning", "impact", "activity");
    }

    @Override
    public Branching start(String name, Context context) {
        return switch (name) {
            case "first-fail" -> context.standard("first_fail", "indomain_min");
            case "dom-wdeg" -> restarting(context.standard("dom_w_deg", "indomain_min"));
            case "learning" -> context.learning();
            case "impact" -> new ImpactSearch(context).start();
            case "activity" -> new ActivitySearch(context).start();
            default -> throw new IllegalArgumentException("'" + name + "' is not one of " + names());
        };
    }

    private static Branching restarting(Branching branching) {
        Restarts restarts = Restarts.luby(200);
        return new Branching() {
            @Override
            public long next() {
                return branching.next();
            }

            @Override
            public long startRun() {
                return restarts.next();
            }
        };
    }
}
