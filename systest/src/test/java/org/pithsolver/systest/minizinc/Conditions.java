package org.pithsolver.systest.minizinc;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pithsolver.systest.random.Statement;
import org.pithsolver.systest.random.Truth;

/**
 * Checks constraints under each {@link Statement} through MiniZinc. All go into one model, each on variables of its own,
 * since a compilation takes longer than a small solve.
 */
public final class Conditions {
    private static final Pattern DECLARED = Pattern.compile(": (\\w+)( =|;)");

    private final StringBuilder items = new StringBuilder(Observed.DECLARATIONS);
    private final StringBuilder observations = new StringBuilder();
    private final List<Case> cases = new ArrayList<>();
    private int observed;

    private record Case(String text, Statement statement, Truth truth, int first, int count) {}

    /** Adds a constraint on some variables, which the declarations make. */
    public void add(String declarations, List<String> variables, String constraint, Truth truth) {
        List<String> names = new ArrayList<>(List.of("condition"));
        for (Matcher declared = DECLARED.matcher(declarations); declared.find(); ) {
            names.add(declared.group(1));
        }
        Pattern anyName = Pattern.compile("\\b(" + String.join("|", names) + ")\\b");
        for (Statement statement : Statement.values()) {
            if (statement.countSolutions(truth) == 0) {
                continue; // MiniZinc might see that, and drop the whole model
            }
            String renamed = "$1_" + cases.size();
            List<String> shown = new ArrayList<>(variables);
            String text = declarations + "constraint " + written(statement, constraint) + ";\n";
            if (statement.hasCondition()) {
                shown.add("condition");
                text = "var bool: condition;\n" + text;
            }
            items.append(anyName.matcher(text).replaceAll(renamed));
            observations.append(
                    anyName.matcher(Observed.annotations(observed, shown)).replaceAll(renamed));
            cases.add(new Case(text, statement, truth, observed, shown.size()));
            observed += shown.size();
        }
    }

    private static String written(Statement statement, String constraint) {
        return switch (statement) {
            case IMPLIED -> "condition -> (" + constraint + ")";
            case NEGATED -> "not (" + constraint + ")";
            case REIFIED -> "condition <-> (" + constraint + ")";
        };
    }

    /** Compiles and solves them all, with learning on and off by turns. */
    public void check(Workshop workshop, String includes) throws IOException {
        Observed model = new Observed(workshop.withPith(includes + items + "solve" + observations + " satisfy;\n")
                .result());
        for (int i = 0; i < cases.size(); i++) {
            Case next = cases.get(i);
            boolean learning = i % 2 == 0;
            next.statement.check(
                    next.truth,
                    model.solutions(workshop.services, learning, next.first, next.count),
                    "with learning " + (learning ? "on" : "off") + ":\n" + next.text);
        }
    }
}
