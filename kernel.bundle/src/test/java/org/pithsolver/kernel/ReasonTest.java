package org.pithsolver.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

class ReasonTest extends KernelFixture {
    private final long a = engine.newFlag();
    private final long b = engine.newFlag();
    private final long c = engine.newFlag();
    private final int copy = engine.newPair(0, 9);

    /** Keeps the copy at least as high as the cell, with reasons that are lifted. */
    private final class Follower extends Propagator {
        Follower() {
            super(ReasonTest.this.engine, Priority.FAST);
        }

        @Override
        public void post() {
            engine.whenRises(cell, this);
        }

        @Override
        protected void propagate() {
            ledger.raise(Atoms.of(copy, ledger.value(cell)), lazily(-5));
        }

        @Override
        protected void explain(long needed, int payload, Premises premises) {
            log.add("payload " + payload + ", cell was " + premises.valueOf(cell));
            premises.add(atLeast(Atoms.threshold(needed)));
        }
    }

    private void addReasonless(List<Observable> observed) {
        engine.add(new Constraint() {
            @Override
            public void post() {
                engine.whenTrue(b, engine.task(Priority.FAST, () -> ledger.raise(c, engine.defaultReason())));
            }

            @Override
            public List<Observable> scope() {
                return observed;
            }
        });
        List.of(a, atLeast(2), b, atLeast(5)).forEach(engine::decide);
    }

    @Test
    void spansNestAndSpellOutTheirAtoms() {
        List.of(a, b, c).forEach(engine::decide);
        long span = engine.premises().add(a).add(b).reason();
        ledger.raise(atLeast(1), ledger.and(span, c));
        ledger.raise(atLeast(2), ledger.and(c, b, atLeast(1)));
        ledger.raise(atLeast(3), engine.premises().reason());
        assertEquals(List.of(a, b, c), explain(atLeast(1)));
        assertEquals(List.of(c, b, atLeast(1)), explain(atLeast(2)));
        assertEquals(List.of(), explain(atLeast(3)));
    }

    @Test
    void aLazyReasonRunsOnlyOnDemandAndSeesThePast() {
        engine.add(new Follower());
        engine.decide(atLeast(6));
        engine.decide(atLeast(8));
        assertRan();
        assertEquals(List.of(atLeast(4)), explain(Atoms.of(copy, 4)));
        assertRan("payload -5, cell was 6");
    }

    @Test
    void aConflictAsksALazyReasonForNoMoreThanItNeeds() {
        engine.add(new Follower());
        engine.decide(Atoms.of(copy ^ 1, -3));
        assertEquals(Status.FAILED, engine.decide(atLeast(8)));
        assertEquals(List.of(atLeast(4), Atoms.of(copy ^ 1, -3)), explainConflict());
    }

    @Test
    void aMissingReasonIsTheScopeAtThatMoment() {
        addReasonless(List.of(premises -> premises.add(atLeast(premises.valueOf(cell))), premises -> premises.add(b)));
        assertEquals(List.of(atLeast(2), b), explain(c));
    }

    @Test
    void aMissingReasonWithNoScopeIsEveryEarlierDecision() {
        addReasonless(List.of());
        assertEquals(List.of(a, atLeast(2), b), explain(c));
    }

    @Test
    void aTaskThatBelongsToNoConstraintInfersAndDoesNotDecide() {
        engine.whenTrue(b, engine.task(Priority.FAST, () -> ledger.raise(c, engine.defaultReason())));
        List.of(a, b).forEach(engine::decide);
        assertEquals(List.of(a, b), explain(c));
    }

    @Test
    void aPruningOutsideAnyConstraintIsADecision() {
        engine.push();
        engine.enforce(() -> ledger.raise(a, ledger.and(engine.defaultReason(), Atoms.TRUE)));
        assertEquals(Reasons.DECISION, ledger.reasonAt(ledger.entryOf(a)));
    }

    @Test
    void aPlainFailureIsExplainedByItsReasonAlone() {
        engine.decide(a);
        engine.enforce(() -> {
            throw engine.fail(a);
        });
        assertEquals(List.of(a), explainConflict());
    }

    @Test
    void stashedNumbersSurviveDeeperLevels() {
        engine.push();
        int payload = ledger.stash(Long.MIN_VALUE, 77);
        engine.push();
        ledger.stash(1, 2);
        engine.backtrackTo(1);
        ledger.stash(3, 4);
        assertEquals(List.of(Long.MIN_VALUE, 77L), List.of(ledger.stashed(payload, 0), ledger.stashed(payload, 1)));
    }
}
