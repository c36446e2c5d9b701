package org.pithsolver.systest.random;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.api.flat.Sort;
import org.pithsolver.api.service.Signature;

/** Draws values for the arguments of any constraint, from the types in its signature. */
final class ValueDraw {
    private final SplittableRandom random;
    private final int length;
    private final int low;
    private final int high;

    /** Arrays mostly get one common length, since most constraints want that. */
    ValueDraw(SplittableRandom random, int length) {
        this.random = random;
        this.length = length;
        this.low = random.nextInt(3) == 0 ? -2 : random.nextInt(2);
        this.high = Math.max(2, length + random.nextInt(2));
    }

    Object[] argumentsOf(Signature signature) {
        Object[] values = signature.parameters().stream().map(this::argument).toArray();
        switch (signature.name()) {
            case "pith_table", "pith_table_reif" -> values[1] = rows((Object[]) values[0], Sort.INT);
            case "pith_table_bool", "pith_table_bool_reif" -> values[1] = rows((Object[]) values[0], Sort.BOOL);
            case "pith_regular" -> automaton(values);
            case "pith_mdd" -> diagram(values);
            default -> {}
        }
        return values;
    }

    private Object argument(Signature.Parameter parameter) {
        if (!parameter.isArray()) {
            return value(parameter.sort());
        }
        return values(random.nextInt(6) == 0 ? random.nextInt(length + 2) : length, parameter.sort());
    }

    private Object[] values(int count, Sort sort) {
        return Stream.generate(() -> value(sort)).limit(count).toArray();
    }

    Object value(Sort sort) {
        if (sort.equals(Sort.INT)) {
            return random.nextLong(low, high + 1);
        }
        if (sort.equals(Sort.BOOL)) {
            return random.nextBoolean();
        }
        return IntSet.of(LongStream.rangeClosed(Math.max(low, 0), 3)
                .filter(element -> random.nextInt(5) < 2)
                .toArray());
    }

    private Object[] rows(Object[] tuple, Sort sort) {
        Object[] rows = values(tuple.length * random.nextInt(1, 12), sort);
        if (random.nextBoolean()) {
            System.arraycopy(tuple, 0, rows, 0, tuple.length);
        }
        return rows;
    }

    private void automaton(Object[] values) {
        long states = random.nextLong(1, 4);
        values[1] = states;
        values[2] = IntSet.range(low, high);
        values[3] =
                random.longs(states * (high - low + 1), 0, states + 1).boxed().toArray();
        values[4] = 1L;
        values[5] = IntSet.range(random.nextLong(1, states + 1), states);
    }

    /** Node 1 is the root, each later level has two nodes, and node 0 is the end. */
    private void diagram(Object[] values) {
        int depth = ((Object[]) values[0]).length;
        Object[] levels = LongStream.range(1, 2L * depth)
                .map(node -> node / 2 + 1)
                .boxed()
                .toArray();
        long[] from = LongStream.range(2, 2L * levels.length + 2)
                .map(edge -> edge / 2)
                .toArray();
        values[1] = levels;
        values[2] = Arrays.stream(from).boxed().toArray();
        values[3] = values(from.length, Sort.SET);
        values[4] = Arrays.stream(from)
                .map(node -> node / 2 + 1 == depth ? 0 : node / 2 * 2 + 2 + random.nextInt(2))
                .boxed()
                .toArray();
    }
}
