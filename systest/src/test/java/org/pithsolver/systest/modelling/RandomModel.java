package org.pithsolver.systest.modelling;

import static org.pithsolver.model.Exprs.constant;
import static org.pithsolver.model.Exprs.element;
import static org.pithsolver.model.Exprs.ifThenElse;
import static org.pithsolver.model.Exprs.max;
import static org.pithsolver.model.Exprs.min;
import static org.pithsolver.model.Exprs.sum;
import static org.pithsolver.model.global.Distinct.allDifferent;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.model.BoolExpr;
import org.pithsolver.model.IntExpr;
import org.pithsolver.model.Model;
import org.pithsolver.model.Range;
import org.pithsolver.search.Solution;

/** A small random model, with the meaning of each expression as plain Java, where null is "no value". */
final class RandomModel {
    private static final int INTEGERS = 3;
    private static final int VARIABLES = 5;

    final Model model = new Model();
    final IntExpr[] variables = new IntExpr[VARIABLES];
    final Random random;
    private final List<IntSet> domains = new ArrayList<>();
    private final List<Relation> constraints = new ArrayList<>();
    private final List<Number> earlier = new ArrayList<>();

    record Number(IntExpr expr, Function<List<Long>, Long> value) {}

    record Relation(BoolExpr expr, Predicate<List<Long>> holds) {}

    RandomModel(long seed) {
        random = new Random(seed * 7919);
        for (int i = 0; i < VARIABLES; i++) {
            IntSet domain = i < INTEGERS ? IntSet.of(random.longs(6, -3, 5).toArray()) : IntSet.range(0, 1);
            domains.add(domain);
            variables[i] = i < INTEGERS ? model.intVar("x" + i, domain) : model.boolVar("b" + i);
        }
        for (int count = 1 + random.nextInt(2); count > 0; count--) {
            Relation relation = relation(3);
            constraints.add(relation);
            model.add(relation.expr);
        }
    }

    Set<List<Long>> solutions() {
        Stream<List<Long>> all = Stream.of(List.of());
        for (IntSet domain : domains) {
            all = all.flatMap(start -> Arrays.stream(domain.toArray())
                    .mapToObj(value ->
                            Stream.concat(start.stream(), Stream.of(value)).toList()));
        }
        return all.filter(v -> constraints.stream().allMatch(c -> c.holds.test(v)))
                .collect(Collectors.toSet());
    }

    List<Long> read(Solution solution) {
        return Arrays.stream(solution.get(variables)).boxed().toList();
    }

    Number number(int depth) {
        if (depth == 0 || random.nextInt(6) == 0) {
            long value = random.nextInt(7) - 2;
            int index = random.nextInt(VARIABLES + 2);
            if (index < VARIABLES) {
                return new Number(variables[index], v -> v.get(index));
            }
            return earlier.isEmpty() || random.nextBoolean()
                    ? new Number(constant(value), v -> value)
                    : earlier.get(random.nextInt(earlier.size()));
        }
        Number made = compound(number(depth - 1), number(depth - 1), depth - 1);
        if (Math.max(-made.expr.lowerBound(), made.expr.upperBound()) > 1000) {
            return number(0);
        }
        earlier.add(made);
        return made;
    }

