package org.pithsolver.command.explain;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pithsolver.api.flat.Annotation;
import org.pithsolver.api.flat.FlatConstraint;
import org.pithsolver.api.flat.FlatModel;
import org.pithsolver.api.flat.FlatVar;
import org.pithsolver.api.flat.Location;
import org.pithsolver.api.flat.ModelException;
import org.pithsolver.api.flat.Term;
import org.pithsolver.api.flat.TermArray;
import org.pithsolver.command.disk.Disk;
import org.pithsolver.command.library.Items;
import org.pithsolver.flatzinc.FlatZinc;

/**
 * A MiniZinc model, rewritten so that its constraint items can be told apart after flattening. Even with {@code -g},
 * MiniZinc merges variables that are equated, simplifies one constraint by another and stops at a contradiction. So each
 * item becomes {@code constraint guard -> (...)}, about which it can assume nothing.
 */
public final class GuardedModel {
    private static final String FILE = "pith-guarded-model.mzn";
    private static final String GUARDS = "pith_guards";
    private static final Pattern CONSTRAINT = Pattern.compile("constraint\\b\\s*+(::\\s*+(?=\"))?");
    private static final Pattern DECLARATION = Pattern.compile("([^;]*\\|id\\|[^;]*;)?[^;]*\\|vd;");
    private static final Pattern PARTIAL = Pattern.compile("element|div|mod|pow");

    /** The rewritten items, one on each line. */
    private final List<String> lines = new ArrayList<>();

    /** The constraint items, in the order of their guards. */
    private final List<Origin> stated = new ArrayList<>();

    /** Adds the items of one file. */
    public void add(String file, String text) {
        for (Items.Item item : Items.of(text)) {
            Matcher head = CONSTRAINT.matcher(item.text());
            if (!head.lookingAt()) {
                lines.add(item.text() + ";");
                continue;
            }
            int start = head.group(1) == null ? head.end() : Items.endOfString(item.text(), head.end());
            String body = item.text().substring(start);
            String title = start > head.end() + 2 ? item.text().substring(head.end() + 1, start - 1) : body;
            stated.add(new Origin(file + ":" + item.line(), title));
            lines.add("constraint " + GUARDS + "[" + stated.size() + "] -> (" + body + ");");
        }
    }

    /** Writes the model to a folder, and returns its file. */
    public Path write(Path folder) throws IOException {
        String guarding =
                "\narray[1.." + stated.size() + "] of var bool: " + GUARDS + ";\noutput [show(" + GUARDS + ")];\n";
        return Disk.write(folder.resolve(FILE), String.join("\n", lines) + guarding);
    }

    /** Tells whether MiniZinc gave up on a model at a contradiction, and so wrote nothing else. */
    public static boolean wasRefuted(FlatZinc flat) {
        return flat.model().variables().isEmpty()
                && flat.model().constraints().stream()
                        .anyMatch(constraint -> constraint.toString().equals("bool_eq(false, true)"));
    }

    /** Parts what MiniZinc made of this model with {@code -g --keep-paths}. */
    public Suspects suspectsIn(FlatZinc flat) {
        List<Term> switches = flat.outputs().stream()
                .filter(output -> output.name().equals(GUARDS))
                .flatMap(output -> TermArray.elementsOf(output.value()).stream())
                .toList();
        if (switches.size() != stated.size()) {
            throw new ModelException("MiniZinc did not keep the switches that explaining adds to the model");
        }
        Suspects suspects = new Suspects(flat.model());
        for (int i = 0; i < switches.size(); i++) {
            suspects.newGroup(stated.get(i))
                    .add(new FlatConstraint("bool_clause", new TermArray(switches.get(i)), new TermArray()));
        }
        for (FlatConstraint constraint : flat.model().constraints()) {
            Location step = Origin.firstStep(constraint);
            if (step == null || step.source().endsWith(FILE) || isDefinition(flat.model(), constraint)) {
                suspects.take(constraint);
            } else {
                suspects.addByOrigin(constraint);
            }
        }
        return suspects;
    }

    /** A declaration's value, or a total function that any item may share, excludes nothing that the user asked for. */
    private static boolean isDefinition(FlatModel model, FlatConstraint constraint) {
        for (Annotation annotation : constraint.annotations()) {
            if (annotation.name().equals("defines_var")
                    && annotation.arguments().size() == 1
                    && annotation.arguments().get(0) instanceof FlatVar defined
                    && model.isIntroduced(defined)
                    && !PARTIAL.matcher(constraint.name()).find()) {
                return true;
            }
        }
        return DECLARATION.matcher(Origin.path(constraint)).lookingAt();
    }
}
