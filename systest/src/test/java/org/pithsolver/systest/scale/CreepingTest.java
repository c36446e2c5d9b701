package org.pithsolver.systest.scale;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pithsolver.api.flat.Constant;
import org.pithsolver.api.flat.FlatModel;
import org.pithsolver.api.flat.FlatVar;
import org.pithsolver.api.flat.IntArray;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.api.flat.Sort;
import org.pithsolver.api.flat.Term;
import org.pithsolver.api.flat.TermArray;
import org.pithsolver.api.service.Concretizer;
import org.pithsolver.api.service.Platform;
import org.pithsolver.api.service.Program;
import org.pithsolver.api.service.Services;
import org.pithsolver.api.variable.IntVar;
import org.pithsolver.kernel.Engine;
import org.pithsolver.search.Outcome;
import org.pithsolver.search.SolveOptions;
import org.pithsolver.search.flat.FlatResult;
import org.pithsolver.search.flat.FlatSolver;

/** Cycles over a billion values, and long chains, take work in proportion to the model and not to the domains. */
class CreepingTest {
    private static final int WIDE = 1_000_000_000;
    private static final int CHAIN = 10_000;

    private final Services services = Platform.local().lease();
    private FlatModel model = new FlatModel();
    private final FlatVar x = integer(-WIDE, WIDE);
    private final FlatVar y = integer(-WIDE, WIDE);
    private final FlatVar z = integer(-WIDE, WIDE);

    private FlatVar integer(long low, long high) {
        return model.newVariable(Sort.INT, IntSet.range(low, high));
    }

    private void precedes(Term start, Term duration, Term next) {
        model.add("int_lin_le", new IntArray(1, 1, -1), new TermArray(start, duration, next), Constant.of(0));
    }

    /** Loads and propagates with learning and without, and fails as soon as that is more than linear work. */
    private void propagate(Consumer<Program> check) {
        long most =
                5000 + 200L * (model.variables().size() + model.constraints().size());
        for (boolean learning : new boolean[] {true, false}) {
            Program program = services.best(Concretizer.class).create(services, learning, 0);
            Engine engine = program.engine();
            engine.setPulse(() -> assertTrue(engine.work() < most, "it creeps"));
            engine.enforce(() -> program.load(model, 0));
            check.accept(program);
        }
    }

    /** Checks that the constraints so far and "low &lt; high" fail, at the root and below it, and then drops them. */
    private void assertRefutes(Term low, Term high) {
        FlatModel empty = model.withoutConstraints();
        FlatVar flag = model.newVariable(Sort.BOOL, null);
        model.add("int_lt_reif", low, high, flag);
        propagate(program -> {
            program.domain(Sort.BOOL).atomsOf(program.variable(flag), true, program.engine()::decide);
            assertTrue(program.engine().isFailed());
        });
        model.add("int_lt", low, high);
        propagate(program -> assertTrue(program.engine().isFailed()));
        model = empty;
    }

    @Test
    void cyclesThroughSumsFail() {
        model.add("int_plus", x, integer(0, WIDE), z);
        assertRefutes(z, x);
        model.add("int_lin_le", new IntArray(2, -3), new TermArray(x, y), Constant.of(0));
        model.add("int_lin_le", new IntArray(3, -2), new TermArray(y, z), Constant.of(0));
        assertRefutes(z, x);
    }

    @Test
    void cyclesThroughExtremaAndElementsFail() {
        model.add("int_max", x, y, z);
        assertRefutes(z, x);
        model.add("int_min", x, y, z);
        model.add("int_lt", z, y);
        assertRefutes(z, x);
        model.add("array_var_int_element", integer(1, 2), new TermArray(x, y), z);
        model.add("int_lt", y, z);
        assertRefutes(x, z);
        model.add("pith_arg_max_int", new TermArray(x, y, z), integer(0, 1), Constant.of(0));
        model.add("int_lt", y, z);
        assertRefutes(x, z);
    }

    @Test
    void cyclesThroughRectanglesFail() {
        FlatVar left = integer(0, WIDE / 4);
        FlatVar right = integer(WIDE / 4, WIDE);
        Term width = Constant.of(WIDE / 2);
        FlatVar end = integer(0, WIDE);
        model.add("int_plus", left, width, end);
        TermArray heights = new TermArray(Constant.of(2), Constant.of(2));
        model.add(
                "pith_diffn",
                new TermArray(left, right),
                new TermArray(Constant.of(0), integer(0, 1)),
                new TermArray(width, width),
                heights);
        assertRefutes(right, end);
    }

    @Test
    void aCycleFailsThoughItDragsALongArgMaxAlong() {
        Term[] items = new Term[2000];
        for (int i = 0; i < items.length; i++) {
            items[i] = integer(-WIDE, WIDE);
            model.add("int_le", x, items[i]);
        }
        model.add("pith_arg_max_int", new TermArray(items), integer(0, items.length - 1), Constant.of(0));
        model.add("int_plus", x, integer(0, WIDE), z);
        assertRefutes(z, x);
    }

