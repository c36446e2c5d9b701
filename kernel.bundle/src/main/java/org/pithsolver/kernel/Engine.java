package org.pithsolver.kernel;

import org.jspecify.annotations.Nullable;

/**
 * The root kernel. It schedules and dispatches events, and keeps the {@link Ledger} and other reversible state in step
 * with the search. It knows cells, but no variable.
 */
public final class Engine {
    private static final int TICKS_PER_PULSE = 64;

    /** Where steps are so slow that pulses come further apart than this, they come after fewer steps. */
    private static final long SLOW_PULSE_NANOS = 2_000_000;

    private final Ledger ledger;
    private final UndoLog undo = new UndoLog();
    private final Premises premises;
    private final Repairs repairs = new Repairs(undo);
    private final Mailbox mailbox = new Mailbox();

    final Scheduler scheduler = new Scheduler(undo);
    final Subscriptions subscriptions;
    final Postings postings;
    final CreepWatch creep;

    private @Nullable Objective objective;
    private @Nullable Runnable pulse;
    private int ticksPerPulse = 1;
    private int ticksLeft = 1;
    private long lastPulse = System.nanoTime();
    private @Nullable Witness witness;
    private long guard = Atoms.TRUE;
    private boolean failed;
    private int culprit = Postings.NOBODY;
    private int running = -1;
    private long propagations;

    /** Makes an engine that keeps reasons, or one that does not. */
    public Engine(boolean learning) {
        ledger = new Ledger(learning);
        premises = new Premises(ledger);
        postings = new Postings(ledger, undo);
        creep = new CreepWatch(ledger, postings);
        subscriptions = new Subscriptions(this, ledger, scheduler, undo);
    }

    /** Returns the ledger of cells. */
    public Ledger ledger() {
        return ledger;
    }

    // Constraints and propagation

    /** Posts a constraint and propagates. During search, it holds until the search backtracks over this level. */
    public Status add(Constraint constraint) {
        return enforce(() -> post(constraint));
    }

    /**
     * Posts a constraint and leaves its propagation for later. For providers, and for constraints that post others.
     *
     * @throws Failure if posting fails, so call this only within {@link #enforce} or another constraint
     */
    public void post(Constraint constraint) {
        int outer = postings.current();
        try {
            postings.setCurrent(postings.add(constraint));
            if (constraint instanceof Propagator propagator) {
                propagator.constraint = postings.current();
                scheduler.adopt(propagator.id);
                propagator.schedule();
            }
            constraint.post();
        } finally {
            postings.setCurrent(outer);
        }
    }

    /** Runs a closure, which may prune, post and fail, and propagates. A pruning there with no reason is a decision. */
    public Status enforce(Runnable closure) {
        if (failed) {
            return Status.FAILED;
        }
        try {
            closure.run();
        } catch (Failure failure) {
            return finish(false);
        }
        return propagate();
    }

    /** Makes an atom true for a reason, and propagates. */
    public Status enforce(long atom, long reason) {
        creep.restart(subscriptions.entriesRead()); // a run of decisions on one level is no creep
        return failed || ledger.tryRaise(atom, reason) ? propagate() : finish(false);
    }

    /** Runs tasks, highest priority first, until none is left or one fails; then the tasks of priority 0. */
    public Status propagate() {
        if (failed) {
            return Status.FAILED;
        }
        boolean consistent;
        try {
            repairs.run();
            consistent = reachFixpoint();
        } catch (Failure failure) {
            consistent = false;
        }
        return finish(consistent);
    }

    private boolean reachFixpoint() {
        postings.setCurrent(Postings.NOBODY);
        while (subscriptions.catchUp()) {
            if (!scheduler.hasWork(Scheduler.ROOT)) {
                return true;
            }
            run(scheduler.poll(Scheduler.ROOT));
            tick();
        }
        return false;
    }

    void run(Task task) {
        propagations++;
        running = task.id;
        postings.setCurrent(task.constraint);
        if (witness == null) {
            task.propagate();
        } else {
            runBefore(witness, task);
        }
        postings.setCurrent(Postings.NOBODY);
    }

    private void runBefore(Witness present, Task task) {
        int firstEntry = ledger.size();
        try {
            task.propagate();
        } catch (Failure failure) {
            present.ran(task.constraint, firstEntry, true);
            throw failure;
        }
        present.ran(task.constraint, firstEntry, false);
    }

    private Status finish(boolean consistent) {
        if (!consistent) {
            failed = true;
            culprit = Math.max(Postings.NOBODY, postings.current());
            postings.setCurrent(Postings.NOBODY);
            if (scheduler.isMonitored()) {
                subscriptions.wakeAfterConflict();
            }
            scheduler.dropWork();
        }
        if (scheduler.hasMonitorWaiting()) {
            runMonitors();
        }
        return consistent ? Status.SUSPENDED : Status.FAILED;
    }

