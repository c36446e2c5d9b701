package org.pithsolver.command.library;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pithsolver.api.service.Form;
import org.pithsolver.api.service.Signature;

/**
 * The MiniZinc that lets a native constraint stand under a condition. Without it MiniZinc would take the standard
 * library's reified decomposition, which is weaker, is often missing, and may call the native constraint unguarded.
 */
final class ConditionalForms {
    private static final Pattern STANDARD_PREDICATE = Pattern.compile("predicate\\s+(fzn_\\w+)\\s*\\(");
    private static final Pattern LET = Pattern.compile("\\blet\\s*\\{");
    private static final Pattern VARIABLE = Pattern.compile("\\bvar\\b");

    private ConditionalForms() {}

    /** A provider's definition of one of the standard library's {@code fzn_} predicates. */
    private record Replacement(String name, String parameters, String body) {
        /** Returns a definition of the same predicate in another form. MiniZinc matches them by parameter names. */
        String in(Form form) {
            String control = "b";
            while (Pattern.compile("\\b" + control + "\\b")
                    .matcher(parameters + body)
                    .find()) {
                control += "b";
            }
            return "predicate " + name + form.suffix() + "(" + parameters + (parameters.isEmpty() ? "" : ", ")
                    + "var bool: " + control + ") =\n  " + control + (form == Form.IMPLIED ? " -> (" : " <-> (") + body
                    + ");";
        }
    }

    /** Gives the other forms to each standard predicate that hands over to a constraint, in place of the standard's. */
    static void define(Signature plain, String origin, Sources sources) {
        for (Map.Entry<String, String> entry : plain.miniZincFiles().entrySet()) {
            String file = entry.getKey();
            String text = entry.getValue();
            String reified = file.substring(0, file.length() - ".mzn".length()) + Form.REIFIED.suffix();
            boolean stands = file.startsWith("fzn_") && sources.texts(file).contains(text.strip());
            if (stands && !sources.has(reified + ".mzn")) {
                for (String form : text.contains(plain.name()) ? missingForms(text) : List.<String>of()) {
                    sources.add(file, form, origin);
                }
                if (sources.defines(reified, file) || reified.equals(plain.name() + Form.REIFIED.suffix())) {
                    sources.add(reified + ".mzn", "include \"" + file + "\";", origin);
                }
            }
        }
    }

    /** A predicate with a reified form of its own gets none, since that serves for an implication too. */
    private static List<String> missingForms(String text) {
        List<String> forms = new ArrayList<>();
        for (Replacement replacement : replacementsIn(text)) {
            if (!text.contains(replacement.name() + Form.REIFIED.suffix())) {
                if (!text.contains(replacement.name() + Form.IMPLIED.suffix())) {
                    forms.add(replacement.in(Form.IMPLIED));
                }
                if (canBeNegated(text)) {
                    forms.add(replacement.in(Form.REIFIED));
                }
            }
        }
        return forms;
    }

    /** Returns the plain predicates that a file replaces. */
    private static List<Replacement> replacementsIn(String text) {
        List<Replacement> replacements = new ArrayList<>();
        for (Items.Item item : Items.of(text)) {
            Replacement replacement = parse(item.text());
            if (replacement != null && Form.of(replacement.name()) == Form.PLAIN) {
                replacements.add(replacement);
            }
        }
        return replacements;
    }

    private static @Nullable Replacement parse(String item) {
        Matcher head = STANDARD_PREDICATE.matcher(item);
        if (!head.lookingAt()) {
            return null;
        }
        int close = closing(item, head.end(), '(', ')');
        int equals = item.indexOf('=', close);
        if (equals < 0) {
            return null;
        }
        String parameters = item.substring(head.end(), close).strip().replaceFirst(",$", "");
        return new Replacement(head.group(1), oneLine(parameters), oneLine(item.substring(equals + 1)));
    }

    /** Returns where the bracket that stands just before an index is closed, or the text's length. */
    private static int closing(String text, int from, char open, char close) {
        int depth = 1;
        for (int at = from; at < text.length(); at++) {
            depth += text.charAt(at) == open ? 1 : text.charAt(at) == close ? -1 : 0;
            if (depth == 0) {
                return at;
            }
        }
        return text.length();
    }

    private static String oneLine(String text) {
        return text.contains("\"") ? text.strip() : text.strip().replaceAll(" +", " ");
    }

    /** Tells whether MiniZinc can negate what a file defines: it cannot where that may declare free variables. */
    private static boolean canBeNegated(String text) {
        for (Matcher let = LET.matcher(text); let.find(); ) {
            String declarations = text.substring(let.end(), closing(text, let.end(), '{', '}'));
            if (VARIABLE.matcher(declarations).find()) {
                return false;
            }
        }
        return true;
    }

    /** Defines the reified form of a constraint from its half-reified form and its stated negation. */
    static String reifiedByNegation(Signature plain) {
        Signature standard = Builtins.withStandardNames(plain);
        Signature reified = Form.REIFIED.signature(standard);
        String control = reified.parameters().get(plain.parameters().size()).name();
        StringBuilder parameters = new StringBuilder();
        for (Signature.Parameter parameter : plain.parameters()) {
            parameters.append(parameter).append(", ");
        }
        StringBuilder arguments = new StringBuilder();
        for (Signature.Parameter parameter : standard.parameters()) {
            arguments.append(parameter.isArray() ? "array1d(" + parameter.name() + "), " : parameter.name() + ", ");
        }
        String negation = plain.name() + "_is_broken";
        return "predicate " + negation + "(" + parameters + "var bool: broken) =\n  "
                + plain.miniZincNegation().strip() + ";\n"
                + "predicate " + reified + " =\n  "
                + plain.name() + Form.IMPLIED.suffix() + "(" + arguments + control + ") /\\ "
                + negation + "(" + arguments + "not " + control + ");";
    }
}
