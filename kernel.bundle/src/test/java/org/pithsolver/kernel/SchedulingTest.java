package org.pithsolver.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SchedulingTest extends KernelFixture {
    /** Raises the pair by one in each run, so that it wakes itself until it reaches a limit. */
    private final class Creeper extends Propagator {
        private final int target;
        private final int limit;

        Creeper(int target, int limit) {
            super(SchedulingTest.this.engine, Priority.NORMAL);
            this.target = target;
            this.limit = limit;
        }

        @Override
        public void post() {
            engine.whenRises(target, this);
        }

        @Override
        protected void propagate() {
            ledger.raise(Atoms.of(target, Math.min(limit, ledger.value(target) + 1)), Reasons.GIVEN);
        }
    }

    private record Smallest(Long number) implements ObjectiveValue {
        @Override
        public int compareTo(ObjectiveValue other) {
            return Long.compare(number, other.number().longValue());
        }
    }

    @Test
    void tasksRunByPriorityAndThenInTheOrderQueued() {
        for (int priority : new int[] {0, 3, 1, 6, 2, 5, 4}) {
            logging(priority, priority + "a").schedule();
            logging(priority, priority + "b").schedule();
        }
        engine.propagate();
        assertRan("6a", "6b", "5a", "5b", "4a", "4b", "3a", "3b", "2a", "2b", "1a", "1b", "0a", "0b");
    }

    @Test
    void aTaskWokenAtAHigherPriorityOvertakesThoseThatWait() {
        engine.whenRises(cell, logging(Priority.FAST, "woken"));
        engine.task(Priority.SLOW, () -> ledger.raise(atLeast(1), Reasons.GIVEN))
                .schedule();
        logging(Priority.SLOW, "waiting").schedule();
        engine.propagate();
        assertRan("woken", "waiting");
    }

    @Test
    void aPriorityOutsideTheRangeIsRefused() {
        assertThrows(IllegalArgumentException.class, () -> logging(-1, ""));
        assertThrows(IllegalArgumentException.class, () -> logging(Priority.VALUE + 1, ""));
    }

    @Test
    void aFailureDropsEveryTaskButThoseOfPriorityZero() {
        engine.push();
        logging(Priority.ALWAYS, "monitor").schedule();
        logging(Priority.SLOWEST, "dropped").schedule();
        failing(Priority.FAST).schedule();
        assertEquals(Status.FAILED, engine.propagate());
        assertRan("monitor");
        engine.backtrackTo(0);
        assertEquals(Status.SUSPENDED, engine.propagate());
        assertRan();
    }

    @Test
    void aMonitorHearsOfARiseThatCameJustBeforeAFailure() {
        engine.whenRises(cell, logging(Priority.ALWAYS, "monitor"));
        engine.enforce(() -> {
            ledger.raise(atLeast(5), Reasons.GIVEN);
            ledger.raise(atMost(4), Reasons.GIVEN);
        });
        assertRan("monitor");
    }

    @Test
    void aTaskOfPriorityZeroMustNeitherPruneNorFail() {
        failing(Priority.ALWAYS).schedule();
        assertThrows(IllegalStateException.class, engine::propagate);
        engine.task(Priority.ALWAYS, () -> ledger.raise(atLeast(1), Reasons.GIVEN))
                .schedule();
        assertThrows(IllegalStateException.class, engine::propagate);
    }

    @Test
    void failureIsOneExceptionWithNoStack() {
        Failure failure = assertThrows(Failure.class, () -> ledger.raise(atLeast(10), Reasons.GIVEN));
        assertSame(failure, engine.fail(Reasons.GIVEN));
        assertEquals(0, failure.getStackTrace().length);
    }

    @Test
    void aFailureAtTheRootStandsForEver() {
        assertEquals(Status.FAILED, engine.enforce(atLeast(10), Reasons.GIVEN));
        engine.backtrackTo(0);
        assertTrue(engine.isFailed());
        assertEquals(Status.FAILED, engine.add(() -> log.add("posted")));
        assertEquals(Status.FAILED, engine.enforce(atLeast(1), Reasons.GIVEN));
        assertThrows(IllegalStateException.class, engine::push);
        assertEquals(0, ledger.value(cell));
        assertRan();
    }

    @Test
    void addRunsAPropagatorUntilItsOwnPruningsStop() {
        assertEquals(Status.SUSPENDED, engine.add(new Creeper(cell, 5)));
        assertEquals(5, ledger.value(cell));
        assertEquals(6, engine.propagations());
    }

    @Test
    void aConstraintAddedDuringSearchGoesWithItsLevel() {
        engine.push();
        engine.add(new Creeper(cell, 5));
        assertEquals(1, engine.constraintCount());
        engine.backtrackTo(0);
        assertEquals(0, engine.constraintCount());
        engine.decide(atLeast(1));
        assertEquals(1, ledger.value(cell));
    }

    @Test
    void theCulpritIsTheConstraintWhoseClosureFailed() {
        engine.add(() -> engine.whenRises(cell, logging(Priority.FAST, "harmless")));
        Constraint guilty = () -> engine.whenRises(cell, failing(Priority.SLOW));
        engine.add(guilty);
        assertEquals(Status.FAILED, engine.decide(atLeast(1)));
        assertSame(guilty, engine.constraint(engine.culprit()));
    }

    @Test
    void aRetiredTaskSleepsUntilTheSearchBacktracks() {
        Task task = logging(Priority.FAST, "task");
        engine.whenRises(cell, task);
        engine.push();
        task.retire();
        engine.decide(atLeast(1));
        assertRan();
        engine.backtrackTo(0);
        engine.decide(atLeast(1));
        assertRan("task");
    }

    @Test
    void aLevelCannotBeOpenedBeforeTheFixpoint() {
        ledger.raise(atLeast(1), Reasons.GIVEN);
        assertThrows(IllegalStateException.class, engine::push);
        engine.propagate();
        logging(Priority.FAST, "task").schedule();
        assertThrows(IllegalStateException.class, engine::push);
    }

    @Test
    void thePulseStopsALongPropagationWhichCanThenGoOn() {
        int wide = engine.newPair(0, 100_000);
        engine.setPulse(() -> {
            throw new UnsupportedOperationException();
        });
        assertThrows(UnsupportedOperationException.class, () -> engine.add(new Creeper(wide, 100_000)));
        assertTrue(ledger.value(wide) < 1000);
        assertFalse(engine.isFailed());
        engine.setPulse(null);
        assertEquals(Status.SUSPENDED, engine.propagate());
        assertEquals(100_000, ledger.value(wide));
        assertEquals(0, ledger.size(), "rises at the root take no memory");
    }

    @Test
    void aTaskThatThePulseCutsShortRunsAgain() {
        engine.setPulse(() -> {
            throw new UnsupportedOperationException();
        });
        engine.task(Priority.FAST, () -> {
                    IntStream.range(0, 1000).forEach(i -> engine.tick());
                    log.add("finished");
                })
                .schedule();
        assertThrows(UnsupportedOperationException.class, engine::propagate);
        engine.setPulse(null);
        engine.propagate();
        assertRan("finished");
    }

    @Test
    void anObjectiveCutsOffValuesThatAreNoBetter() {
        assertNull(engine.objective());
        engine.setObjective(new Objective() {
            @Override
            public ObjectiveValue value() {
                return new Smallest((long) ledger.value(cell));
            }

            @Override
            public long betterThan(ObjectiveValue value) {
                return atMost(value.number().intValue() - 1);
            }
        });
        Objective objective = engine.objective();
        engine.decide(atLeast(6));
        ObjectiveValue six = objective.value();
        engine.backtrackTo(0);
        assertEquals(Status.SUSPENDED, engine.enforce(objective.beyond(six, 0.5), Reasons.GIVEN));
        assertTrue(ledger.isTrue(atMost(5)));
        ObjectiveValue zero = objective.value();
        assertSame(zero, six.best(zero));
        assertSame(zero, zero.best(six));
        assertEquals(Status.FAILED, engine.enforce(objective.betterThan(zero), Reasons.GIVEN));
    }
}
