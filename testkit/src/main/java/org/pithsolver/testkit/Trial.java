package org.pithsolver.testkit;

import java.util.BitSet;
import java.util.List;
import org.pithsolver.kernel.Engine;
import org.pithsolver.kernel.Status;

/** The ways of posting a problem in one engine: at the root, below it under a guard, and as a view. */
final class Trial {
    private static final int VIOLATIONS_RETRIED = 10;

    private final Rig rig;
    private final Engine engine;
    private final Problem problem;
    private final List<Claim> claims;
    private final boolean reposts;

    Trial(Rig rig, List<Claim> claims, boolean reposts) {
        this.rig = rig;
        this.engine = rig.engine;
        this.problem = rig.problem;
        this.claims = problem.sharesVariables() ? List.of() : claims;
        this.reposts = reposts;
    }

    /** Posts at the root; sometimes among other prunings that have not been propagated, as when a model is loaded. */
    void atRoot() {
        List<Subject> open = rig.open();
        if (open.size() < 2 || rig.random.nextInt(4) != 0) {
            rig.step("post", rig::post);
            new Explorer(rig, claims, reposts).explore(problem.solutions());
            return;
        }
        Decision before = rig.anyDecision(open.remove(rig.random.nextInt(open.size())));
        Decision after = rig.anyDecision(open.get(rig.random.nextInt(open.size())));
        rig.step(List.of(before, "post", after), () -> {
            before.action().run();
            engine.settle();
            rig.post();
            after.action().run();
        });
        new Explorer(rig, claims, reposts).explore(after.filter(before.filter(problem.solutions())));
    }

    /** Posts after some decisions, and checks that backtracking leaves no trace of the constraint. */
    void underGuard() {
        Rig.Path root = rig.path;
        engine.propagate();
        List<BitSet> domains = rig.domains();
        List<int[]> solutions = problem.solutions();
        for (int left = rig.random.nextInt(3); left > 0 && !rig.open().isEmpty(); left--) {
            List<Subject> open = rig.open();
            Decision decision = rig.anyDecision(open.get(rig.random.nextInt(open.size())));
            rig.decide(decision, decision.action());
            solutions = decision.filter(solutions);
        }
        engine.pushGuard();
        rig.step("post under a guard", rig::post);
        new Explorer(rig, claims, reposts).explore(solutions);

        Rig.Path undone = new Rig.Path(root, "post under a guard, search and backtrack");
        List<int[]> violations = problem.violations();
        for (int i = 0; i <= VIOLATIONS_RETRIED; i++) {
            rig.backtrackTo(0, undone);
            if (engine.propagate() == Status.FAILED
                    || !rig.domains().equals(domains)
                    || (i < Math.min(VIOLATIONS_RETRIED, violations.size())
                            && !rig.assign(violations.get(rig.random.nextInt(violations.size()))))) {
                throw new Fault("the constraint still prunes after the search has left its guard");
            }
        }
    }

    /** Has the provider make one variable as a view of the others. */
    void defining(Unknown unknown) {
        rig.step("define " + unknown.name(), () -> engine.post(() -> rig.define(unknown)));
        new Explorer(rig, List.of(), false).explore(problem.solutions());
    }
}
