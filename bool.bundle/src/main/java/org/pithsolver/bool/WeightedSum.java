package org.pithsolver.bool;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pithsolver.api.flat.ModelException;
import org.pithsolver.api.service.Space;
import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.Engine;
import org.pithsolver.kernel.Ledger;

/** A weighted sum of atoms. It posts a bound on itself as clauses, a watched count or a propagator, whichever serves. */
final class WeightedSum {
    /** The sum of the weights' sizes stays below this, so that a condition's weight can be added without wrapping. */
    private static final long LIMIT = 1L << 61;

    private final Space space;
    private final Ledger ledger;
    private final long[] weights;
    private final long[] atoms;

    private record Addend(long atom, long weight) implements Comparable<Addend> {
        @Override
        public int compareTo(Addend other) {
            return Long.compare(other.weight, weight);
        }
    }

    WeightedSum(Space space, long[] weights, long[] atoms) {
        long total = 0;
        for (long weight : weights) {
            if (weight <= -LIMIT || weight >= LIMIT || total + Math.abs(weight) >= LIMIT) {
                throw new ModelException("the coefficients are out of range: their sum can pass 2^61");
            }
            total += Math.abs(weight);
        }
        this.space = space;
        this.ledger = space.engine().ledger();
        this.weights = weights;
        this.atoms = atoms;
    }

    /** Returns a bound that compares with every sum as this one does, and is safe to negate and to step from. */
    static long clamp(long bound) {
        return Math.max(-LIMIT, Math.min(LIMIT, bound));
    }

    /** Requires the sum to be at least a {@linkplain #clamp clamped} bound if a condition holds. */
    void atLeastIf(long condition, long bound) {
        post(condition, 1, bound);
    }

    /** Requires the sum to be at most a {@linkplain #clamp clamped} bound if a condition holds. */
    void atMostIf(long condition, long bound) {
        post(condition, -1, -bound);
    }

    private void post(long condition, int sign, long bound) {
        if (ledger.isFalse(condition)) {
            return;
        }
        List<Addend> addends = new ArrayList<>();
        long needed = bound - collect(condition, sign, addends);
        if (needed <= 0) {
            return;
        }
        long total = 0;
        for (int i = 0; i < addends.size(); i++) {
            addends.set(i, new Addend(addends.get(i).atom, Math.min(needed, addends.get(i).weight)));
            total += addends.get(i).weight;
        }
        if (total < needed) {
            space.addClause(Atoms.not(condition));
        } else {
            Collections.sort(addends);
            postReachable(condition, addends, needed, total);
        }
    }

    /** Rewrites the sum over distinct open atoms with positive weights, and returns the constant that is left. */
    private long collect(long condition, int sign, List<Addend> addends) {
        long constant = 0;
        Map<Long, Long> merged = new LinkedHashMap<>();
        for (int i = 0; i < atoms.length; i++) {
            long weight = sign * weights[i];
            long atom = assuming(condition, atoms[i]);
            if ((Atoms.cell(atom) & 1) == 1) {
                constant += weight;
                weight = -weight;
                atom = Atoms.not(atom);
            }
            if (ledger.isOpen(atom)) {
                merged.put(atom, merged.getOrDefault(atom, 0L) + weight);
            } else if (ledger.isTrue(atom)) {
                constant += weight;
            }
        }
        for (Map.Entry<Long, Long> entry : merged.entrySet()) {
            long weight = entry.getValue();
            if (weight > 0) {
                addends.add(new Addend(entry.getKey(), weight));
            } else if (weight < 0) {
                addends.add(new Addend(Atoms.not(entry.getKey()), -weight));
                constant += weight;
            }
        }
        return constant;
    }

    /** The sum matters only where its condition holds, so the condition is a constant within it. */
    private static long assuming(long condition, long atom) {
        if (atom == condition) {
            return Atoms.TRUE;
        }
        return atom == Atoms.not(condition) ? Atoms.FALSE : atom;
    }

    private void postReachable(long condition, List<Addend> addends, long needed, long total) {
        long[] open = new long[addends.size()];
        for (int i = 0; i < open.length; i++) {
            open[i] = addends.get(i).atom;
        }
        Engine engine = space.engine();
        Gates gates = new Gates(space);
        long lightest = addends.get(open.length - 1).weight;
        if (lightest == needed) {
            gates.anyIf(condition, open);
        } else if (total - lightest < needed) {
            for (long atom : open) {
                gates.anyIf(condition, atom);
            }
        } else if (ledger.isTrue(condition) && addends.get(0).weight == lightest) {
            engine.post(new AtLeast(engine, open, (int) ((needed + lightest - 1) / lightest)));
        } else {
            // The condition's failure is one more addend, which reaches the bound alone.
            addends.add(0, new Addend(Atoms.not(condition), needed));
            long[] sortedAtoms = new long[addends.size()];
            long[] sortedWeights = new long[addends.size()];
            for (int i = 0; i < sortedAtoms.length; i++) {
                sortedAtoms[i] = addends.get(i).atom;
                sortedWeights[i] = addends.get(i).weight;
            }
            engine.post(new WeightedAtLeast(engine, sortedAtoms, sortedWeights, total));
        }
    }
}
