package org.pithsolver.set;

import java.util.List;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.api.service.Arguments;
import org.pithsolver.api.service.Call;
import org.pithsolver.api.service.ConstraintProvider;
import org.pithsolver.api.service.Signature;
import org.pithsolver.api.service.Space;
import org.pithsolver.api.set.SetVar;
import org.pithsolver.kernel.LongList;
import org.pithsolver.kernel.Reasons;

/** Sets that share no element, and may have to cover a universe: at most one, or exactly one, for each element. */
final class Disjointness implements ConstraintProvider {
    private static final String PAIR = "pith_set_disjoint";
    private static final String PARTITION = "pith_set_partition";
    private static final String OVERLAP =
            "broken -> exists (i, j in index_set(sets) where i < j) (sets[i] intersect sets[j] != {})";

    @Override
    public List<Signature> signatures() {
        String consistency = "domain, and bounds on the sum of the cardinalities";
        String cost = "a few clauses for each set and element";
        return List.of(
                Signature.of(PAIR + "(var set of int: x, var set of int: y)")
                        .described(consistency, cost, "")
                        .withMiniZinc("fzn_disjoint.mzn", """
                            predicate fzn_disjoint(var set of int: s, var set of int: t) =
                                pith_set_disjoint(s, t);
                            """)
                        .withMiniZincNegation("broken -> x intersect y != {}"),
                Signature.of("pith_set_all_disjoint(array[int] of var set of int: sets)")
                        .described(consistency, cost, "Sinz 2005")
                        .withMiniZinc("fzn_all_disjoint.mzn", """
                            predicate fzn_all_disjoint(array[int] of var set of int: xs) =
                                pith_set_all_disjoint(array1d(xs));
                            """)
                        .withMiniZincNegation(OVERLAP),
                Signature.of(PARTITION + "(array[int] of var set of int: sets, set of int: universe)")
                        .described(consistency, cost, "Sinz 2005")
                        .withMiniZinc("fzn_partition_set.mzn", """
                            include "all_disjoint.mzn";
                            predicate fzn_partition_set(array[int] of var set of int: xs, set of int: universe) =
                                pith_set_partition(array1d(xs), universe);
                            """)
                        .withMiniZincNegation(OVERLAP + " \\/ exists (s in sets) (not (s subset universe))"
                                + " \\/ exists (e in universe) (forall (s in sets) (not (e in s)))"));
    }

    @Override
    public boolean post(Call call) {
        Space space = call.space();
        List<SetVar> sets = call.name().equals(PAIR)
                ? List.of(call.variable(0, SetVar.class), call.variable(1, SetVar.class))
                : call.variables(0, SetVar.class);
        boolean covers = call.name().equals(PARTITION);
        IntSet universe = Elements.universeOf(sets);
        if (covers) {
            if (!call.set(1).minus(universe).isEmpty()) {
                throw call.engine().fail(Reasons.GIVEN);
            }
            universe = call.set(1);
            for (SetVar set : sets) {
                Elements.confine(set, universe);
            }
        }
        Gates gates = new Gates(space);
        for (long element : Elements.of(universe)) {
            LongList holders = new LongList();
            for (SetVar set : sets) {
                if (set.isPossible(element)) {
                    holders.add(set.has(element));
                }
            }
            gates.atMostOne(holders.toArray());
            if (covers) {
                space.addClause(holders.toArray());
            }
        }
        CountBound.total(space, sets, covers ? universe.size() : 0, universe.size());
        return true;
    }

    @Override
    public boolean holds(Arguments values) {
        List<IntSet> sets =
                values.name().equals(PAIR) ? List.of(values.set(0), values.set(1)) : values.values(0, IntSet.class);
        IntSet seen = IntSet.EMPTY;
        for (IntSet set : sets) {
            if (!seen.intersect(set).isEmpty()) {
                return false;
            }
            seen = seen.union(set);
        }
        return !values.name().equals(PARTITION) || seen.equals(values.set(1));
    }
}
