package org.pithsolver.search.program;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pithsolver.api.flat.FlatVar;
import org.pithsolver.api.flat.Goal;
import org.pithsolver.api.flat.Sort;
import org.pithsolver.api.internal.ClauseStore;
import org.pithsolver.api.service.Program;
import org.pithsolver.api.variable.BoolVar;
import org.pithsolver.api.variable.IntVar;
import org.pithsolver.api.variable.Variable;
import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.Engine;
import org.pithsolver.kernel.ObjectiveValue;
import org.pithsolver.kernel.Reasons;
import org.pithsolver.kernel.Status;
import org.pithsolver.model.BoolExpr;
import org.pithsolver.model.Expr;
import org.pithsolver.model.IntExpr;
import org.pithsolver.search.branch.AuxiliaryBrancher;
import org.pithsolver.search.instance.Instance;
import org.pithsolver.search.instance.ProgramState;
import org.pithsolver.search.tree.Cursor;

/**
 * All that the explorer asks of the solver, for one solve. A method that returns false has met a failure.
 *
 * <p> With learning on, each move and each bound on the objective is a
 * decision on a level of its own. So a learnt clause follows from the model alone, whatever symmetry the search breaks,
 * and it serves later solves.
 */
final class Store extends ProgramState {
    final Cursor cursor;
    private final Program program;
    private final Engine engine;
    private final boolean learning;
    private final List<FlatVar> answer = new ArrayList<>();
    private final AuxiliaryBrancher values;
    private final Set<List<Object>> seen = new HashSet<>();
    private final Labelling labelling;
    private boolean refuted;

    /** A change to the state that can be made again after backtracking. */
    interface Move {
        boolean make(Store store);
    }

    /** Two moves that share out the values of the variable at a position. */
    record Split(int position, Move first, Move second) {}

    /** What a question throws when the expression that it asks about brings a failure to light. */
    static final class DeadEnd extends RuntimeException {
        private static final long serialVersionUID = 1L;

        DeadEnd() {
            super(null, null, false, false);
        }
    }

    /** Leaves the root, which must have been propagated without a failure. */
    Store(Instance instance, Cursor cursor) {
        super(instance);
        this.program = cursor.program;
        this.engine = program.engine();
        this.cursor = cursor;
        this.learning = engine.ledger().isLearning();
        this.values = new AuxiliaryBrancher(program);
        this.labelling = new Labelling(IntVar.constant(engine, 0));
        for (FlatVar variable : instance.flat.variables()) {
            if (instance.flat.isOutput(variable) || !program.isExact()) {
                answer.add(variable);
            }
        }
        if (!program.isExact()) {
            // All that is exact comes first, or its failures would be met again below each narrow range.
            answer.sort(Comparator.comparing(
                    variable -> !program.domain(variable.sort()).isExact()));
        }
        if (instance.flat.objective() instanceof FlatVar variable) {
            answer.add(variable);
        }
        engine.propagate();
        if (learning) {
            engine.decide(engine.newFlag());
        } else {
            engine.push();
        }
    }

    @Override
    public Variable concrete(Expr x) {
        Variable variable = instance.concrete(x);
        if (variable == null) {
            throw new DeadEnd();
        }
        return variable;
    }

    /** Returns a mark of the present state, which has not failed. */
    int depth() {
        int level = engine.level();
        if (!learning) {
            engine.push();
        }
        return level;
    }

    /** Goes back to a mark, and there requires an objective better than the incumbent's. */
    boolean backtrackTo(int depth) {
        cursor.beforeNode();
        boolean analysed = learning && engine.isFailed() && engine.level() > depth;
        if (analysed && !refuted) {
            refuted = cursor.analyze(atom -> {}) == ClauseStore.REFUTED;
        }
        engine.backtrackTo(depth);
        if (refuted || (analysed ? cursor.clauses.learn() : engine.propagate()) == Status.FAILED) {
            return false;
        }
        if (learning) {
            cursor.clauses.maintain();
        }
        return cursor.cut == Atoms.NONE || decide(cursor.cut);
    }

