package org.pithsolver.flatzinc;

import java.io.IOException;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.pithsolver.api.flat.Annotation;
import org.pithsolver.api.flat.FlatConstraint;
import org.pithsolver.api.flat.FlatModel;
import org.pithsolver.api.flat.FlatVar;
import org.pithsolver.api.flat.IntArray;
import org.pithsolver.api.flat.Sort;
import org.pithsolver.api.flat.Term;
import org.pithsolver.api.flat.TermArray;
import org.pithsolver.api.internal.FlatZincWriter;

/** Chooses what a written file declares, and in which order. An array that constraints share is declared once. */
final class Layout {
    private final FlatModel model;
    private final List<Output> outputs;
    private final ExactStyle style = new ExactStyle();
    private final FlatZincWriter writer;

    Layout(FlatModel model, List<Output> outputs, Appendable out) {
        this.model = model;
        this.outputs = outputs;
        writer = new FlatZincWriter(model, style, out);
    }

    void write() throws IOException {
        List<Term> shared = survey();
        List<String> outputNames = new ArrayList<>();
        for (Output output : outputs) {
            outputNames.add(style.claim(output.name()));
        }
        // Outputs keep their order: while they follow the variables' order, they are those variables' declarations.
        int inline = 0;
        List<String> names = new ArrayList<>();
        boolean[] isOutput = new boolean[model.variables().size()];
        for (FlatVar variable : model.variables()) {
            isOutput[variable.index()] = inline < outputs.size()
                    && outputs.get(inline).value().equals(variable)
                    && outputs.get(inline).name().equals(variable.name());
            names.add(isOutput[variable.index()] ? outputNames.get(inline++) : style.claim(variable.name()));
        }
        declareArrays(shared, true);
        for (FlatVar variable : model.variables()) {
            writer.variable(names.get(variable.index()), variable, isOutput[variable.index()]);
        }
        declareArrays(shared, false);
        for (int i = inline; i < outputs.size(); i++) {
            Output output = outputs.get(i);
            writer.output(outputNames.get(i), sortIn(output.value()), output.indexSets(), output.value());
        }
        writer.finish();
    }

    /** Keeps the names of annotations from variables, and returns the arrays that occur more than once. */
    private List<Term> survey() {
        List<Term> shared = new ArrayList<>();
        Map<Term, Integer> uses = new IdentityHashMap<>();
        for (FlatConstraint constraint : model.constraints()) {
            reserve(constraint.annotations());
            for (Term argument : constraint.arguments()) {
                if (Declarations.lengthOf(argument) > 0 && uses.merge(argument, 1, Integer::sum) == 2) {
                    shared.add(argument);
                }
            }
        }
        reserve(model.search());
        return shared;
    }

    private void reserve(List<? extends Term> terms) {
        for (Term term : terms) {
            if (term instanceof Annotation annotation) {
                style.reserve(annotation.name());
                reserve(annotation.arguments());
            } else if (term instanceof TermArray) {
                reserve(TermArray.elementsOf(term));
            }
        }
    }

    private void declareArrays(List<Term> arrays, boolean constant) throws IOException {
        for (Term array : arrays) {
            if (array instanceof IntArray == constant) {
                writer.array(style.claimForArray(), sortIn(array), array);
            }
        }
    }

    /** Returns the sort of a single value, or of an array's elements. */
    private static Sort sortIn(Term term) {
        Term first = term instanceof TermArray terms && terms.size() > 0 ? terms.get(0) : term;
        return Objects.requireNonNullElse(Declarations.sortOf(first), Sort.INT);
    }
}
