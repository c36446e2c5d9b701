package org.pithsolver.testkit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import org.pithsolver.api.variable.IntVar;
import org.pithsolver.kernel.Engine;
import org.pithsolver.kernel.Propagator;
import org.pithsolver.kernel.Status;

/** Searches a posted constraint with random branching, and holds every node against the solutions that lie below it. */
final class Explorer {
    /** With at most this many solutions the whole tree is searched; with more, random parts of it. */
    private static final int EXHAUSTIVE_SOLUTIONS = 150;

    private static final int SAMPLED_NODES = 200;
    private static final int FIRST_PROBES = 4;
    private static final int REPLAYED_SOLUTIONS = 2000;

    private final Rig rig;
    private final Engine engine;
    private final SplittableRandom random;
    private final ReasonAudit reasons;
    private final ConsistencyAudit consistency;
    private final boolean reposts;
    private final boolean reruns;
    private boolean exhaustive;
    private int nodes;
    private int found;

    /** Starts on a constraint that has just been posted and propagated. */
    Explorer(Rig rig, List<Claim> claims, boolean reposts) {
        this.rig = rig;
        this.engine = rig.engine;
        this.random = rig.random;
        this.reasons = new ReasonAudit(rig);
        this.consistency = new ConsistencyAudit(rig, claims);
        this.reposts = reposts;
        this.reruns = random.nextBoolean(); // not always, since an extra run can mend stale state
    }

    /** Runs all checks, and comes back to the present level. */
    void explore(List<int[]> solutions) {
        int level = engine.level();
        Rig.Path path = rig.path;
        boolean few = solutions.size() <= EXHAUSTIVE_SOLUTIONS;
        for (int probe = 0; probe < FIRST_PROBES || (!few && nodes < SAMPLED_NODES); probe++) {
            visit(solutions);
            returnTo(level, path);
        }
        if (few) {
            exhaustive = true;
            found = 0;
            visit(solutions);
            returnTo(level, path);
            if (found != solutions.size()) {
                throw new Fault("the search found " + found + " solutions, and brute force " + solutions.size());
            }
        }
        replay(solutions);
    }

    private void returnTo(int level, Rig.Path path) {
        rig.backtrackTo(level, path);
        reasons.afterBacktrack();
        engine.propagate();
    }

    private void replay(List<int[]> solutions) {
        int level = engine.level();
        Rig.Path path = rig.path;
        int wanted = rig.ledger.isLearning() ? REPLAYED_SOLUTIONS : EXHAUSTIVE_SOLUTIONS;
        for (int[] solution : solutions) {
            if (random.nextInt(solutions.size()) < wanted) {
                if (engine.isFailed() || !rig.assign(solution) || !rig.fixAuxiliaries(() -> {}, () -> {})) {
                    throw lost(solution);
                }
                reasons.atSolution(solution);
                returnTo(level, path);
            }
        }
        reasons.verify();
    }

    private void visit(List<int[]> solutions) {
        nodes++;
        if (engine.isFailed()) {
            if (!solutions.isEmpty()) {
                throw lost(solutions.get(0));
            }
            reasons.atLeaf();
            return;
        }
        List<BitSet> domains = rig.domains();
        checkDomains(domains, solutions);
        checkFixpoint(domains);
        if (rig.isInForce()) {
            consistency.check(domains, solutions);
        }
        List<Subject> open = rig.open();
        if (open.isEmpty()) {
            checkAssignment(solutions);
        } else if (open.size() == 1 && open.get(0).equals(rig.view())) {
            throw new Fault("the defined view is open, though the other variables are fixed");
        } else {
            branch(open, domains, solutions);
        }
    }

