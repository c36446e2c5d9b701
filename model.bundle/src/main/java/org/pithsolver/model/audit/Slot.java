package org.pithsolver.model.audit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.pithsolver.api.variable.BoolVar;
import org.pithsolver.api.variable.IntVar;
import org.pithsolver.api.variable.Variable;
import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.Premises;

/** One variable of a constraint's scope, with the meaning of the atoms that speak of it. */
sealed interface Slot {
    /** Returns null for a sort whose atoms are not understood. */
    static @Nullable Slot of(String name, Variable variable) {
        if (variable instanceof IntVar integer) {
            return Int.of(name, integer);
        }
        return variable instanceof BoolVar bool ? new Bool(name, bool.atom()) : null;
    }

    /** Returns an atom in words, or null if it does not speak of this variable. */
    @Nullable
    String describe(long atom);

    /** Returns the values that some facts leave it; of very many, a sample. */
    List<Object> candidates(Facts facts, SplittableRandom random);

    /** Adds what a value means, and tells whether the facts allow that. */
    boolean assume(Object value, Facts facts);

    /** A Boolean, which is any atom. */
    record Bool(String name, long atom) implements Slot {
        @Override
        public @Nullable String describe(long other) {
            if (other == atom || other == Atoms.not(atom)) {
                return other == atom ? name : "not " + name;
            }
            return null;
        }

        @Override
        public List<Object> candidates(Facts facts, SplittableRandom random) {
            List<Object> values = new ArrayList<>(2);
            if (facts.allows(atom)) {
                values.add(true);
            }
            if (facts.allows(Atoms.not(atom))) {
                values.add(false);
            }
            return values;
        }

        @Override
        public boolean assume(Object value, Facts facts) {
            return facts.add((Boolean) value ? atom : Atoms.not(atom));
        }
    }

    /**
     * An integer.
     *
     * @param flags the atom of each value, made beforehand so that its meaning is known; none on a wide domain
     */
    record Int(String name, IntVar x, Map<Long, Long> flags) implements Slot {
        private static final int MOST_FLAGS = 256;
        private static final int MOST_CANDIDATES = 48;

        static Int of(String name, IntVar x) {
            Map<Long, Long> flags = new HashMap<>();
            if (x.size() <= MOST_FLAGS) {
                for (long value : x.domain().toArray()) {
                    flags.put(value, x.eq(value));
                }
            }
            return new Int(name, x, flags);
        }

        @Override
        public @Nullable String describe(long atom) {
            if (Atoms.cell(atom) >> 1 == x.cell() >> 1) {
                return name + (Atoms.cell(atom) == x.cell() ? " >= " : " <= ") + x.boundOf(atom);
            }
            for (Map.Entry<Long, Long> flag : flags.entrySet()) {
                if (flag.getValue() == atom || flag.getValue() == Atoms.not(atom)) {
                    return name + (flag.getValue() == atom ? " = " : " != ") + flag.getKey();
                }
            }
            return null;
        }

        @Override
        public List<Object> candidates(Facts facts, SplittableRandom random) {
            long low = facts.valueOf(x.cell());
            long high = -facts.valueOf(x.cell() ^ 1);
            Premises root = new Premises(x.engine().ledger());
            boolean few = high - low < (flags.isEmpty() ? MOST_CANDIDATES : MOST_FLAGS);
            List<Object> values = new ArrayList<>();
            for (int i = 0; i < (few ? high - low + 1 : MOST_CANDIDATES); i++) {
                long raw = few
                        ? low + i
                        : i % 3 == 0 ? low + i / 3 : i % 3 == 1 ? high - i / 3 : random.nextLong(low, high);
                long value = x.scale() * raw + x.offset();
                if (x.contained(value, root) && facts.allows(flags.getOrDefault(value, Atoms.TRUE))) {
                    values.add(value);
                }
            }
            for (Map.Entry<Long, Long> flag : flags.entrySet()) {
                if (!facts.allows(Atoms.not(flag.getValue()))) {
                    return List.of(flag.getKey());
                }
            }
            return values;
        }

        @Override
        public boolean assume(Object value, Facts facts) {
            boolean allowed = facts.add(x.ge((Long) value)) && facts.add(x.le((Long) value));
            for (Map.Entry<Long, Long> flag : flags.entrySet()) {
                allowed &= facts.add(flag.getKey().equals(value) ? flag.getValue() : Atoms.not(flag.getValue()));
            }
            return allowed;
        }
    }
}
