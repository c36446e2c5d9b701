package org.pithsolver.bench.kernel;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.pithsolver.api.service.Concretizer;
import org.pithsolver.api.service.Platform;
import org.pithsolver.api.service.Program;
import org.pithsolver.api.service.Services;
import org.pithsolver.api.variable.IntVar;
import org.pithsolver.kernel.Engine;
import org.pithsolver.kernel.Reasons;

/** The time of one step down a chain of implications, and of undoing it, for each way to propagate. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(1)
@SuppressWarnings("NullAway.Init") // JMH sets the fields
public class HotLoops {
    private static final int STEPS = 1000;

    /** What carries each step. */
    @Param({"ledger", "task", "binary", "clause", "difference", "linear"})
    public String link;

    /** Whether reasons are kept. */
    @Param({"true", "false"})
    public boolean learning;

    private Engine engine;
    private IntVar[] chain;

    /** Builds x[0] &le; x[1] &le; ..., as far as "at least 1" goes. */
    @Setup
    public void build() {
        Services services = Platform.local().lease();
        Program program = services.best(Concretizer.class).create(services, learning, 0);
        engine = program.engine();
        chain = new IntVar[STEPS + 1];
        Arrays.setAll(chain, i -> program.newInt(0, 9));
        engine.enforce(() -> {
            for (int i = 0; i < STEPS; i++) {
                connect(program, chain[0], chain[i], chain[i + 1]);
            }
        });
    }

    private void connect(Program program, IntVar first, IntVar from, IntVar to) {
        switch (link) {
            case "task" -> from.whenChangeMin(() -> to.updateMin(from.min(), from.geMin()));
            case "binary" -> program.addClause(from.le(0), to.ge(1));
            case "clause" -> program.addClause(first.le(0), from.le(0), to.ge(1));
            case "difference" -> program.post("int_le", from, to);
            case "linear" -> program.post("int_lin_le", new long[] {2, -3}, List.of(from, to), 0);
            default -> {}
        }
    }

    /** Raises the head of the chain, or every link where nothing connects them, and backtracks. */
    @Benchmark
    @OperationsPerInvocation(STEPS)
    public long step() {
        engine.push();
        for (int i = link.equals("ledger") ? STEPS : 0; i >= 0; i--) {
            engine.ledger().raise(chain[i].ge(1), Reasons.DECISION);
        }
        engine.propagate();
        long reached = chain[STEPS].min();
        engine.backtrackTo(0);
        return reached;
    }
}