    private void branch(List<Subject> open, List<BitSet> domains, List<int[]> solutions) {
        int level = engine.level();
        Rig.Path path = rig.path;
        List<List<Decision>> branches = branches(open, domains);
        for (int i = 0; i < branches.size(); i++) {
            if (i > 0) {
                if (!exhaustive && random.nextInt(4) != 0) {
                    continue; // so the next backtrack may jump over several levels
                }
                rig.backtrackTo(level, path);
                reasons.afterBacktrack();
                if (!rig.domains().equals(domains)) {
                    throw new Fault("backtracking did not restore the domains");
                }
                if (engine.propagate() == Status.FAILED || !rig.domains().equals(domains)) {
                    // A fact that was found below has been put back here, so the splits may be out of date.
                    for (int done = 0; done < i; done++) {
                        found -= exhaustive
                                ? below(branches.get(done), solutions).size()
                                : 0;
                    }
                    visit(solutions);
                    return;
                }
            }
            List<Decision> decisions = branches.get(i);
            rig.decide(decisions, () -> decisions.forEach(d -> d.action().run()));
            visit(below(decisions, solutions));
        }
    }

    private static List<int[]> below(List<Decision> decisions, List<int[]> solutions) {
        List<int[]> left = solutions;
        for (Decision decision : decisions) {
            left = decision.filter(left);
        }
        return left;
    }

    /** Partitions the node: with splits a, b and c of different variables, into abc, ab(not c), a(not b) and (not a). */
    private List<List<Decision>> branches(List<Subject> open, List<BitSet> domains) {
        List<List<Decision>> branches = new ArrayList<>();
        List<Decision> taken = new ArrayList<>();
        do {
            Subject subject = open.remove(random.nextInt(open.size()));
            List<Decision> sides = subject.split(domains.get(subject.unknown.index()), random);
            int first = random.nextInt(2);
            List<Decision> other = new ArrayList<>(taken);
            other.add(sides.get(1 - first));
            branches.add(other);
            taken.add(sides.get(first));
        } while (rig.view() == null && !open.isEmpty() && random.nextInt(3) == 0);
        branches.add(taken);
        Collections.reverse(branches);
        return branches;
    }

    private void checkDomains(List<BitSet> domains, List<int[]> solutions) {
        for (int[] solution : solutions) {
            for (int i = 0; i < solution.length; i++) {
                if (!domains.get(i).get(solution[i])) {
                    throw lost(solution);
                }
            }
        }
        for (Subject subject : rig.subjects) {
            int count = domains.get(subject.unknown.index()).cardinality();
            if (count == 0 || (subject.variable instanceof IntVar x && x.size() != count)) {
                throw new Fault(subject + " does not agree with its declared domain");
            }
        }
    }

    private void checkFixpoint(List<BitSet> domains) {
        if (reruns && !rig.problem.given.rationed) {
            for (int i = 0; i < engine.constraintCount(); i++) {
                if (engine.constraint(i) instanceof Propagator propagator) {
                    propagator.schedule();
                }
            }
            if (engine.propagate() == Status.FAILED || !rig.domains().equals(domains)) {
                throw new Fault("this was no fixpoint: a propagator prunes when it runs again, so it missed an event");
            }
        }
        if (reposts && rig.view() == null && random.nextInt(8) == 0) {
            int level = engine.level();
            Rig.Path path = rig.path;
            engine.pushGuard();
            if (!rig.step("post again", rig::post) || !rig.domains().equals(domains)) {
                throw new Fault("this was no fixpoint: the constraint prunes more when it is posted again");
            }
            returnTo(level, path);
        }
    }

    private void checkAssignment(List<int[]> solutions) {
        boolean accepted = rig.fixAuxiliaries(reasons::atLeaf, reasons::afterBacktrack);
        if (accepted && solutions.isEmpty()) {
            throw new Fault("an assignment that violates the constraint is accepted");
        }
        if (!accepted && !solutions.isEmpty()) {
            throw lost(solutions.get(0));
        }
        found += accepted ? 1 : 0;
        reasons.atLeaf();
    }

    private Fault lost(int[] solution) {
        return new Fault("the solution " + rig.problem.format(solution) + " is lost"
                + (engine.isFailed() ? " in a conflict" : ""));
    }
}
