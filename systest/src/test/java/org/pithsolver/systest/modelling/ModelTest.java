package org.pithsolver.systest.modelling;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pithsolver.model.Exprs.element;
import static org.pithsolver.model.Exprs.max;
import static org.pithsolver.model.global.Distinct.allDifferent;
import static org.pithsolver.search.Search.label;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.api.flat.ModelException;
import org.pithsolver.command.SolveCommand;
import org.pithsolver.model.BoolExpr;
import org.pithsolver.model.IntExpr;
import org.pithsolver.model.Model;
import org.pithsolver.model.SetExpr;
import org.pithsolver.search.Solution;
import org.pithsolver.search.SolveOptions;
import org.pithsolver.search.Solver;

class ModelTest {
    private final Model model = new Model();
    private final IntExpr x = model.intVar("x", 0, 9);
    private final IntExpr y = model.intVar("y", 0, 9);

    private static void assertRefused(String part, Executable misuse) {
        String message = assertThrows(ModelException.class, misuse).getMessage();
        assertTrue(message.contains(part), message);
    }

    private static long count(Model model) {
        try (Solver solver = Solver.of(model)) {
            return solver.solutions().count();
        }
    }

    @Test
    void aVariableOfAnotherModelIsRefusedAtTheCallThatUsesIt() {
        IntExpr stranger = new Model().intVar("stranger", 0, 9);
        assertRefused("'x' and 'stranger' belong to different models", () -> x.plus(stranger));
        assertRefused("'stranger' belongs to another model", () -> model.add(stranger.le(3)));
        assertRefused("'stranger' belongs to another model", () -> model.minimize(stranger));
        assertRefused(
                "'stranger' is not in the model", () -> Solver.solve(model).get(stranger));
        try (Solver solver = Solver.of(model)) {
            assertRefused("'stranger' is not in the model", () -> solver.solve(label(stranger, 1)));
            assertTrue(solver.solve().exists());
        }
    }

    @Test
    void aCopySharesOldVariablesAndKeepsNewOnesToItself() {
        Model copy = model.copy();
        IntExpr inCopy = copy.intVar("inCopy", 0, 9);
        IntExpr inOriginal = model.intVar("inOriginal", 0, 1);
        copy.add(x.plus(y).plus(inCopy).eq(1));
        assertEquals(3, count(copy));
        assertEquals(200, count(model));
        assertRefused("another model", () -> model.add(inCopy.eq(1)));
        assertRefused("another model", () -> copy.add(inOriginal.eq(1)));
        assertRefused("different models", () -> inCopy.plus(inOriginal));
    }

    @Test
    void whatPassesTheIntegerRangeIsRefusedByName() {
        assertRefused("'wide' ranges over 0..2147483647", () -> model.intVar("wide", 0, Integer.MAX_VALUE));
        assertRefused("the domain of 'none' is empty", () -> model.intVar("none", 1, 0));
        IntExpr a = model.intVar("a", 0, 1_000_000);
        assertRefused("64 bits", () -> a.pow(4));
        Model refused = model.copy();
        refused.add("area", a.times(a).plus(x).ge(5));
        assertRefused("in the constraint 'area', the subexpression a * a needs", () -> Solver.solve(refused));
        model.add(a.times(a).le(50));
        model.maximize(a);
        assertEquals(7, Solver.solve(model).objective());
    }

    @Test
    void flatZincKeepsTheSolutionsWhateverTheNames(@TempDir Path folder) throws IOException {
        IntExpr[] z = model.intVars("var", 2, IntSet.of(1, 3, 4));
        BoolExpr b = model.boolVar("x");
        SetExpr s = model.setVar("1 \"set\";", IntSet.of(1, 3));
        model.add("say \"no\"\n\\", allDifferent(x, y, z[0], z[1]).domainConsistent());
        model.add(b.iff(x.div(y).eq(2)).and(s.contains(z[0])).and(x.plus(y).le(6)));
        StringBuilder text = new StringBuilder();
        model.writeFlatZinc(text);
        Path file = Files.writeString(folder.resolve("model.fzn"), text);
        StringWriter out = new StringWriter();
        int status =
                new SolveCommand().run(new PrintWriter(out), new PrintWriter(out), "--all-solutions", file.toString());
        assertEquals(0, status, out.toString());
        assertEquals(
                count(model),
                out.toString().lines().filter("----------"::equals).count());
    }

    @Test
    void veryDeepAndMuchSharedExpressionsAreFlattenedEvaluatedAndPrinted() {
        IntExpr chain = x;
        IntExpr nest = x;
        BoolExpr logic = x.eq(1);
        for (int i = 0; i < 5000; i++) {
            chain = chain.plus(y);
            nest = max(nest.plus(y).minus(y), y).mod(10);
            logic = (i % 2 == 0 ? logic.or(y.eq(9)) : logic.and(y.ge(1))).named("step");
        }
        IntExpr doubled = x.minus(1);
        for (int i = 0; i < 50; i++) {
            doubled = doubled.plus(doubled).minus(doubled.minus(doubled).times(0));
        }
        model.add(chain.eq(10_001));
        model.add(logic);
        model.add(nest.ge(1));
        model.add(doubled.eq(0));
        Solution solution = Solver.solve(model, SolveOptions.defaults().withPresolve(false));
        assertArrayEquals(new long[] {1, 2, 10_001, 2}, solution.get(new IntExpr[] {x, y, chain, nest}));
        assertTrue(nest.toString().length() > 5000);
    }

    @Test
    void anIndexOutsideItsRowHasNoValueEvenWithinTheMatrix() {
        model.add(element(new int[][] {{1, 2}, {3, 4}}, x, y).ge(2));
        assertEquals(3, count(model));
    }

    @Test
    void severalThreadsSolveOneModelAtOnce() {
        model.add(x.times(y).eq(12));
        List<CompletableFuture<Long>> counts = Stream.generate(() -> CompletableFuture.supplyAsync(() -> count(model)))
                .limit(4)
                .toList();
        counts.forEach(future -> assertEquals(4, future.join()));
    }
}
