package org.pithsolver.command.source;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pithsolver.api.flat.Location;
import org.pithsolver.api.flat.ModelException;
import org.pithsolver.flatzinc.Output;

/** Puts messages about FlatZinc that the user never sees into the terms of the model that MiniZinc made it from. */
public final class Retelling {
    private static final Pattern MADE_UP_NAME =
            Pattern.compile("(variable )?(?:'(" + OutputNames.MADE_UP + "\\d+_)'|(" + OutputNames.MADE_UP + "\\d+_))");

    /** Each costs a pass over the file. */
    private static final int MOST_NAMES = 12;

    private final String source;
    private final FlatText solved;
    private final FlatText withPaths;
    private final OutputNames outputs;
    private final String advice;
    private final Map<String, String> descriptions = new HashMap<>();

    /**
     * Prepares for the messages about one file.
     *
     * @param source what their locations call the file
     * @param withPaths the same FlatZinc as {@code solved}, with {@code mzn_path} annotations if they can be had
     * @param advice what to add to a message whose place in the model is not found
     */
    public Retelling(String source, Path solved, Path withPaths, List<Output> outputs, String advice) {
        this.source = source;
        this.solved = new FlatText(solved);
        this.withPaths = new FlatText(withPaths);
        this.outputs = new OutputNames(outputs);
        this.advice = advice;
    }

    /** Tells whether a message speaks of a file's lines or of MiniZinc's own names. */
    public static boolean isNeeded(String message, String source) {
        return message.contains(source + ":") || message.contains(OutputNames.MADE_UP);
    }

    /** Returns an error or a warning at its place in the model, or at none. */
    public ModelException retell(ModelException remark) {
        Location flat = remark.location();
        if (flat == null || !flat.source().equals(source)) {
            return new ModelException(flat, reword(remark.problem()));
        }
        String item = solved.line(flat.line()).orElse("");
        ModelPath path = pathOf(item);
        if (path == null) {
            return new ModelException(reword(remark.problem()) + advice);
        }
        boolean namesIt = FlatText.nameIn(item)
                .filter(name -> remark.problem().contains("'" + name + "'"))
                .isPresent();
        return new ModelException(
                path.location(), (namesIt ? "" : "in " + path.quoted() + ": ") + reword(remark.problem()));
    }

    /** Replaces the names and the places within a text. */
    public String reword(String text) {
        String named = MADE_UP_NAME.matcher(text).replaceAll(name -> Matcher.quoteReplacement(describe(name)));
        return Pattern.compile(Pattern.quote(source) + ":(\\d{1,9})(:\\d+)?")
                .matcher(named)
                .replaceAll(place -> {
                    ModelPath path =
                            pathOf(solved.line(Integer.parseInt(place.group(1))).orElse(""));
                    return path == null ? "a place in the model" : Matcher.quoteReplacement("" + path.location());
                });
    }

    private String describe(MatchResult mention) {
        String name = mention.group(2) != null ? mention.group(2) : mention.group(3);
        if (!descriptions.containsKey(name) && descriptions.size() < MOST_NAMES) {
            descriptions.put(name, describe(name));
        }
        return descriptions.getOrDefault(name, "an unnamed value");
    }

    private String describe(String name) {
        Optional<String> shown = outputs.of(name);
        if (shown.isPresent()) {
            return "the variable '" + shown.get() + "'";
        }
        ModelPath path = pathOfName(name);
        if (path != null) {
            return (path.isDeclaration() ? "the variable " : "the value of ") + path.quoted();
        }
        return solved.first(item -> item.contains("defines_var(" + name + ")"))
                .map(item -> "the result of " + item.replaceFirst("^constraint +(\\w+).*", "$1"))
                .orElse("an unnamed value");
    }

    private @Nullable ModelPath pathOf(String item) {
        Optional<String> name = FlatText.nameIn(item);
        if (name.isPresent()) {
            return pathOfName(name.get());
        }
        String call = FlatText.callIn(item);
        return call.isEmpty()
                ? null
                : withPaths
                        .first(other -> other.startsWith(call))
                        .map(ModelPath::in)
                        .orElse(null);
    }

    /** Arrays have no path, so one takes that of the first item that uses it. */
    private @Nullable ModelPath pathOfName(String name) {
        Pattern mention = Pattern.compile("\\b" + name + "\\b");
        return withPaths
                .first(item -> item.contains(name) && FlatText.nameIn(item).equals(Optional.of(name)))
                .map(ModelPath::in)
                .or(() -> withPaths
                        .first(item -> item.contains(name)
                                && item.contains("mzn_path")
                                && mention.matcher(FlatText.callIn(item)).find())
                        .map(ModelPath::in))
                .orElse(null);
    }
}
