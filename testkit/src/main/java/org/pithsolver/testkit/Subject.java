package org.pithsolver.testkit;

import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.pithsolver.api.flat.Sort;
import org.pithsolver.api.service.Space;
import org.pithsolver.api.variable.IntVar;
import org.pithsolver.api.variable.Variable;
import org.pithsolver.kernel.Ledger;

/** A variable of a case within one engine. Its values go by their index. */
abstract class Subject {
    final Unknown unknown;
    final Variable variable;
    final Ledger ledger;

    Subject(Space space, Unknown unknown, Variable variable) {
        this.unknown = unknown;
        this.variable = variable;
        this.ledger = space.engine().ledger();
    }

    static Subject create(Space space, Unknown unknown) {
        boolean isBool = unknown.sort().equals(Sort.BOOL);
        return of(
                space,
                unknown,
                isBool ? space.newBool() : space.domain(unknown.sort()).create(space, unknown.declared()));
    }

    static Subject of(Space space, Unknown unknown, Variable variable) {
        return variable instanceof IntVar integer
                ? new IntSubject(space, unknown, integer)
                : new AtomSubject(space, unknown, variable);
    }

    abstract boolean mayTake(int value);

    /** Fixes it, as a decision. */
    abstract void assign(int value);

    /** Returns the two sides of a random split of what is left of an open variable. */
    abstract List<Decision> split(BitSet left, SplittableRandom random);

    /** Returns an atom in terms of this variable, or null if it is about something else. */
    abstract @Nullable String describe(long atom);

    final BitSet left() {
        BitSet left = new BitSet();
        for (int value = 0; value < unknown.values().size(); value++) {
            if (mayTake(value)) {
                left.set(value);
            }
        }
        return left;
    }

    static int pick(BitSet among, SplittableRandom random) {
        int value = among.nextSetBit(0);
        for (int skip = random.nextInt(among.cardinality()); skip > 0; skip--) {
            value = among.nextSetBit(value + 1);
        }
        return value;
    }

    @Override
    public final String toString() {
        return unknown.name() + " = " + variable;
    }
}
