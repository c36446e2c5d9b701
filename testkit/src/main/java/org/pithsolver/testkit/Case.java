package org.pithsolver.testkit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.pithsolver.api.flat.Annotation;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.api.flat.Sort;
import org.pithsolver.api.flat.Term;
import org.pithsolver.kernel.Atoms;

/**
 * One random use of a constraint, which a generator fills in: it draws operands and numbers, and passes them to {@link
 * #args}. A drawn operand may be a range, a domain with holes, a view or a constant; in a third of the cases it may also
 * repeat an earlier one.
 */
public final class Case {
    private static final long[] LANDMARKS = {Atoms.MAX_VALUE, Atoms.MAX_VALUE, Atoms.MAX_VALUE, 1 << 30, 46_341, 0, 0};
    private static final long[] SCALES = {1, 1, -1, -1, -1, 2, -2, 3};

    private final SplittableRandom random;
    private final boolean repeats;
    private final boolean wide;
    private final List<Operand> drawn = new ArrayList<>();
    private boolean nearLimits;

    final List<Unknown> unknowns = new ArrayList<>();
    final List<Argument> arguments = new ArrayList<>();
    final List<Annotation> annotations = new ArrayList<>();
    final List<Claim> claims = new ArrayList<>();
    boolean rationed;

    Case(long seed) {
        random = new SplittableRandom(seed);
        repeats = oneIn(3);
        wide = oneIn(5);
    }

    /**
     * Appends arguments. Each is an {@link Operand}, an integer, a Boolean, an {@link IntSet}, or an array or a list of
     * those.
     */
    public Case args(Object... more) {
        for (Object argument : more) {
            arguments.add(Argument.of(argument));
        }
        return this;
    }

    /** Appends one argument, which is an array. */
    public Case args(Operand[] array) {
        arguments.add(Argument.of(array));
        return this;
    }

    /** Annotates the constraint, for instance with {@code domain}. */
    public Case annotate(String name, Term... terms) {
        annotations.add(Annotation.of(name, terms));
        return this;
    }

    /** Claims a consistency in this case only, as {@link ConstraintCheck#consistency} does for all. */
    public Case claim(Consistency level, int... argumentIndices) {
        claims.add(new Claim(level, argumentIndices));
        return this;
    }

    // Numbers

    /** Says that some filter skips runs on purpose, so that running it again may prune more. */
    public Case rationed() {
        rationed = true;
        return this;
    }

    /** Returns the source of all randomness in this case. */
    public SplittableRandom random() {
        return random;
    }

    /** Returns true about once in some number of calls. */
    public boolean oneIn(int calls) {
        return random.nextInt(calls) == 0;
    }

    /** Returns a number from one to another, inclusive. */
    public int between(int low, int high) {
        return (int) random.nextLong(low, high + 1L);
    }

    /** Returns some numbers from one to another, inclusive. */
    public long[] integers(int count, long low, long high) {
        long[] numbers = new long[count];
        Arrays.setAll(numbers, i -> random.nextLong(low, high + 1));
        return numbers;
    }

    /** Returns a subset of a short range, which may be empty. */
    public IntSet subset(long low, long high) {
        return IntSet.of(LongStream.rangeClosed(low, high)
                .filter(value -> random.nextBoolean())
                .toArray());
    }

    /** Returns a number that is close to zero, to a limit of the integers, or to a limit's square root or half. */
    public long wideNumber() {
        nearLimits = true;
        long size = Math.min(Atoms.MAX_VALUE, LANDMARKS[random.nextInt(LANDMARKS.length)] + between(-2, 1));
        return random.nextBoolean() ? size : -size;
    }

    // Integers

    /** Returns an integer operand within -4..4. */
    public Operand intVar() {
        return intVar(-4, 4);
    }

    /** Returns an integer operand within a short range. */
    public Operand intVar(long low, long high) {
        if (repeats && oneIn(3)) {
            Operand earlier = earlier(Sort.INT);
            if (earlier != null) {
                Operand again = oneIn(3) ? earlier.affine(oneIn(2) ? 1 : -1, between(-1, 1)) : earlier;
                if (again.values().stream().allMatch(value -> (Long) value >= low && (Long) value <= high)) {
                    return again;
                }
            }
        }
        if (oneIn(12)) {
            return Operand.constant(Sort.INT, random.nextLong(low, high + 1));
        }
        if (low <= 0 && high >= 1 && oneIn(high - low > 1 ? 16 : 3)) {
            return remember(freshBool().indicator());
        }
        long[] values = someValues(low, high);
        return remember(oneIn(4) ? viewOnto(values) : newInt(IntSet.of(values)));
    }

    private long[] someValues(long low, long high) {
        long from = oneIn(2) ? low : random.nextLong(low, low + (high - low) * 2 / 3 + 1);
        long to = oneIn(2) ? high : random.nextLong(Math.min(from + 1, high), high + 1);
        boolean holes = oneIn(3);
        return LongStream.rangeClosed(from, to)
                .filter(value -> !holes || value == from || value == to || random.nextBoolean())
                .toArray();
    }

    private Operand viewOnto(long[] values) {
        long scale = SCALES[random.nextInt(SCALES.length)];
        long offset = values[random.nextInt(values.length)] + scale * between(-3, 3);
        long[] base = Arrays.stream(values)
                .filter(value -> (value - offset) % scale == 0)
                .map(value -> (value - offset) / scale)
                .toArray();
        return newInt(IntSet.of(base)).affine(scale, offset);
    }