    private void runMonitors() {
        int size = ledger.size();
        while (scheduler.hasMonitorWaiting()) {
            Task monitor = scheduler.poll(Scheduler.ROOT);
            boolean pruned;
            try {
                monitor.propagate();
                pruned = ledger.size() != size || scheduler.hasWork(Scheduler.ROOT);
            } catch (Failure failure) {
                pruned = true;
            }
            if (pruned) {
                throw new IllegalStateException("a task of priority 0 pruned: " + monitor);
            }
        }
    }

    /**
     * Lets owners, clauses and listeners hear of every rise so far, without running any task.
     *
     * @throws Failure on a conflict
     */
    public void catchUp() {
        if (!subscriptions.catchUp()) {
            throw Failure.INSTANCE;
        }
    }

    /**
     * Lets only owners and clauses hear of every rise so far, so that each variable agrees with its cells.
     *
     * @throws Failure on a conflict
     */
    public void settle() {
        if (!subscriptions.readAll()) {
            throw Failure.INSTANCE;
        }
    }

    /** Tells whether listeners have heard of every rise so far. After a conflict they may never. */
    public boolean isCaughtUp() {
        return !failed && !subscriptions.isBehind();
    }

    /** Tells whether a conflict stands. At the root it stands for ever: the constraints have no solution. */
    public boolean isFailed() {
        return failed;
    }

    /** Sets the function to optimise. */
    public void setObjective(Objective newObjective) {
        objective = newObjective;
    }

    /** Returns the function to optimise, if there is one. */
    public @Nullable Objective objective() {
        return objective;
    }

    // Reasons

    /** Starts a reason. Finish it with {@link Premises#reason()} before starting another. */
    public Premises premises() {
        premises.truncate(0);
        premises.moveTo(ledger.size());
        return premises;
    }

    /** Returns the reason that stands in for a missing one: see {@link Constraint#scope()}. */
    public long defaultReason() {
        return postings.defaultReason();
    }

    /** Records that the atoms of a reason cannot all hold, and returns the exception to throw. */
    public Failure fail(long reason) {
        ledger.tryRaise(Atoms.FALSE, reason);
        return Failure.INSTANCE;
    }

    /** Records a failure that is blamed on the running constraint's scope, and returns the exception to throw. */
    public Failure fail() {
        return fail(defaultReason());
    }

    // Cells and their events. Backtracking undoes a subscription that was made during search.

    /** Makes a pair of cells, which lasts as long as the engine: the even one holds low, the odd one -high. */
    public int newPair(int low, int high) {
        int cell = ledger.newPair(low, high);
        subscriptions.makeRoom();
        return cell;
    }

    /** Makes a 0/1 pair, and returns the atom that says that it is 1. */
    public long newFlag() {
        return Atoms.of(newPair(0, 1), 1);
    }

    /** Names the one listener that hears of a pair's rises before anyone else, for the life of the engine. */
    public void own(int cell, CellListener owner) {
        subscriptions.own(cell, owner);
    }

    /** Names the reader of the whole trail, which also explains {@linkplain Reasons#clause clause reasons}. */
    public void attach(TrailReader reader) {
        subscriptions.attach(reader);
        ledger.explainClausesWith(reader);
    }

    /** Returns a closure as a task with a {@link Priority}. */
    public Task task(int priority, Runnable closure) {
        return new ClosureTask(this, priority, closure);
    }

    /** Wakes a task whenever a cell rises. */
    public void whenRises(int cell, Task task) {
        subscriptions.onRise(cell, task);
    }

    /** Wakes a task whenever an atom that is open now becomes true. */
    public void whenTrue(long atom, Task task) {
        subscriptions.onTrue(atom, task);
    }

    /** Wakes a task whenever a pair that is open now closes. */
    public void whenCloses(int cell, Task task) {
        subscriptions.onClose(cell, task);
    }

    /** Returns the place where triggers wait for a pair to close. */
    public TriggerMap.Place closing(int cell) {
        return subscriptions.closingOf(cell);
    }

    /**
     * Tells a listener of each later rise of a cell. This first {@linkplain #catchUp catches up}, which may prune and
     * fail. So subscribe first, and then read the values that the rises will be counted from.
     */
    public void listen(int cell, CellListener listener, int tag) {
        catchUp();
        subscriptions.listen(cell, listener, tag);
    }

    // Reversible state and search

    /** Makes numbers that backtracking restores. */
    public ReversibleLongs reversible(int length, long initial) {
        return new ReversibleLongs(undo, length, initial);
    }

    /** Runs an action, last registered first, while the search backtracks over this level. It must not prune. */
    public void onBacktrack(Undoable action, long payload) {
        undo.add(action, payload);
    }

    /**
     * Runs an action at the start of the first propagation after the search has backtracked over this level. It may
     * prune, with reasons: this is how a fact that was found late is put back on the shallower level where it holds.
     */
    public void afterBacktrack(Undoable action, long payload) {
        repairs.add(action, payload);
    }

