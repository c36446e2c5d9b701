package org.pithsolver.globals.ordering;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pithsolver.api.service.Arguments;
import org.pithsolver.api.service.Call;
import org.pithsolver.api.service.ConstraintProvider;
import org.pithsolver.api.service.Signature;
import org.pithsolver.api.variable.IntVar;
import org.pithsolver.kernel.Reasons;

/** {@code value_precede}, {@code value_precede_chain} and {@code seq_precede_chain}, on integers. */
public final class PrecedeProvider implements ConstraintProvider {

    @Override
    public List<Signature> signatures() {
        return List.of(
                signature("value_precede", "int: s, int: t, ", "int: before, int: after, ", "before, after, "),
                signature("value_precede_chain", "array[int] of int: c, ", "array[int] of int: order, ", "order, "),
                signature("seq_precede_chain", "", "", ""));
    }

    /** Takes what comes before the variables: in Pith's signature, in MiniZinc's, and in the call of one by the other. */
    private static Signature signature(String name, String own, String standard, String arguments) {
        return Signature.of("pith_" + name + "(" + own + "array[int] of var int: x)")
                .described("domain", "O(1) for each bound that moves", "Law and Lee 2004; Gange and Stuckey 2018")
                .withMiniZinc(
                        "fzn_" + name + "_int.mzn",
                        "predicate fzn_" + name + "_int(" + standard + "array[int] of var int: xs) = pith_" + name + "("
                                + arguments + "xs);\n");
    }

    private static long @Nullable [] chainOf(Arguments arguments) {
        return switch (arguments.arity()) {
            case 1 -> null;
            case 2 -> arguments.integers(0);
            default -> new long[] {arguments.integer(0), arguments.integer(1)};
        };
    }

    @Override
    public boolean post(Call call) {
        IntVar[] x = call.intVars(call.arity() - 1);
        long[] chain = chainOf(call);
        long longest = 0;
        for (IntVar item : x) {
            longest = Math.max(longest, item.max());
        }
        if (chain != null) {
            chain = withoutCycle(chain, x);
            chain = isCounting(chain) && longest <= chain.length ? null : chain;
        }
        longest = chain == null ? longest : chain.length;
        IntVar before = IntVar.constant(call.engine(), 0);
        for (int i = 0; i < x.length; i++) {
            IntVar after = call.space().newInt(0, Math.min(i + 1, longest));
            call.post(new PrecedeStep(call.engine(), before, x[i], after, chain));
            before = after;
        }
        return true;
    }

    /** A value that is listed twice would have to precede itself, so neither it nor any after it can appear. */
    private static long[] withoutCycle(long[] chain, IntVar[] x) {
        Map<Long, Integer> places = new HashMap<>();
        int kept = chain.length;
        for (int k = 0; k < chain.length; k++) {
            Integer earlier = places.putIfAbsent(chain[k], k);
            kept = earlier == null ? kept : Math.min(kept, earlier);
        }
        for (int k = kept; k < chain.length; k++) {
            for (IntVar item : x) {
                item.remove(chain[k], Reasons.GIVEN);
            }
        }
        return Arrays.copyOf(chain, kept);
    }

    private static boolean isCounting(long[] chain) {
        for (int k = 0; k < chain.length; k++) {
            if (chain[k] != k + 1) {
                return false;
            }
        }
        return true;
    }

    @Override
    public boolean holds(Arguments values) {
        long[] x = values.integers(values.arity() - 1);
        long[] chain = chainOf(values);
        Map<Long, Integer> firstPlaces = new HashMap<>();
        for (int i = 0; i < x.length; i++) {
            if (chain == null && x[i] > 1 && !firstPlaces.containsKey(x[i] - 1)) {
                return false;
            }
            firstPlaces.putIfAbsent(x[i], i);
        }
        for (int k = 1; chain != null && k < chain.length; k++) {
            Integer place = firstPlaces.get(chain[k]);
            if (place != null && firstPlaces.getOrDefault(chain[k - 1], place) >= place) {
                return false;
            }
        }
        return true;
    }
}
