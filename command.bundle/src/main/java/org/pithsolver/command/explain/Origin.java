package org.pithsolver.command.explain;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pithsolver.api.flat.Annotation;
import org.pithsolver.api.flat.FlatConstraint;
import org.pithsolver.api.flat.Location;

/**
 * Where a constraint comes from, in the user's terms.
 *
 * @param place a file and a line, or nothing
 * @param title its name, or else its text, or nothing
 */
public record Origin(String place, String title) {
    private static final int LONGEST_TITLE = 100;

    /** Puts the text on one short line, with no control characters. */
    public Origin {
        place = place.replaceAll("\\p{Cc}", " ");
        title = title.replaceAll("[\\s\\p{Cc}]+", " ").strip();
        if (title.codePointCount(0, title.length()) > LONGEST_TITLE) {
            title = title.substring(0, title.offsetByCodePoints(0, LONGEST_TITLE - 3)) + "...";
        }
    }

    /** Returns the origin that MiniZinc's annotations give a constraint, or else its place in the FlatZinc. */
    public static Origin of(FlatConstraint constraint) {
        String name = nameOf(constraint);
        Location step = firstStep(constraint);
        Location where = step != null ? step : constraint.location();
        String place = where == null ? "" : where.source() + ":" + where.line();
        return new Origin(place, name != null ? name : step != null ? "" : constraint.toString());
    }

    /** Returns the name that the user gave a constraint, if any. */
    public static @Nullable String nameOf(FlatConstraint constraint) {
        String name = text(constraint, "mzn_constraint_name");
        return name != null ? name : text(constraint, "mzn_expression_name");
    }

    /** Returns where a constraint's path begins. A path is a list of steps such as {@code file|3|12|3|20|ca|forall;}. */
    public static @Nullable Location firstStep(FlatConstraint constraint) {
        String[] fields = path(constraint).split("\\|", 3);
        return fields.length == 3 && fields[1].matches("[1-9]\\d{0,8}")
                ? new Location(fields[0], Integer.parseInt(fields[1]), 0)
                : null;
    }

    static String path(FlatConstraint constraint) {
        return Objects.requireNonNullElse(text(constraint, "mzn_path"), "");
    }

    private static @Nullable String text(FlatConstraint constraint, String annotationName) {
        for (Annotation annotation : constraint.annotations()) {
            if (annotation.name().equals(annotationName)
                    && annotation.arguments().size() == 1) {
                return annotation.arguments().get(0).toString();
            }
        }
        return null;
    }

    @Override
    public String toString() {
        return place.isEmpty() || title.isEmpty() ? place + title : place + ": " + title;
    }
}
