package org.pithsolver.flatzinc;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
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

/** Writes a model as FlatZinc. An array that several constraints share is written once. */
final class Printer {
    /** A set with holes is listed, as the standard wants, up to this size; a larger one is a union of ranges. */
    private static final long MOST_LISTED = 100_000;

    private final FlatModel model;
    private final List<Output> outputs;
    private final Appendable out;
    private final Names lexicon = new Names();
    private final Set<String> taken = new HashSet<>();
    private final Map<Term, String> names = new IdentityHashMap<>();

    Printer(FlatModel model, List<Output> outputs, Appendable out) {
        this.model = model;
        this.outputs = outputs;
        this.out = out;
    }

    void print() throws IOException {
        List<Term> shared = survey();
        List<String> outputNames = new ArrayList<>();
        for (Output output : outputs) {
            outputNames.add(claim(output.name()));
        }
        // Outputs keep their order: while they follow the variables' order, they are those variables' declarations.
        int inline = 0;
        for (FlatVar variable : model.variables()) {
            boolean isOutput = inline < outputs.size()
                    && outputs.get(inline).value().equals(variable)
                    && outputs.get(inline).name().equals(variable.name());
            names.put(variable, isOutput ? outputNames.get(inline++) : claim(variable.name()));
        }
        declareArrays(shared, true);
        for (int i = 0, next = 0; i < model.variables().size(); i++) {
            FlatVar variable = model.variables().get(i);
            boolean isOutput = next < inline && outputs.get(next).value().equals(variable);
            next += isOutput ? 1 : 0;
            variable(variable, isOutput);
        }
        declareArrays(shared, false);
        for (int i = inline; i < outputs.size(); i++) {
            output(outputs.get(i), outputNames.get(i));
        }
        for (FlatConstraint constraint : model.constraints()) {
            out.append("constraint ").append(callable(constraint.name()));
            list("(", constraint.arguments(), ")");
            annotations(constraint.annotations());
            out.append(";\n");
        }
        solve();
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
                taken.add(annotation.name());
                reserve(annotation.arguments());
            } else if (term instanceof TermArray) {
                reserve(TermArray.elementsOf(term));
            }
        }
    }

    /** Returns a legal name that nothing else has, as near as may be to a wish. */
    private String claim(String wish) {
        String stem = wish;
        if (!lexicon.isPlain(wish)) {
            StringBuilder legal = new StringBuilder();
            for (int i = 0; i < Math.min(wish.length(), Lexer.LONGEST_WORD / 2); i++) {
                legal.append(Lexer.continuesName(wish.charAt(i)) ? wish.charAt(i) : '_');
            }
            stem = lexicon.isPlain(legal.toString()) ? legal.toString() : "x_" + legal;
        }
        String name = stem;
        for (int suffix = taken.size(); !taken.add(name); suffix++) {
            name = stem + "_" + suffix;
        }
        return name;
    }

    private String callable(String name) {
        if (lexicon.isCallable(name)) {
            return name;
        }
        throw new ModelException("FlatZinc does not allow the name '" + name + "'");
    }

    private void variable(FlatVar variable, boolean isOutput) throws IOException {
        Sort sort = variable.sort();
        if (!List.of(Sort.INT, Sort.BOOL, Sort.SET, Floats.SORT).contains(sort)) {
            throw new ModelException(variable.location(), "FlatZinc has no variables of sort " + sort);
        }
        Object domain = model.domainOf(variable);
        out.append("var ");
        if (domain == null || domain instanceof Boolean) {
            out.append(sort.name());
        } else {
            out.append(sort.equals(Sort.SET) ? "set of " : "");
            value(domain);
        }
        out.append(": ").append(names.get(variable));
        out.append(isOutput ? " :: output_var" : "");
        out.append(model.isIntroduced(variable) ? " :: var_is_introduced" : "");
        out.append(domain instanceof Boolean ? " = " + domain : "").append(";\n");
    }

    private void declareArrays(List<Term> arrays, boolean constant) throws IOException {
        for (Term array : arrays) {
            if (array instanceof IntArray == constant) {
                String name = claim("array_" + taken.size());
                out.append(arrayType(array, !constant)).append(name).append(" = ");
                term(array);
                out.append(";\n");
                names.put(array, name);
            }
        }
    }

    private static String arrayType(Term array, boolean variable) {
        Sort sort = array instanceof TermArray terms && terms.size() > 0 ? Declarations.sortOf(terms.get(0)) : Sort.INT;
        return "array [1.." + Declarations.lengthOf(array) + "] of " + (variable ? "var " : "") + sort + ": ";
    }

    private void output(Output output, String name) throws IOException {
        if (output.indexSets().isEmpty()) {
            out.append("var " + Declarations.sortOf(output.value()) + ": " + name + " :: output_var = ");
            term(output.value());
        } else {
            List<Term> ranges = new ArrayList<>();
            for (IntSet indexSet : output.indexSets()) {
                ranges.add(Constant.of(indexSet));
            }
            out.append(arrayType(output.value(), true)).append(name);
            list(" :: output_array([", ranges, "]) = ");
            list("[", TermArray.elementsOf(output.value()), "]");
        }
        out.append(";\n");
    }

    private void solve() throws IOException {
        out.append("solve");
        annotations(model.search());
        @Nullable Term objective = model.objective();
        if (objective == null) {
            out.append(" satisfy");
        } else {
            out.append(model.goal() == Goal.MAXIMIZE ? " maximize " : " minimize ");
            term(objective);
        }
        out.append(";\n");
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
            out.append(i == 0 ? "" : ",");
            term(terms.get(i));
        }
        out.append(close);
    }

    private void term(Term term) throws IOException {
        String name = names.get(term);
        if (name != null) {
            out.append(name);
        } else if (term instanceof Constant constant) {
            value(constant.value());
        } else if (term instanceof Annotation annotation) {
            out.append(callable(annotation.name()));
            if (!annotation.arguments().isEmpty()) {
                list("(", annotation.arguments(), ")");
            }
        } else if (term instanceof FlatVar) {
            throw new ModelException("the variable '" + term + "' belongs to another model");
        } else {
            list("[", TermArray.elementsOf(term), "]");
        }
    }

    private void value(Object value) throws IOException {
        if (value instanceof IntSet set) {
            integers(set);
        } else if (value instanceof List<?> ends) {
            out.append(ends.isEmpty() ? "1.0..0.0" : "");
            for (int i = 0; i < ends.size(); i++) {
                out.append(i == 0 ? "" : i % 2 == 0 ? " union " : "..");
                value(ends.get(i));
            }
        } else if (value instanceof String text) {
            string(text);
        } else if (value instanceof Double real && real.isInfinite()) {
            out.append(real < 0 ? "-infinity" : "infinity");
        } else if (value instanceof Long || value instanceof Boolean || value instanceof Double) {
            out.append(value.toString());
        } else {
            throw new ModelException("FlatZinc cannot spell the value " + value);
        }
    }

    private void integers(IntSet set) throws IOException {
        if (set.isEmpty()) {
            out.append("1..0");
        } else if (set.rangeCount() > 1 && set.size() <= MOST_LISTED) {
            list("{", TermArray.elementsOf(new IntArray(set.toArray())), "}");
        } else {
            for (int range = 0; range < set.rangeCount(); range++) {
                out.append(range == 0 ? "" : " union ").append(set.low(range) + ".." + set.high(range));
            }
        }
    }

    private void string(String text) throws IOException {
        out.append('"');
        for (int i = 0; i < text.length(); i++) {
            int escape = "\"\\\n\r\t".indexOf(text.charAt(i));
            if (escape >= 0) {
                out.append('\\').append("\"\\nrt".charAt(escape));
            } else {
                out.append(text.charAt(i));
            }
        }
        out.append('"');
    }
}
