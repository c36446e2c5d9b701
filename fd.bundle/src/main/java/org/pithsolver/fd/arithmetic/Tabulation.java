package org.pithsolver.fd.arithmetic;

import java.util.LinkedHashMap;
import java.util.Map;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.api.service.Call;
import org.pithsolver.api.service.Space;
import org.pithsolver.api.variable.IntVar;
import org.pithsolver.kernel.LongList;

/** Clauses that make z = f(x, c) domain consistent, for a constant c. They take two flags for each value of x. */
final class Tabulation {
    private static final int MOST_VALUES = 4096;

    private Tabulation() {}

    /** Adds the clauses if a call asks for domain consistency and x has few enough values. */
    static void addIfAsked(Call call, Operation f, IntVar x, long constant, IntVar z) {
        if (isAsked(call, x)) {
            long[] arguments = x.domain().toArray();
            long[] results = new long[arguments.length];
            for (int i = 0; i < results.length; i++) {
                results[i] = f.apply(arguments[i], constant);
            }
            add(call.space(), x, arguments, z, results);
        }
    }

    static boolean isAsked(Call call, IntVar x) {
        return call.isAnnotated("domain") && x.size() <= MOST_VALUES;
    }

    /** Adds the clauses for a table of every value of x. */
    static void add(Space space, IntVar x, long[] arguments, IntVar z, long[] results) {
        MembershipProvider.confine(space, z, IntSet.of(results));
        Map<Long, LongList> supports = new LinkedHashMap<>();
        for (int i = 0; i < arguments.length; i++) {
            space.addClause(x.ne(arguments[i]), z.eq(results[i]));
            LongList support = supports.get(results[i]);
            if (support == null) {
                support = new LongList();
                support.add(z.ne(results[i]));
                supports.put(results[i], support);
            }
            support.add(x.eq(arguments[i]));
        }
        for (LongList support : supports.values()) {
            space.addClause(support.toArray());
        }
    }
}
