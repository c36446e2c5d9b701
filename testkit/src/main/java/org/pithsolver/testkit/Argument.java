package org.pithsolver.testkit;

import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.api.flat.Sort;
import org.pithsolver.api.service.Arguments;
import org.pithsolver.api.service.Signature;

/** One argument of a case: an operand, or an array of them. */
record Argument(List<Operand> operands, boolean isArray) {
    static Argument of(Object given) {
        List<?> elements;
        if (given instanceof long[] numbers) {
            elements = Arrays.stream(numbers).boxed().toList();
        } else if (given instanceof int[] numbers) {
            elements = Arrays.stream(numbers).boxed().toList();
        } else if (given instanceof boolean[] truths) {
            elements =
                    IntStream.range(0, truths.length).mapToObj(i -> truths[i]).toList();
        } else if (given instanceof Object[] array) {
            elements = Arrays.asList(array);
        } else if (given instanceof List<?> list) {
            elements = list;
        } else {
            return new Argument(List.of(operandOf(given)), false);
        }
        return new Argument(elements.stream().map(Argument::operandOf).toList(), true);
    }

    private static Operand operandOf(Object given) {
        if (given instanceof Operand operand) {
            return operand;
        }
        if (given instanceof Long || given instanceof Integer) {
            return Operand.constant(Sort.INT, ((Number) given).longValue());
        }
        if (given instanceof Boolean || given instanceof IntSet) {
            return Operand.constant(given instanceof Boolean ? Sort.BOOL : Sort.SET, given);
        }
        throw new IllegalArgumentException(
                "an argument cannot be a " + given.getClass().getSimpleName() + ": " + given);
    }

    /** Returns a signature that some arguments fit, for a constraint that has no provider. */
    static Signature signatureFor(String name, List<Argument> arguments) {
        StringJoiner declaration = new StringJoiner(", ", name + "(", ")");
        for (Argument argument : arguments) {
            Sort sort = argument.operands.isEmpty()
                    ? Sort.INT
                    : argument.operands.get(0).sort();
            declaration.add((argument.isArray ? "array[int] of var " : "var ") + sort + ": a");
        }
        return Signature.of(declaration.toString());
    }

    /** Lays arguments out as {@link Arguments} keeps them, with each operand replaced. */
    static Object[] layOut(List<Argument> arguments, Function<Operand, Object> replace) {
        Object[] laid = new Object[arguments.size()];
        for (int i = 0; i < laid.length; i++) {
            List<Operand> operands = arguments.get(i).operands;
            Object[] elements = new Object[operands.size()];
            for (int j = 0; j < elements.length; j++) {
                elements[j] = replace.apply(operands.get(j));
            }
            laid[i] = arguments.get(i).isArray ? elements : elements[0];
        }
        return laid;
    }

    boolean fits(Signature.Parameter parameter) {
        return isArray == parameter.isArray()
                && operands.stream()
                        .allMatch(operand -> operand.sort().equals(parameter.sort())
                                && (parameter.isVariable() || operand.unknown() == null));
    }

    @Override
    public String toString() {
        return isArray ? operands.toString() : operands.get(0).toString();
    }
}
