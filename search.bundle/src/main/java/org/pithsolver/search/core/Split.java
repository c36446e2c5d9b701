package org.pithsolver.search.core;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.pithsolver.api.flat.FlatModel;
import org.pithsolver.api.flat.FlatVar;
import org.pithsolver.api.service.Program;
import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.Engine;
import org.pithsolver.kernel.Reasons;
import org.pithsolver.kernel.Status;
import org.pithsolver.search.branch.Brancher;
import org.pithsolver.search.branch.VariableBrancher;
import org.pithsolver.search.branch.Weights;

/**
 * Enumeration on several threads. The tree is cut, on output variables, into many more parts than there are threads, and
 * each thread takes the next part when it is free (Regin, Rezgui and Malapert, "Embarrassingly parallel search", 2013).
 */
final class Split extends Threads {
    private static final int PARTS_PER_THREAD = 24;
    private static final int MAX_BACKLOG = 4096;

    private final AtomicInteger finished = new AtomicInteger();
    private @Nullable Deque<long[]> parts;

    Split(Problem problem) {
        super(problem);
    }

    @Override
    boolean work(int index) {
        Program program = problem.load(problem.options().learning());
        for (long[] part = take(program); part != null; part = take(program)) {
            Worker worker = new Worker(problem, program, Role.under(part));
            Lane lane = new Lane(problem, exchange, worker, false);
            while (lane.next() != null) {
                while (exchange.backlog() > MAX_BACKLOG) {
                    problem.budget().run();
                    LockSupport.parkNanos(200_000);
                }
            }
            worker.close();
        }
        return finished.incrementAndGet() == problem.options().threads();
    }

    private synchronized long @Nullable [] take(Program program) {
        if (parts == null) {
            parts = cut(program);
        }
        return parts.poll();
    }

    /** Halves parts, widest level first, on atoms that mean the same in every program. */
    private Deque<long[]> cut(Program program) {
        Engine engine = program.engine();
        Deque<long[]> open = new ArrayDeque<>(List.of(new long[0]));
        Deque<long[]> whole = new ArrayDeque<>();
        if (engine.isFailed()) {
            return open;
        }
        int commonCells = engine.ledger().cells();
        FlatModel model = problem.model();
        List<FlatVar> outputs =
                model.variables().stream().filter(model::isOutput).toList();
        Brancher halving =
                new VariableBrancher(program, new Weights(program, model), outputs, "input_order", "indomain_split");
        while (!open.isEmpty()
                && open.size() + whole.size()
                        < PARTS_PER_THREAD * problem.options().threads()) {
            long[] part = open.remove();
            if (enter(engine, part)) {
                long atom = halving.next();
                if (atom == Atoms.NONE || Atoms.cell(atom) >= commonCells) {
                    whole.add(part);
                } else {
                    open.add(with(part, atom));
                    open.add(with(part, Atoms.not(atom)));
                }
            }
            engine.backtrackTo(0);
            engine.propagate();
        }
        whole.addAll(open);
        return whole;
    }

    private static boolean enter(Engine engine, long[] part) {
        engine.push();
        return engine.enforce(() ->
                        Arrays.stream(part).forEach(atom -> engine.ledger().raise(atom, Reasons.DECISION)))
                == Status.SUSPENDED;
    }

    private static long[] with(long[] part, long atom) {
        long[] longer = Arrays.copyOf(part, part.length + 1);
        longer[part.length] = atom;
        return longer;
    }
}
