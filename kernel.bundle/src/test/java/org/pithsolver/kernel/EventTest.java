package org.pithsolver.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EventTest extends KernelFixture {
    private ValueTask receiver(String name) {
        return new ValueTask(engine) {
            @Override
            protected void accept(long value) {
                log.add(name + value);
                if (value < 0) {
                    throw engine.fail(Reasons.GIVEN);
                }
            }
        };
    }

    @Test
    void aClosureEventQueuesEachSubscriberOnceAndRunsNothingUntilPropagation() {
        ClosureEvent event = new ClosureEvent(engine);
        event.add(logging(Priority.SLOW, "slow"));
        event.add(logging(Priority.FAST, "fast"));
        event.schedule();
        event.schedule();
        assertRan();
        assertEquals(Status.SUSPENDED, engine.propagate());
        assertRan("fast", "slow");
    }

    @Test
    void aValueEventDeliversEveryValueInOrderBeforeOtherTasks() {
        ValueEvent event = new ValueEvent(engine);
        event.add(receiver("a"));
        event.add(receiver("b"));
        logging(Priority.TRIGGER, "other").schedule();
        engine.enforce(() -> LongStream.of(3, 3, 1).forEach(event::schedule));
        assertRan("a3", "a3", "a1", "b3", "b3", "b1", "other");
    }

    @Test
    void aFailureDropsTheValuesThatWereStillQueued() {
        ValueTask task = receiver("a");
        engine.push();
        assertEquals(Status.FAILED, engine.enforce(() -> LongStream.of(1, -1, 2).forEach(task::send)));
        engine.backtrackTo(0);
        engine.enforce(() -> task.send(7));
        assertRan("a1", "a-1", "a7");
    }

    @Test
    void subscriptionsMadeDuringSearchEndWithTheirLevel() {
        ClosureEvent closures = new ClosureEvent(engine);
        ValueEvent values = new ValueEvent(engine);
        Task old = logging(Priority.FAST, "old");
        engine.push();
        closures.add(old);
        values.add(receiver("value"));
        engine.whenRises(cell, old);
        engine.whenTrue(atLeast(4), old);
        engine.whenCloses(cell, old);
        engine.listen(cell, (tag, before, after) -> log.add("listener"), 0);
        new Trigger(engine, () -> log.add("trigger")).moveTo(atLeast(2));
        engine.backtrackTo(0);
        closures.schedule();
        values.schedule(1);
        engine.decide(atLeast(9));
        assertRan();
    }

    @Test
    void aThresholdWakesItsTaskOnlyWhenARiseCrossesIt() {
        engine.whenTrue(atLeast(5), logging(Priority.FAST, "five"));
        engine.decide(atLeast(4));
        engine.decide(atMost(8));
        assertRan();
        engine.decide(atLeast(7));
        assertRan("five");
        engine.decide(atLeast(8));
        assertRan();
    }

    @Test
    void aPairThatClosesFromEitherSideWakesItsTaskOnce() {
        engine.whenCloses(cell, logging(Priority.FAST, "closed"));
        for (long last : new long[] {atLeast(5), atMost(4)}) {
            engine.decide(atLeast(4));
            engine.decide(atMost(5));
            assertRan();
            engine.decide(last);
            assertRan("closed");
            engine.backtrackTo(0);
        }
    }

    @Test
    void theOwnerHearsOfARiseBeforeListenersAndTheyBeforeTasks() {
        engine.whenRises(cell, logging(Priority.VALUE, "task"));
        engine.listen(cell, (tag, before, after) -> log.add("tag " + tag + " " + before + ">" + after), 42);
        engine.own(cell, (tag, before, after) -> log.add("owner " + before + ">" + after));
        engine.enforce(() -> {
            ledger.raise(atLeast(2), Reasons.GIVEN);
            ledger.raise(atLeast(6), Reasons.GIVEN);
        });
        assertRan("owner 0>2", "owner 2>6", "tag 42 0>2", "tag 42 2>6", "task");
    }

    @Test
    void aListenerDoesNotHearOfRisesFromBeforeItSubscribed() {
        engine.enforce(() -> {
            ledger.raise(atLeast(2), Reasons.GIVEN);
            engine.listen(cell, (tag, before, after) -> log.add(before + ">" + after), 0);
            ledger.raise(atLeast(3), Reasons.GIVEN);
        });
        assertRan("2>3");
    }

    @Test
    void aTriggerMapDispatchesOnlyTheValuesAskedFor() {
        TriggerMap map = new TriggerMap();
        for (long value : new long[] {7, -2, Long.MAX_VALUE, 3, 5}) {
            new Trigger(engine, () -> log.add("at" + value)).moveTo(map.at(value));
        }
        engine.enforce(() -> map.dispatch(engine, -2, 5));
        assertRan("at-2", "at3", "at5");
        engine.enforce(() -> map.dispatch(engine, 8, 100));
        assertRan();
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2})
    void movingOneTriggerLeavesItsNeighboursInPlace(int moved) {
        TriggerMap map = new TriggerMap();
        List<Trigger> triggers = IntStream.range(0, 3)
                .mapToObj(i -> new Trigger(engine, () -> log.add("t" + i)))
                .toList();
        triggers.forEach(trigger -> trigger.moveTo(map.at(0)));
        triggers.get(moved).moveTo(map.at(1));
        engine.enforce(() -> map.dispatch(engine, 1, 1));
        assertRan("t" + moved);
        engine.enforce(() -> map.dispatch(engine, 0, 0));
        assertEquals(Set.of("t" + (moved + 1) % 3, "t" + (moved + 2) % 3), Set.copyOf(log));
    }

    @Test
    void backtrackingLeavesATriggerWhereItWasMoved() {
        Trigger trigger = new Trigger(engine, () -> log.add("trigger"));
        trigger.moveTo(atLeast(2));
        engine.push();
        trigger.moveTo(atMost(6));
        engine.backtrackTo(0);
        engine.decide(atLeast(3));
        assertRan();
        engine.decide(atMost(5));
        assertRan("trigger");
        trigger.remove();
        engine.backtrackTo(0);
        engine.decide(atMost(5));
        assertRan();
    }
}
