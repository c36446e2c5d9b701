package org.pithsolver.mip.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.pithsolver.api.flat.Constant;
import org.pithsolver.api.flat.FlatModel;
import org.pithsolver.api.flat.FlatVar;
import org.pithsolver.api.flat.IntArray;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.api.flat.ModelException;
import org.pithsolver.api.flat.Sort;
import org.pithsolver.api.flat.Term;
import org.pithsolver.api.flat.TermArray;

/** The linear model as it grows. A truth value is a {@link Sum} that is 0 or 1 in every solution. */
final class Rows {
    /** A larger multiplier of a truth value would let a solver's tolerance on integrality cancel the row. */
    static final long LARGEST_SWITCH = 10_000_000;

    static final long MOST_VALUES = 10_000;

    final FlatModel model;
    private final Map<FlatVar, FlatVar> bits = new HashMap<>();
    private final Map<FlatVar, Map<Long, Sum>> encodings = new HashMap<>();

    /** Starts from a model with no constraint, whose integers all have domains. */
    Rows(FlatModel model) {
        this.model = model;
    }

    /** Returns an integer or a Boolean, known or not, as a sum. */
    Sum sum(Term term) {
        Object known = term instanceof Constant constant ? constant.value() : model.domainOf((FlatVar) term);
        if (known instanceof Boolean truth) {
            return truth ? Sum.ONE : Sum.ZERO;
        }
        if (term instanceof FlatVar variable) {
            if (known instanceof IntSet values) {
                return values.size() == 1 ? Sum.of(values.min()) : Sum.of(variable);
            }
            return Sum.of(bits.computeIfAbsent(variable, this::newBitOf));
        }
        if (known instanceof Long value) {
            return Sum.of(value);
        }
        throw new ModelException("it takes " + term + ", which is no integer");
    }

    List<Sum> sums(Term array) {
        return TermArray.elementsOf(array).stream().map(this::sum).toList();
    }

    /** Makes a Boolean the same as a 0/1 integer, with no row, unless it is in use already. */
    boolean alias(Term truth, Term bit) {
        if (truth instanceof FlatVar b
                && bit instanceof FlatVar x
                && model.domainOf(b) == null
                && !bits.containsKey(b)
                && IntSet.range(0, 1).equals(model.domainOf(x))) {
            bits.put(b, x);
            model.add("bool2int", b, x);
            return true;
        }
        return false;
    }

    private FlatVar newBitOf(FlatVar truth) {
        FlatVar bit = newVariable(0, 1);
        model.add("bool2int", truth, bit);
        return bit;
    }

    private FlatVar newVariable(long low, long high) {
        FlatVar variable = model.newVariable(Sort.INT, IntSet.range(low, high));
        model.markIntroduced(variable);
        return variable;
    }

    Sum fresh(long low, long high) {
        return low == high ? Sum.of(low) : Sum.of(newVariable(low, high));
    }

