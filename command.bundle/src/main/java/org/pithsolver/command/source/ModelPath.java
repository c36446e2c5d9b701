package org.pithsolver.command.source;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pithsolver.api.flat.Location;
import org.pithsolver.command.explain.Origin;

/**
 * The expression of the user's that an item of FlatZinc comes from, by the item's {@code mzn_path}. That is a list of
 * steps such as {@code file|3|12|3|20|ca|forall;}, from an item of the model down into the library.
 */
final class ModelPath {
    private static final Pattern ANNOTATION = Pattern.compile("mzn_path\\(\"(.*?;)\"\\)");
    private static final Pattern STEP =
            Pattern.compile("\\G(.*?)\\|(\\d{1,9})\\|(\\d{1,9})\\|(\\d{1,9})\\|(\\d{1,9})\\|([^;]*);");
    private static final Pattern GENERATOR = Pattern.compile("[^|=]+=.*");

    /** A sum's own step spans only its first term. */
    private static final Pattern NO_EXPRESSION = Pattern.compile("vd|il\\|.*|ca\\|.*lin_exp");

    private record Step(String file, int line, int column, int lastLine, int lastColumn, String what) {}

    private final Step first;
    private final Step innermost;
    private final List<String> bindings;
    private final boolean isElement;

    private ModelPath(Step first, Step innermost, List<String> bindings, boolean isElement) {
        this.first = first;
        this.innermost = innermost;
        this.bindings = bindings;
        this.isElement = isElement;
    }

    /** Returns null if a line of FlatZinc has no path, or one that never enters the user's files. */
    static @Nullable ModelPath in(String item) {
        Matcher annotation = ANNOTATION.matcher(item);
        if (!annotation.find()) {
            return null;
        }
        List<Step> own = new ArrayList<>();
        List<String> bindings = new ArrayList<>();
        boolean isElement = false;
        for (Step step : stepsOf(annotation.group(1).replaceAll("\\\\(.)", "$1"))) {
            isElement = step.what.startsWith("il|");
            if (step.line > 0 && !isLibrary(step.file)) {
                if (GENERATOR.matcher(step.what).matches()) {
                    bindings.add(step.what.replaceFirst("=", " = "));
                } else if (!NO_EXPRESSION.matcher(step.what).matches()) {
                    own.add(step);
                }
            }
        }
        return own.isEmpty() ? null : new ModelPath(own.get(0), own.get(own.size() - 1), bindings, isElement);
    }

    private static List<Step> stepsOf(String path) {
        return STEP.matcher(path)
                .results()
                .map(step -> new Step(
                        step.group(1),
                        Integer.parseInt(step.group(2)),
                        Integer.parseInt(step.group(3)),
                        Integer.parseInt(step.group(4)),
                        Integer.parseInt(step.group(5)),
                        step.group(6)))
                .toList();
    }

    /** Tells whether a file is Pith's or MiniZinc's, whose own may lie where only it can see them. */
    private static boolean isLibrary(String file) {
        try {
            for (Path folder = Path.of(file).getParent(); folder != null; folder = folder.getParent()) {
                if (folder.endsWith("pith-library") || Files.exists(folder.resolve("stdlib.mzn"))) {
                    return true;
                }
            }
            return !Files.exists(Path.of(file));
        } catch (InvalidPathException e) {
            return true;
        }
    }

    Location location() {
        return new Location(shown(innermost.file), innermost.line, innermost.column);
    }

    /** Tells whether it is a variable that the user declared, and not an expression over variables. */
    boolean isDeclaration() {
        return innermost.what.startsWith("id|") && !innermost.what.equals("id|_objective");
    }

    /** Returns its text in quotes, with the values of the loops around it and the item that led to it. */
    String quoted() {
        boolean isElsewhere =
                !first.file.equals(innermost.file) || innermost.line < first.line || innermost.line > first.lastLine;
        return "'" + new Origin("", text()).title() + (isDeclaration() && isElement ? "[...]'" : "'")
                + (bindings.isEmpty() ? "" : " for " + String.join(", ", bindings))
                + (isElsewhere ? ", reached from " + shown(first.file) + ":" + first.line : "");
    }

    private String text() {
        String name = innermost.what.substring(innermost.what.lastIndexOf('|') + 1);
        if (isDeclaration()) {
            return name;
        }
        try {
            List<String> lines = new String(Files.readAllBytes(Path.of(innermost.file)), StandardCharsets.UTF_8)
                    .lines()
                    .toList();
            StringBuilder text = new StringBuilder();
            for (int line = innermost.line; line <= Math.min(innermost.lastLine, lines.size()); line++) {
                lines.get(line - 1)
                        .codePoints()
                        .limit(line == innermost.lastLine ? innermost.lastColumn : Integer.MAX_VALUE)
                        .skip(line == innermost.line ? Math.max(0, innermost.column - 1) : 0)
                        .forEach(text::appendCodePoint);
                text.append(' ');
            }
            return text.toString().isBlank() ? name : text.toString();
        } catch (IOException gone) {
            return name;
        }
    }

    /** MiniZinc makes every name absolute. */
    private static String shown(String file) {
        Path here = Path.of("").toAbsolutePath();
        Path path = Path.of(file);
        return path.startsWith(here) && here.getParent() != null
                ? here.relativize(path).toString()
                : file;
    }
}
