package org.pithsolver.command;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.pithsolver.api.flat.Annotation;
import org.pithsolver.api.flat.FlatVar;
import org.pithsolver.api.flat.Sort;
import org.pithsolver.api.flat.Term;
import org.pithsolver.api.flat.TermArray;
import org.pithsolver.api.service.Domain;
import org.pithsolver.api.service.Services;

/** Finds the annotations of a solve item, at any depth, that Pith does not follow. Each is told once. */
final class IgnoredAnnotations {
    private static final Set<String> RESTARTS =
            Set.of("restart_none", "restart_constant", "restart_linear", "restart_geometric", "restart_luby");
    private static final Set<String> VARIABLE_CHOICES = Set.of(
            "input_order",
            "first_fail",
            "anti_first_fail",
            "smallest",
            "largest",
            "smallest_largest",
            "largest_smallest",
            "occurrence",
            "most_constrained",
            "max_regret",
            "dom_w_deg",
            "random_order",
            "random");
    private static final Set<String> VALUE_CHOICES = Set.of(
            "indomain",
            "indomain_min",
            "indomain_max",
            "indomain_middle",
            "indomain_median",
            "indomain_random",
            "indomain_split",
            "indomain_reverse_split",
            "indomain_split_random",
            "indomain_interval",
            "outdomain_min",
            "outdomain_max",
            "outdomain_median",
            "outdomain_random");
    private static final Set<String> FLOAT_VALUE_CHOICES =
            Set.of("indomain_min", "indomain_max", "indomain_split", "indomain_reverse_split");

    private final Services services;
    private final boolean isFree;
    private final Set<String> warnings = new LinkedHashSet<>();
    private String restart = "";
    private boolean branches;

    private IgnoredAnnotations(Services services, boolean isFree) {
        this.services = services;
        this.isFree = isFree;
    }

    /**
     * Returns the warnings.
     *
     * @param isFree whether the user has asked for another search than the model's, and so needs no word about that one
     * @param enumerates whether all the solutions of a satisfaction problem are wanted
     */
    static Set<String> in(List<Annotation> annotations, Services services, boolean isFree, boolean enumerates) {
        IgnoredAnnotations found = new IgnoredAnnotations(services, isFree);
        for (Annotation annotation : annotations) {
            found.read(annotation);
        }
        if (!found.restart.isEmpty() && !found.restart.equals("restart_none") && (enumerates || !found.branches)) {
            found.warnings.add("the annotation '" + found.restart + "' is ignored "
                    + (enumerates ? "while solutions are listed" : "without a search annotation"));
        }
        return found.warnings;
    }

    private void read(Annotation annotation) {
        String name = annotation.name();
        List<Term> arguments = annotation.arguments();
        if ((name.equals("seq_search") || name.equals("warm_start_array")) && arguments.size() == 1) {
            for (Term part : TermArray.elementsOf(arguments.get(0))) {
                if (part instanceof Annotation inner) {
                    read(inner);
                }
            }
        } else if (name.startsWith("mzn_") || name.startsWith("ctx_") || (isFree && isAboutSearch(name))) {
            return;
        } else if (RESTARTS.contains(name)) {
            restart = name;
        } else if (name.equals("goal_hierarchy")) {
            warnings.add("the annotation 'goal_hierarchy' is ignored, so a solution need not be best by its goals");
        } else if (name.endsWith("_search") && isOnVariables(arguments)) {
            readSearch(arguments);
        } else if (!name.equals("warm_start") || arguments.size() != 2) {
            warnings.add("the annotation '" + name + "' is ignored");
        }
    }

    private static boolean isAboutSearch(String name) {
        return name.endsWith("_search")
                || name.startsWith("restart_")
                || name.equals("warm_start")
                || name.equals("relax_and_reconstruct");
    }

    /** The search on any sort has one array, which comes first, and at least two names. */
    private static boolean isOnVariables(List<Term> arguments) {
        int names = 0;
        for (int i = 1; i < arguments.size(); i++) {
            if (arguments.get(i) instanceof TermArray) {
                return false;
            }
            names += arguments.get(i) instanceof Annotation ? 1 : 0;
        }
        return names >= 2 && !(arguments.get(0) instanceof Annotation);
    }

    private void readSearch(List<Term> arguments) {
        for (Term term : TermArray.elementsOf(arguments.get(0))) {
            if (term instanceof FlatVar variable) {
                branches = true;
                readChoices(arguments, variable.sort());
                return;
            }
        }
    }

    private void readChoices(List<Term> arguments, Sort sort) {
        int position = 0;
        for (Term argument : arguments) {
            if (argument instanceof Annotation choice) {
                String name = choice.name();
                if (position == 0 && !VARIABLE_CHOICES.contains(name)) {
                    warnings.add("the choice of variable '" + name + "' is ignored, and "
                            + (name.equals("impact") ? "dom_w_deg" : "input_order") + " is used");
                } else if (position == 1 && !splitsBy(sort, name)) {
                    warnings.add("the choice of value '" + name + "' is ignored for " + sort + " variables");
                } else if (position > 1 && !name.equals("complete")) {
                    warnings.add("the exploration '" + name + "' is ignored, and the search is complete");
                }
                position++;
            }
        }
    }

    /** A plugin's domain may know any name. */
    private boolean splitsBy(Sort sort, String name) {
        if ((sort.name().equals("float") ? FLOAT_VALUE_CHOICES : VALUE_CHOICES).contains(name)) {
            return true;
        }
        for (Domain domain : services.all(Domain.class)) {
            if (domain.sort().equals(sort)) {
                return !services.originOf(domain).startsWith("org.pithsolver.");
            }
        }
        return true;
    }
}
