package org.pithsolver.testkit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.pithsolver.api.service.Call;
import org.pithsolver.api.service.Program;
import org.pithsolver.api.variable.BoolVar;
import org.pithsolver.api.variable.IntVar;
import org.pithsolver.api.variable.Variable;
import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.Engine;
import org.pithsolver.kernel.Ledger;
import org.pithsolver.kernel.Reasons;
import org.pithsolver.kernel.Status;

/** A problem's variables in one engine, and the steps that led to its present state. */
final class Rig {
    private static final int PULSES_PER_STEP = 80_000;

    /** A step with those before it. It is put into words only if there is a fault. */
    record Path(@Nullable Path before, Object step) {
        @Override
        public String toString() {
            return (before == null ? "" : before + "; ") + step;
        }
    }

    final Problem problem;
    final Program program;
    final Engine engine;
    final Ledger ledger;
    final SplittableRandom random;
    final List<Subject> subjects = new ArrayList<>();
    /** The entries of the trail that the kit itself made. */
    final BitSet decided = new BitSet();

    Path path;
    private @Nullable Subject view;
    private final Map<Operand, Variable> concrete = new HashMap<>();
    private int pulses;

    Rig(Problem problem, Program program, SplittableRandom random) {
        this.problem = problem;
        this.program = program;
        this.engine = program.engine();
        this.ledger = engine.ledger();
        this.random = random;
        path = new Path(null, ledger.isLearning() ? "learning on" : "learning off");
        engine.setPulse(() -> {
            if (++pulses > PULSES_PER_STEP) {
                throw new Fault("propagation does not end");
            }
        });
        problem.unknowns.forEach(unknown -> subjects.add(Subject.create(program, unknown)));
        problem.occurrences().forEach(this::concrete);
    }

    /** Returns an operand's variable, or its value if it is a constant. */
    Object concrete(Operand operand) {
        Unknown unknown = operand.unknown();
        return unknown == null
                ? operand.values().get(0)
                : concrete.computeIfAbsent(
                        operand, key -> key.realize(program, subjects.get(unknown.index()).variable));
    }

    /** Tells whether the constraint must hold here: always, unless it is under a condition that is not yet true. */
    boolean isInForce() {
        if (!problem.isDerived()) {
            return true;
        }
        Object condition = concrete(
                problem.arguments.get(problem.arguments.size() - 1).operands().get(0));
        return condition instanceof BoolVar variable ? variable.isTrue() : condition.equals(true);
    }

    void post() {
        problem.post(program, this::concrete);
    }

    /** Replaces a variable by the provider's view, or posts the constraint if the provider makes none. */
    void define(Unknown unknown) {
        Variable made = problem.define(
                program, operand -> unknown.equals(operand.unknown()) ? Call.UNDEFINED : concrete(operand));
        if (made == null) {
            post();
            return;
        }
        if (unknown.declared() != null) {
            program.domain(unknown.sort()).restrict(made, unknown.declared());
        }
        view = Subject.of(program, unknown, made);
        subjects.set(unknown.index(), view);
    }

    /** Returns the variable that the provider defined, if it did. */
    @Nullable
    Subject view() {
        return view;
    }

    /** Runs an action and propagates, and tells whether that went without a conflict. */
    boolean step(Object description, Runnable action) {
        path = new Path(path, description);
        pulses = 0;
        return engine.enforce(action) != Status.FAILED;
    }

    /** Opens a level, makes decisions in it and propagates. */
    boolean decide(Object description, Runnable decisions) {
        engine.push();
        int start = ledger.size();
        decided.clear(start, Math.max(start, decided.length()));
        return step(description, () -> {
            try {
                decisions.run();
            } finally {
                decided.set(start, ledger.size());
            }
        });
    }

    void backtrackTo(int level, Path pathThere) {
        engine.backtrackTo(level);
        decided.clear(ledger.size(), Math.max(ledger.size(), decided.length()));
        path = pathThere;
        pulses = 0;
    }

    /** Opens a level and fixes every variable there. */
    boolean assign(int[] assignment) {
        Object description = new Object() {
            @Override
            public String toString() {
                return "assign " + problem.format(assignment);
            }
        };
        return decide(description, () -> subjects.forEach(s -> s.assign(assignment[s.unknown.index()])));
    }

    /** Returns the values that each variable has left. */
    List<BitSet> domains() {
        List<BitSet> domains = new ArrayList<>(subjects.size());
        for (Subject subject : subjects) {
            domains.add(subject.left());
        }
        return domains;
    }

    /** Returns the variables that are not fixed. */
    List<Subject> open() {
        List<Subject> open = new ArrayList<>(subjects);
        open.removeIf(subject -> subject.variable.isFixed());
        return open;
    }

    /** Returns a random side of a random split of an open variable. */
    Decision anyDecision(Subject subject) {
        return subject.split(subject.left(), random).get(random.nextInt(2));
    }

    /**
     * Searches for values of the provider's own variables. On success the engine stays there.
     *
     * @param onConflict runs while each conflict stands
     * @param onBacktrack runs after each backtrack
     */
    boolean fixAuxiliaries(Runnable onConflict, Runnable onBacktrack) {
        for (Program.Auxiliary auxiliary : program.auxiliaries()) {
            if (!auxiliary.variable().isFixed()) {
                long atom = splitOf(auxiliary);
                int level = engine.level();
                Path here = path;
                for (long side : new long[] {atom, Atoms.not(atom)}) {
                    if (!decide("an auxiliary's " + Atoms.toString(side), () -> ledger.raise(side, Reasons.DECISION))) {
                        onConflict.run();
                    } else if (fixAuxiliaries(onConflict, onBacktrack)) {
                        return true;
                    }
                    backtrackTo(level, here);
                    onBacktrack.run();
                    if (engine.propagate() == Status.FAILED) {
                        break;
                    }
                }
                return false;
            }
        }
        return true;
    }

    private long splitOf(Program.Auxiliary auxiliary) {
        long atom;
        if (auxiliary.variable() instanceof BoolVar bool) {
            atom = bool.atom();
        } else if (auxiliary.variable() instanceof IntVar x) {
            atom = x.le(x.min() + (x.max() - x.min()) / 2);
        } else {
            atom = program.domain(auxiliary.sort())
                    .valueChoice(program, "indomain_min")
                    .decide(auxiliary.variable());
        }
        return random.nextBoolean() ? atom : Atoms.not(atom);
    }

    /** Puts an atom into words. This may make flags, so it is for the report of a fault only. */
    String describe(long atom) {
        if (Atoms.cell(atom) >> 1 == 0) {
            return Boolean.toString(ledger.isTrue(atom));
        }
        for (Subject subject : subjects) {
            String text = subject.describe(atom);
            if (text != null) {
                return text;
            }
        }
        return "auxiliary " + Atoms.toString(atom);
    }
}
