package org.pithsolver.testkit;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pithsolver.api.flat.Sort;
import org.pithsolver.api.service.Space;
import org.pithsolver.api.variable.BoolVar;
import org.pithsolver.api.variable.IntVar;
import org.pithsolver.api.variable.Variable;

/** What a {@link Case} passes where a constraint takes a variable: a variable, a view of one, or a constant. */
public final class Operand {
    private enum Kind {
        CONSTANT,
        VARIABLE,
        AFFINE,
        AT_LEAST,
        EQUAL,
        NOT,
        INDICATOR
    }

    private final Kind kind;
    private final Sort sort;
    private final @Nullable Operand source;
    private final @Nullable Unknown unknown;
    private final Object constant;
    private final long factor;

    private Operand(
            Kind kind, Sort sort, @Nullable Operand source, @Nullable Unknown unknown, Object constant, long factor) {
        this.kind = kind;
        this.sort = sort;
        this.source = source;
        this.unknown = unknown;
        this.constant = constant;
        this.factor = factor;
    }

    /** Returns a constant of any sort, in the form that its domain uses. */
    public static Operand constant(Sort sort, Object value) {
        return new Operand(Kind.CONSTANT, sort, null, null, value, 0);
    }

    static Operand of(Unknown unknown) {
        return new Operand(Kind.VARIABLE, unknown.sort(), null, unknown, 0L, 0);
    }

    /** Returns the view {@code scale * this + offset} of an integer. */
    public Operand affine(long scale, long offset) {
        return view(Kind.AFFINE, Sort.INT, Sort.INT, offset, scale);
    }

    /** Returns the Boolean view {@code this >= value} of an integer. */
    public Operand atLeast(long value) {
        return view(Kind.AT_LEAST, Sort.INT, Sort.BOOL, value, 0);
    }

    /** Returns the Boolean view {@code this == value} of an integer. */
    public Operand equalTo(long value) {
        return view(Kind.EQUAL, Sort.INT, Sort.BOOL, value, 0);
    }

    /** Returns the negation of a Boolean, as a view. */
    public Operand not() {
        return view(Kind.NOT, Sort.BOOL, Sort.BOOL, 0, 0);
    }

    /** Returns the 0/1 view of a Boolean. */
    public Operand indicator() {
        return view(Kind.INDICATOR, Sort.BOOL, Sort.INT, 0, 0);
    }

    private Operand view(Kind newKind, Sort from, Sort to, long number, long scale) {
        if (!sort.equals(from)) {
            throw new IllegalArgumentException(this + " is of sort " + sort + ", not " + from);
        }
        Operand view = new Operand(newKind, to, this, unknown, number, scale);
        return unknown == null ? constant(to, view.valueGiven(constant)) : view;
    }

    /** Returns its sort. */
    public Sort sort() {
        return sort;
    }

    /** Returns the values that it can take, without repeats. */
    public List<Object> values() {
        return unknown == null
                ? List.of(constant)
                : unknown.values().stream().map(this::valueGiven).distinct().toList();
    }

    /** Returns the variable behind it, or null for a constant. */
    @Nullable
    Unknown unknown() {
        return unknown;
    }

    boolean isView() {
        return source != null;
    }

    Object valueIn(int[] assignment) {
        return unknown == null ? constant : valueGiven(unknown.values().get(assignment[unknown.index()]));
    }

    /** Returns its value when the variable behind it has a value. */
    Object valueGiven(Object base) {
        Object inner = source == null ? base : source.valueGiven(base);
        return switch (kind) {
            case CONSTANT -> constant;
            case VARIABLE -> inner;
            case AFFINE -> (Object) (factor * (Long) inner + (Long) constant);
            case AT_LEAST -> (Object) ((Long) inner >= (Long) constant);
            case EQUAL -> (Object) inner.equals(constant);
            case NOT -> (Object) !(Boolean) inner;
            case INDICATOR -> (Object) ((Boolean) inner ? 1L : 0L);
        };
    }

    /** Makes its concrete form from that of the variable behind it. */
    Variable realize(Space space, Variable base) {
        Variable inner = source == null ? base : source.realize(space, base);
        return switch (kind) {
            case CONSTANT, VARIABLE -> inner;
            case AFFINE -> ((IntVar) inner).times(factor).plus((Long) constant);
            case AT_LEAST -> new BoolVar(space.engine(), ((IntVar) inner).ge((Long) constant));
            case EQUAL -> new BoolVar(space.engine(), ((IntVar) inner).eq((Long) constant));
            case NOT -> ((BoolVar) inner).not();
            case INDICATOR -> space.indicator(((BoolVar) inner).atom());
        };
    }

    @Override
    public String toString() {
        return switch (kind) {
            case CONSTANT -> constant.toString();
            case VARIABLE -> Objects.requireNonNull(unknown).name();
            case AFFINE -> "(" + factor + "*" + source + ((Long) constant < 0 ? "" : "+") + constant + ")";
            case AT_LEAST -> "[" + source + " >= " + constant + "]";
            case EQUAL -> "[" + source + " = " + constant + "]";
            case NOT -> "not " + source;
            case INDICATOR -> "bool2int(" + source + ")";
        };
    }
}
