package org.pithsolver.cluster;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class OpenPartsTest {
    private final List<Part> queued = new ArrayList<>();
    private final OpenParts open = new OpenParts(queued::add, 2);

    private boolean take(long id, long value) {
        return open.take(id, List.of(value), List.of(value));
    }

    @Test
    void manyFirstPartsAreMadeInStages() {
        Part whole = new Part(0, 0, 30_000, List.of());
        Part first = whole.piece(1, List.of());
        Part second = first.piece(2, List.of());
        Part third = second.piece(3, List.of());
        assertEquals(List.of(128, 128, 2, 0), List.of(whole.width(), first.width(), second.width(), third.width()));
    }

    @Test
    void aLostPartIsDoneAgainAndGivesOnlyWhatIsNew() {
        open.hear(0, "first");
        assertTrue(take(0, 1));
        assertEquals(1, open.lose("first"));
        assertFalse(take(0, 2));
        assertEquals(Optional.empty(), open.end(0, List.of()));
        long again = queued.get(1).id();
        assertFalse(take(again, 1));
        assertTrue(take(again, 2));
        assertFalse(open.isEmpty());
        open.end(again, List.of());
        assertTrue(open.isEmpty());
    }

    @Test
    void piecesDoNotRepeatWhatTheirPartGave() {
        assertTrue(take(0, 1));
        assertTrue(take(0, 7));
        open.end(0, List.of(List.of(new Limit(0, true, 4)), List.of(new Limit(0, false, 5))));
        assertFalse(take(1, 1));
        assertFalse(take(2, 7));
        assertTrue(take(2, 8));
    }

    @Test
    void onlyAPartThatIsOffTheQueueAndUnheardOfIsDoneAgain() {
        open.end(0, List.of(List.of(), List.of(), List.of()));
        int redone = 0;
        for (int i = 0; i <= OpenParts.MOST_SILENCE; i++) {
            open.hear(1, "alive");
            redone += open.tick(3);
        }
        assertEquals(1, redone);
        assertEquals(Optional.empty(), open.end(2, List.of()));
    }
}
