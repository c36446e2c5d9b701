package org.pithsolver.clause;

import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.Engine;
import org.pithsolver.kernel.Ledger;
import org.pithsolver.kernel.Premises;
import org.pithsolver.kernel.Reasons;

/**
 * Finds the atoms of a nogood that its other atoms imply, by following reasons (Sorensson and Biere, "Minimizing learned
 * clauses", 2009). An atom of the nogood may justify only what comes after it on the trail; otherwise two atoms could
 * each excuse the other.
 */
final class Minimizer {
    private static final int MAX_DEPTH = 60;
    private static final int CREDIT_FOR_SUCCESS = 60;
    private static final int ACCOUNTS = 1024;
    private static final int MOST_CREDIT = 10_000;
    private static final int UNPROVABLE = Integer.MIN_VALUE;

    private final Engine engine;
    private final Ledger ledger;
    private final Nogood nogood;
    private final Premises stack;

    /** For each explainer, roughly, what its successes have earned less the premises that trying it has cost. */
    private int[] credits = {};

    private int round;
    private long work;

    /** For each entry, the round in which it was examined, and then the threshold up to which the nogood implies it. */
    private int[] verdicts = new int[0];

    /** For each level, the round in which the nogood had an atom there, and then the earliest entry of such an atom. */
    private int[] firsts = new int[0];

    private int[] counted = new int[0];
    private int levelsCounted;

    Minimizer(Engine engine, Nogood nogood) {
        this.engine = engine;
        this.ledger = engine.ledger();
        this.nogood = nogood;
        this.stack = new Premises(ledger);
    }

    long work() {
        return work;
    }

    void start() {
        stack.truncate(0); // a limit may have ended the last round
        if (verdicts.length < 2 * ledger.size() || round == Integer.MAX_VALUE) {
            verdicts = new int[3 * ledger.size()];
        }
        if (counted.length <= ledger.level() || round == Integer.MAX_VALUE) {
            counted = new int[2 * ledger.level() + 1];
            firsts = new int[2 * counted.length];
        }
        round = round == Integer.MAX_VALUE ? 1 : round + 1;
        levelsCounted = 0;
        for (int i = 0; i < nogood.size(); i++) {
            int entry = nogood.entryOf(nogood.cell(i));
            int at = 2 * ledger.levelAt(entry);
            if (firsts[at] != round || entry < firsts[at + 1]) {
                firsts[at] = round;
                firsts[at + 1] = entry;
            }
        }
    }

    void countLevel(int level) {
        if (counted[level] != round) {
            counted[level] = round;
            levelsCounted++;
        }
    }

    int levelsCounted() {
        return levelsCounted;
    }

    boolean isRedundant(int entry, long atom) {
        return isImplied(entry, atom, 0);
    }

    private boolean isImplied(int entry, long atom, int depth) {
        if (verdicts[2 * entry] == round) {
            int proven = verdicts[2 * entry + 1];
            if (proven == UNPROVABLE || proven >= Atoms.threshold(atom)) {
                return proven != UNPROVABLE;
            }
        }
        int level = 2 * ledger.levelAt(entry);
        if (firsts[level] != round
                || entry <= firsts[level + 1]
                || depth > MAX_DEPTH
                || ledger.reasonAt(entry) == Reasons.DECISION) {
            return false;
        }
        long reason = ledger.reasonAt(entry);
        boolean implied = Reasons.isLazy(reason)
                ? tryExplainer(entry, atom, depth, Reasons.explainer(reason) % ACCOUNTS)
                : premisesAreImplied(entry, atom, depth);
        verdicts[2 * entry] = round;
        verdicts[2 * entry + 1] = implied ? Atoms.threshold(atom) : UNPROVABLE;
        return implied;
    }

    /** Long explanations that seldom lead anywhere are asked for only now and then. */
    private boolean tryExplainer(int entry, long atom, int depth, int account) {
        if (credits.length == 0) {
            credits = new int[ACCOUNTS];
        }
        if (credits[account] < -MOST_CREDIT / 10) {
            credits[account] += 4;
            return false;
        }
        long before = work;
        boolean implied = premisesAreImplied(entry, atom, depth);
        long balance = credits[account] + (implied ? CREDIT_FOR_SUCCESS : before - work);
        credits[account] = (int) Math.max(-MOST_CREDIT, Math.min(MOST_CREDIT, balance));
        return implied;
    }

    private boolean premisesAreImplied(int entry, long atom, int depth) {
        engine.tick();
        int base = stack.size();
        ledger.explain(entry, atom, stack);
        int end = stack.size();
        work += end - base;
        boolean implied = true;
        for (int i = base; implied && i < end; i++) {
            long premise = stack.get(i);
            if (!nogood.implies(premise) || nogood.entryOf(Atoms.cell(premise)) >= entry) {
                int source = ledger.entryOf(premise);
                implied = source < 0 || (source < entry && isImplied(source, premise, depth + 1));
            }
        }
        stack.truncate(base);
        return implied;
    }
}
