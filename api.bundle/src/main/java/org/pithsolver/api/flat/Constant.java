package org.pithsolver.api.flat;

import org.jspecify.annotations.Nullable;

/** A known value of some sort, or a string in an annotation. */
public final class Constant implements Term {
    /** The Boolean true. */
    public static final Constant TRUE = new Constant(Sort.BOOL, true);

    /** The Boolean false. */
    public static final Constant FALSE = new Constant(Sort.BOOL, false);

    private final Sort sort;
    private final Object value;

    private Constant(Sort sort, Object value) {
        this.sort = sort;
        this.value = value;
    }

    /** Returns an integer. */
    public static Constant of(long value) {
        return new Constant(Sort.INT, value);
    }

    /** Returns a Boolean. */
    public static Constant of(boolean value) {
        return value ? TRUE : FALSE;
    }

    /** Returns a set of integers. */
    public static Constant of(IntSet value) {
        return new Constant(Sort.SET, value);
    }

    /** Returns an immutable value of any sort, in the form that the sort's domain uses. */
    public static Constant of(Sort sort, Object value) {
        return new Constant(sort, value);
    }

    /** Returns the sort. */
    public Sort sort() {
        return sort;
    }

    /** Returns the value. */
    public Object value() {
        return value;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Constant constant && sort.equals(constant.sort) && value.equals(constant.value);
    }

    @Override
    public int hashCode() {
        return value.hashCode();
    }

    @Override
    public String toString() {
        return value.toString();
    }
}
