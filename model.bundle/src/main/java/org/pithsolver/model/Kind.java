package org.pithsolver.model;

/** The kinds of node in an expression. */
enum Kind {
    VARIABLE("variable"),
    CONSTANT("constant"),
    ARRAY("array"),
    SUM("+"),
    TIMES("*"),
    DIV("div"),
    MOD("mod"),
    ABS("abs"),
    MIN("min"),
    MAX("max"),
    ELEMENT("element"),
    IF("if"),
    EQ("="),
    NE("!="),
    LE("<="),
    LT("<"),
    AND("and"),
    OR("or"),
    NOT("not"),
    /** A relation, and the name that the user gave it. */
    NAMED("named"),
    /** A relation, and advice to its provider. */
    ANNOTATED("annotated"),
    /** The condition under which one partial function has a value. */
    DEFINED("defined"),
    /** A constraint by name. */
    CALL("call"),
    /** A constraint by name, whose last argument is the value of this node. */
    FUNCTION("function");

    final String symbol;

    Kind(String symbol) {
        this.symbol = symbol;
    }

    boolean isComparison() {
        return this == EQ || this == NE || this == LE || this == LT;
    }

    /** Tells whether the node means the same as its one operand. */
    boolean isWrapper() {
        return this == NAMED || this == ANNOTATED || this == DEFINED;
    }

    boolean compare(long left, long right) {
        return switch (this) {
            case EQ -> left == right;
            case NE -> left != right;
            case LE -> left <= right;
            case LT -> left < right;
            default -> throw new IllegalStateException(this + " is not a comparison");
        };
    }
}
