package org.pithsolver.search.blackboard;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pithsolver.kernel.Stop;
import org.pithsolver.search.SolveOptions;
import org.pithsolver.search.StopReason;

class BudgetTest {
    private static final SolveOptions DEFAULTS = SolveOptions.defaults();

    @Test
    void withNoLimitNothingIsSpent() {
        Budget budget = new Budget(DEFAULTS);
        budget.noteFailures(Long.MAX_VALUE);
        budget.checkFailures();
        assertFalse(budget.poll());
        assertNull(budget.reason());
    }

    @ParameterizedTest
    @ValueSource(longs = {0, -1, Long.MIN_VALUE})
    void noTimeOrLessIsSpentAtOnce(long seconds) {
        Budget budget = new Budget(DEFAULTS.withTimeLimit(Duration.ofSeconds(seconds)));
        assertThrows(Stop.class, budget::run);
        assertEquals(StopReason.TIME, budget.reason());
    }

    @Test
    void aTimeTooLongToCountInNanosecondsIsNoLimit() {
        assertFalse(new Budget(DEFAULTS.withTimeLimit(Duration.ofSeconds(Long.MAX_VALUE))).poll());
    }

    @Test
    void theFailureLimitTakesEffectAtANodeAndNotAtAPulse() {
        Budget budget = new Budget(DEFAULTS.withFailureLimit(3));
        budget.noteFailures(2);
        budget.checkFailures();
        assertEquals(1, budget.failuresLeft());
        budget.noteFailures(1);
        assertFalse(budget.poll());
        budget.checkFailures();
        assertEquals(StopReason.FAILURES, budget.reason());
    }

    @Test
    void aCancellationCannotBeTakenBackOrOverruled() {
        AtomicBoolean cancelled = new AtomicBoolean();
        Budget budget = new Budget(DEFAULTS.withCancellation(cancelled::get));
        assertFalse(budget.poll());
        cancelled.set(true);
        assertTrue(budget.poll());
        cancelled.set(false);
        budget.spend(StopReason.MEMORY);
        assertTrue(budget.poll());
        assertEquals(StopReason.CANCELLATION, budget.reason());
    }

    @Test
    void anInterruptOfTheCallerCancelsAndStaysSet() {
        Budget budget = new Budget(DEFAULTS);
        Thread.currentThread().interrupt();
        budget.poll();
        assertTrue(Thread.interrupted());
        assertEquals(StopReason.CANCELLATION, budget.reason());
    }
}
