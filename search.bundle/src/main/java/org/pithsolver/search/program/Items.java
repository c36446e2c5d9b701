package org.pithsolver.search.program;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.pithsolver.model.Range;

/**
 * The items of a loop or a choice that have not had their turn, with their filter and order. It is immutable, so that an
 * open choice can hold it.
 *
 * @param keys what to order by, most important first
 * @param from with no order, the position of the first item left
 * @param taken with an order, the positions of those that are gone
 */
record Items<T>(
        List<T> all,
        @Nullable Predicate<? super T> filter,
        List<ToDoubleFunction<? super T>> keys,
        int from,
        @Nullable BitSet taken) {
    static final int NONE = -1;

    static <T> Items<T> of(Iterable<T> items) {
        List<T> list;
        if (items instanceof List<T> given) {
            list = items instanceof Range ? given : List.copyOf(given);
        } else {
            list = new ArrayList<>();
            items.forEach(list::add);
        }
        return new Items<>(list, null, List.of(), 0, null);
    }

    Items<T> suchThat(Predicate<? super T> test) {
        Objects.requireNonNull(test, "filter");
        Predicate<? super T> earlier = filter;
        Predicate<? super T> both = earlier == null ? test : (T item) -> earlier.test(item) && test.test(item);
        return new Items<T>(all, both, keys, from, taken);
    }

    Items<T> orderedBy(ToDoubleFunction<? super T> key) {
        List<ToDoubleFunction<? super T>> more = new ArrayList<>(keys);
        more.add(Objects.requireNonNull(key, "key"));
        return new Items<T>(all, filter, more, from, new BitSet());
    }

    /** Returns the position of the item whose turn it is, or {@link #NONE}. */
    int select() {
        if (taken != null) {
            return selectLeast(taken);
        }
        for (int at = from; at < all.size(); at++) {
            if (filter == null || filter.test(all.get(at))) {
                return at;
            }
        }
        return NONE;
    }

    private int selectLeast(BitSet gone) {
        int best = NONE;
        double[] least = new double[keys.size()];
        double[] these = new double[keys.size()];
        for (int at = gone.nextClearBit(0); at < all.size(); at = gone.nextClearBit(at + 1)) {
            T item = all.get(at);
            if (filter == null || filter.test(item)) {
                for (int key = 0; key < these.length; key++) {
                    these[key] = keys.get(key).applyAsDouble(item);
                }
                if (best == NONE || (these[0] <= least[0] && Arrays.compare(these, least) < 0)) {
                    System.arraycopy(these, 0, least, 0, these.length);
                    best = at;
                }
            }
        }
        return best;
    }

    /** Returns what is left after the turn of the item at a position. */
    Items<T> without(int position) {
        if (taken == null) {
            return new Items<T>(all, filter, keys, position + 1, null);
        }
        BitSet gone = (BitSet) taken.clone();
        gone.set(position);
        return new Items<T>(all, filter, keys, from, gone);
    }
}
