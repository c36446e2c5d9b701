package org.pithsolver.search.conflict;

import java.util.List;
import java.util.function.Function;
import org.pithsolver.search.Conflict;
import org.pithsolver.search.Outcome;
import org.pithsolver.search.StopReason;

/** What a search for a conflict came to. */
record FoundConflict<T>(Outcome outcome, List<T> members, StopReason stopReason) implements Conflict<T> {
    @Override
    public boolean isMinimal() {
        return stopReason == StopReason.PROOF;
    }

    @Override
    public <U> Conflict<U> map(Function<? super T, ? extends U> form) {
        return new FoundConflict<>(outcome, members.stream().<U>map(form).toList(), stopReason);
    }
}
