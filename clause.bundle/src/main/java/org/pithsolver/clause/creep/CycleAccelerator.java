package org.pithsolver.clause.creep;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.pithsolver.api.variable.Relaxable;
import org.pithsolver.kernel.Accelerator;
import org.pithsolver.kernel.Engine;

/**
 * Shortens a propagation that creeps, in three steps. The constraints state their {@link Rule}s on the creeping cells. A
 * {@link Sweep} applies those in a good order, which settles a long chain, and shows which rule drives each cell. An
 * {@link Elimination} then adds the driving rules up round their cycles, to a conflict or to the bound that the creep
 * would have reached. Each step is an inference from true rules, so the choices affect only how much is gained.
 */
public final class CycleAccelerator implements Accelerator {
    /** Cells that have risen this often each, with no cycle among them, are worth a sweep of the whole model. */
    private static final int WAVES = 32;

    private final Engine engine;

    /** Makes the accelerator of an engine. */
    public CycleAccelerator(Engine engine) {
        this.engine = engine;
    }

    @Override
    public boolean accelerate(BitSet creeping, long rises) {
        Allowance allowance = new Allowance(engine, rises);
        Sweep sweep = sweepOf(creeping, allowance);
        Map<Integer, Rule> drivers = sweep.run(allowance.renewed());
        int cells = engine.ledger().cells();
        if (drivers.isEmpty() && !sweep.hasGained() && rises > (long) WAVES * creeping.cardinality() && rises > cells) {
            // The cells have come to rest, so waves reach them from a part of a chain that has yet to move.
            BitSet all = new BitSet();
            all.set(0, cells);
            sweepOf(all, allowance.renewed()).run(allowance.renewed());
        }
        boolean gained = new Elimination(drivers, false, allowance.renewed()).run() || sweep.hasGained();

        // With the other cells as constants nothing can cancel, but what is left may have a divisor to round by.
        Map<Integer, Rule> narrowed = new HashMap<>();
        for (Map.Entry<Integer, Rule> driver : drivers.entrySet()) {
            narrowed.put(driver.getKey(), driver.getValue().on(creeping));
        }
        gained |= new Elimination(narrowed, true, allowance.renewed()).run();
        return gained && !allowance.ranOut();
    }

    private Sweep sweepOf(BitSet cells, Allowance allowance) {
        RuleBook book = new RuleBook(engine, cells, allowance);
        for (int number = 0; number < engine.constraintCount() && !allowance.isSpent(); number++) {
            if (engine.constraint(number) instanceof Relaxable constraint) {
                constraint.relax(book);
                engine.tick();
            }
        }
        return new Sweep(book, cells);
    }
}
