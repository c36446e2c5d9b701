package org.pithsolver.globals.scheduling;

import java.util.List;
import java.util.TreeMap;
import org.pithsolver.api.service.Arguments;
import org.pithsolver.api.service.Call;
import org.pithsolver.api.service.ConstraintProvider;
import org.pithsolver.api.service.Signature;
import org.pithsolver.globals.shared.Shapes;
import org.pithsolver.kernel.Reasons;

/** {@code cumulative}, for tasks that all take place and for optional ones. */
public final class CumulativeProvider implements ConstraintProvider {
    private static final String TASKS = "array[int] of var int: s, array[int] of var int: d, array[int] of var int: r";

    @Override
    public List<Signature> signatures() {
        return List.of(
                signature("pith_cumulative(" + TASKS + ", var int: b)")
                        .withMiniZinc("fzn_cumulative.mzn", """
                            predicate fzn_cumulative(array[int] of var int: start, array[int] of var int: duration,
                                    array[int] of var int: resource, var int: capacity) =
                                pith_cumulative(start, duration, resource, capacity);
                            """)
                        .withMiniZincNegation(negation("", "")),
                signature("pith_cumulative_opt(" + TASKS + ", var int: b, array[int] of var bool: present)")
                        .withMiniZinc("fzn_cumulative_opt.mzn", """
                            predicate fzn_cumulative_opt(array[int] of var opt int: start, array[int] of var int: duration,
                                    array[int] of var int: resource, var int: capacity) =
                                pith_cumulative_opt(
                                    [deopt(t) | t in start], duration, resource, capacity, [occurs(t) | t in start]);
                            """)
                        .withMiniZincNegation(negation("present[i] /\\ ", "present[j] /\\ ")));
    }

    /** A resource that is ever overloaded is so when some task starts. */
    private static String negation(String firstIsPresent, String secondIsPresent) {
        return "broken -> exists (i in index_set(s)) (d[i] < 0 \\/ r[i] < 0 \\/ b < 0 \\/ (" + firstIsPresent
                + "sum (j in index_set(s)) (r[j] * (" + secondIsPresent + "s[j] <= s[i] /\\ s[i] < s[j] + d[j])) > b))";
    }

    private static Signature signature(String declaration) {
        return Signature.of(declaration)
                .described(
                        "time-table; time-table edge finding while it prunes",
                        "O(n) and the segments swept; O(n^2) for edge finding",
                        "Schutt, Feydy, Stuckey and Wallace 2011; Vilim 2011; Schutt, Feydy and Stuckey 2013");
    }

    @Override
    public boolean post(Call call) {
        int count = Shapes.commonLength(call, 0, 1, 2, call.arity() > 4 ? 4 : 0);
        long[] present = call.arity() > 4 ? call.atoms(4) : Tasks.allPresent(count);
        Tasks tasks = new Tasks(call.intVars(0), call.intVars(1), call.intVars(2), present);
        for (int i = 0; i < count; i++) {
            tasks.duration[i].updateMin(0, Reasons.GIVEN);
            tasks.height[i].updateMin(0, Reasons.GIVEN);
        }
        if (count > 0) {
            call.intVar(3).updateMin(0, Reasons.GIVEN);
            Resources.cumulative(call.space(), tasks, call.intVar(3));
        }
        return true;
    }

    @Override
    public boolean holds(Arguments values) {
        long[] start = values.integers(0);
        long[] duration = values.integers(1);
        long[] height = values.integers(2);
        boolean[] present = values.arity() > 4 ? values.bools(4) : null;
        TreeMap<Long, Long> steps = new TreeMap<>();
        for (int i = 0; i < start.length; i++) {
            if (duration[i] < 0 || height[i] < 0 || values.integer(3) < 0) {
                return false;
            }
            if (present == null || present[i]) {
                long end = start[i] + duration[i];
                steps.put(start[i], steps.getOrDefault(start[i], 0L) + height[i]);
                steps.put(end, steps.getOrDefault(end, 0L) - height[i]);
            }
        }
        long taken = 0;
        for (long step : steps.values()) {
            taken += step;
            if (taken > values.integer(3)) {
                return false;
            }
        }
        return true;
    }
}
