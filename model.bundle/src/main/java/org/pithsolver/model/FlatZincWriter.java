package org.pithsolver.model;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.StringJoiner;
import org.pithsolver.api.flat.Annotation;
import org.pithsolver.api.flat.Constant;
import org.pithsolver.api.flat.FlatConstraint;
import org.pithsolver.api.flat.FlatModel;
import org.pithsolver.api.flat.FlatVar;
import org.pithsolver.api.flat.IntArray;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.api.flat.ModelException;
import org.pithsolver.api.flat.Sort;
import org.pithsolver.api.flat.Term;
import org.pithsolver.api.flat.TermArray;

/** Writes a flat model as FlatZinc. A name becomes an identifier of its own: {@code x[2][3]} becomes {@code x_2_3}. */
final class FlatZincWriter {
    /** A set of several ranges can only be written element by element. */
    private static final long LONGEST_LIST = 1 << 20;

    private static final Set<String> RESERVED = Set.of(("ann annotation any array bool case constraint default diff div"
                    + " else elseif endif enum false float function if in include int intersect let list maximize"
                    + " minimize mod not of op opt output par predicate record satisfy set solve string subset superset"
                    + " symdiff test then true tuple type union var where xor")
            .split(" ", -1));

    private final FlatModel model;
    private final Appendable out;
    private final List<String> identifiers = new ArrayList<>();
    private final Set<String> taken = new HashSet<>(RESERVED);

    FlatZincWriter(FlatModel model, Appendable out) {
        this.model = model;
        this.out = out;
    }

    void write() throws IOException {
        for (FlatVar variable : model.variables()) {
            identifiers.add(identifier(variable));
            out.append("var ").append(type(variable)).append(": ").append(text(variable));
            out.append(model.isOutput(variable) ? " :: output_var" : " :: var_is_introduced");
            out.append(model.domainOf(variable) instanceof Boolean known ? " = " + known + ";\n" : ";\n");
        }
        for (FlatConstraint constraint : model.constraints()) {
            out.append("constraint ").append(checked(constraint.name()));
            out.append(list("(", constraint.arguments(), ")"));
            for (Annotation annotation : constraint.annotations()) {
                out.append(" :: ").append(text(annotation));
            }
            out.append(";\n");
        }
        Term objective = model.objective();
        out.append("solve ").append(model.goal().name().toLowerCase(Locale.ROOT));
        out.append(objective == null ? ";\n" : " " + text(objective) + ";\n");
    }

    private String identifier(FlatVar variable) {
        String base = variable.name().replace("]", "").replaceAll("[^A-Za-z0-9_]", "_");
        String name = base.isEmpty() || !Character.isLetter(base.charAt(0)) ? "v" + base : base;
        while (!taken.add(name)) {
            name += "_" + variable.index();
        }
        return name;
    }

    private static String checked(String name) {
        if (!name.matches("[A-Za-z][A-Za-z0-9_]*")) {
            throw new ModelException("'" + name + "' is not a name that FlatZinc can hold");
        }
        return name;
    }

    private String type(FlatVar variable) {
        Object domain = model.domainOf(variable);
        if (domain == null || domain instanceof Boolean) {
            return variable.sort().name();
        }
        return (variable.sort().equals(Sort.SET) ? "set of " : "") + value(domain);
    }

    private String text(Term term) {
        if (term instanceof FlatVar variable) {
            return identifiers.get(variable.index());
        }
        if (term instanceof Constant constant) {
            return value(constant.value());
        }
        if (term instanceof Annotation annotation) {
            List<Term> arguments = annotation.arguments();
            return checked(annotation.name()) + (arguments.isEmpty() ? "" : list("(", arguments, ")"));
        }
        return term instanceof IntArray ? term.toString() : list("[", TermArray.elementsOf(term), "]");
    }

    private String list(String open, List<Term> terms, String close) {
        StringJoiner text = new StringJoiner(", ", open, close);
        terms.forEach(term -> text.add(text(term)));
        return text.toString();
    }

    private static String value(Object value) {
        if (value instanceof String string) {
            String escaped = string.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n");
            return '"' + escaped.replaceAll("\\p{Cntrl}", " ") + '"';
        }
        if (!(value instanceof IntSet set)) {
            return value.toString();
        }
        if (set.rangeCount() == 1) {
            return set.min() + ".." + set.max();
        }
        if (set.size() > LONGEST_LIST) {
            throw new ModelException("FlatZinc would have to list the " + set.size() + " elements of a set with holes");
        }
        StringJoiner text = new StringJoiner(",", "{", "}");
        for (long element : set.toArray()) {
            text.add(Long.toString(element));
        }
        return text.toString();
    }
}
