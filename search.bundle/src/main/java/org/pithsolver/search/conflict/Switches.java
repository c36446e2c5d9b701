package org.pithsolver.search.conflict;

import java.util.ArrayList;
import java.util.List;
import org.pithsolver.api.flat.FlatConstraint;
import org.pithsolver.api.flat.FlatModel;
import org.pithsolver.api.flat.FlatVar;
import org.pithsolver.api.flat.Sort;
import org.pithsolver.api.flat.Term;
import org.pithsolver.api.flat.TermArray;
import org.pithsolver.api.service.Form;

/** A model in which groups of constraints can be turned on, each by a Boolean. */
final class Switches {
    private final FlatModel model;

    /** Starts from the constraints that always hold. */
    Switches(FlatModel background) {
        model = background.copy();
        model.satisfy();
        model.setSearch(List.of());
    }

    FlatModel model() {
        return model;
    }

    /** Adds a group, and returns its switch. */
    FlatVar add(List<FlatConstraint> group) {
        FlatVar on = newBoolean();
        for (FlatConstraint constraint : group) {
            add(constraint, on);
        }
        return on;
    }

    private void add(FlatConstraint constraint, FlatVar on) {
        List<Term> arguments = new ArrayList<>(constraint.arguments());
        String name = constraint.name();
        Form form = Form.of(name);
        if (form == Form.PLAIN || arguments.isEmpty()) {
            name += Form.IMPLIED.suffix();
            arguments.add(on);
        } else {
            // On a Boolean of its own it excludes nothing, so only the tie to the given one needs a switch.
            FlatVar own = newBoolean();
            Term given = arguments.set(arguments.size() - 1, own);
            model.add("bool_clause", new TermArray(own), new TermArray(given, on));
            if (form == Form.REIFIED) {
                model.add("bool_clause", new TermArray(given), new TermArray(own, on));
            }
        }
        model.add(new FlatConstraint(name, arguments, constraint.annotations(), constraint.location()));
    }

    /** Turns a switch on or off for good. */
    void fix(FlatVar on, boolean value) {
        TermArray alone = new TermArray(on);
        TermArray none = new TermArray(List.of());
        model.add("bool_clause", value ? alone : none, value ? none : alone);
    }

    private FlatVar newBoolean() {
        FlatVar variable = model.newVariable(Sort.BOOL, null);
        model.markIntroduced(variable);
        return variable;
    }
}
