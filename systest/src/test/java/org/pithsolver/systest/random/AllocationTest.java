package org.pithsolver.systest.random;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pithsolver.api.flat.Annotation;
import org.pithsolver.api.flat.FlatModel;
import org.pithsolver.api.flat.FlatVar;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.api.flat.Sort;
import org.pithsolver.api.flat.TermArray;
import org.pithsolver.api.service.Concretizer;
import org.pithsolver.api.service.Platform;
import org.pithsolver.api.service.Program;
import org.pithsolver.api.variable.IntVar;
import org.pithsolver.api.variable.Variable;
import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.Engine;
import org.pithsolver.kernel.Ledger;
import org.pithsolver.kernel.LongList;
import org.pithsolver.kernel.Premises;
import org.pithsolver.kernel.Reasons;
import org.pithsolver.kernel.Status;
import org.pithsolver.search.Outcome;
import org.pithsolver.search.SolveOptions;
import org.pithsolver.search.flat.FlatResult;
import org.pithsolver.search.flat.FlatSolver;

/** Once its arrays have grown, a search allocates nothing for each propagation, by the thread's own counter. */
class AllocationTest {
    private static final int PASSES = 5;
    private static final int DIVES = 12;

    /** The conflicts of a search that are left out, and those that are measured after them. */
    private static final int EARLY = 3000;

    private static final int MEASURED = 15_000;

    private final ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    private final Catalogue catalogue = new Catalogue(Platform.local().lease());

    private record Cost(long bytes, long propagations) {}

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void noConstraintAllocatesWhenItPropagatesOrExplains(boolean learning) {
        List<String> allocating = new ArrayList<>();
        long propagations = 0;
        SplittableRandom random = new SplittableRandom(1);
        for (Catalogue.Entry entry : catalogue.entries()) {
            for (int i = 0; i < 3; i++) {
                FlatModel model = ModelDraw.single(catalogue, entry, random);
                Cost cost = cheapestPass(model, learning);
                propagations += cost.propagations;
                if (cost.bytes > 0) {
                    allocating.add(cost + " for " + model.constraints());
                }
            }
        }
        assertEquals("", String.join("\n", allocating));
        assertTrue(propagations > 5000, "only " + propagations + " propagations were measured");
    }

    /** Repeats the same dives, so that the later passes find their flags made and their arrays grown. */
    private Cost cheapestPass(FlatModel model, boolean learning) {
        Program program = catalogue.services.best(Concretizer.class).create(catalogue.services, learning, 0);
        Engine engine = program.engine();
        Cost cheapest = new Cost(0, 0);
        if (engine.enforce(() -> program.load(model, 0)) == Status.FAILED) {
            return cheapest;
        }
        long[] atoms = atomsOf(program, model);
        Premises premises = new Premises(engine.ledger());
        for (int pass = 0; pass < PASSES && atoms.length > 0; pass++) {
            SplittableRandom random = new SplittableRandom(0);
            long propagations = engine.propagations();
            long before = threads.getCurrentThreadAllocatedBytes();
            for (int i = 0; i < DIVES; i++) {
                dive(engine, atoms, random, premises);
            }
            long bytes = threads.getCurrentThreadAllocatedBytes() - before;
            if (pass == 0 || bytes <= cheapest.bytes) {
                cheapest = new Cost(bytes, engine.propagations() - propagations);
            }
        }
        return cheapest;
    }

    private static long[] atomsOf(Program program, FlatModel model) {
        LongList atoms = new LongList();
        for (FlatVar flat : model.variables()) {
            Variable variable = program.variable(flat);
            if (variable instanceof IntVar x) {
                for (long value : x.domain().toArray()) {
                    atoms.add(x.eq(value));
                    atoms.add(x.le(value));
                }
            } else {
                Object value = flat.sort().equals(Sort.SET) ? model.domainOf(flat) : true;
                program.domain(flat.sort()).atomsOf(variable, value, atoms::add);
            }
        }
        return atoms.toArray();
    }

    private static void dive(Engine engine, long[] atoms, SplittableRandom random, Premises premises) {
        Ledger ledger = engine.ledger();
        engine.propagate();
        for (int i = 0; i < 2 * atoms.length && !engine.isFailed(); i++) {
            long atom = atoms[random.nextInt(atoms.length)];
            if (ledger.isOpen(atom)) {
                engine.decide(random.nextBoolean() ? atom : Atoms.not(atom));
            }
        }
        for (int entry = 0; ledger.isRecording() && entry < ledger.size(); entry++) {
            if (ledger.reasonAt(entry) != Reasons.DECISION) {
                premises.truncate(0);
                ledger.explain(entry, Atoms.of(ledger.cellAt(entry), ledger.after(entry)), premises);
            }
        }
        engine.backtrackTo(0);
    }

    /**
     * With learning on, the arrays of clauses and watches grow in steps of megabytes, so the run spans several. The
     * smallest object would cost 16 bytes.
     */
    @ParameterizedTest
    @CsvSource({"false, false, 0.05, 16", "false, true, 0.05, 16", "true, false, 4, 1500", "true, true, 4, 1500"})
    void aLongerSearchAllocatesNextToNothingMore(
            boolean learning, boolean free, double bytesPerPropagation, long bytesPerConflict) {
        SolveOptions options = SolveOptions.defaults().withLearning(learning).withFreeSearch(free);
        solve(options.withFailureLimit(100)); // loads the classes
        Cost shorter = solve(options.withFailureLimit(EARLY));
        Cost longer = solve(options.withFailureLimit(EARLY + MEASURED));
        long propagations = longer.propagations - shorter.propagations;
        long bytes = longer.bytes - shorter.bytes;
        assertTrue(propagations > 100_000, "only " + propagations + " propagations were measured");
        assertTrue(bytes < bytesPerPropagation * propagations, bytes + " bytes for " + propagations + " propagations");
        assertTrue(bytes < bytesPerConflict * MEASURED, bytes + " bytes for " + MEASURED + " conflicts");
    }

    private Cost solve(SolveOptions options) {
        FlatModel model = tooShortARuler();
        long before = threads.getCurrentThreadAllocatedBytes();
        FlatResult result = FlatSolver.solve(catalogue.services, model, options, solution -> true);
        long bytes = threads.getCurrentThreadAllocatedBytes() - before;
        assertEquals(Outcome.UNKNOWN, result.outcome());
        return new Cost(bytes, result.statistics().propagations());
    }

    /** A Golomb ruler with 12 marks needs a length of 85, and proving that takes far longer than this test. */
    private static FlatModel tooShortARuler() {
        FlatModel model = new FlatModel();
        List<FlatVar> marks = new ArrayList<>();
        List<FlatVar> gaps = new ArrayList<>();
        for (int i = 0; i < 12; i++) {
            FlatVar mark = model.newVariable(Sort.INT, IntSet.range(0, 84));
            for (FlatVar earlier : marks) {
                FlatVar gap = model.newVariable(Sort.INT, IntSet.range(1, 84));
                model.add("int_plus", earlier, gap, mark);
                gaps.add(gap);
            }
            marks.add(mark);
        }
        model.add("pith_all_different", new TermArray(gaps));
        model.setSearch(List.of(Annotation.of(
                "int_search", new TermArray(marks), Annotation.of("input_order"), Annotation.of("indomain_min"))));
        return model;
    }
}
