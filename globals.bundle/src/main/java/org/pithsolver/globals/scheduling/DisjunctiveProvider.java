package org.pithsolver.globals.scheduling;

import java.util.List;
import org.pithsolver.api.service.Arguments;
import org.pithsolver.api.service.Call;
import org.pithsolver.api.service.ConstraintProvider;
import org.pithsolver.api.service.Signature;
import org.pithsolver.api.variable.IntVar;
import org.pithsolver.globals.shared.Shapes;
import org.pithsolver.kernel.LongList;
import org.pithsolver.kernel.Reasons;

/** {@code disjunctive} and {@code disjunctive_strict}, for tasks that all take place and for optional ones. */
public final class DisjunctiveProvider implements ConstraintProvider {
    @Override
    public List<Signature> signatures() {
        return List.of(
                plain("disjunctive"),
                plain("disjunctive_strict"),
                optional("disjunctive_opt"),
                optional("disjunctive_strict_opt"));
    }

    private static Signature plain(String name) {
        return signature("pith_" + name + "(array[int] of var int: s, array[int] of var int: d)")
                .withMiniZinc(
                        "fzn_" + name + ".mzn",
                        "predicate fzn_" + name + "(array[int] of var int: start, array[int] of var int: duration) =\n"
                                + "  pith_" + name + "(start, duration);\n")
                .withMiniZincNegation(negation(name, ""));
    }

    private static Signature optional(String name) {
        return signature("pith_" + name
                        + "(array[int] of var int: s, array[int] of var int: d, array[int] of var bool: present)")
                .withMiniZinc(
                        "fzn_" + name + ".mzn",
                        "predicate fzn_" + name
                                + "(array[int] of var opt int: start, array[int] of var int: duration) =\n" + "  pith_"
                                + name + "([deopt(t) | t in start], duration, [occurs(t) | t in start]);\n")
                .withMiniZincNegation(negation(name, " /\\ present[i] /\\ present[j]"));
    }

    private static String negation(String name, String bothPresent) {
        return "broken -> exists (v in d) (v < 0) \\/ exists (i, j in index_set(s) where i < j) "
                + "(s[i] + d[i] > s[j] /\\ s[j] + d[j] > s[i]" + bothPresent
                + (name.contains("strict") ? ")" : " /\\ d[i] > 0 /\\ d[j] > 0)");
    }

    private static Signature signature(String declaration) {
        return Signature.of(declaration)
                .described(
                        "detectable precedences and edge finding; order Booleans with learning, not-last without",
                        "O(n log n)",
                        "Vilim 2005, 2007");
    }

    @Override
    public boolean post(Call call) {
        int count = Shapes.commonLength(call, 0, 1, call.arity() - 1);
        IntVar[] durations = call.intVars(1);
        for (IntVar duration : durations) {
            duration.updateMin(0, Reasons.GIVEN);
        }
        long[] present = call.arity() > 2 ? call.atoms(2) : Tasks.allPresent(count);
        Tasks tasks = new Tasks(call.intVars(0), durations, durations, present).withUnitHeights(call.engine());
        Resources.disjunctive(call.space(), tasks, isStrict(call));
        return true;
    }

    private static boolean isStrict(Arguments arguments) {
        return arguments.name().contains("strict");
    }

    @Override
    public boolean holds(Arguments values) {
        long[] start = values.integers(0);
        long[] duration = values.integers(1);
        boolean[] present = values.arity() > 2 ? values.bools(2) : null;
        boolean strict = isStrict(values);
        LongList starts = new LongList();
        for (int i = 0; i < start.length; i++) {
            if (duration[i] < 0) {
                return false;
            }
            if ((present == null || present[i]) && (strict || duration[i] > 0)) {
                starts.add(start[i] << 31 | duration[i]);
            }
        }
        starts.sort(); // by start, then by duration
        long free = Long.MIN_VALUE;
        for (long task : starts.toArray()) {
            if (task >> 31 < free) {
                return false;
            }
            free = (task >> 31) + (task & Integer.MAX_VALUE);
        }
        return true;
    }
}
