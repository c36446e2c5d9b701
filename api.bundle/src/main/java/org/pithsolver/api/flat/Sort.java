package org.pithsolver.api.flat;

import org.jspecify.annotations.Nullable;

/** A kind of variable, named as MiniZinc names its type. A new sort needs only a new name and a domain service. */
public final class Sort {
    /** Integers. Values are {@link Long}s, and a declared domain is an {@link IntSet}. */
    public static final Sort INT = new Sort("int");

    /** Booleans. Values are {@link Boolean}s, and a declared domain is the value, if it is known. */
    public static final Sort BOOL = new Sort("bool");

    /** Sets of integers. Values are {@link IntSet}s, and a declared domain is the set of possible elements. */
    public static final Sort SET = new Sort("set of int");

    private final String name;

    private Sort(String name) {
        this.name = name;
    }

    /** Returns the sort with a name. */
    public static Sort named(String name) {
        return switch (name) {
            case "int" -> INT;
            case "bool" -> BOOL;
            case "set of int" -> SET;
            default -> new Sort(name);
        };
    }

    /** Returns the name. */
    public String name() {
        return name;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Sort sort && name.equals(sort.name);
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }

    @Override
    public String toString() {
        return name;
    }
}