    private Number compound(Number a, Number b, int depth) {
        Number c = number(0);
        Relation test = relation(depth);
        long[] table = random.longs(3, -2, 4).toArray();
        return switch (random.nextInt(14)) {
            case 0 -> both(a.expr.plus(b.expr), a, b, (x, y) -> x + y);
            case 1 -> both(a.expr.minus(b.expr), a, b, (x, y) -> x - y);
            case 2 -> both(a.expr.times(b.expr), a, b, (x, y) -> x * y);
            case 3 -> both(a.expr.div(b.expr), a, b, (x, y) -> y == 0 ? null : x / y);
            case 4 -> both(a.expr.mod(b.expr), a, b, (x, y) -> y == 0 ? null : x % y);
            case 5 -> both(a.expr.abs(), a, a, (x, y) -> Math.abs(x));
            case 6 -> both(min(a.expr, b.expr), a, b, Math::min);
            case 7 -> both(max(a.expr, b.expr, constant(1)), a, b, (x, y) -> Math.max(1, Math.max(x, y)));
            case 8 -> both(element(table, a.expr), a, a, (x, y) -> x < 0 || x > 2 ? null : table[x.intValue()]);
            case 9 ->
                new Number(element(new IntExpr[] {b.expr, c.expr}, a.expr), v -> {
                    Long index = a.value.apply(v);
                    Long[] array = {b.value.apply(v), c.value.apply(v)};
                    boolean defined = index != null && array[0] != null && array[1] != null;
                    return defined && index >= 0 && index <= 1 ? array[index.intValue()] : null;
                });
            case 10 ->
                new Number(ifThenElse(test.expr, a.expr, b.expr), v -> (test.holds.test(v) ? a : b).value.apply(v));
            case 11 -> new Number(test.expr, v -> test.holds.test(v) ? 1L : 0L);
            case 12 -> both(a.expr.pow(2), a, a, (x, y) -> x * x);
            default ->
                new Number(
                        sum(Range.below(9), i -> variables[i % VARIABLES].eq(table[0])),
                        v -> IntStream.range(0, 9)
                                .filter(i -> v.get(i % VARIABLES) == table[0])
                                .count());
        };
    }

    private static Number both(IntExpr expr, Number a, Number b, BiFunction<Long, Long, Long> function) {
        return new Number(expr, v -> {
            Long x = a.value.apply(v);
            Long y = b.value.apply(v);
            return x == null || y == null ? null : function.apply(x, y);
        });
    }

    Relation relation(int depth) {
        if (depth > 0 && random.nextBoolean()) {
            Relation p = relation(depth - 1);
            Relation q = relation(depth - 1);
            return switch (random.nextInt(7)) {
                case 0 -> new Relation(p.expr.and(q.expr), p.holds.and(q.holds));
                case 1 -> new Relation(p.expr.or(q.expr), p.holds.or(q.holds));
                case 2 -> new Relation(p.expr.not(), p.holds.negate());
                case 3 -> new Relation(p.expr.implies(q.expr), p.holds.negate().or(q.holds));
                case 4 -> new Relation(p.expr.iff(q.expr), v -> p.holds.test(v) == q.holds.test(v));
                case 5 -> new Relation(p.expr.named("p").xor(q.expr), v -> p.holds.test(v) != q.holds.test(v));
                default ->
                    new Relation(
                            p.expr.or(q.expr).not().named("n"),
                            p.holds.or(q.holds).negate());
            };
        }
        Number a = number(Math.max(0, depth - 1));
        Number b = number(Math.max(0, depth - 1));
        int flag = INTEGERS + random.nextInt(2);
        IntSet set = IntSet.of(random.longs(4, -2, 4).toArray());
        return switch (random.nextInt(9)) {
            case 0, 1 -> compare(a.expr.eq(b.expr), a, b, Long::equals);
            case 2 -> compare(a.expr.ne(b.expr), a, b, (x, y) -> !x.equals(y));
            case 3 -> compare(a.expr.le(b.expr), a, b, (x, y) -> x <= y);
            case 4 -> compare(a.expr.gt(b.expr), a, b, (x, y) -> x > y);
            case 5 -> compare(a.expr.in(set), a, a, (x, y) -> set.contains(x));
            case 6 -> compare(a.expr.times(-2).ge(b.expr.times(3)), a, b, (x, y) -> -2 * x >= 3 * y);
            case 7 ->
                compare(allDifferent(a.expr, b.expr, constant(1)), a, b, (x, y) -> x != 1 && y != 1 && !x.equals(y));
            default -> new Relation((BoolExpr) variables[flag], v -> v.get(flag) == 1);
        };
    }

    private static Relation compare(BoolExpr expr, Number a, Number b, BiFunction<Long, Long, Boolean> test) {
        Number truth = both(expr, a, b, (x, y) -> test.apply(x, y) ? 1L : 0L);
        return new Relation(expr, v -> Long.valueOf(1).equals(truth.value.apply(v)));
    }
}
