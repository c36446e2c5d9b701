package org.pithsolver.api.service;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.pithsolver.api.flat.Annotation;
import org.pithsolver.api.flat.IntArray;
import org.pithsolver.api.variable.BoolVar;
import org.pithsolver.api.variable.IntVar;
import org.pithsolver.api.variable.Variable;
import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.Constraint;
import org.pithsolver.kernel.Engine;

/** One use of a constraint, to be posted. A constant that stands for a variable is read as a fixed variable. */
public final class Call extends Arguments {
    /** What stands in the arguments for the variable that {@link ConstraintProvider#define} is to make. */
    public static final Object UNDEFINED = new Object();

    private final Space space;
    private final List<Annotation> annotations;

    /**
     * Makes a call, which keeps the array.
     *
     * @param arguments for each parameter a value, a variable, an {@link IntArray}, or an {@code Object[]} of values
     *     and variables
     */
    public Call(Space space, Signature signature, List<Annotation> annotations, Object... arguments) {
        super(signature, arguments);
        this.space = space;
        this.annotations = annotations;
    }

    /** Returns where to post. */
    public Space space() {
        return space;
    }

    /** Returns the engine to post in. */
    public Engine engine() {
        return space.engine();
    }

    /** Posts a constraint in the engine, and returns true, as {@link ConstraintProvider#post} should then. */
    public boolean post(Constraint constraint) {
        engine().post(constraint);
        return true;
    }

    /** Returns its annotations. */
    public List<Annotation> annotations() {
        return annotations;
    }

    /** Tells whether it has an annotation. {@code domain} and {@code bounds} match their longer names too. */
    public boolean isAnnotated(String name) {
        for (Annotation annotation : annotations) {
            if (annotation.name().equals(name) || annotation.name().equals(name + "_propagation")) {
                return true;
            }
        }
        return false;
    }

    /** Returns a variable of any sort. */
    public <V extends Variable> V variable(int index, Class<V> type) {
        return type.cast(asVariable(index, arguments[index]));
    }

    /** Returns one element of an array of variables of any sort. */
    public <V extends Variable> V variable(int index, int element, Class<V> type) {
        return type.cast(asVariable(index, element(index, element)));
    }

    /** Returns an array of variables of any sort. */
    public <V extends Variable> List<V> variables(int index, Class<V> type) {
        List<V> variables = new ArrayList<>(length(index));
        for (int i = 0; i < length(index); i++) {
            variables.add(variable(index, i, type));
        }
        return variables;
    }

    private Variable asVariable(int index, Object argument) {
        if (argument instanceof Variable variable) {
            return variable;
        }
        if (argument instanceof Boolean truth) {
            return new BoolVar(engine(), truth ? Atoms.TRUE : Atoms.FALSE); // so that it needs no Boolean domain
        }
        return space.domain(signature().parameters().get(index).sort()).constant(space, argument);
    }

    /** Returns an integer variable. */
    public IntVar intVar(int index) {
        return variable(index, IntVar.class);
    }

    /** Returns a fresh array of integer variables. */
    public IntVar[] intVars(int index) {
        IntVar[] variables = new IntVar[length(index)];
        for (int i = 0; i < variables.length; i++) {
            variables[i] = variable(index, i, IntVar.class);
        }
        return variables;
    }

    /** Returns a Boolean variable. */
    public BoolVar boolVar(int index) {
        return variable(index, BoolVar.class);
    }

    /** Returns a fresh array of Boolean variables. */
    public BoolVar[] boolVars(int index) {
        return variables(index, BoolVar.class).toArray(new BoolVar[0]);
    }

    /** Returns the atom of a Boolean variable. */
    public long atom(int index) {
        return boolVar(index).atom();
    }

    /** Returns the atoms of an array of Boolean variables. */
    public long[] atoms(int index) {
        return BoolVar.atoms(boolVars(index));
    }

    /** Returns the argument that is, or holds, the variable to define; -1 when the call is to be posted. */
    public int definedArgument() {
        for (int index = 0; index < arguments.length; index++) {
            if (arguments[index] == UNDEFINED || undefinedIn(index) >= 0) {
                return index;
            }
        }
        return -1;
    }

    /** Returns where the variable to define is within its array; -1 if it is not in one. */
    public int definedElement() {
        int index = definedArgument();
        return index < 0 ? -1 : undefinedIn(index);
    }

    private int undefinedIn(int index) {
        return arguments[index] instanceof Object[] array ? Arrays.asList(array).indexOf(UNDEFINED) : -1;
    }
}
