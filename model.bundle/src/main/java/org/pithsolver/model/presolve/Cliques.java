package org.pithsolver.model.presolve;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.osgi.service.component.annotations.Component;
import org.pithsolver.api.flat.Constant;
import org.pithsolver.api.flat.FlatConstraint;
import org.pithsolver.api.flat.FlatModel;
import org.pithsolver.api.flat.FlatVar;
import org.pithsolver.api.flat.IntArray;
import org.pithsolver.api.flat.Sort;
import org.pithsolver.api.flat.Term;
import org.pithsolver.api.flat.TermArray;
import org.pithsolver.api.internal.Provided;
import org.pithsolver.api.service.ModelOperator;
import org.pithsolver.api.service.Services;

/**
 * Replaces each clique of disequalities by one {@code all_different}, which is smaller and can see when values run
 * short. Cliques are grown greedily from each disequality that none covers yet.
 */
@Component(service = ModelOperator.class)
public final class Cliques implements ModelOperator {
    private static final String ALL_DIFFERENT = "pith_all_different";
    private static final int SMALLEST = 4;

    /** The graph is a matrix of bits, so a model with more variables than this in disequalities is left alone. */
    private static final int MOST_VERTICES = 20_000;

    @Override
    public String name() {
        return "cliques";
    }

    @Override
    public FlatModel apply(FlatModel model, Services services, Runnable pulse) {
        Graph graph = new Graph();
        for (FlatConstraint constraint : model.constraints()) {
            List<FlatVar> ends = endsOf(constraint);
            if (!ends.isEmpty() && !graph.connect(ends.get(0), ends.get(1))) {
                return model;
            }
        }
        List<List<FlatVar>> cliques = graph.cover(pulse);
        if (cliques.isEmpty() || !Provided.names(services).contains(ALL_DIFFERENT)) {
            return model;
        }
        FlatModel result = model.withoutConstraints();
        for (FlatConstraint constraint : model.constraints()) {
            List<FlatVar> ends = endsOf(constraint);
            if (ends.isEmpty() || !graph.isCovered(ends.get(0), ends.get(1))) {
                result.add(constraint);
            }
        }
        for (List<FlatVar> clique : cliques) {
            result.add(ALL_DIFFERENT, new TermArray(clique));
        }
        return result;
    }

    /** Returns x and y if a constraint says x != y of two integer variables, and otherwise nothing. */
    private static List<FlatVar> endsOf(FlatConstraint constraint) {
        List<Term> sides = List.of();
        if (constraint.name().equals("int_ne")) {
            sides = constraint.arguments();
        } else if (constraint.name().equals("int_lin_ne")
                && constraint.arity() == 3
                && constraint.argument(0) instanceof IntArray factors
                && factors.size() == 2
                && Math.abs(factors.get(0)) == 1
                && factors.get(0) == -factors.get(1)
                && constraint.argument(2).equals(Constant.of(0))) {
            sides = TermArray.elementsOf(constraint.argument(1));
        }
        return sides.size() == 2
                        && sides.get(0) instanceof FlatVar x
                        && sides.get(1) instanceof FlatVar y
                        && !x.equals(y)
                        && x.sort().equals(Sort.INT)
                        && y.sort().equals(Sort.INT)
                ? List.of(x, y)
                : List.of();
    }

    private static final class Graph {
        private final Map<FlatVar, Integer> numbers = new HashMap<>();
        private final List<FlatVar> variables = new ArrayList<>();
        private final List<BitSet> neighbours = new ArrayList<>();
        private final List<BitSet> covered = new ArrayList<>();

        /** Adds an edge, and returns false if the graph has grown too large. */
        boolean connect(FlatVar x, FlatVar y) {
            int one = numberOf(x);
            int other = numberOf(y);
            neighbours.get(one).set(other);
            neighbours.get(other).set(one);
            return variables.size() <= MOST_VERTICES;
        }

        private int numberOf(FlatVar variable) {
            Integer known = numbers.putIfAbsent(variable, variables.size());
            if (known != null) {
                return known;
            }
            variables.add(variable);
            neighbours.add(new BitSet());
            covered.add(new BitSet());
            return variables.size() - 1;
        }

        boolean isCovered(FlatVar x, FlatVar y) {
            return covered.get(numberOf(x)).get(numberOf(y));
        }

        List<List<FlatVar>> cover(Runnable pulse) {
            List<List<FlatVar>> cliques = new ArrayList<>();
            for (int one = 0; one < variables.size(); one++) {
                BitSet around = neighbours.get(one);
                for (int other = around.nextSetBit(one); other >= 0; other = around.nextSetBit(other + 1)) {
                    if (!covered.get(one).get(other)) {
                        pulse.run();
                        keepIfUseful(grow(one, other), cliques);
                    }
                }
            }
            return cliques;
        }

        private BitSet grow(int one, int other) {
            BitSet clique = new BitSet();
            BitSet candidates = (BitSet) neighbours.get(one).clone();
            clique.set(one);
            for (int member = other; member >= 0; ) {
                clique.set(member);
                candidates.and(neighbours.get(member));
                member = candidates.nextSetBit(member) >= 0 ? candidates.nextSetBit(member) : candidates.nextSetBit(0);
            }
            return clique;
        }

        /** A clique is kept if at least half of its edges are new, so that the model never grows much. */
        private void keepIfUseful(BitSet clique, List<List<FlatVar>> cliques) {
            int size = clique.cardinality();
            long fresh = 0;
            for (int member = clique.nextSetBit(0); member >= 0; member = clique.nextSetBit(member + 1)) {
                BitSet open = (BitSet) clique.clone();
                open.andNot(covered.get(member));
                open.clear(member);
                fresh += open.cardinality();
            }
            if (size >= SMALLEST && 2 * fresh >= (long) size * (size - 1)) {
                List<FlatVar> members = new ArrayList<>();
                for (int member = clique.nextSetBit(0); member >= 0; member = clique.nextSetBit(member + 1)) {
                    covered.get(member).or(clique);
                    members.add(variables.get(member));
                }
                cliques.add(members);
            }
        }
    }
}
