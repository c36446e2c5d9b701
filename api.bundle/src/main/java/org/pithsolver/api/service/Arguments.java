package org.pithsolver.api.service;

import java.util.ArrayList;
import java.util.List;
import org.pithsolver.api.flat.IntArray;
import org.pithsolver.api.flat.IntSet;

/** The arguments of one use of a constraint, read as values. They have been checked against its signature. */
public sealed class Arguments permits Call {
    private final Signature signature;

    /** Each is a value, a variable, an {@link IntArray}, or an {@code Object[]} of values and variables. */
    final Object[] arguments;

    /**
     * Makes arguments, which keep the array.
     *
     * @param arguments for each parameter a value, an {@link IntArray}, or an {@code Object[]} of values
     */
    public Arguments(Signature signature, Object... arguments) {
        this.signature = signature;
        this.arguments = arguments;
    }

    /** Returns the signature that they fit. */
    public final Signature signature() {
        return signature;
    }

    /** Returns the constraint's name. */
    public final String name() {
        return signature.name();
    }

    /** Returns the number of arguments. */
    public final int arity() {
        return arguments.length;
    }

    /** Returns the number of elements of an array. */
    public final int length(int index) {
        return arguments[index] instanceof IntArray array ? array.size() : ((Object[]) arguments[index]).length;
    }

    final Object element(int index, int element) {
        return arguments[index] instanceof IntArray array
                ? Long.valueOf(array.get(element))
                : ((Object[]) arguments[index])[element];
    }

    /** Returns an integer. */
    public final long integer(int index) {
        return (Long) arguments[index];
    }

    /** Returns a fresh array of integers. */
    public final long[] integers(int index) {
        if (arguments[index] instanceof IntArray array) {
            return array.toArray();
        }
        long[] values = new long[length(index)];
        for (int i = 0; i < values.length; i++) {
            values[i] = (Long) element(index, i);
        }
        return values;
    }

    /** Returns a Boolean. */
    public final boolean bool(int index) {
        return (Boolean) arguments[index];
    }

    /** Returns a fresh array of Booleans. */
    public final boolean[] bools(int index) {
        boolean[] values = new boolean[length(index)];
        for (int i = 0; i < values.length; i++) {
            values[i] = (Boolean) element(index, i);
        }
        return values;
    }

    /** Returns a set of integers. */
    public final IntSet set(int index) {
        return (IntSet) arguments[index];
    }

    /** Returns a value of any sort. */
    public final <T> T value(int index, Class<T> type) {
        return type.cast(arguments[index]);
    }

    /** Returns one element of an array of values of any sort. */
    public final <T> T value(int index, int element, Class<T> type) {
        return type.cast(element(index, element));
    }

    /** Returns an array of values of any sort. */
    public final <T> List<T> values(int index, Class<T> type) {
        List<T> values = new ArrayList<>(length(index));
        for (int i = 0; i < length(index); i++) {
            values.add(type.cast(element(index, i)));
        }
        return values;
    }
}
