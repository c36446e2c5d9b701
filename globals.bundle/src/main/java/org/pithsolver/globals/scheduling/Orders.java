package org.pithsolver.globals.scheduling;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.pithsolver.api.flat.Sort;
import org.pithsolver.api.service.Space;
import org.pithsolver.api.variable.BoolVar;
import org.pithsolver.api.variable.IntVar;
import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.Ledger;

/**
 * The Booleans "this ends before that starts" of one space, for the search to learn and branch on. Constraints that
 * order the same pair share them, and their number is rationed, since it grows with the square of the tasks.
 */
final class Orders {
    private static final long MOST_FLAGS = 200_000;
    private static final long MOST_FLAGS_AT_ONCE = 40_000;

    private final Space space;
    private final Map<List<Long>, Long> known = new HashMap<>();

    private Orders(Space space) {
        this.space = space;
    }

    static Orders of(Space space) {
        return space.shared(Orders.class, new Maker());
    }

    /** Tells whether one constraint should make so many more Booleans. Without learning, none is worth it. */
    boolean affords(long flags) {
        return space.engine().ledger().isLearning()
                && flags <= MOST_FLAGS_AT_ONCE
                && known.size() + flags <= MOST_FLAGS;
    }

    /** Keeps two tasks apart, if both are present and, unless it is strict, both take time. */
    void separate(Tasks tasks, int i, int j, boolean strict) {
        IntVar first = tasks.start[i];
        IntVar second = tasks.start[j];
        IntVar firstLength = tasks.duration[i];
        IntVar secondLength = tasks.duration[j];
        Ledger ledger = space.engine().ledger();
        if (first.max() + firstLength.max() <= second.min() || second.max() + secondLength.max() <= first.min()) {
            return;
        }
        if (ledger.isTrue(tasks.present[i])
                && ledger.isTrue(tasks.present[j])
                && firstLength.min() > 0
                && secondLength.min() > 0) {
            List<Long> forwards = key(first, firstLength, second);
            List<Long> backwards = key(second, secondLength, first);
            if (!known.containsKey(forwards) && !known.containsKey(backwards)) {
                // Exactly one order holds, so one Boolean does for both.
                BoolVar order = newFlag();
                post("int_lin_le_imp", first, firstLength, second, order);
                post("int_lin_le_imp", second, secondLength, first, order.not());
                known.put(forwards, order.atom());
                known.put(backwards, Atoms.not(order.atom()));
                return;
            }
        }
        long before = precedes(first, firstLength, second);
        long after = precedes(second, secondLength, first);
        if (before != Atoms.not(after)) {
            space.addClause(
                    before,
                    after,
                    Atoms.not(tasks.present[i]),
                    Atoms.not(tasks.present[j]),
                    strict ? Atoms.FALSE : firstLength.le(0),
                    strict ? Atoms.FALSE : secondLength.le(0));
        }
    }

    /** Returns the atom start + length &le; next. */
    long precedes(IntVar start, IntVar length, IntVar next) {
        if (start.min() + length.min() > next.max()) {
            return Atoms.FALSE;
        }
        if (start.max() + length.max() <= next.min()) {
            return Atoms.TRUE;
        }
        if (length.isFixed() && (start.isFixed() || next.isFixed())) {
            return start.isFixed() ? next.ge(start.min() + length.min()) : start.le(next.min() - length.min());
        }
        List<Long> key = key(start, length, next);
        Long atom = known.get(key);
        if (atom == null) {
            BoolVar order = newFlag();
            post("int_lin_le_reif", start, length, next, order);
            atom = order.atom();
            known.put(key, atom);
        }
        return atom;
    }

    private BoolVar newFlag() {
        BoolVar flag = space.newBool();
        space.mustFix(Sort.BOOL, flag);
        return flag;
    }

    private void post(String name, IntVar start, IntVar length, IntVar next, BoolVar order) {
        if (length.isFixed()) {
            space.post(name, new long[] {1, -1}, new IntVar[] {start, next}, -length.min(), order);
        } else {
            space.post(name, new long[] {1, 1, -1}, new IntVar[] {start, length, next}, 0L, order);
        }
    }

    private static List<Long> key(IntVar... variables) {
        List<Long> key = new ArrayList<>(3 * variables.length);
        for (IntVar x : variables) {
            key.add(x.cell()
                    * 0x9E37_79B9_7F4A_7C15L); // spread, since neighbouring cells would collide in a list's hash
            key.add(x.scale());
            key.add(x.offset());
        }
        return key;
    }

    private static final class Maker implements Function<Space, Orders> {
        @Override
        public Orders apply(Space space) {
            return new Orders(space);
        }
    }
}
