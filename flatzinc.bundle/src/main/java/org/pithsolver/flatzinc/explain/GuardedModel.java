package org.pithsolver.flatzinc.explain;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
import org.pithsolver.flatzinc.FlatZinc;
import org.pithsolver.flatzinc.disk.Disk;

/**
 * A MiniZinc model, rewritten so that its constraint items can be told apart after flattening. Even with {@code -g},
 * MiniZinc merges variables that are equated, simplifies one constraint by another and stops at a contradiction. So each
 * item becomes {@code constraint guard -> (...)}, about which it can assume nothing. An item that calls a global
 * constraint may be spared, to keep its propagator; what comes of it is then known by its path.
 */
public final class GuardedModel {
    private static final String FILE = "pith-guarded-model.mzn";
    private static final String GUARDS = "pith_guards";
    private static final Pattern CONSTRAINT = Pattern.compile("constraint\\b\\s*+(::\\s*+(?=\"))?");
    private static final Pattern CALL = Pattern.compile("\\b(\\w{5,}+)\\s*+\\(");
    private static final Pattern EQUATION = Pattern.compile("(?<![<>!])=|<->");
    private static final Pattern DECLARATION = Pattern.compile("([^;]*\\|id\\|[^;]*;)?[^;]*\\|vd;");
    private static final Pattern PARTIAL = Pattern.compile("element|div|mod|pow");

    /** The rewritten items, one on each line. */
    private final List<String> lines = new ArrayList<>();

    private final List<Stated> stated = new ArrayList<>();
    private final List<String> globals = new ArrayList<>();
    private int guards;

    /** A constraint item: its line in the rewritten model, and its guard's index or -1. */
    private record Stated(Origin origin, int line, int guard) {}

    /**
     * Starts an empty model.
     *
     * @param libraryFiles those of the solver's library, whose {@code fzn_} names tell which globals to spare
     */
    public GuardedModel(Collection<String> libraryFiles) {
        for (String file : libraryFiles) {
            if (file.startsWith("fzn_")) {
                globals.add(file.substring("fzn_".length()).replace("_", ""));
            }
        }
    }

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
            int guard = isSpared(body) ? -1 : guards++;
            lines.add("constraint " + (guard < 0 ? body : GUARDS + "[" + (guard + 1) + "] -> (" + body + ")") + ";");
            stated.add(new Stated(new Origin(file + ":" + item.line(), title), lines.size(), guard));
        }
    }

    private boolean isSpared(String body) {
        return !EQUATION.matcher(body).find()
                && CALL.matcher(body)
                        .results()
                        .map(call -> call.group(1).replace("_", ""))
                        .anyMatch(name -> globals.stream().anyMatch(global -> global.startsWith(name)));
    }

    /** Writes the model to a folder, and returns its file. */
    public Path write(Path folder) throws IOException {
        String guarding = "\narray[1.." + guards + "] of var bool: " + GUARDS + ";\noutput [show(" + GUARDS + ")];\n";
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
        if (switches.size() != guards) {
            throw new ModelException("MiniZinc did not keep the switches that explaining adds to the model");
        }
        Suspects suspects = new Suspects(flat.model());
        Map<Integer, List<FlatConstraint>> spared = new HashMap<>();
        for (Stated item : stated) {
            List<FlatConstraint> group = suspects.newGroup(item.origin);
            if (item.guard < 0) {
                spared.put(item.line, group);
            } else {
                group.add(new FlatConstraint("bool_clause", new TermArray(switches.get(item.guard)), new TermArray()));
            }
        }
        for (FlatConstraint constraint : flat.model().constraints()) {
            Location step = Origin.firstStep(constraint);
            if (step == null || isDefinition(flat.model(), constraint)) {
                suspects.take(constraint);
            } else if (!step.source().endsWith(FILE)) {
                suspects.addByOrigin(constraint);
            } else if (spared.containsKey(step.line())) {
                spared.get(step.line()).add(constraint);
            } else {
                suspects.take(constraint);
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
