package org.pithsolver.set;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pithsolver.api.flat.Annotation;
import org.pithsolver.api.flat.Constant;
import org.pithsolver.api.flat.FlatConstraint;
import org.pithsolver.api.flat.FlatModel;
import org.pithsolver.api.flat.FlatVar;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.api.flat.ModelException;
import org.pithsolver.api.flat.Sort;
import org.pithsolver.api.flat.Term;
import org.pithsolver.api.flat.TermArray;
import org.pithsolver.api.service.Concretizer;
import org.pithsolver.api.service.Domain;
import org.pithsolver.api.service.Platform;
import org.pithsolver.api.service.Program;
import org.pithsolver.api.service.Services;
import org.pithsolver.api.set.SetVar;
import org.pithsolver.kernel.Engine;
import org.pithsolver.kernel.Status;
import org.pithsolver.search.SolveOptions;
import org.pithsolver.search.flat.FlatSolver;

/** Whole models: what only shows when constraints meet, the events, and the edges of the domain. */
class SetModelsTest {
    private final Services services = Platform.local().lease();
    private final FlatModel model = new FlatModel();

    private FlatVar set(IntSet universe) {
        FlatVar set = model.newVariable(Sort.SET, universe);
        model.markOutput(set);
        return set;
    }

    private static List<List<Object>> solutions(Services services, FlatModel model, boolean learning) {
        List<List<Object>> found = new ArrayList<>();
        SolveOptions options = SolveOptions.defaults().withLearning(learning).withAllSolutions(true);
        FlatSolver.solve(
                services,
                model,
                options,
                solution -> found.add(
                        model.variables().stream().map(solution::value).toList()));
        return found;
    }

    private Program load() {
        Program program = services.best(Concretizer.class).create(services, true, 0);
        program.engine().enforce(() -> program.load(model, 0));
        return program;
    }

    private static IntSet ofBits(int bits) {
        return IntSet.of(IntStream.range(0, 3)
                .filter(i -> (bits >> i & 1) == 1)
                .asLongStream()
                .toArray());
    }

    @Test
    void boundsOnCardinalitiesLoseNoSolutionInAnyOrder() {
        Random random = new Random(1);
        for (int round = 0; round < 400; round++) {
            FlatModel drawn = drawCounted(random);
            Concretizer.Checker checker = services.best(Concretizer.class).checker(services, drawn);
            Set<List<Object>> expected = new HashSet<>();
            for (int bits = 0; bits < 512; bits++) {
                IntSet x = ofBits(bits);
                IntSet y = ofBits(bits >> 3);
                IntSet z = ofBits(bits >> 6);
                List<Object> values = List.of(x, x.size(), y, y.size(), z, z.size());
                if (checker.violation(values) == null) {
                    expected.add(values);
                }
            }
            List<List<Object>> found = solutions(services, drawn, round % 2 == 0);
            assertEquals(expected, new HashSet<>(found), drawn.constraints().toString());
            assertEquals(expected.size(), found.size());
        }
    }

    private static FlatModel drawCounted(Random random) {
        FlatModel drawn = new FlatModel();
        List<FlatVar> sets = new ArrayList<>();
        List<FlatConstraint> constraints = new ArrayList<>();
        for (int i = 0; i < 3; i++) {
            sets.add(drawn.newVariable(Sort.SET, ofBits(random.nextInt(8) | random.nextInt(8))));
            drawn.markOutput(sets.get(i));
            int least = random.nextInt(3);
            FlatVar count = drawn.newVariable(Sort.INT, IntSet.range(least, least + random.nextInt(3)));
            constraints.add(new FlatConstraint("set_card", sets.get(i), count));
        }
        List<String> names = List.of(
                "set_subset", "set_eq", "set_le", "set_lt", "set_union", "set_intersect", "set_diff", "set_symdiff");
        int pick = random.nextInt(names.size() + 2);
        if (pick < names.size()) {
            Term[] arguments = Stream.generate(() -> sets.get(random.nextInt(3)))
                    .limit(pick < 4 ? 2 : 3)
                    .toArray(Term[]::new);
            constraints.add(new FlatConstraint(names.get(pick), arguments));
        } else if (pick == names.size()) {
            constraints.add(new FlatConstraint("pith_set_all_disjoint", new TermArray(sets)));
        } else {
            constraints.add(new FlatConstraint("pith_set_partition", new TermArray(sets), Constant.of(ofBits(7))));
        }
        Collections.shuffle(constraints, random);
        constraints.forEach(drawn::add);
        return drawn;
    }

