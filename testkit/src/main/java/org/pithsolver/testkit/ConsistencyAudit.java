package org.pithsolver.testkit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.api.flat.Sort;
import org.pithsolver.api.variable.IntVar;

/** Checks that a fixpoint has the claimed consistency. No variable may occur twice. */
final class ConsistencyAudit {
    /** A bound is taken on trust if its support would have to be sought among more assignments than this. */
    private static final double LARGEST_BOX = 50_000;

    private final Rig rig;
    private final List<Claim> claims;
    private final List<Operand> occurrences;

    ConsistencyAudit(Rig rig, List<Claim> claims) {
        this.rig = rig;
        this.claims = claims;
        this.occurrences = rig.problem.occurrences();
    }

    /** Checks the present domains, given the solutions that lie within them. */
    void check(List<BitSet> domains, List<int[]> solutions) {
        for (Claim claim : claims) {
            for (int i = 0; claim.level() != Consistency.NONE && i < rig.problem.arguments.size(); i++) {
                if (claim.covers(i)) {
                    for (Operand operand : rig.problem.arguments.get(i).operands()) {
                        check(claim.level(), operand, domains, solutions);
                    }
                }
            }
        }
    }

    private void check(Consistency level, Operand operand, List<BitSet> domains, List<int[]> solutions) {
        Unknown unknown = operand.unknown();
        if (unknown == null) {
            return;
        }
        BitSet supported = new BitSet();
        solutions.forEach(solution -> supported.set(solution[unknown.index()]));
        if (supported.equals(domains.get(unknown.index()))) {
            return;
        }
        if (!operand.sort().equals(Sort.INT) && !operand.sort().equals(Sort.BOOL)) {
            checkAtoms(level, operand, (AtomSubject) rig.subjects.get(unknown.index()), supported, domains);
            return;
        }
        List<Object> needy = valuesOf(operand, domains.get(unknown.index()));
        if (level != Consistency.DOMAIN && rig.concrete(operand) instanceof IntVar x) {
            needy = List.of(x.min(), x.max());
        }
        List<Object> found = valuesOf(operand, supported);
        for (Object value : needy) {
            if (!found.contains(value)
                    && (level != Consistency.BOUNDS || !hasSupportInBox(operand, List.of(value), domains))) {
                throw new Fault(level + " consistency is claimed, but " + operand + " = " + value + " has no support");
            }
        }
    }

    private void checkAtoms(
            Consistency level, Operand operand, AtomSubject subject, BitSet supported, List<BitSet> domains) {
        BitSet left = domains.get(subject.unknown.index());
        for (long atom : left.stream()
                .mapToObj(subject::openAtoms)
                .flatMapToLong(Arrays::stream)
                .distinct()
                .toArray()) {
            BitSet implying = new BitSet();
            left.stream().filter(value -> subject.implies(value, atom)).forEach(implying::set);
            if (!implying.intersects(supported)
                    && (level != Consistency.BOUNDS
                            || !hasSupportInBox(operand, valuesOf(operand, implying), domains))) {
                throw new Fault(level + " consistency is claimed, but " + rig.describe(atom) + " has no support");
            }
        }
    }

    private static List<Object> valuesOf(Operand operand, BitSet indices) {
        List<?> base = Objects.requireNonNull(operand.unknown()).values();
        return indices.stream()
                .mapToObj(index -> operand.valueGiven(base.get(index)))
                .distinct()
                .toList();
    }

    private boolean hasSupportInBox(Operand pinned, List<Object> pinnedValues, List<BitSet> domains) {
        List<List<?>> box = new ArrayList<>();
        double size = 1;
        for (Operand operand : occurrences) {
            if (operand.equals(pinned)) {
                box.add(pinnedValues);
            } else if (rig.concrete(operand) instanceof IntVar x) {
                if (size * (x.max() - x.min()) > LARGEST_BOX) {
                    return true;
                }
                box.add(Unknown.elementsOf(IntSet.range(x.min(), x.max())));
            } else {
                box.add(valuesOf(
                        operand,
                        domains.get(Objects.requireNonNull(operand.unknown()).index())));
            }
            size *= box.get(box.size() - 1).size();
        }
        return size > LARGEST_BOX || extend(box, new HashMap<>(), 0);
    }

    private boolean extend(List<List<?>> box, Map<Operand, Object> chosen, int next) {
        if (next == box.size()) {
            return rig.problem.holds(operand ->
                    chosen.computeIfAbsent(operand, known -> known.values().get(0)));
        }
        for (Object value : box.get(next)) {
            chosen.put(occurrences.get(next), value);
            if (extend(box, chosen, next + 1)) {
                return true;
            }
        }
        return false;
    }
}