    /** Returns the depth of the search; the root is level 0. */
    public int level() {
        return ledger.level();
    }

    /** Opens a level. The engine must be at a fixpoint. */
    public void push() {
        if (failed || subscriptions.isBehind() || scheduler.hasWork(Scheduler.ROOT)) {
            throw new IllegalStateException("a level can be opened only after a propagation that did not fail");
        }
        creep.restart(subscriptions.entriesRead());
        ledger.push();
        undo.push();
    }

    /** Opens a level, decides an atom and propagates. */
    public Status decide(long atom) {
        push();
        return enforce(atom, Reasons.DECISION);
    }

    /**
     * Opens a level for constraints that are not consequences of the model. A fresh flag is decided there and becomes
     * the {@link #guard()}, so that no clause learnt or added below applies anywhere else.
     */
    public void pushGuard() {
        push();
        undo.add(outer -> guard = outer, guard);
        guard = newFlag();
        ledger.raise(guard, Reasons.DECISION);
        repairs.add(spent -> ledger.raise(Atoms.not(spent), Reasons.GIVEN), guard);
    }

    /** Returns the flag of the innermost {@link #pushGuard()}, or {@link Atoms#TRUE}. */
    public long guard() {
        return guard;
    }

    /** Undoes everything below a level, a conflict included. Propagate before opening the next. */
    public void backtrackTo(int level) {
        if (level < 0) {
            throw new IllegalArgumentException("there is no level " + level);
        }
        if (level < ledger.level()) {
            scheduler.dropAll();
            ledger.backtrackTo(level);
            undo.backtrackTo(level);
            subscriptions.rewind();
            creep.restart(subscriptions.entriesRead());
            postings.setCurrent(Postings.NOBODY);
            running = -1;
            failed = false;
        }
    }

    // Watching and stopping

    /**
     * Sets a check that runs every few dozen steps of propagation. It may throw {@link Stop} to end a long one; the work that is
     * left stays queued.
     */
    public void setPulse(@Nullable Runnable check) {
        pulse = check;
    }

    /** Names who is called when a propagation creeps. The clause store names one. */
    public void setAccelerator(Accelerator accelerator) {
        creep.setAccelerator(accelerator);
    }

    /**
     * Sets when a propagation counts as creeping. Tests lower both figures, to as little as 0, so that small domains creep.
     *
     * @param risesPerCell how often the moving cells must have risen, on average, before the {@link Accelerator} is called
     * @param entries how many entries it may leave before they are folded into one for each cell
     */
    public void setPatience(int risesPerCell, int entries) {
        creep.setPatience(risesPerCell, entries);
    }

    /** Names who hears of each run of a task, or nobody. */
    public void setWitness(@Nullable Witness newWitness) {
        witness = newWitness;
    }

    /** Tells whether a {@link Witness} has been set. */
    public boolean hasWitness() {
        return witness != null;
    }

    /** Counts one step of work, and now and then runs the pulse. A task with a long loop may call this as it goes. */
    public void tick() {
        if (--ticksLeft <= 0) {
            ticksLeft = TICKS_PER_PULSE;
            if (pulse != null) {
                beat(pulse);
            }
        }
    }

    /** Runs the pulse now. It is for steps whose cost varies widely, such as posting a constraint. */
    public void pulse() {
        ticksLeft = 0;
        tick();
    }

    private void beat(Runnable check) {
        long now = System.nanoTime();
        ticksPerPulse = now - lastPulse > SLOW_PULSE_NANOS ? 1 : Math.min(TICKS_PER_PULSE, 2 * ticksPerPulse);
        ticksLeft = ticksPerPulse;
        lastPulse = now;
        try {
            check.run();
        } catch (RuntimeException stop) {
            if (running >= 0) {
                scheduler.schedule(running); // it may have been cut short
            }
            postings.setCurrent(Postings.NOBODY);
            throw stop;
        }
    }

    /** Returns the mailbox of the thread that runs this engine. The search empties it between nodes. */
    public Mailbox mailbox() {
        return mailbox;
    }

    /** Returns how many constraints are posted. They are numbered from 0, in order. */
    public int constraintCount() {
        return postings.count();
    }

    /** Returns a posted constraint by its number. */
    public Constraint constraint(int number) {
        return postings.get(number);
    }

    /** Returns the number of the constraint whose task met the last conflict, or -1 if a clause or listener did. */
    public int culprit() {
        return culprit;
    }

    /** Returns the number of the constraint whose task is running, or -1. A sampler may ask from another thread. */
    public int runningConstraint() {
        return Math.max(Postings.NOBODY, postings.current());
    }

    /** Returns how many times tasks have run. */
    public long propagations() {
        return propagations;
    }

    /** Returns a measure of the work done so far that does not depend on the clock: tasks run and entries read. */
    public long work() {
        return propagations + subscriptions.entriesRead();
    }
}
