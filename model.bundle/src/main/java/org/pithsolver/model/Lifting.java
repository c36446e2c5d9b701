package org.pithsolver.model;

import java.util.ArrayList;
import java.util.List;
import org.pithsolver.api.flat.Annotation;
import org.pithsolver.api.flat.Constant;
import org.pithsolver.api.flat.FlatConstraint;
import org.pithsolver.api.flat.FlatModel;
import org.pithsolver.api.flat.FlatVar;
import org.pithsolver.api.flat.IntArray;
import org.pithsolver.api.flat.Term;
import org.pithsolver.api.flat.TermArray;

/** Flattening as an operator: reads a flat model back as a model that has the original's variables. */
final class Lifting {
    private final List<Expr> variables;

    private Lifting(List<Expr> variables) {
        this.variables = variables;
    }

    static Model flatten(Model model) {
        FlatModel flat = Flattening.of(model).flatModel();
        Model result = model.withoutConstraints();
        List<FlatVar> all = flat.variables();
        for (FlatVar variable : all.subList(model.variables().size(), all.size())) {
            result.introduce(variable.name(), variable.sort(), flat.domainOf(variable));
        }
        Lifting lifting = new Lifting(new ArrayList<>(result.variables()));
        for (FlatConstraint constraint : flat.constraints()) {
            result.add(lifting.lift(constraint));
        }
        Term objective = flat.objective();
        if (objective != null) {
            result.optimize(flat.goal(), lifting.lift(objective));
        }
        return result;
    }

    private BoolExpr lift(FlatConstraint constraint) {
        BoolExpr call = Calls.constraint(
                constraint.name(),
                constraint.arguments().stream().map(this::lift).toArray());
        for (Annotation annotation : constraint.annotations()) {
            call = annotation.arguments().isEmpty()
                    ? call.annotated(annotation.name())
                    : call.named(annotation.arguments().get(0).toString());
        }
        return call;
    }

    private Expr lift(Term term) {
        if (term instanceof FlatVar variable) {
            return variables.get(variable.index());
        }
        if (term instanceof Constant constant) {
            return Calls.constant(constant.sort(), constant.value());
        }
        return term instanceof IntArray values
                ? Calls.array(values)
                : Calls.array(
                        TermArray.elementsOf(term).stream().map(this::lift).toArray(Expr[]::new));
    }
}
