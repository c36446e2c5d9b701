package org.pithsolver.api.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.pithsolver.api.flat.FlatConstraint;
import org.pithsolver.api.flat.FlatVar;
import org.pithsolver.api.flat.Term;
import org.pithsolver.api.flat.TermArray;

/** Puts a constraint on other variables. */
public final class Renaming {
    private Renaming() {}

    /** Returns a constraint with each variable of its arguments replaced. */
    public static FlatConstraint of(FlatConstraint constraint, UnaryOperator<FlatVar> renaming) {
        List<Term> arguments = of(constraint.arguments(), renaming);
        return new FlatConstraint(constraint.name(), arguments, constraint.annotations(), constraint.location());
    }

    private static List<Term> of(List<Term> terms, UnaryOperator<FlatVar> renaming) {
        List<Term> renamed = new ArrayList<>(terms.size());
        for (Term term : terms) {
            if (term instanceof TermArray) {
                renamed.add(new TermArray(of(TermArray.elementsOf(term), renaming)));
            } else {
                renamed.add(term instanceof FlatVar variable ? renaming.apply(variable) : term);
            }
        }
        return renamed;
    }
}
