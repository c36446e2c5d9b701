package org.pithsolver.globals.distinct;

import org.pithsolver.api.variable.IntVar;
import org.pithsolver.globals.values.Bits;
import org.pithsolver.kernel.Constraint;
import org.pithsolver.kernel.Engine;
import org.pithsolver.kernel.Priority;
import org.pithsolver.kernel.Reasons;
import org.pithsolver.kernel.ReversibleLongs;
import org.pithsolver.kernel.Task;

/**
 * If f[i] = j then g[j] = i, with both arrays and their values counted from 0; and, if asked, the same for each value
 * that is lost. Two of these make inverse, as strong as its binary equivalences, in O(1) for each lost value (Cheng,
 * Choi, Lee and Wu 1999).
 */
final class Channel implements Constraint {
    private final Engine engine;
    private final IntVar[] f;
    private final IntVar[] g;
    private final boolean mirrorsLosses;
    private final int words;

    /** For each variable of f, the values whose loss has not been mirrored. */
    private final ReversibleLongs known;

    Channel(Engine engine, IntVar[] f, IntVar[] g, boolean mirrorsLosses) {
        this.engine = engine;
        this.f = f;
        this.g = g;
        this.mirrorsLosses = mirrorsLosses;
        this.words = mirrorsLosses ? Bits.words(g.length) : 0;
        this.known = engine.reversible(f.length * words, -1L);
    }

    @Override
    public void post() {
        for (int i = 0; i < f.length; i++) {
            Task change = new Change(i);
            change.schedule();
            if (mirrorsLosses) {
                known.initialize((i + 1) * words - 1, -1L >>> -g.length);
                f[i].whenChangeDomain(change);
            } else {
                f[i].whenBind(change);
            }
        }
    }

    private final class Change extends Task {
        private final int i;

        Change(int i) {
            super(Channel.this.engine, Priority.FAST);
            this.i = i;
        }

        @Override
        protected void propagate() {
            IntVar changed = f[i];
            if (changed.isFixed()) {
                g[(int) changed.min()].bind(i, changed.whyFixed());
            }
            for (int word = 0; word < words; word++) {
                long before = known.get(i * words + word);
                long lost = before & ~changed.members((long) word << 6);
                if (lost != 0) {
                    known.set(i * words + word, before ^ lost);
                }
                for (; lost != 0; lost &= lost - 1) {
                    int j = Bits.lowest(word, lost);
                    if (g[j].contains(i)) {
                        g[j].remove(i, whyLost(j));
                    }
                }
            }
        }

        private long whyLost(int j) {
            return engine.ledger().isRecording() ? f[i].whyNot(j) : Reasons.GIVEN;
        }
    }
}
