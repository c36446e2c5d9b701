package org.pithsolver.testkit;

import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.LongPredicate;
import java.util.function.LongUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.pithsolver.api.service.Space;
import org.pithsolver.api.variable.IntVar;
import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.Reasons;

/** An integer. It is read without making flags, so that constraints meet variables both with and without them. */
final class IntSubject extends Subject {
    private final IntVar x;
    private final long[] values;

    IntSubject(Space space, Unknown unknown, IntVar x) {
        super(space, unknown, x);
        this.x = x;
        this.values = unknown.values().stream().mapToLong(Long.class::cast).toArray();
    }

    @Override
    boolean mayTake(int value) {
        return x.contains(values[value]);
    }

    @Override
    void assign(int value) {
        x.updateMin(values[value], Reasons.DECISION);
        x.updateMax(values[value], Reasons.DECISION);
    }

    @Override
    List<Decision> split(BitSet left, SplittableRandom random) {
        long v = values[pick(left, random)];
        boolean byAtom = random.nextBoolean();
        if (random.nextBoolean()) {
            return List.of(
                    side(" = ", v, value -> value == v, byAtom ? raise(x::eq, v) : () -> x.bind(v, Reasons.DECISION)),
                    side(
                            " != ",
                            v,
                            value -> value != v,
                            byAtom ? raise(x::ne, v) : () -> x.remove(v, Reasons.DECISION)));
        }
        long cut = v == x.max() ? v - 1 : v;
        return List.of(
                side(" <= ", cut, value -> value <= cut, raise(x::le, cut)),
                side(" >= ", cut + 1, value -> value > cut, raise(x::ge, cut + 1)));
    }

    private Runnable raise(LongUnaryOperator atomOf, long value) {
        return () -> ledger.raise(atomOf.applyAsLong(value), Reasons.DECISION);
    }

    private Decision side(String relation, long value, LongPredicate kept, Runnable action) {
        return new Decision(this, index -> kept.test(values[index]), action, () -> unknown.name() + relation + value);
    }

    @Override
    @Nullable
    String describe(long atom) {
        int pair = Atoms.cell(atom) >> 1;
        if (pair == x.cell() >> 1) {
            return unknown.name() + (Atoms.cell(atom) == x.cell() ? " >= " : " <= ") + x.boundOf(atom);
        }
        BitSet pairs = new BitSet();
        x.forEachCell(cell -> pairs.set(cell >> 1));
        for (int i = 0; pairs.get(pair) && i < values.length; i++) {
            long equal = x.eq(values[i]);
            if (atom == equal || atom == Atoms.not(equal)) {
                return unknown.name() + (atom == equal ? " = " : " != ") + values[i];
            }
        }
        return null;
    }
}
