package org.pithsolver.model.presolve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pithsolver.api.flat.Constant;
import org.pithsolver.api.flat.FlatModel;
import org.pithsolver.api.flat.FlatVar;
import org.pithsolver.api.flat.IntArray;
import org.pithsolver.api.flat.Sort;
import org.pithsolver.api.flat.Term;
import org.pithsolver.api.flat.TermArray;
import org.pithsolver.api.service.Ranked;
import org.pithsolver.kernel.Stop;
import org.pithsolver.model.fake.FakeProvider;
import org.pithsolver.model.fake.FakeServices;

class CliquesTest {
    private static final FakeProvider ALL_DIFFERENT =
            FakeProvider.of("pith_all_different(array[int] of var int: x)", 0);

    private final FlatModel model = new FlatModel();
    private final List<FlatVar> v = IntStream.range(0, 9)
            .mapToObj(i -> model.newVariable(Sort.INT, null, "v" + i, null))
            .toList();

    private static FlatModel presolved(FlatModel given, Ranked... services) {
        return new Cliques().apply(given, FakeServices.of(services), () -> {});
    }

    /** Returns each pair of some variables, the earlier one first. */
    private static List<List<Term>> pairsOf(List<? extends Term> members) {
        List<List<Term>> pairs = new ArrayList<>();
        for (int i = 0; i < members.size(); i++) {
            for (Term later : members.subList(i + 1, members.size())) {
                pairs.add(List.of(members.get(i), later));
            }
        }
        return pairs;
    }

    private static void separate(FlatModel given, List<List<Term>> pairs) {
        pairs.forEach(pair -> given.add("int_ne", pair.get(0), pair.get(1)));
    }

    private static Set<Set<Term>> pairsKeptApartBy(FlatModel given) {
        return given.constraints().stream()
                .map(each -> each.arity() == 1 ? TermArray.elementsOf(each.argument(0)) : each.arguments())
                .flatMap(members -> pairsOf(members).stream())
                .map(Set::copyOf)
                .collect(Collectors.toSet());
    }

    @Test
    void aCliqueOfFourBecomesOneConstraintAndTheRestStays() {
        separate(model, pairsOf(v.subList(0, 4)));
        model.add("int_ne", v.get(3), v.get(4));
        model.add("int_ne", v.get(0), Constant.of(1));
        model.add("int_le", v.get(0), v.get(1));
        assertEquals(
                "[int_ne(v3, v4), int_ne(v0, 1), int_le(v0, v1), pith_all_different([v0, v1, v2, v3])]",
                presolved(model, ALL_DIFFERENT).constraints().toString());
        assertEquals(9, model.constraints().size());
    }

    @Test
    void aTriangleIsLeftAlone() {
        separate(model, pairsOf(v.subList(0, 3)));
        assertSame(model, presolved(model, ALL_DIFFERENT));
    }

    @ParameterizedTest
    @CsvSource({"1, -1, 0, 1", "-1, 1, 0, 1", "1, 1, 0, 6", "1, -1, 2, 6", "1, -2, 0, 6"})
    void aLinearDisequalityIsAnEdgeOnlyIfItSaysThatTwoVariablesDiffer(long a, long b, long c, int constraints) {
        for (List<Term> pair : pairsOf(v.subList(0, 4))) {
            model.add("int_lin_ne", new IntArray(a, b), new TermArray(pair), Constant.of(c));
        }
        assertEquals(constraints, presolved(model, ALL_DIFFERENT).constraints().size());
    }

    @Test
    void nothingChangesUnlessAProviderOrALibraryOffersTheGlobal() {
        separate(model, pairsOf(v));
        assertSame(model, presolved(model));
        assertEquals(
                1, presolved(model, ALL_DIFFERENT.inLibrary(0)).constraints().size());
    }

    @Test
    void exactlyTheSamePairsAreKeptApartInRandomGraphs() {
        int shortened = 0;
        for (int seed = 0; seed < 200; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            FlatModel graph = model.withoutConstraints();
            separate(
                    graph,
                    pairsOf(v).stream().filter(pair -> random.nextInt(3) > 0).toList());
            FlatModel result = presolved(graph, ALL_DIFFERENT);
            assertEquals(pairsKeptApartBy(graph), pairsKeptApartBy(result), "seed " + seed);
            shortened += result.constraints().size() < graph.constraints().size() ? 1 : 0;
        }
        assertTrue(shortened > 100, shortened + " graphs");
    }

    @Test
    void aPulseEndsTheSearch() {
        separate(model, pairsOf(v));
        assertThrows(
                Stop.class,
                () -> new Cliques().apply(model, FakeServices.of(ALL_DIFFERENT), () -> {
                    throw new Stop("enough");
                }));
    }
}
