package org.pithsolver.systest.minizinc;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One random MiniZinc model under construction. Its methods return MiniZinc expressions, and declare what they need. */
public final class Draw {
    private final SplittableRandom random;
    private final StringBuilder declarations = new StringBuilder();
    private final Map<String, List<String>> declared = new HashMap<>();
    private final int number;
    private int variables;
    private long assignments = 1;

    Draw(int number, long seed) {
        this.number = number;
        this.random = new SplittableRandom(seed);
    }

    /** Returns a number from one to another, inclusive. */
    public int between(int low, int high) {
        return random.nextInt(low, high + 1);
    }

    /** Returns true about once in some number of calls. */
    public boolean oneIn(int calls) {
        return random.nextInt(calls) == 0;
    }

    /** Returns one of some texts. */
    public String oneOf(String... texts) {
        return texts[random.nextInt(texts.length)];
    }

    /** Returns a length from 2 up to some number; but 0 in the third case of every four, and now and then 1. */
    public int length(int most) {
        return number % 4 == 2 ? 0 : between(number > 3 && oneIn(4) ? 1 : 2, most);
    }

    /** Returns a variable of a type such as {@code set of 1..3}: a new one, or now and then an earlier one. */
    public String variable(String type) {
        List<String> earlier = declared.computeIfAbsent(type, unused -> new ArrayList<>());
        if (!earlier.isEmpty() && number % 2 == 1 && oneIn(4)) {
            return earlier.get(random.nextInt(earlier.size()));
        }
        String name = "v" + variables++;
        declarations.append("var ").append(type).append(": ").append(name).append(";\n");
        earlier.add(name);
        assignments *= sizeOf(type);
        return name;
    }

    /** Returns an integer variable within a range. It may have a hole, or be a constant or an earlier variable. */
    public String intVar(int low, int high) {
        if (oneIn(12)) {
            return "(" + between(low, high) + ")";
        }
        boolean holed = high - low > 1 && oneIn(5);
        return variable(low + ".." + high + (holed ? " diff {" + between(low + 1, high - 1) + "}" : ""));
    }

    /** Returns an array of integer variables, indexed from 1. */
    public String intVars(int count, int low, int high) {
        return list(count, () -> intVar(low, high));
    }

    /** Returns an array of Boolean variables, indexed from 1. */
    public String boolVars(int count) {
        return list(count, () -> variable("bool"));
    }

    /** Returns an array of numbers, indexed from 1. */
    public String integers(int count, int low, int high) {
        return list(count, () -> Integer.toString(between(low, high)));
    }

    /** Returns a subset of a range. */
    public String subset(int low, int high) {
        return IntStream.rangeClosed(low, high)
                .filter(value -> random.nextBoolean())
                .mapToObj(Integer::toString)
                .collect(Collectors.joining(", ", "{", "}"));
    }

    /** Returns an array of any expressions, indexed from 1. */
    public String list(int count, Supplier<String> element) {
        return IntStream.range(0, count).mapToObj(i -> element.get()).collect(Collectors.joining(", ", "[", "]"));
    }

    /** Returns an array of some length with its index set moved, to start at a number. */
    public String from(int first, int count, String array) {
        return "array1d(" + first + ".." + (first + count - 1) + ", " + array + ")";
    }

    /** Adds a whole item, with its semicolon, such as a parameter with a type that an empty array needs. */
    public void declare(String item) {
        declarations.append(item).append('\n');
    }

    private static long sizeOf(String type) {
        if (type.startsWith("set of ")) {
            return 1L << sizeOf(type.substring("set of ".length()));
        }
        String[] parts = type.split(" diff ", -1);
        if (parts.length == 2) {
            return sizeOf(parts[0]) - sizeOf(parts[1]);
        }
        String[] ends = type.split("\\.\\.", -1);
        if (ends.length == 2) {
            return Long.parseLong(ends[1]) - Long.parseLong(ends[0]) + 1;
        }
        return type.equals("bool") ? 2 : type.split(",", -1).length;
    }

    /** Returns the number of ways to give values to all the variables. */
    long assignments() {
        return assignments;
    }

    List<String> variables() {
        return IntStream.range(0, variables).mapToObj(i -> "v" + i).toList();
    }

    String declarations() {
        return declarations.toString();
    }
}
