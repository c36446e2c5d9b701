package org.pithsolver.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;

class NestedKernelTest extends KernelFixture {
    private Propagator member(int priority, String name) {
        return new Propagator(engine, priority) {
            @Override
            public void post() {
                engine.whenRises(cell, this);
            }

            @Override
            protected void propagate() {
                log.add(name);
            }
        };
    }

    private void settle() {
        engine.propagate();
        log.clear();
    }

    @Test
    void membersRunTogetherAtThePriorityOfTheirKernel() {
        NestedKernel group = new NestedKernel(engine, Priority.SLOW);
        group.post(member(Priority.SLOWEST, "inner slowest"));
        group.post(() -> engine.whenRises(cell, logging(Priority.FAST, "inner closure")));
        engine.post(member(Priority.NORMAL, "outer normal"));
        engine.post(member(Priority.SLOWEST, "outer slowest"));
        settle();
        engine.decide(atLeast(1));
        assertRan("outer normal", "inner closure", "inner slowest", "outer slowest");
    }

    @Test
    void aKernelWithItsOwnSchedulerChoosesTheOrder() {
        NestedKernel backwards = new NestedKernel(engine, Priority.NORMAL) {
            @Override
            protected void dispatch() {
                for (int i = members().size() - 1; i >= 0; i--) {
                    if (isQueued(members().get(i))) {
                        run(members().get(i));
                    }
                }
            }
        };
        List.of("a", "b", "c").forEach(name -> backwards.post(member(Priority.FAST, name)));
        settle();
        engine.decide(atLeast(1));
        assertRan("c", "b", "a");
    }

    @Test
    void aMemberThatIsWokenAfterItsTurnRunsAgain() {
        NestedKernel forwards = new NestedKernel(engine, Priority.NORMAL) {
            @Override
            protected void dispatch() {
                members().forEach(this::run);
                members().get(1).schedule();
            }
        };
        List.of("a", "b", "c").forEach(name -> forwards.post(member(Priority.FAST, name)));
        engine.propagate();
        assertRan("a", "b", "c", "b");
    }

    @Test
    void aKernelReachesItsOwnFixpointBeforeItsParentGoesOn() {
        NestedKernel group = new NestedKernel(engine, Priority.SLOWEST);
        group.post(() -> engine.whenRises(cell, engine.task(Priority.SLOW, () -> {
            ledger.raise(atLeast(Math.min(5, ledger.value(cell) + 1)), Reasons.GIVEN);
        })));
        engine.whenRises(cell, engine.task(Priority.FAST, () -> log.add("saw " + ledger.value(cell))));
        engine.decide(atLeast(1));
        assertRan("saw 1", "saw 5");
    }

    @Test
    void kernelsNestToAnyDepth() {
        NestedKernel outer = new NestedKernel(engine, Priority.SLOW);
        outer.post(() -> new NestedKernel(engine, Priority.SLOWEST).post(member(Priority.VALUE, "deepest")));
        outer.post(member(Priority.NORMAL, "middle"));
        engine.post(member(Priority.SLOWEST, "root"));
        settle();
        engine.decide(atLeast(1));
        assertRan("middle", "deepest", "root");
    }

    @Test
    void aFailureInsideFailsTheRootAndEmptiesEveryQueue() {
        NestedKernel group = new NestedKernel(engine, Priority.NORMAL);
        group.post(() -> engine.whenTrue(atLeast(5), failing(Priority.FAST)));
        group.post(member(Priority.SLOW, "member"));
        group.post(member(Priority.ALWAYS, "monitor"));
        settle();
        assertEquals(Status.FAILED, engine.decide(atLeast(5)));
        assertRan("monitor");
        engine.backtrackTo(0);
        assertEquals(Status.SUSPENDED, engine.decide(atLeast(1)));
        assertRan("member", "monitor");
    }

    @Test
    void aKernelMadeDuringSearchGoesWithItsLevel() {
        for (String name : List.of("first", "second")) {
            engine.push();
            new NestedKernel(engine, Priority.FAST).post(member(Priority.FAST, name));
            settle();
            engine.decide(atLeast(1));
            assertRan(name);
            engine.backtrackTo(0);
        }
    }

    @Test
    void aKernelCannotHavePriorityZero() {
        assertThrows(IllegalArgumentException.class, () -> new NestedKernel(engine, Priority.ALWAYS));
    }
}