    @Test
    void disjointSetsThatAreTooLargeFailWithoutSearch() {
        List<FlatVar> sets =
                Stream.generate(() -> set(IntSet.range(1, 29))).limit(10).toList();
        model.add("pith_set_all_disjoint", new TermArray(sets));
        sets.forEach(set -> model.add("set_card", set, Constant.of(3)));
        assertTrue(load().engine().isFailed());
    }

    @Test
    void setsAreOrderedAsTheirSortedLists() {
        List<FlatVar> chain =
                Stream.generate(() -> set(IntSet.range(1, 2))).limit(4).toList();
        for (int i = 1; i < chain.size(); i++) {
            model.add("set_lt", chain.get(i - 1), chain.get(i));
        }
        assertEquals(
                List.of(List.of(IntSet.EMPTY, IntSet.of(1), IntSet.of(1, 2), IntSet.of(2))),
                solutions(services, model, true));
    }

    @Test
    void setsWorkWithoutTheBooleanAndIntegerBundles() {
        Services setsAlone = new Services() {
            @Override
            public <T> List<T> all(Class<T> type) {
                return services.all(type).stream()
                        .filter(service -> !originOf(service).matches("org\\.pithsolver\\.(fd|bool).*"))
                        .toList();
            }

            @Override
            public String originOf(Object service) {
                return services.originOf(service);
            }

            @Override
            public void close() {}
        };
        FlatVar x = set(IntSet.range(1, 2));
        FlatVar y = set(IntSet.range(1, 2));
        model.add("pith_set_partition", new TermArray(x, y), Constant.of(IntSet.range(1, 2)));
        model.add("set_lt", x, y);
        model.add("set_in", Constant.of(1), x);
        assertEquals(List.of(List.of(IntSet.of(1), IntSet.of(2))), solutions(setsAlone, model, true));
    }

    @Test
    void aUniverseThatIsMissingOrHugeIsRefusedByName() {
        FlatVar loose = model.newVariable(Sort.SET, null, "loose", null);
        String message = assertThrows(ModelException.class, this::load).getMessage();
        assertTrue(message.contains("loose") && message.contains("finite universe"), message);
        model.setDomain(loose, IntSet.range(Long.MIN_VALUE, Long.MAX_VALUE));
        message = assertThrows(ModelException.class, this::load).getMessage();
        assertTrue(message.contains("loose") && message.contains("smaller universe"), message);
    }

    @Test
    void aHugeConstantCostsNothing() {
        FlatVar x = set(IntSet.of(-5, 7, 3_000_000_000L));
        Constant huge = Constant.of(IntSet.range(0, Long.MAX_VALUE - 1));
        model.add("set_subset", x, huge);
        model.add("set_ne", x, huge);
        model.add("set_intersect", x, huge, x);
        assertEquals(4, solutions(services, model, true).size());
    }

    @ParameterizedTest
    @CsvSource({
        "indomain_min, '{1}'", "indomain_max, '{5}'", "indomain_median, '{3}'",
        "outdomain_min, '{5}'", "outdomain_max, '{1}'", "outdomain_median, '{5}'"
    })
    void setSearchFollowsItsValueChoice(String choice, String first) {
        FlatVar x = set(IntSet.range(1, 5));
        model.add("set_card", x, Constant.of(1));
        model.setSearch(List.of(
                Annotation.of("set_search", new TermArray(x), Annotation.of("input_order"), Annotation.of(choice))));
        assertEquals(first, solutions(services, model, true).get(0).get(0).toString());
    }

    @Test
    void eventsReportEachElementOnceAndThenTheBinding() {
        FlatVar flat = set(IntSet.of(1, 2, 9));
        Program program = load();
        Engine engine = program.engine();
        SetVar x = (SetVar) program.variable(flat);
        List<String> heard = new ArrayList<>();
        x.whenRequired(element -> heard.add("+" + element));
        x.whenExcluded(element -> heard.add("-" + element));
        x.whenBind(() -> heard.add("bound " + x.required()));
        for (int round = 0; round < 2; round++) {
            engine.push();
            engine.enforce(() -> assertTrue(x.require(9)));
            engine.enforce(() -> assertFalse(x.require(9)));
            engine.enforce(() -> x.cardinality().updateMax(1));
            assertEquals(List.of("+9", "-1", "-2", "bound {9}"), heard);
            assertEquals(Status.FAILED, engine.enforce(() -> x.exclude(9)));
            engine.backtrackTo(0);
            engine.propagate();
            heard.clear();
        }
    }

    @Test
    void valuesPrintAsFlatZincLiterals() {
        Domain domain = new SetDomain();
        assertEquals("{}", domain.format(IntSet.EMPTY));
        assertEquals("1..3", domain.format(IntSet.range(1, 3)));
        assertEquals("{1,2,3,5,6,7}", domain.format(IntSet.of(1, 2, 3, 5, 6, 7)));
    }
}
