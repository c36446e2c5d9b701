package org.pithsolver.api.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.pithsolver.api.flat.Annotation;
import org.pithsolver.api.flat.Constant;
import org.pithsolver.api.flat.FlatConstraint;
import org.pithsolver.api.flat.FlatModel;
import org.pithsolver.api.flat.FlatVar;
import org.pithsolver.api.flat.Goal;
import org.pithsolver.api.flat.IntArray;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.api.flat.ModelException;
import org.pithsolver.api.flat.Sort;
import org.pithsolver.api.flat.Term;
import org.pithsolver.api.flat.TermArray;

/**
 * Writes a flat model as FlatZinc. The caller declares each variable, and any arrays and outputs, under names of its
 * choice, and then calls {@link #finish}.
 */
public final class FlatZincWriter {
    private static final List<String> SORTS = List.of(Sort.INT.name(), Sort.BOOL.name(), Sort.SET.name(), "float");

    private final FlatModel model;
    private final FlatZincStyle style;
    private final Appendable out;
    private final FlatZincValues values;
    private final Map<Term, String> names = new IdentityHashMap<>();

    /** Makes a writer that has written nothing yet. */
    public FlatZincWriter(FlatModel model, FlatZincStyle style, Appendable out) {
        this.model = model;
        this.style = style;
        this.out = out;
        values = new FlatZincValues(style, out);
    }

    /** Declares a variable. */
    public void variable(String name, FlatVar variable, boolean isOutput) throws IOException {
        Sort sort = variable.sort();
        if (!SORTS.contains(sort.name()) && style.refusesOtherSorts()) {
            throw new ModelException(variable.location(), "FlatZinc has no variables of sort " + sort);
        }
        Object domain = model.domainOf(variable);
        out.append("var ");
        if (domain == null || domain instanceof Boolean) {
            out.append(sort.name());
        } else {
            out.append(sort.equals(Sort.SET) ? "set of " : "");
            values.write(domain);
        }
        out.append(": ").append(name);
        out.append(isOutput ? " :: output_var" : "");
        out.append(model.isIntroduced(variable) ? " :: var_is_introduced" : "");
        out.append(domain instanceof Boolean ? " = " + domain : "").append(";\n");
        names.put(variable, name);
    }

    /** Declares an array, which from then on is written by its name. */
    public void array(String name, Sort elements, Term array) throws IOException {
        List<Term> terms = TermArray.elementsOf(array);
        arrayType(terms.size(), (array instanceof IntArray ? "" : "var ") + elements);
        list(name + " = [", terms, "];\n");
        names.put(array, name);
    }

    /** Declares an output: an array if it has index sets, and otherwise a single value. */
    public void output(String name, Sort sort, List<IntSet> indexSets, Term value) throws IOException {
        if (indexSets.isEmpty()) {
            list("var " + sort + ": " + name + " :: output_var = ", List.of(value), ";\n");
            return;
        }
        List<Term> ranges = new ArrayList<>();
        for (IntSet indexSet : indexSets) {
            ranges.add(Constant.of(indexSet));
        }
        List<Term> terms = TermArray.elementsOf(value);
        arrayType(terms.size(), "var " + sort);
        list(name + " :: output_array([", ranges, "]) = ");
        list("[", terms, "];\n");
    }

    private void arrayType(int length, String element) throws IOException {
        out.append("array [1.." + length + "] of " + element + ": ");
    }

    /** Writes the constraints and the solve item. */
    public void finish() throws IOException {
        for (FlatConstraint constraint : model.constraints()) {
            style.checkCallable(constraint.name());
            list("constraint " + constraint.name() + "(", constraint.arguments(), ")");
            annotations(constraint.annotations());
            out.append(";\n");
        }
        out.append("solve");
        annotations(model.search());
        Term objective = model.objective();
        if (objective == null) {
            out.append(" satisfy;\n");
        } else {
            list(model.goal() == Goal.MAXIMIZE ? " maximize " : " minimize ", List.of(objective), ";\n");
        }
    }

    private void annotations(List<Annotation> annotations) throws IOException {
        for (Annotation annotation : annotations) {
            out.append(" :: ");
            term(annotation);
        }
    }

    private void list(String open, List<Term> terms, String close) throws IOException {
        out.append(open);
        for (int i = 0; i < terms.size(); i++) {
            out.append(i == 0 ? "" : style.separator());
            term(terms.get(i));
        }
        out.append(close);
    }

    private void term(Term term) throws IOException {
        String name = names.get(term);
        if (name != null) {
            out.append(name);
        } else if (term instanceof Constant constant) {
            values.write(constant.value());
        } else if (term instanceof Annotation annotation) {
            style.checkCallable(annotation.name());
            out.append(annotation.name());
            if (!annotation.arguments().isEmpty()) {
                list("(", annotation.arguments(), ")");
            }
        } else if (term instanceof FlatVar) {
            throw new ModelException("the variable '" + term + "' belongs to another model");
        } else {
            list("[", TermArray.elementsOf(term), "]");
        }
    }
}
