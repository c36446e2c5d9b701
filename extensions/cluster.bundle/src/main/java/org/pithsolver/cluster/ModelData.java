package org.pithsolver.cluster;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pithsolver.api.flat.Annotation;
import org.pithsolver.api.flat.Constant;
import org.pithsolver.api.flat.FlatConstraint;
import org.pithsolver.api.flat.FlatModel;
import org.pithsolver.api.flat.FlatVar;
import org.pithsolver.api.flat.Goal;
import org.pithsolver.api.flat.IntArray;
import org.pithsolver.api.flat.Sort;
import org.pithsolver.api.flat.Term;
import org.pithsolver.api.flat.TermArray;

/** A flat model as {@link Data}. An array that several constraints share is sent once. Locations stay behind. */
final class ModelData {
    private final Map<Term, Long> numbers = new IdentityHashMap<>();
    private final List<Term> arrays = new ArrayList<>();

    private ModelData() {}

    static List<Object> write(FlatModel model) {
        ModelData writer = new ModelData();
        List<Object> variables = new ArrayList<>();
        for (FlatVar x : model.variables()) {
            List<Object> domain =
                    Optional.ofNullable(model.domainOf(x)).stream().toList();
            variables.add(List.of(x.sort().name(), domain, x.name(), model.isOutput(x), model.isIntroduced(x)));
        }
        List<Object> constraints = new ArrayList<>();
        for (FlatConstraint constraint : model.constraints()) {
            constraints.add(List.of(
                    constraint.name(), writer.write(constraint.arguments()), writer.write(constraint.annotations())));
        }
        List<Object> search = writer.write(model.search());
        List<Object> objective =
                writer.write(Optional.ofNullable(model.objective()).stream().toList());
        return List.of(variables, constraints, search, objective, model.goal() == Goal.MAXIMIZE);
    }

    private List<Object> write(List<? extends Term> terms) {
        List<Object> data = new ArrayList<>();
        for (Term term : terms) {
            data.add(write(term));
        }
        return data;
    }

    /** A variable is its index, and an array that was sent before is the complement of its number. */
    private Object write(Term term) {
        if (term instanceof FlatVar variable) {
            return (long) variable.index();
        }
        if (term instanceof Constant constant) {
            return List.of("c", constant.sort().name(), constant.value());
        }
        if (term instanceof Annotation annotation) {
            return List.of("a", annotation.name(), write(annotation.arguments()));
        }
        Long known = numbers.get(term);
        if (known != null) {
            return ~known;
        }
        Object data = term instanceof IntArray integers
                ? List.of("i", Arrays.stream(integers.toArray()).boxed().toList())
                : List.of("t", write(TermArray.elementsOf(term)));
        numbers.put(term, (long) numbers.size());
        return data;
    }

    static FlatModel read(List<Object> data) {
        ModelData reader = new ModelData();
        FlatModel model = new FlatModel();
        for (Object item : Data.list(data.get(0))) {
            List<Object> fields = Data.list(item);
            Object domain = Data.list(fields.get(1)).stream().findFirst().orElse(null);
            FlatVar variable =
                    model.newVariable(Sort.named((String) fields.get(0)), domain, (String) fields.get(2), null);
            if ((Boolean) fields.get(3)) {
                model.markOutput(variable);
            }
            if ((Boolean) fields.get(4)) {
                model.markIntroduced(variable);
            }
        }
        for (Object item : Data.list(data.get(1))) {
            List<Object> fields = Data.list(item);
            List<Term> arguments = reader.terms(fields.get(1), model);
            model.add(new FlatConstraint(
                    (String) fields.get(0), arguments, reader.annotations(fields.get(2), model), null));
        }
        model.setSearch(reader.annotations(data.get(2), model));
        reader.terms(data.get(3), model).forEach((Boolean) data.get(4) ? model::maximize : model::minimize);
        return model;
    }

    private List<Annotation> annotations(Object data, FlatModel model) {
        return terms(data, model).stream().map(Annotation.class::cast).toList();
    }

    private List<Term> terms(Object data, FlatModel model) {
        List<Term> terms = new ArrayList<>();
        for (Object item : Data.list(data)) {
            terms.add(term(item, model));
        }
        return terms;
    }

    private Term term(Object data, FlatModel model) {
        if (data instanceof Long) {
            int index = Data.index(data);
            return index >= 0 ? model.variables().get(index) : arrays.get(~index);
        }
        List<Object> fields = Data.list(data);
        return switch ((String) fields.get(0)) {
            case "c" -> Constant.of(Sort.named((String) fields.get(1)), fields.get(2));
            case "a" -> new Annotation((String) fields.get(1), terms(fields.get(2), model));
            case "i" ->
                keep(new IntArray(Data.list(fields.get(1)).stream()
                        .mapToLong(Long.class::cast)
                        .toArray()));
            default -> keep(new TermArray(terms(fields.get(1), model)));
        };
    }

    private Term keep(Term array) {
        arrays.add(array);
        return array;
    }
}
