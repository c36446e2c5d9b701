package org.pithsolver.command;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.pithsolver.api.flat.FlatConstraint;
import org.pithsolver.api.flat.FlatModel;
import org.pithsolver.api.flat.FlatVar;
import org.pithsolver.api.flat.ModelException;
import org.pithsolver.api.flat.Sort;
import org.pithsolver.api.flat.Term;
import org.pithsolver.command.source.OutputNames;
import org.pithsolver.flatzinc.FlatZinc;
import org.pithsolver.flatzinc.Output;
import org.pithsolver.kernel.Atoms;

/** Says, in the model's own names, that a proof may rest on the range given to a variable with no declared bounds. */
final class RangeWarning {
    private static final String NOT_COVERED = ". The proof does not cover values beyond that range.";

    private final FlatModel model;
    private final List<Output> outputs;
    private final boolean isUnseen;

    /** Prepares for a file. If the user never sees it, a place costs a compilation, and a known name goes without. */
    RangeWarning(FlatZinc file, boolean isUnseen) {
        this.model = file.model();
        this.outputs = file.outputs();
        this.isUnseen = isUnseen;
    }

    /** Returns the warning for a solve that cut this variable, or none if the constraints keep every integer in range. */
    Optional<ModelException> about(FlatVar truncated) {
        if (!truncated.sort().equals(Sort.INT)) {
            return Optional.of(undeclared(truncated));
        }
        ImpliedBounds bounds = new ImpliedBounds(model);
        Predicate<FlatVar> mayPass = x -> x.sort().equals(Sort.INT) && model.domainOf(x) == null && !bounds.fits(x);
        for (Output output : outputs) {
            for (Term value : OutputNames.valuesOf(output)) {
                if (value instanceof FlatVar variable && mayPass.test(variable)) {
                    return Optional.of(undeclared(variable));
                }
            }
        }
        List<FlatVar> suspects = model.variables().stream().filter(mayPass).toList();
        for (FlatVar variable : suspects) {
            if (!model.isIntroduced(variable) && !variable.name().startsWith(OutputNames.MADE_UP)) {
                return Optional.of(undeclared(variable));
            }
        }
        return suspects.stream()
                .findFirst()
                .map(x -> isUnseen && !model.isIntroduced(x) ? undeclared(x) : intermediate(x));
    }

    private ModelException undeclared(FlatVar variable) {
        String name = new OutputNames(outputs).of(variable.name()).orElse(variable.name());
        return new ModelException(
                isUnseen && !name.startsWith(OutputNames.MADE_UP) ? null : variable.location(),
                "'" + name + "' has no declared bounds, so it was given the widest range of its sort, "
                        + variable.sort() + NOT_COVERED);
    }

    private ModelException intermediate(FlatVar variable) {
        return new ModelException(
                variable.location(),
                "an unnamed integer" + useOf(variable) + " has no known bounds, so it was held to ±" + Atoms.MAX_VALUE
                        + NOT_COVERED + " Narrower domains for the variables that it depends on may bound it.");
    }

    private String useOf(FlatVar variable) {
        for (FlatConstraint constraint : model.constraints()) {
            boolean[] isUsed = {false};
            constraint.forEachVariable(other -> isUsed[0] |= other.equals(variable));
            if (isUsed[0]) {
                return " in " + constraint.name();
            }
        }
        return "";
    }
}
