package org.pithsolver.globals.scheduling;

import org.pithsolver.kernel.Ledger;
import org.pithsolver.kernel.LongList;
import org.pithsolver.kernel.Premises;

/** Explains why a stretch of time is crowded: it names few tasks that were sure to run throughout, the oldest first. */
final class Cover {
    private final Ledger ledger;
    private final Tasks tasks;
    private final Profile profile;

    /** Each is the trail entry that made a task cover the stretch, above the task's number. */
    private final LongList candidates = new LongList();

    Cover(Ledger ledger, Tasks tasks, Profile profile) {
        this.ledger = ledger;
        this.tasks = tasks;
        this.profile = profile;
    }

    /**
     * Adds tasks, other than one, that ran from a time to another, inclusive, and together took more than some room.
     * Returns what they took.
     */
    long explain(long first, long last, int except, long room, Premises premises) {
        gather(first, last, except, premises);
        long taken = 0;
        int count = 0;
        while (taken <= room) {
            taken += tasks.height[(int) candidates.get(count++)].min(premises);
        }
        while (--count >= 0) {
            int i = (int) candidates.get(count);
            long usage = tasks.height[i].min(premises);
            if (taken - usage > room) {
                taken -= usage;
            } else {
                long length = tasks.duration[i].min(premises);
                premises.add(tasks.start[i].le(first)).add(tasks.start[i].ge(last + 1 - length));
                tasks.explainShape(i, length, usage, premises);
            }
        }
        return taken;
    }

    private void gather(long first, long last, int except, Premises premises) {
        candidates.truncate(0);
        for (int i = 0; i < tasks.count; i++) {
            // Parts only grow along a branch, so the present profile holds every part that the pruning saw.
            if (profile.covers(i, first, last) && i != except && premises.held(tasks.present[i])) {
                long begun = tasks.start[i].le(first);
                long unfinished = tasks.start[i].ge(last + 1 - tasks.duration[i].min(premises));
                if (ledger.isTrue(begun) && ledger.isTrue(unfinished)) {
                    long entry = Math.max(ledger.entryOf(begun), ledger.entryOf(unfinished));
                    if (entry < premises.position()) {
                        candidates.add(entry << 32 | i);
                    }
                }
            }
        }
        candidates.sort();
    }
}