    @Test
    void cyclesThroughArithmeticFail() {
        FlatVar size = integer(0, WIDE);
        model.add("int_abs", x, z);
        assertRefutes(z, x);
        model.add("int_times", size, integer(1, 5), z);
        assertRefutes(z, size);
        model.add("int_div", size, integer(1, 5), z);
        assertRefutes(size, z);
        model.add("int_mod", x, size, z);
        assertRefutes(size, z);
    }

    @Test
    void remaindersThatCannotAgreeFail() {
        for (FlatVar dividend : List.of(x, integer(0, WIDE))) {
            model = model.withoutConstraints();
            model.add("int_mod", dividend, Constant.of(4), Constant.of(0));
            model.add("int_mod", dividend, Constant.of(6), Constant.of(1));
            propagate(program -> assertTrue(program.engine().isFailed()));
        }
    }

    @Test
    void cyclesThroughOrderingsFail() {
        model.add("pith_lex_lesseq_int", new TermArray(x, z), new TermArray(y, Constant.of(0)));
        assertRefutes(y, x);
        model.add("pith_all_equal", new TermArray(x, y, z));
        assertRefutes(z, x);
    }

    @Test
    void aCycleThroughAResourceFails() {
        FlatVar duration = integer(1, WIDE);
        FlatVar start = integer(0, 0);
        FlatVar next = integer(0, WIDE);
        FlatVar end = integer(0, WIDE);
        model.add(
                "pith_cumulative",
                new TermArray(start, next),
                new TermArray(duration, Constant.of(1)),
                new IntArray(2, 2),
                Constant.of(3));
        model.add("int_plus", start, duration, end);
        assertRefutes(next, end);
    }

    @Test
    void aCycleThroughAConditionalConstraintFails() {
        FlatVar condition = model.newVariable(Sort.BOOL, null);
        model.add("pith_increasing_int_imp", new TermArray(x, y, z), condition);
        model.add("int_lt", z, x);
        propagate(program -> {
            program.domain(Sort.BOOL).atomsOf(program.variable(condition), true, program.engine()::decide);
            assertTrue(program.engine().isFailed());
        });
    }

    @Test
    void aLongCycleOfDurationsFails() {
        Term last = x;
        for (int i = 0; i < 3000; i++) {
            FlatVar next = integer(-WIDE, WIDE);
            precedes(last, integer(0, 5), next);
            last = next;
        }
        assertRefutes(last, x);
    }

    @Test
    void aChainLoadsInLinearWorkInAnyOrder() {
        List<Integer> links = new ArrayList<>(IntStream.range(1, CHAIN).boxed().toList());
        for (int order = 0; order < 3; order++) {
            assertLoads(links, (from, to) -> model.add("int_lt", from, to));
            assertLoads(links, (from, to) -> precedes(from, integer(1, 3), to));
            assertLoads(links, (from, to) -> {
                FlatVar later = integer(0, WIDE);
                model.add("int_max", from, integer(0, WIDE), later);
                model.add("int_lt", later, to);
            });
            if (order == 0) {
                Collections.reverse(links);
            } else {
                Collections.shuffle(links, new Random(1));
            }
        }
    }

    private interface Link {
        void add(FlatVar from, FlatVar to);
    }

    private void assertLoads(List<Integer> links, Link link) {
        model = new FlatModel();
        List<FlatVar> chain =
                IntStream.range(0, CHAIN).mapToObj(i -> integer(0, 3 * CHAIN)).toList();
        links.forEach(i -> link.add(chain.get(i - 1), chain.get(i)));
        propagate(program -> {
            assertEquals(2 * CHAIN + 1, ((IntVar) program.variable(chain.get(0))).max());
            assertEquals(CHAIN - 1, ((IntVar) program.variable(chain.get(CHAIN - 1))).min());
        });
    }

    /** x * y + z = 800 and x + y * z = 805 creep where y is 1 or -1. Their difference is (y - 1)(z - x) = 5. */
    @Test
    void twoBilinearEquationsAreEnumeratedInLittleWork() {
        FlatVar first = integer(-WIDE, WIDE);
        FlatVar second = integer(-WIDE, WIDE);
        model.add("int_times", x, y, first);
        model.add("int_times", y, z, second);
        model.add("int_plus", first, z, Constant.of(800));
        model.add("int_plus", x, second, Constant.of(805));
        model.variables().forEach(model::markOutput);
        List<Object> factors = new ArrayList<>();
        SolveOptions options = SolveOptions.defaults().withAllSolutions(true).withFreeSearch(true);
        FlatResult result = FlatSolver.solve(
                services, model, options.withFailureLimit(10_000), solution -> factors.add(solution.value(y)));
        assertEquals(Outcome.ALL_FOUND, result.outcome());
        assertEquals(List.of(-4L, 0L, 2L), factors.stream().sorted().toList());
        assertTrue(result.statistics().propagations() < 1_000_000);
    }
}
