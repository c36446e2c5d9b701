package org.pithsolver.model.concrete;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import org.pithsolver.api.flat.FlatConstraint;
import org.pithsolver.api.flat.FlatModel;
import org.pithsolver.api.flat.FlatVar;
import org.pithsolver.kernel.IntList;

/**
 * Makes a model's variables, each as a view of others wherever a provider can define it so. Views are made after what
 * they rest on, by a walk that keeps its own stack; a definition that would close a cycle is given up.
 */
final class Definitions {
    private static final int NONE = -1;

    private final ConcreteProgram program;
    private final FlatModel model;
    private final int firstVariable;

    /** For each new variable, the constraint that may define it. */
    private final int[] definers;

    private final BitSet used = new BitSet();
    private final BitSet entered = new BitSet();
    private final IntList stack = new IntList();
    private final Consumer<FlatVar> visitor = new Visitor();
    private int visiting;
    private boolean cyclic;

    Definitions(ConcreteProgram program, FlatModel model, int firstVariable) {
        this.program = program;
        this.model = model;
        this.firstVariable = firstVariable;
        this.definers = new int[model.variables().size() - firstVariable];
        Arrays.fill(definers, NONE);
    }

    /** Lets a constraint define the first of some variables that has no definition yet. */
    void propose(int constraint, List<FlatVar> candidates) {
        for (int i = 0; i < candidates.size(); i++) {
            int index = candidates.get(i).index() - firstVariable;
            if (index >= 0 && definers[index] == NONE) {
                definers[index] = constraint;
                return;
            }
        }
    }

    /** Makes the variables, and returns the constraints that now hold by definition. */
    BitSet makeAll() {
        List<FlatVar> variables = model.variables();
        for (int index = 0; index < definers.length; index++) {
            if (definers[index] == NONE) {
                program.create(model, variables.get(firstVariable + index));
            }
        }
        List<FlatConstraint> constraints = model.constraints();
        for (int index = 0; index < definers.length; index++) {
            stack.add(index);
            while (stack.size() > 0) {
                step(variables.get(firstVariable + stack.get(stack.size() - 1)), constraints);
            }
        }
        return used;
    }

    private void step(FlatVar variable, List<FlatConstraint> constraints) {
        int index = variable.index() - firstVariable;
        if (program.isMade(variable)) {
            stack.pop();
            return;
        }
        FlatConstraint definer = constraints.get(definers[index]);
        if (!entered.get(index)) {
            int height = stack.size();
            visiting = index;
            cyclic = false;
            definer.forEachVariable(visitor);
            entered.set(index);
            if (cyclic) {
                stack.truncate(height);
                program.create(model, variable);
            }
        } else if (program.define(model, variable, definer)) {
            used.set(definers[index]);
        } else {
            program.create(model, variable);
        }
    }

    /** Stacks what a definition rests on. The defined variable may occur in it only once. */
    private final class Visitor implements Consumer<FlatVar> {
        @Override
        public void accept(FlatVar variable) {
            int index = variable.index() - firstVariable;
            if (program.isMade(variable)) {
                return;
            }
            if (entered.get(index)) {
                cyclic = true;
            } else if (index == visiting) {
                entered.set(index);
            } else {
                stack.add(index);
            }
        }
    }
}
