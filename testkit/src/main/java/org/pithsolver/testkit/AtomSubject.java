package org.pithsolver.testkit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.api.flat.Sort;
import org.pithsolver.api.service.Space;
import org.pithsolver.api.variable.BoolVar;
import org.pithsolver.api.variable.Variable;
import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.LongList;
import org.pithsolver.kernel.Reasons;

/** A variable of any sort, known by the atoms that its domain gives for each value. */
final class AtomSubject extends Subject {
    private final long[][] atoms;

    AtomSubject(Space space, Unknown unknown, Variable variable) {
        super(space, unknown, variable);
        atoms = new long[unknown.values().size()][];
        for (int i = 0; i < atoms.length; i++) {
            Object value = unknown.values().get(i);
            LongList list = new LongList();
            if (variable instanceof BoolVar bool) {
                list.add(bool.is((Boolean) value));
            } else {
                space.domain(unknown.sort()).atomsOf(variable, value, list::add);
            }
            atoms[i] = list.toArray();
        }
    }

    @Override
    boolean mayTake(int value) {
        for (long atom : atoms[value]) {
            if (ledger.isFalse(atom)) {
                return false;
            }
        }
        return true;
    }

    @Override
    void assign(int value) {
        for (long atom : atoms[value]) {
            ledger.raise(atom, Reasons.DECISION);
        }
    }

    long[] openAtoms(int value) {
        return Arrays.stream(atoms[value]).filter(ledger::isOpen).toArray();
    }

    boolean implies(int value, long atom) {
        for (long own : atoms[value]) {
            if (Atoms.cell(own) == Atoms.cell(atom) && Atoms.threshold(own) >= Atoms.threshold(atom)) {
                return true;
            }
        }
        return false;
    }

    @Override
    List<Decision> split(BitSet left, SplittableRandom random) {
        long[] open = openAtoms(pick(left, random));
        if (open.length == 0) {
            throw new Fault(this + " is not fixed, though every atom of one of its values holds");
        }
        long atom = open[random.nextInt(open.length)];
        return List.of(side(atom), side(Atoms.not(atom)));
    }

    private Decision side(long atom) {
        return new Decision(
                this,
                value -> implies(value, atom),
                () -> ledger.raise(atom, Reasons.DECISION),
                () -> Objects.requireNonNullElse(describe(atom), Atoms.toString(atom)));
    }

    @Override
    @Nullable
    String describe(long atom) {
        List<Object> yes = new ArrayList<>();
        List<Object> no = new ArrayList<>();
        for (int value = 0; value < atoms.length; value++) {
            (implies(value, atom) ? yes : no).add(unknown.values().get(value));
        }
        if (yes.isEmpty()) {
            return null;
        }
        if (unknown.sort().equals(Sort.SET) && !no.isEmpty()) {
            // Subsets are listed so that the first to differ from the empty set is the element alone.
            boolean member = !yes.contains(IntSet.EMPTY);
            return ((IntSet) (member ? yes : no).get(0)).min() + (member ? " in " : " not in ") + unknown.name();
        }
        return unknown.name() + (yes.size() == 1 ? " = " + yes.get(0) : " in " + yes);
    }
}
