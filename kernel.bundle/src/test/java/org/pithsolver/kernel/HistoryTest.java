package org.pithsolver.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** Long histories, which the ledger searches by shortcuts, held against a scan of the trail. */
class HistoryTest {
    private final Engine engine = new Engine(true);
    private final Ledger ledger = engine.ledger();
    private final SplittableRandom random = new SplittableRandom(1);
    private final int[] cells = {newCell(), newCell(), newCell()};

    private int newCell() {
        return engine.newPair(0, Atoms.MAX_VALUE);
    }

    @Test
    void theyAgreeAfterRisesBacktracksAndFolds() {
        for (int round = 0; round < 300; round++) {
            if (random.nextInt(3) == 0) {
                engine.backtrackTo(random.nextInt(engine.level() + 1));
            }
            engine.push();
            for (int left = random.nextInt(600); left > 0; left--) {
                int cell = cells[random.nextInt(cells.length)];
                ledger.raise(Atoms.of(cell, ledger.value(cell) + random.nextInt(1, 4)), Reasons.GIVEN);
            }
            check();
            if (random.nextInt(4) == 0) {
                int from = ledger.levelStart(engine.level());
                ledger.fold(from, random.nextInt(from, ledger.size() + 1), Reasons.GIVEN);
                check();
            }
            engine.propagate();
        }
    }

    private void check() {
        for (int query = 0; query < 30; query++) {
            int cell = cells[random.nextInt(cells.length)];
            int position = random.nextInt(ledger.size() + 1);
            int threshold = random.nextInt(ledger.value(cell) + 1);
            int value = 0;
            int first = -1;
            for (int entry = 0; entry < ledger.size(); entry++) {
                if (ledger.cellAt(entry) == cell) {
                    value = entry < position ? ledger.after(entry) : value;
                    first = ledger.before(entry) < threshold ? entry : first;
                }
            }
            assertEquals(value, ledger.valueAt(cell, position));
            assertEquals(first, ledger.entryOf(Atoms.of(cell, threshold)));
        }
    }
}