    /** Returns truth values of which exactly one holds. */
    List<Sum> oneOf(int count) {
        List<Sum> choices = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            choices.add(fresh(count == 1 ? 1 : 0, 1));
        }
        zero(Sum.total(choices).plus(-1));
        return choices;
    }

    private IntSet domain(FlatVar variable) {
        return (IntSet) Objects.requireNonNull(model.domainOf(variable));
    }

    long max(Sum sum) {
        long max = sum.constant();
        for (Map.Entry<FlatVar, Long> term : sum.terms().entrySet()) {
            IntSet values = domain(term.getKey());
            long end = term.getValue() > 0 ? values.max() : values.min();
            max = Math.addExact(max, Math.multiplyExact(term.getValue(), end));
        }
        return max;
    }

    long min(Sum sum) {
        return Math.negateExact(max(sum.negated()));
    }

    /** Returns the values of what {@link #sum} gave. */
    IntSet values(Sum operand) {
        return operand.terms().isEmpty()
                ? IntSet.of(operand.constant())
                : domain(operand.terms().keySet().iterator().next());
    }

    /** Returns, for each value of what {@link #sum} gave, the truth of its having that value. */
    Map<Long, Sum> encoding(Sum operand) {
        if (operand.terms().isEmpty()) {
            return Map.of(operand.constant(), Sum.ONE);
        }
        return encodings.computeIfAbsent(operand.terms().keySet().iterator().next(), this::encode);
    }

    boolean isEncoded(Sum operand) {
        return encodings.keySet().containsAll(operand.terms().keySet());
    }

    private Map<Long, Sum> encode(FlatVar variable) {
        IntSet domain = domain(variable);
        if (domain.size() > MOST_VALUES) {
            throw new ModelException("'" + variable + "' has more than " + MOST_VALUES + " values to tell apart");
        }
        long[] values = domain.toArray();
        Sum above = Sum.of(variable).plus(-values[0]);
        List<Sum> choices;
        if (domain.max() - domain.min() == 1) {
            choices = List.of(above.not(), above);
        } else {
            requireSwitchable(domain.max() - domain.min());
            choices = oneOf(values.length);
            long[] steps = Arrays.stream(values).map(value -> value - values[0]).toArray();
            zero(Sum.weighted(steps, choices).minus(above));
        }
        Map<Long, Sum> encoding = new LinkedHashMap<>();
        for (int i = 0; i < values.length; i++) {
            encoding.put(values[i], choices.get(i));
        }
        return encoding;
    }

    /** States that a sum is zero. */
    void zero(Sum sum) {
        if (!sum.equals(Sum.ZERO)) {
            add("int_lin_eq", sum);
        }
    }

    /** States that a sum is at most zero. */
    void atMostZero(Sum sum) {
        if (max(sum) > 0) {
            add("int_lin_le", sum);
        }
    }

    /** States that a sum is at most zero where a truth value holds. */
    void atMostZeroIf(Sum truth, Sum sum) {
        long most = max(sum);
        if (truth.equals(Sum.ONE)) {
            atMostZero(sum);
        } else if (min(sum) > 0) {
            zero(truth);
        } else if (most > 0 && !truth.equals(Sum.ZERO)) {
            requireSwitchable(most);
            atMostZero(sum.plus(-most, truth.not()));
        }
    }

    /** States that a sum is zero where a truth value holds. */
    void zeroIf(Sum truth, Sum sum) {
        if (truth.equals(Sum.ONE)) {
            zero(sum);
        } else {
            atMostZeroIf(truth, sum);
            atMostZeroIf(truth, sum.negated());
        }
    }

    /** States that a sum is not zero where a truth value holds. */
    void nonZeroIf(Sum truth, Sum sum) {
        if (min(sum) >= 0) {
            atMostZeroIf(truth, sum.negated().plus(1));
        } else if (max(sum) <= 0) {
            atMostZeroIf(truth, sum.plus(1));
        } else if (!truth.equals(Sum.ZERO)) {
            Sum below = fresh(0, 1);
            atMostZero(below.minus(truth));
            atMostZeroIf(below, sum.plus(1));
            atMostZeroIf(truth.minus(below), sum.negated().plus(1));
        }
    }

    /** States that an operand is in a set where a truth value holds. Each range that it can reach gets a choice. */
    void withinIf(Sum truth, Sum operand, IntSet set) {
        long low = min(operand);
        long high = max(operand);
        IntSet ranges = set.intersect(IntSet.range(low, high));
        if (truth.equals(Sum.ZERO)) {
            return;
        }
        List<Sum> choices = new ArrayList<>();
        long[] rises = new long[ranges.rangeCount()];
        long[] falls = new long[rises.length];
        for (int i = 0; i < rises.length; i++) {
            choices.add(rises.length == 1 ? truth : fresh(0, 1));
            rises[i] = ranges.low(i) - low;
            falls[i] = high - ranges.high(i);
            requireSwitchable(choices.get(i).equals(Sum.ONE) ? 0 : Math.max(rises[i], falls[i]));
        }
        zero(Sum.total(choices).minus(truth));
        atMostZero(Sum.weighted(rises, choices).plus(low).minus(operand));
        atMostZero(Sum.weighted(falls, choices).plus(-high).plus(1, operand));
    }

    private static void requireSwitchable(long multiplier) {
        if (multiplier > LARGEST_SWITCH) {
            throw new ModelException("its variables range over " + multiplier + ", and floating point is not to be"
                    + " trusted beyond " + LARGEST_SWITCH + "; give them tighter bounds");
        }
    }

    private void add(String relation, Sum sum) {
        long[] weights =
                sum.terms().values().stream().mapToLong(Long::longValue).toArray();
        Term variables = new TermArray(List.copyOf(sum.terms().keySet()));
        model.add(relation, new IntArray(weights), variables, Constant.of(Math.negateExact(sum.constant())));
    }
}