    /** Returns some integer operands within -4..4. */
    public Operand[] intVars(int count) {
        return many(count, this::intVar);
    }

    /** Returns some integer operands within a short range. */
    public Operand[] intVars(int count, long low, long high) {
        return many(count, () -> intVar(low, high));
    }

    /** Returns an integer operand with a few {@linkplain #wideNumber wide numbers}. The provider may refuse the case. */
    public Operand wideInt() {
        long anchor = wideNumber();
        IntSet values = IntSet.range(Math.max(-Atoms.MAX_VALUE, anchor - 1), Math.min(Atoms.MAX_VALUE, anchor + 1));
        for (int more = between(0, 3); more > 0; more--) {
            values = values.union(IntSet.of(wideNumber()));
        }
        Operand variable = newInt(values);
        return remember(oneIn(4) ? variable.affine(-1, 0) : variable);
    }

    /** Returns {@link #intVar()}, except that a fifth of the cases mostly get {@link #wideInt()}. */
    public Operand anyInt() {
        return wide && !oneIn(4) ? wideInt() : intVar();
    }

    /** Returns a new integer variable with just these values: no view, constant or repeat. */
    public Operand newInt(IntSet values) {
        return newVariable(Sort.INT, values, Unknown.elementsOf(values));
    }

    // Booleans

    /** Returns a Boolean operand. It may be negated, or an atom of an integer. */
    public Operand boolVar() {
        if (repeats && oneIn(3)) {
            Operand earlier = earlier(oneIn(3) ? Sort.INT : Sort.BOOL);
            if (earlier != null) {
                return earlier.sort().equals(Sort.INT) ? atomOf(earlier) : oneIn(2) ? earlier.not() : earlier;
            }
        }
        return oneIn(12) ? Operand.constant(Sort.BOOL, random.nextBoolean()) : remember(freshBool());
    }

    private Operand freshBool() {
        Operand bool = oneIn(6) ? atomOf(newInt(IntSet.range(-1, between(1, 2)))) : newBool();
        return oneIn(4) ? bool.not() : bool;
    }

    private Operand atomOf(Operand integer) {
        List<Object> values = integer.values();
        long value = (Long) values.get(values.size() == 1 ? 0 : between(1, values.size() - 1));
        return oneIn(2) ? integer.atLeast(value) : integer.equalTo(value);
    }

    /** Returns some Boolean operands. */
    public Operand[] boolVars(int count) {
        return many(count, this::boolVar);
    }

    /** Returns a new Boolean variable: no view, constant or repeat. */
    public Operand newBool() {
        return newVariable(Sort.BOOL, null, List.of(false, true));
    }

    // Sets and other sorts

    /** Returns a set operand whose elements lie within a range of a few values. */
    public Operand setVar(long low, long high) {
        if (repeats && oneIn(3)) {
            Operand earlier = earlier(Sort.SET);
            IntSet range = IntSet.range(low, high);
            if (earlier != null
                    && earlier.values().stream()
                            .allMatch(value -> ((IntSet) value).minus(range).isEmpty())) {
                return earlier;
            }
        }
        if (oneIn(10)) {
            return Operand.constant(Sort.SET, subset(low, high));
        }
        return remember(newSet(low > high || oneIn(20) ? IntSet.EMPTY : IntSet.of(someValues(low, high))));
    }

    /** Returns some set operands. */
    public Operand[] setVars(int count, long low, long high) {
        return many(count, () -> setVar(low, high));
    }

    /** Returns a new set variable with just these possible elements. */
    public Operand newSet(IntSet elements) {
        return newVariable(Sort.SET, elements, Unknown.subsetsOf(elements));
    }

    /** Returns a new variable of any sort whose domain is installed. */
    public Operand newVariable(Sort sort, Object declared, SortValues values) {
        return newVariable(sort, declared, values.within(declared));
    }

    /** Returns an array of operands. */
    public Operand[] many(int count, Supplier<Operand> draw) {
        Operand[] operands = new Operand[count];
        Arrays.setAll(operands, i -> draw.get());
        return operands;
    }

    private Operand newVariable(Sort sort, @Nullable Object declared, List<?> values) {
        Unknown unknown = new Unknown(unknowns.size(), sort, declared, values);
        unknowns.add(unknown);
        return Operand.of(unknown);
    }

    private Operand remember(Operand operand) {
        drawn.add(operand);
        return operand;
    }

    private @Nullable Operand earlier(Sort sort) {
        List<Operand> fitting =
                drawn.stream().filter(operand -> operand.sort().equals(sort)).toList();
        return fitting.isEmpty() ? null : fitting.get(random.nextInt(fitting.size()));
    }

    boolean isNearLimits() {
        return nearLimits;
    }

    /** Narrows the largest domains until there are few enough assignments, or none can be narrowed. */
    void shrinkTo(long assignments) {
        while (unknowns.stream().mapToDouble(u -> u.values().size()).reduce(1, (a, b) -> a * b) > assignments) {
            Unknown largest = unknowns.stream()
                    .filter(Unknown::canShrink)
                    .max(Comparator.comparingInt(u -> u.values().size()))
                    .orElse(null);
            if (largest == null) {
                return;
            }
            largest.shrink(random);
        }
    }
}
