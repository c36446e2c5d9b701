package org.pithsolver.systest.random;

import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.pithsolver.api.flat.Annotation;
import org.pithsolver.api.flat.FlatModel;
import org.pithsolver.api.flat.FlatVar;
import org.pithsolver.api.flat.Sort;

/** Writes a model much as FlatZinc would, for the report of a fault. */
final class ModelText {
    private ModelText() {}

    static String of(FlatModel model) {
        StringJoiner text = new StringJoiner(";\n", "", ";\n");
        for (FlatVar variable : model.variables()) {
            Object domain = model.domainOf(variable);
            String type = domain == null
                    ? variable.sort().name()
                    : (variable.sort().equals(Sort.SET) ? "set of " : "") + domain;
            text.add("var " + type + ": " + variable + (model.isOutput(variable) ? " :: output_var" : "")
                    + (model.isIntroduced(variable) ? " :: var_is_introduced" : ""));
        }
        model.constraints().forEach(c -> text.add("constraint " + c + annotations(c.annotations())));
        text.add("solve" + annotations(model.search()) + " "
                + model.goal().name().toLowerCase(Locale.ROOT)
                + (model.objective() == null ? "" : " " + model.objective()));
        return text.toString();
    }

    private static String annotations(List<Annotation> annotations) {
        return annotations.stream().map(annotation -> " :: " + annotation).collect(Collectors.joining());
    }
}
