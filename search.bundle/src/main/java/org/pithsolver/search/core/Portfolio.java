package org.pithsolver.search.core;

import org.pithsolver.api.flat.Goal;
import org.pithsolver.api.service.Program;

/** Different searches of the whole problem, side by side, that share solutions, bounds and short clauses. */
final class Portfolio extends Threads {
    Portfolio(Problem problem) {
        super(problem);
    }

    @Override
    boolean work(int index) {
        Program program = problem.load(problem.options().learning());
        Worker worker = new Worker(problem, program, Role.inPortfolio(index, exchange));
        Lane lane = new Lane(problem, exchange, worker, index == 1);
        while (lane.next() != null) {
            if (problem.model().goal() == Goal.SATISFY) {
                return false;
            }
        }
        return true;
    }
}
