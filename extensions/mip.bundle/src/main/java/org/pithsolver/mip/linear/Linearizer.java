package org.pithsolver.mip.linear;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.pithsolver.api.flat.FlatConstraint;
import org.pithsolver.api.flat.FlatModel;
import org.pithsolver.api.flat.FlatVar;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.api.flat.Location;
import org.pithsolver.api.flat.ModelException;
import org.pithsolver.api.flat.Sort;
import org.pithsolver.api.service.ModelOperator;
import org.pithsolver.api.service.Services;

/**
 * The operator that leaves only {@code int_lin_le}, {@code int_lin_eq} and {@code bool2int}, with rows for the holes in
 * domains. Each Boolean is fixed or has one {@code bool2int}. It is not registered as a service, since it is no presolve.
 */
public final class Linearizer implements ModelOperator {
    private static final int MOST_NAMED = 8;

    private final Map<String, Rule> rules = new HashMap<>();
    private final Consumer<FlatVar> truncated;

    private record Rule(int arity, boolean isReifiable, Consumer<Use> rewrite) {}

    /** Makes the operator, which tells of a variable that it had to give bounds. */
    public Linearizer(Consumer<FlatVar> truncated) {
        this.truncated = truncated;
        for (String order : List.of("eq", "ne", "le", "lt", "ge", "gt")) {
            relation(2, Relations::compare, "int_" + order, "bool_" + order);
            relation(3, Relations::compare, "int_lin_" + order, "bool_lin_" + order);
        }
        relation(2, Relations::compare, "bool_not");
        relation(2, Relations::member, "set_in");
        relation(2, Relations::clause, "bool_clause");
        relation(2, Relations::or, "bool_or");
        relation(2, Relations::and, "bool_and");
        relation(2, Relations::odd, "bool_xor");
        relation(1, Relations::or, "array_bool_or");
        relation(1, Relations::and, "array_bool_and");
        relation(1, Relations::odd, "array_bool_xor");
        relation(2, Relations::table, "pith_table", "pith_table_bool");
        relation(3, Functions::plus, "int_plus");
        function(2, Relations::same, "bool2int");
        function(3, Functions::element, "array_int_element", "array_var_int_element");
        function(3, Functions::element, "array_bool_element", "array_var_bool_element");
        function(3, Functions::extreme, "int_max", "int_min");
        function(2, Functions::extreme, "array_int_maximum", "array_int_minimum");
        function(2, Functions::abs, "int_abs");
        function(3, Functions::times, "int_times");
        function(3, Functions::divide, "int_div", "int_mod");
        function(1, Functions::allDifferent, "pith_all_different", "pith_all_different_except_0");
        function(3, Functions::count, "pith_count");
        function(5, Functions::knapsack, "pith_knapsack");
    }

    private void relation(int arity, Consumer<Use> rewrite, String... names) {
        for (String name : names) {
            rules.put(name, new Rule(arity, true, rewrite));
        }
    }

    private void function(int arity, Consumer<Use> rewrite, String... names) {
        for (String name : names) {
            rules.put(name, new Rule(arity, false, rewrite));
        }
    }

    private @Nullable Rule ruleFor(String name) {
        Rule rule = rules.get(Use.stemOf(name));
        return rule != null && (rule.isReifiable() || rules.containsKey(name)) ? rule : null;
    }

    /** Tells whether it has a linear form for a constraint. */
    public boolean covers(String name) {
        return ruleFor(name) != null;
    }

    /** Tells whether it takes variables of a sort. */
    public static boolean covers(Sort sort) {
        return sort.equals(Sort.INT) || sort.equals(Sort.BOOL);
    }

    @Override
    public String name() {
        return "linearize";
    }

    @Override
    public FlatModel apply(FlatModel model, Services services, Runnable pulse) {
        requireCovered(model);
        FlatModel tight = Tightening.of(model, services, pulse, truncated);
        if (tight != null) {
            return rewrite(model, tight, pulse);
        }
        FlatModel refuted = model.withoutConstraints();
        for (FlatVar variable : model.variables()) {
            refuted.setDomain(variable, variable.sort().equals(Sort.INT) ? IntSet.of(0) : Boolean.FALSE);
        }
        new Rows(refuted).zero(Sum.ONE);
        return refuted;
    }

    /** Adds the rows of a model's constraints to a model with the same variables, whose integers have bounds. */
    FlatModel rewrite(FlatModel model, FlatModel bounded, Runnable pulse) {
        Rows rows = new Rows(bounded);
        List<FlatConstraint> constraints = new ArrayList<>(model.constraints());
        constraints.sort(Comparator.comparing(constraint -> !constraint.name().equals("bool2int")));
        for (FlatConstraint constraint : constraints) {
            pulse.run();
            Rule rule = Objects.requireNonNull(ruleFor(constraint.name()));
            naming(
                    constraint.location(),
                    constraint.name(),
                    () -> rule.rewrite().accept(Use.of(rows, constraint, rule.arity())));
        }
        for (FlatVar variable : model.variables()) {
            Sum operand = rows.sum(variable);
            if (bounded.domainOf(variable) instanceof IntSet values
                    && values.rangeCount() > 1
                    && !rows.isEncoded(operand)) {
                naming(variable.location(), "the domain of " + variable, () -> rows.withinIf(Sum.ONE, operand, values));
            }
        }
        return bounded;
    }

    private static void naming(@Nullable Location location, String what, Runnable work) {
        try {
            work.run();
        } catch (ModelException e) {
            throw refusal(location, what + ": " + e.problem());
        } catch (ArithmeticException e) {
            throw refusal(location, what + ": its numbers need more than 64 bits");
        }
    }

    private void requireCovered(FlatModel model) {
        List<FlatConstraint> others = model.constraints().stream()
                .filter(constraint -> !covers(constraint.name()))
                .toList();
        if (!others.isEmpty()) {
            List<String> names =
                    others.stream().map(FlatConstraint::name).distinct().toList();
            throw refusal(
                    others.get(0).location(),
                    String.join(", ", names.subList(0, Math.min(MOST_NAMED, names.size())))
                            + (names.size() > MOST_NAMED ? " and others" : ""));
        }
        for (FlatVar variable : model.variables()) {
            if (!covers(variable.sort())) {
                throw refusal(variable.location(), "'" + variable + "', of sort " + variable.sort());
            }
        }
    }

    private static ModelException refusal(@Nullable Location location, String what) {
        return new ModelException(location, "the engine 'mip' cannot linearise " + what);
    }
}
