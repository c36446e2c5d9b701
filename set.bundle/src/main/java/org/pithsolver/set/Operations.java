package org.pithsolver.set;

import java.util.ArrayList;
import java.util.List;
import org.pithsolver.api.flat.FlatConstraint;
import org.pithsolver.api.flat.FlatVar;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.api.service.Arguments;
import org.pithsolver.api.service.Call;
import org.pithsolver.api.service.ConstraintProvider;
import org.pithsolver.api.service.Signature;
import org.pithsolver.api.service.Space;
import org.pithsolver.api.set.SetVar;
import org.pithsolver.api.variable.Variable;
import org.pithsolver.kernel.Atoms;

/** z = x op y for union, intersection, difference and symmetric difference: one gate for each element. */
final class Operations implements ConstraintProvider {
    private static final String UNION = "set_union";
    private static final String INTERSECT = "set_intersect";
    private static final String DIFF = "set_diff";
    private static final String SYMDIFF = "set_symdiff";

    @Override
    public List<Signature> signatures() {
        List<Signature> signatures = new ArrayList<>();
        for (String name : List.of(UNION, INTERSECT, DIFF, SYMDIFF)) {
            signatures.add(Signature.of(name + "(var set of int: x, var set of int: y, var set of int: z)")
                    .described("domain, and bounds on cardinalities", "three or four clauses for each element", ""));
        }
        return signatures;
    }

    @Override
    public List<FlatVar> definable(FlatConstraint constraint) {
        return Definable.among(constraint, 2);
    }

    @Override
    public Variable define(Call call) {
        SetVar x = call.variable(0, SetVar.class);
        SetVar y = call.variable(1, SetVar.class);
        Gates gates = new Gates(call.space());
        IntSet universe = reach(call.name(), x, y);
        long[] elements = Elements.of(universe);
        long[] atoms = new long[elements.length];
        for (int i = 0; i < atoms.length; i++) {
            long a = x.has(elements[i]);
            long b = y.has(elements[i]);
            atoms[i] = switch (call.name()) {
                case UNION -> gates.or(a, b);
                case INTERSECT -> gates.and(a, b);
                case DIFF -> gates.and(a, Atoms.not(b));
                default -> gates.xor(a, b);
            };
        }
        SetVar z = new FlagSet(call.space(), universe, atoms);
        boundCounts(call, x, y, z);
        return z;
    }

    @Override
    public boolean post(Call call) {
        SetVar x = call.variable(0, SetVar.class);
        SetVar y = call.variable(1, SetVar.class);
        SetVar z = call.variable(2, SetVar.class);
        Gates gates = new Gates(call.space());
        for (long element : Elements.of(reach(call.name(), x, y).union(z.universe()))) {
            switch (call.name()) {
                case UNION -> gates.and(x.lacks(element), y.lacks(element), z.lacks(element));
                case INTERSECT -> gates.and(x.has(element), y.has(element), z.has(element));
                case DIFF -> gates.and(x.has(element), y.lacks(element), z.has(element));
                default -> gates.xor(x.has(element), y.has(element), z.has(element));
            }
        }
        boundCounts(call, x, y, z);
        return true;
    }

    /** Returns the elements that the result may have. */
    private static IntSet reach(String name, SetVar x, SetVar y) {
        return switch (name) {
            case INTERSECT -> x.universe().intersect(y.universe());
            case DIFF -> x.universe();
            default -> x.universe().union(y.universe());
        };
    }

    /** The inequalities of Azevedo, "Cardinal: a finite sets constraint solver", 2007. */
    private static void boundCounts(Call call, SetVar x, SetVar y, SetVar z) {
        Space space = call.space();
        List<SetVar> sets = List.of(x, y, z);
        long room = x.universe().union(y.universe()).size();
        if (room > Elements.MOST) {
            return;
        }
        switch (call.name()) {
            case UNION -> {
                CountBound.noLarger(space, x, z);
                CountBound.noLarger(space, y, z);
                CountBound.atMost(space, sets, 0, -1, -1, 1);
            }
            case INTERSECT -> {
                CountBound.noLarger(space, z, x);
                CountBound.noLarger(space, z, y);
                CountBound.atMost(space, sets, room, 1, 1, -1);
            }
            case DIFF -> {
                CountBound.noLarger(space, z, x);
                CountBound.atMost(space, List.of(y, z), room, 1, 1);
                CountBound.atMost(space, sets, 0, 1, -1, -1);
            }
            default -> {
                CountBound.atMost(space, sets, 0, 1, -1, -1);
                CountBound.atMost(space, sets, 0, -1, 1, -1);
                CountBound.atMost(space, sets, 0, -1, -1, 1);
                CountBound.atMost(space, sets, 2 * room, 1, 1, 1);
            }
        }
    }

    @Override
    public boolean holds(Arguments values) {
        IntSet x = values.set(0);
        IntSet y = values.set(1);
        IntSet result = switch (values.name()) {
            case UNION -> x.union(y);
            case INTERSECT -> x.intersect(y);
            case DIFF -> x.minus(y);
            default -> x.minus(y).union(y.minus(x));
        };
        return result.equals(values.set(2));
    }
}
