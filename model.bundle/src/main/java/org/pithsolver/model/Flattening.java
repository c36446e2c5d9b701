package org.pithsolver.model;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.pithsolver.api.flat.FlatModel;
import org.pithsolver.api.flat.FlatVar;
import org.pithsolver.api.flat.Goal;
import org.pithsolver.api.flat.ModelException;
import org.pithsolver.api.flat.Term;

/**
 * A model as a {@link FlatModel}, and the map from one to the other: what a solver is built on. Equal subexpressions
 * share one variable. More can be flattened into it later, and taken back again. It is for one thread at a time.
 *
 * <p>A call that throws {@link ModelException} leaves it as it was.
 */
public final class Flattening {
    private final Model model;
    private final FlatBuilder builder = new FlatBuilder();
    private final List<FlatVar> flatVariables = new ArrayList<>();
    private final TermFlattener terms;
    private List<Expr> variables = List.of();

    private Flattening(Model model, Predicate<String> provided, Runnable pulse) {
        builder.pulse = pulse;
        this.model = model;
        this.terms = new TermFlattener(builder, flatVariables, provided);
        declareNewVariables();
        for (BoolExpr constraint : model.constraints()) {
            pulse.run();
            require(constraint);
        }
        Optional<Expr> objective = model.objective();
        if (objective.isPresent()) {
            require(Logic.guarded(Logic.TRUE, objective.get()));
            Term term = define(objective.get());
            if (model.goal() == Goal.MINIMIZE) {
                builder.flat.minimize(term);
            } else {
                builder.flat.maximize(term);
            }
        }
        builder.pulse = null;
    }

    /** Flattens a model into FlatZinc's builtins and the constraints that it names itself. */
    public static Flattening of(Model model) {
        return of(model, name -> false);
    }

    /**
     * Flattens a model, and simplifies it with other constraints too.
     *
     * @param provided tells whether a constraint that is no builtin can be used
     */
    public static Flattening of(Model model, Predicate<String> provided) {
        return of(model, provided, () -> {});
    }

    /**
     * As {@link #of(Model, Predicate)}, under a limit.
     *
     * @param pulse is run at each constraint that this call makes, and throws to end it
     */
    public static Flattening of(Model model, Predicate<String> provided, Runnable pulse) {
        return new Flattening(model, provided, pulse);
    }

    /** Returns the flat model, which this goes on changing. Its output variables are the model's. */
    public FlatModel flatModel() {
        return builder.flat;
    }

    /** Takes in the variables that the model has made since it was flattened. */
    public void declareNewVariables() {
        if (variables.size() == model.variables().size()) {
            return;
        }
        Set<Expr> introduced = new HashSet<>(model.introduced());
        variables = List.copyOf(model.variables());
        for (Expr variable : variables.subList(flatVariables.size(), variables.size())) {
            FlatVar flat =
                    builder.flat.newVariable(variable.sort(), variable.head.domain(), variable.head.name(), null);
            flatVariables.add(flat);
            if (introduced.contains(variable)) {
                builder.flat.markIntroduced(flat);
            } else {
                builder.flat.markOutput(flat);
            }
        }
    }

    /** Requires one more relation of the flat model. The model itself does not change. */
    public void add(BoolExpr constraint) {
        check(constraint);
        atomically(() -> {
            require(constraint);
            return constraint;
        });
    }

    /**
     * Returns the variable or constant that equals an expression, and defines it if it is new. That excludes no solution.
     *
     * @throws ModelException if the expression is not a relation and can be without a value
     */
    public Term term(Expr expression) {
        check(expression);
        BoolExpr guard = expression.head.guard();
        if (guard != null) {
            throw new ModelException(Printer.brief(expression) + " has a value only if " + Printer.brief(guard)
                    + "; use a variable that equals it");
        }
        return expression.isVariable() ? define(expression) : atomically(() -> define(expression));
    }

    /**
     * Returns a Boolean variable or constant that makes a relation hold when it is true, and can be true whenever the
     * relation holds: what to assume. That excludes no solution.
     */
    public Term condition(BoolExpr relation) {
        check(relation);
        return atomically(() -> {
            try {
                return terms.relations.conditions.sufficient(relation);
            } catch (ArithmeticException overflow) {
                throw tooLarge(relation);
            }
        });
    }

    private void check(Expr expression) {
        Declaration newest = expression.newest;
        if (newest != null && !model.branch().holds(newest, variables.size())) {
            throw new ModelException("the variable '" + newest.name + "' is not in the model that is being solved");
        }
    }

    private void require(BoolExpr constraint) {
        try {
            terms.relations.require(constraint, List.of());
        } catch (ArithmeticException overflow) {
            throw tooLarge(constraint);
        } catch (ModelException fault) {
            throw constraint.kind() == Kind.NAMED
                    ? new ModelException("in the constraint '" + constraint.name() + "', " + fault.problem())
                    : fault;
        }
    }

    private Term define(Expr expression) {
        try {
            return terms.term(expression);
        } catch (ArithmeticException overflow) {
            throw tooLarge(expression);
        }
    }

    private static ModelException tooLarge(Expr expression) {
        return new ModelException(Printer.brief(expression) + " is out of range: a coefficient passes 64 bits");
    }

    private <T> T atomically(Supplier<T> work) {
        Runnable rollback = checkpoint();
        try {
            return work.get();
        } catch (ModelException fault) {
            rollback.run();
            throw fault;
        }
    }

    /** Returns an action that takes back all that is flattened from now on. Run such actions latest first. */
    public Runnable checkpoint() {
        int mark = builder.mark();
        int variableCount = builder.flat.variables().size();
        int constraintCount = builder.flat.constraints().size();
        List<Expr> declared = variables;
        return () -> {
            flatVariables.subList(declared.size(), flatVariables.size()).clear();
            variables = declared;
            builder.forgetSince(mark);
            builder.flat.truncate(variableCount, constraintCount);
        };
    }

    /** Returns an immutable assignment of the model's variables, from the values of their flat ones. */
    public Assignment assignment(Function<FlatVar, Object> valueOf) {
        Object[] values = new Object[variables.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = valueOf.apply(flatVariables.get(i));
        }
        return new Evaluation(model.branch(), variables, values);
    }
}
