package org.pithsolver.bool;

import org.pithsolver.api.service.Arguments;

/**
 * The logical relations of FlatZinc. Each is a disjunction or an exclusive or of its operands, some of them negated, or
 * else the negation of one.
 */
enum Connective {
    OR("bool_or", Operands.PAIR),
    AND("bool_and", Operands.PAIR),
    XOR("bool_xor", Operands.PAIR),
    NOT("bool_not", Operands.PAIR),
    NE("bool_ne", Operands.PAIR),
    EQ("bool_eq", Operands.PAIR),
    LE("bool_le", Operands.PAIR),
    LT("bool_lt", Operands.PAIR),
    GE("bool_ge", Operands.PAIR),
    GT("bool_gt", Operands.PAIR),
    CLAUSE("bool_clause", Operands.TWO_ARRAYS),
    ANY("array_bool_or", Operands.ARRAY),
    ALL("array_bool_and", Operands.ARRAY),
    ODD("array_bool_xor", Operands.ARRAY);

    /** The parameters that hold the operands. */
    enum Operands {
        PAIR(2, "var bool: a, var bool: b"),
        ARRAY(1, "array[int] of var bool: as"),
        TWO_ARRAYS(2, "array[int] of var bool: as, array[int] of var bool: bs");

        final int arity;
        final String parameters;

        Operands(int arity, String parameters) {
            this.arity = arity;
            this.parameters = parameters;
        }
    }

    final String constraint;
    final Operands operands;

    Connective(String constraint, Operands operands) {
        this.constraint = constraint;
        this.operands = operands;
    }

    /** Tells whether it rests on an exclusive or, rather than on a disjunction. */
    boolean isParity() {
        return this == XOR || this == NOT || this == NE || this == EQ || this == ODD;
    }

    /** Tells whether it is the negation of what it rests on. */
    boolean isNegated() {
        return this == AND || this == ALL || this == LT || this == GT || this == EQ;
    }

    /** Tells whether the operands in an argument enter the disjunction negated. */
    boolean negates(int argument) {
        return switch (this) {
            case AND, ALL -> true;
            case LE, GT -> argument == 0;
            case GE, LT, CLAUSE -> argument == 1;
            default -> false;
        };
    }

    /** Evaluates it. */
    boolean holds(Arguments values) {
        return switch (this) {
            case OR -> values.bool(0) || values.bool(1);
            case AND -> values.bool(0) && values.bool(1);
            case XOR, NOT, NE -> values.bool(0) != values.bool(1);
            case EQ -> values.bool(0) == values.bool(1);
            case LE -> !values.bool(0) || values.bool(1);
            case LT -> !values.bool(0) && values.bool(1);
            case GE -> values.bool(0) || !values.bool(1);
            case GT -> values.bool(0) && !values.bool(1);
            case CLAUSE -> trueIn(values, 0) > 0 || trueIn(values, 1) < values.length(1);
            case ANY -> trueIn(values, 0) > 0;
            case ALL -> trueIn(values, 0) == values.length(0);
            case ODD -> trueIn(values, 0) % 2 == 1;
        };
    }

    private static int trueIn(Arguments values, int argument) {
        int count = 0;
        for (boolean value : values.bools(argument)) {
            count += value ? 1 : 0;
        }
        return count;
    }
}
