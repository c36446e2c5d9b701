package org.pithsolver.command;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pithsolver.api.flat.Constant;
import org.pithsolver.api.flat.FlatVar;
import org.pithsolver.api.flat.IntArray;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.api.flat.Sort;
import org.pithsolver.api.flat.Term;
import org.pithsolver.api.flat.TermArray;
import org.pithsolver.api.service.Domain;
import org.pithsolver.api.service.Services;
import org.pithsolver.flatzinc.Output;
import org.pithsolver.search.flat.FlatSolution;

/** Spells solutions in FlatZinc's output format. */
final class SolutionFormat {
    private final List<Output> outputs;
    private final Map<Sort, Domain> domains = new HashMap<>();

    SolutionFormat(List<Output> outputs, Services services) {
        this.outputs = outputs;
        for (Domain domain : services.all(Domain.class)) {
            domains.putIfAbsent(domain.sort(), domain);
        }
    }

    /** Returns the text of a solution, separator included. */
    String format(FlatSolution solution) {
        StringBuilder text = new StringBuilder();
        for (Output output : outputs) {
            text.append(output.name()).append(" = ");
            if (output.indexSets().isEmpty()) {
                text.append(format(output.value(), solution));
            } else {
                array(output, solution, text);
            }
            text.append(";\n");
        }
        return text.append("----------\n").toString();
    }

    private void array(Output output, FlatSolution solution, StringBuilder text) {
        text.append("array").append(output.indexSets().size()).append("d(");
        for (IntSet range : output.indexSets()) {
            text.append(range.isEmpty() ? "1..0" : range.min() + ".." + range.max())
                    .append(", ");
        }
        text.append('[');
        if (output.value() instanceof IntArray integers) {
            for (int i = 0; i < integers.size(); i++) {
                text.append(i == 0 ? "" : ", ").append(integers.get(i));
            }
        } else if (output.value() instanceof TermArray terms) {
            for (int i = 0; i < terms.size(); i++) {
                text.append(i == 0 ? "" : ", ").append(format(terms.get(i), solution));
            }
        }
        text.append("])");
    }

    private String format(Term term, FlatSolution solution) {
        return term instanceof FlatVar variable
                ? format(variable.sort(), solution.value(variable))
                : format(((Constant) term).sort(), ((Constant) term).value());
    }

    /** A constant can be printed even though its sort has no domain. */
    private String format(Sort sort, Object value) {
        Domain domain = domains.get(sort);
        return domain == null ? value.toString() : domain.format(value);
    }
}
