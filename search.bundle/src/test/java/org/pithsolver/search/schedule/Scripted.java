package org.pithsolver.search.schedule;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.pithsolver.search.blackboard.Blackboard;
import org.pithsolver.search.fake.Boards;

/** A subsolver that uses all the work of each turn, ends it as a script says, and records how it was used. */
final class Scripted extends Subsolver {
    final Set<Thread> threads = ConcurrentHashMap.newKeySet();
    double share = 1;
    boolean pauses = true;
    int turns;
    int closings;
    private final Function<Scripted, Turn> script;

    Scripted(Blackboard board, Function<Scripted, Turn> script) {
        super(board, "scripted");
        this.script = script;
    }

    static Scripted endless(Blackboard board) {
        return new Scripted(board, self -> Turn.GOES_ON);
    }

    static Scripted endingAt(Blackboard board, int lastTurn, Turn end) {
        return new Scripted(board, self -> self.turns == lastTurn ? end : Turn.GOES_ON);
    }

    /** Returns one that finds a better solution in each of some turns, the last of cost 0, and then has the proof. */
    static Scripted improving(Blackboard board, int solutions) {
        return new Scripted(board, self -> {
            if (self.turns > solutions) {
                return Turn.PROVED;
            }
            board.offer(Boards.costing(solutions - self.turns), self.tally);
            return Turn.GOES_ON;
        });
    }

    @Override
    protected Turn step(long work) {
        turns++;
        threads.add(Thread.currentThread());
        tally.work += work;
        return script.apply(this);
    }

    @Override
    public double share() {
        return share;
    }

    @Override
    protected boolean pauses() {
        return pauses;
    }

    @Override
    protected void close() {
        closings++;
    }
}