    private boolean decide(long atom) {
        if (!engine.ledger().isOpen(atom)) {
            return engine.ledger().isTrue(atom);
        }
        return (learning ? engine.decide(atom) : engine.enforce(atom, Reasons.DECISION)) != Status.FAILED;
    }

    /** Requires x = value, or x &ne; value. */
    boolean label(IntExpr x, long value, boolean equal) {
        Variable variable = concrete(x);
        if (!(variable instanceof IntVar integer)) {
            long atom = value == 0 || value == 1 ? ((BoolVar) variable).is(value == 1) : Atoms.FALSE;
            return decide(equal ? atom : Atoms.not(atom));
        }
        boolean contained = integer.contains(value);
        if (!contained || integer.isFixed()) {
            return contained == equal;
        }
        if (learning) {
            return decide(equal ? integer.eq(value) : integer.ne(value));
        }
        labelling.x = integer;
        labelling.value = value;
        labelling.equal = equal;
        return engine.enforce(labelling) != Status.FAILED;
    }

    /** A label as a pruning, which unlike its atom needs no flag. */
    private static final class Labelling implements Runnable {
        IntVar x;
        long value;
        boolean equal;

        Labelling(IntVar x) {
            this.x = x;
        }

        @Override
        public void run() {
            if (equal) {
                x.bind(value, Reasons.DECISION);
            } else {
                x.remove(value, Reasons.DECISION);
            }
        }
    }

    boolean post(BoolExpr constraint) {
        if (constraint.isVariable() || constraint.isConstant()) {
            return label(constraint, 1, true);
        }
        String operator = constraint.operator();
        List<Expr> sides = constraint.operands();
        boolean isEquality = operator.equals("=") || operator.equals("!=");
        if ((isEquality || operator.equals("<=") || operator.equals("<"))
                && sides.get(0).isConstant() != sides.get(1).isConstant()) {
            boolean isOnTheLeft = sides.get(1).isConstant();
            IntExpr x = (IntExpr) sides.get(isOnTheLeft ? 0 : 1);
            long value = ((IntExpr) sides.get(isOnTheLeft ? 1 : 0)).lowerBound();
            if (x.isVariable() && concrete(x) instanceof IntVar integer) {
                if (isEquality) {
                    return label(x, value, operator.equals("="));
                }
                long gap = operator.equals("<") ? 1 : 0;
                return decide(isOnTheLeft ? integer.le(value - gap) : integer.ge(value + gap));
            }
        }
        instance.extendBelow(more -> more.add(constraint));
        return !engine.isFailed();
    }

    /** Splits the first open variable from a position on, among those that tell solutions apart or among all. */
    @Nullable
    Split split(boolean inAnswer, int from) {
        List<FlatVar> variables = inAnswer ? answer : instance.flat.variables();
        for (int i = from; i < variables.size(); i++) {
            Variable variable = program.variable(variables.get(i));
            if (!variable.isFixed()) {
                return split(i, variables.get(i).sort(), variable);
            }
        }
        List<Program.Auxiliary> auxiliaries = inAnswer ? List.of() : program.auxiliaries();
        for (int i = Math.max(0, from - variables.size()); i < auxiliaries.size(); i++) {
            Program.Auxiliary auxiliary = auxiliaries.get(i);
            if (!auxiliary.variable().isFixed()) {
                return split(variables.size() + i, auxiliary.sort(), auxiliary.variable());
            }
        }
        return null;
    }

    private Split split(int position, Sort sort, Variable variable) {
        long atom = values.least(sort, variable);
        return new Split(position, store -> decide(atom), store -> decide(Atoms.not(atom)));
    }

    boolean optimizes() {
        return instance.flat.goal() != Goal.SATISFY;
    }

    /** Returns the best that the objective can still be, such that less is better; 0 if there is none. */
    double bound() {
        ObjectiveValue hope = cursor.hope();
        double value = hope == null ? 0 : hope.number().doubleValue();
        return instance.flat.goal() == Goal.MAXIMIZE ? -value : value;
    }

    /** Notes the present solution, and tells whether this solve has not noted it before. */
    boolean isNewSolution() {
        return seen.add(answer.stream()
                .map(variable -> program.domain(variable.sort()).valueOf(program.variable(variable)))
                .toList());
    }
}
