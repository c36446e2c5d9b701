package org.pithsolver.model;

import static org.pithsolver.model.Exprs.all;
import static org.pithsolver.model.Exprs.any;
import static org.pithsolver.model.Exprs.constant;
import static org.pithsolver.model.Exprs.element;
import static org.pithsolver.model.Exprs.ifThenElse;
import static org.pithsolver.model.Exprs.max;
import static org.pithsolver.model.Exprs.min;
import static org.pithsolver.model.Exprs.sum;
import static org.pithsolver.model.Exprs.weightedSum;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.pithsolver.api.flat.IntSet;

/** A relation on two small integers and a Boolean, with its meaning in plain Java. */
record Sample(Model base, BoolExpr relation, Meaning meaning) {
    interface Meaning {
        boolean holds(long x, long y, boolean b);
    }

    /** Returns samples that have every operator between them, and the negation of each. */
    static Stream<Sample> each() {
        Model model = new Model();
        IntExpr p = model.intVar("x", -3, 3);
        IntExpr q = model.intVar("y", -2, 3);
        BoolExpr r = model.boolVar("b");
        BiFunction<BoolExpr, Meaning, Sample> of = (relation, meaning) -> new Sample(model, relation, meaning);
        long[] squares = {0, 1, 4};
        return Stream.of(
                        of.apply(p.times(2).minus(q.plus(1)).lt(r), (x, y, b) -> 2 * x - y - 1 < (b ? 1 : 0)),
                        of.apply(p.times(-2).le(3).and(q.times(2).ne(3)), (x, y, b) -> x >= -1),
                        of.apply(q.plus(p).minus(p).gt(p), (x, y, b) -> y > x),
                        of.apply(
                                weightedSum(new int[] {2, -3}, new IntExpr[] {p, q})
                                        .eq(1),
                                (x, y, b) -> 2 * x - 3 * y == 1),
                        of.apply(p.times(q).eq(q.abs()), (x, y, b) -> x * y == Math.abs(y)),
                        of.apply(p.pow(3).ge(q.pow(2)), (x, y, b) -> x * x * x >= y * y),
                        of.apply(p.div(q).eq(-1), (x, y, b) -> y != 0 && x / y == -1),
                        of.apply(p.mod(q).le(0).or(r), (x, y, b) -> b || (y != 0 && x % y <= 0)),
                        of.apply(p.div(q).pow(0).eq(1), (x, y, b) -> y != 0),
                        of.apply(q.eq(0).and(p.div(q).ge(0).not()), (x, y, b) -> y == 0),
                        of.apply(min(p, q).eq(max(p, r, constant(-1))), (x, y, b) -> x <= y && x >= (b ? 1 : 0)),
                        of.apply(element(squares, q).gt(p), (x, y, b) -> y >= 0 && y <= 2 && y * y > x),
                        of.apply(element(new IntExpr[] {q, r}, p).eq(1), (x, y, b) -> x == 0 ? y == 1 : x == 1 && b),
                        of.apply(ifThenElse(r, p.div(q), p).ge(1), (x, y, b) -> b ? y != 0 && x / y >= 1 : x >= 1),
                        of.apply(
                                sum(p.eq(1), q.eq(1), r).eq(2),
                                (x, y, b) -> b ? (x == 1) != (y == 1) : x == 1 && y == 1),
                        of.apply(r.iff(p.lt(q)).xor(q.eq(2)), (x, y, b) -> (b == x < y) != (y == 2)),
                        of.apply(r.implies(p.in(IntSet.of(-2, 0, 3))), (x, y, b) -> !b || x == -2 || x == 0 || x == 3),
                        of.apply(
                                any(all(r, p.ge(q)), p.between(1, 2).named("n")),
                                (x, y, b) -> (b && x >= y) || x == 1 || x == 2),
                        of.apply(all(r, p.eq(r), q.ne(p), q.ne(-1)), (x, y, b) -> b && x == 1 && Math.abs(y) != 1))
                .flatMap(sample -> Stream.of(
                        sample, of.apply(sample.relation.not(), (x, y, b) -> !sample.meaning.holds(x, y, b))));
    }

    /** Returns a model that requires the relation. */
    Model model() {
        Model model = base.copy();
        model.add(relation);
        return model;
    }

    /** Returns each assignment of x, y and b. */
    static Stream<List<Object>> points() {
        return Range.of(-3, 3).stream()
                .flatMap(x -> Range.of(-2, 3).stream()
                        .flatMap(y -> Stream.of(false, true).map(b -> List.<Object>of((long) x, (long) y, b))));
    }

    boolean holdsAt(List<Object> point) {
        return meaning.holds((Long) point.get(0), (Long) point.get(1), (Boolean) point.get(2));
    }

    static Assignment assign(Model model, List<Object> values) {
        return new Evaluation(model.branch(), model.variables(), values.toArray());
    }

    @Override
    public String toString() {
        return relation.toString();
    }
}
