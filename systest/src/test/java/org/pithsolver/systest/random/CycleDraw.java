package org.pithsolver.systest.random;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.pithsolver.api.flat.Constant;
import org.pithsolver.api.flat.FlatConstraint;
import org.pithsolver.api.flat.FlatModel;
import org.pithsolver.api.flat.FlatVar;
import org.pithsolver.api.flat.IntArray;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.api.flat.Sort;
import org.pithsolver.api.flat.Term;
import org.pithsolver.api.flat.TermArray;
import org.pithsolver.api.service.Form;

/** Draws models in which a few wide variables bound each other, through every kind of constraint that states rules. */
final class CycleDraw {
    private final FlatModel model = new FlatModel();
    private final SplittableRandom random;
    private final List<FlatVar> wide = new ArrayList<>();
    private final FlatVar narrow;
    private final FlatVar flag;

    private CycleDraw(SplittableRandom random) {
        this.random = random;
        int low = random.nextInt(-2, 2);
        narrow = model.newVariable(Sort.INT, IntSet.range(low, low + random.nextInt(1, 4)));
        flag = model.newVariable(Sort.BOOL, null);
        int count = random.nextInt(3, 5);
        for (int i = 0; i < count; i++) {
            int width = count == 3 ? random.nextInt(10, 18) : random.nextInt(6, 9);
            int from = random.nextBoolean() ? random.nextInt(2) : -random.nextInt(width);
            IntSet holes = random.nextInt(5) == 0 ? IntSet.of(from + random.nextInt(width)) : IntSet.EMPTY;
            wide.add(
                    model.newVariable(Sort.INT, IntSet.range(from, from + width).minus(holes)));
        }
    }

    static FlatModel model(Catalogue catalogue, SplittableRandom random) {
        CycleDraw draw = new CycleDraw(random);
        for (int left = random.nextInt(2, 6); left > 0; ) {
            Collections.shuffle(draw.wide, new Random(random.nextLong()));
            FlatConstraint constraint = left % 2 == 0 ? draw.linear() : draw.maybeImplied(draw.other());
            if (catalogue.accepts(draw.model, constraint)) {
                draw.model.add(constraint);
                left--;
            }
        }
        draw.model.variables().forEach(draw.model::markOutput);
        if (random.nextInt(3) == 0) {
            draw.model.minimize(draw.any());
        }
        return draw.model;
    }

    private static FlatConstraint call(String name, Term... arguments) {
        return new FlatConstraint(name, List.of(arguments), List.of(), null);
    }

    private Term any() {
        return random.nextInt(6) == 0 ? narrow : wide.get(random.nextInt(wide.size()));
    }

    private Term small() {
        return random.nextBoolean() ? narrow : Constant.of(random.nextInt(-3, 5));
    }

    private Term length() {
        return random.nextBoolean() ? any() : Constant.of(random.nextInt(4));
    }

    private static TermArray several(int count, Supplier<Term> term) {
        return new TermArray(Stream.generate(term).limit(count).toList());
    }

    private String oneOf(String... names) {
        return names[random.nextInt(names.length)];
    }

    private FlatConstraint linear() {
        List<Term> terms = new ArrayList<>(wide.subList(0, random.nextInt(2, 4)));
        if (random.nextBoolean()) {
            terms.add(narrow);
        }
        long scale = random.nextBoolean() ? 1 : random.nextInt(2, 5);
        long[] weights = new long[terms.size()];
        for (int i = 0; i < weights.length; i++) {
            weights[i] = (i % 2 == 0 ? 1 : -1) * (random.nextInt(4) == 0 ? random.nextInt(1, 5) : scale);
        }
        String name = oneOf("int_lin_le", "int_lin_le", "int_lin_eq");
        Term limit = Constant.of(random.nextInt(-2, 3));
        return random.nextBoolean()
                ? call(name, new IntArray(weights), new TermArray(terms), limit)
                : call(name + oneOf("_reif", "_imp"), new IntArray(weights), new TermArray(terms), limit, flag);
    }

    private FlatConstraint maybeImplied(FlatConstraint plain) {
        if (Form.of(plain.name()) != Form.PLAIN || random.nextInt(3) != 0) {
            return plain;
        }
        List<Term> arguments = new ArrayList<>(plain.arguments());
        arguments.add(flag);
        return call(plain.name() + Form.IMPLIED.suffix(), arguments.toArray(new Term[0]));
    }

    private FlatConstraint other() {
        Term x = wide.get(0);
        Term y = wide.get(1);
        Term z = wide.get(2);
        return switch (random.nextInt(15)) {
            case 0 -> call(oneOf("int_max", "int_min"), x, random.nextBoolean() ? y : small(), z);
            case 1 -> call(oneOf("array_int_maximum", "array_int_minimum"), x, several(3, this::any));
            case 2 -> call("int_abs", x, y);
            case 3, 4 -> call(oneOf("int_times", "int_div", "int_mod", "int_pow"), x, small(), z);
            case 5 -> call(oneOf("int_times", "int_div", "int_mod"), x, y, random.nextBoolean() ? z : small());
            case 6 -> call("array_var_int_element", any(), several(4, this::any), x);
            case 7 ->
                call(oneOf("pith_lex_less_int", "pith_lex_lesseq_int"), several(2, this::any), new TermArray(x, y));
            case 8 -> call("pith_arg_max_int", new TermArray(x, y, z), narrow, Constant.of(0));
            case 9 ->
                call(
                        oneOf("pith_disjunctive", "pith_disjunctive_strict"),
                        new TermArray(x, y),
                        several(2, this::length));
            case 10 ->
                call(
                        "pith_cumulative",
                        new TermArray(x, y, z),
                        several(3, this::length),
                        several(3, this::length),
                        length());
            case 11 -> call("pith_all_equal", new TermArray(x, y));
            case 12 -> call(oneOf("int_eq_reif", "int_lt_reif"), x, y, flag);
            case 13 ->
                call(
                        oneOf("pith_diffn", "pith_diffn_nonstrict"),
                        new TermArray(x, y),
                        several(2, this::small),
                        several(2, this::length),
                        several(2, this::length));
            default -> linear();
        };
    }
}
