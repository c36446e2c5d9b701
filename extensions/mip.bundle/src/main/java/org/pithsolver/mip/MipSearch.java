package org.pithsolver.mip;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.pithsolver.api.flat.FlatModel;
import org.pithsolver.api.flat.FlatVar;
import org.pithsolver.api.flat.Goal;
import org.pithsolver.api.flat.Sort;
import org.pithsolver.api.service.Concretizer;
import org.pithsolver.api.service.Services;
import org.pithsolver.search.SolveOptions;
import org.pithsolver.search.flat.FlatEngine;

/** Draws one solution, each better one, or all of them out of SCIP, and checks each in exact arithmetic. */
final class MipSearch {
    private final FlatModel model;
    private final Scip scip;
    private final SolveOptions options;
    private final FlatEngine.Progress progress;
    private final Concretizer.Checker checker;

    MipSearch(Services services, FlatModel model, Scip scip, SolveOptions options, FlatEngine.Progress progress) {
        this.model = model;
        this.scip = scip;
        this.options = options;
        this.progress = progress;
        this.checker = services.best(Concretizer.class).checker(services, model);
    }

    /** Returns whether it ended with a proof. */
    boolean run() {
        try {
            return model.goal() == Goal.SATISFY ? enumerate() : optimize();
        } finally {
            progress.count(scip.nodes(), 0);
        }
    }

    private boolean optimize() {
        Scip.Answer answer;
        do {
            answer = scip.improve();
            if (answer == Scip.Answer.REFUTED || answer == Scip.Answer.STOPPED || !offer()) {
                return answer == Scip.Answer.REFUTED;
            }
            scip.bound().ifPresent(progress::bound);
        } while (answer == Scip.Answer.FEASIBLE && !options.isCancelled());
        return answer == Scip.Answer.OPTIMAL;
    }

    /**
     * What is left of a box once a solution is taken out is cut into boxes, by the first output that differs and in which
     * direction (Lawler 1972). So only bounds change, and no row is added.
     */
    private boolean enumerate() {
        List<FlatVar> outputs = model.variables().stream()
                .filter(variable ->
                        model.isOutput(variable) && !scip.range(variable).isPoint())
                .toList();
        Deque<List<Scip.Range>> boxes = new ArrayDeque<>();
        boxes.push(outputs.stream().map(scip::range).toList());
        while (!boxes.isEmpty() && !options.isCancelled()) {
            List<Scip.Range> box = new ArrayList<>(boxes.pop());
            for (int i = 0; i < box.size(); i++) {
                scip.confine(outputs.get(i), box.get(i));
            }
            Scip.Answer answer = scip.solve();
            if (answer == Scip.Answer.REFUTED) {
                continue;
            }
            if (answer == Scip.Answer.STOPPED || !offer() || !options.allSolutions()) {
                return false;
            }
            for (int i = 0; i < box.size(); i++) {
                long value = scip.value(outputs.get(i));
                Scip.Range range = box.get(i);
                for (Scip.Range side :
                        List.of(new Scip.Range(range.low(), value - 1), new Scip.Range(value + 1, range.high()))) {
                    if (side.low() <= side.high()) {
                        box.set(i, side);
                        boxes.push(List.copyOf(box));
                    }
                }
                box.set(i, new Scip.Range(value, value));
            }
        }
        return boxes.isEmpty();
    }

    /** Offers SCIP's solution, or returns false if it holds only within SCIP's tolerances. */
    private boolean offer() {
        List<Object> values = new ArrayList<>();
        for (FlatVar variable : model.variables()) {
            long value = scip.value(variable);
            values.add(variable.sort().equals(Sort.BOOL) ? (Object) (value != 0) : (Object) value);
        }
        String violation = checker.violation(values);
        if (violation != null) {
            System.getLogger(MipSearch.class.getName())
                    .log(System.Logger.Level.WARNING, "mip gives up: rounding led SCIP to violate " + violation);
            return false;
        }
        progress.offer(values);
        return true;
    }
}
