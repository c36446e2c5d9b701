package org.pithsolver.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pithsolver.api.flat.ModelException;
import org.pithsolver.search.SolveOptions;

/** A command's arguments, in the launcher's normal form: {@code --name} or {@code --name=value}, and operands. */
final class Options {
    private static final Set<String> COMMON =
            Set.of("--started-at", "--executable", "--plugins", "--without", "--learning", "--memory");

    private final List<String> names = new ArrayList<>();
    private final List<String> values = new ArrayList<>();
    private final List<String> operands = new ArrayList<>();

    /** Reads the arguments of a command that has some options of its own. */
    Options(String[] words, Set<String> own) {
        boolean ended = false;
        for (String word : words) {
            if (ended || !word.startsWith("-") || word.equals("-")) {
                operands.add(word);
            } else if (word.equals("--")) {
                ended = true;
            } else {
                int equals = word.indexOf('=');
                String name = equals < 0 ? word : word.substring(0, equals);
                if (!COMMON.contains(name) && !own.contains(name)) {
                    throw new ModelException("unknown option '" + name + "'");
                }
                names.add(name);
                values.add(equals < 0 ? "" : word.substring(equals + 1));
            }
        }
    }

    List<String> operands() {
        return operands;
    }

    boolean has(String name) {
        return names.contains(name);
    }

    /** Returns an option's last value, or null. */
    @Nullable
    String text(String name) {
        int index = names.lastIndexOf(name);
        return index < 0 ? null : values.get(index);
    }

    long number(String name, long otherwise) {
        String text = text(name);
        try {
            return text == null ? otherwise : Long.parseLong(text);
        } catch (NumberFormatException e) {
            throw new ModelException(name + " takes a whole number, not '" + text + "'");
        }
    }

    /** Returns the choice of engine. */
    String engine() {
        String choice = text("--engine");
        return choice != null ? choice : has("--cluster") ? "cluster" : SolveOptions.OWN_ENGINE;
    }

    /** Returns some settings with the choice of engine and its options. */
    SolveOptions withEngine(SolveOptions given) {
        SolveOptions settings = given.withEngine(engine());
        for (int i = 0; i < names.size(); i++) {
            String value = values.get(i);
            if (names.get(i).equals("--cluster")) {
                settings = settings.withEngineOption("cluster.address", value);
            } else if (names.get(i).equals("--engine-option")) {
                int equals = value.indexOf('=');
                if (equals < 1) {
                    throw new ModelException("--engine-option takes NAME=VALUE, not '" + value + "'");
                }
                settings = settings.withEngineOption(value.substring(0, equals), value.substring(equals + 1));
            }
        }
        return settings;
    }

    /** Returns each use of some options, as {@code --name=value}. */
    List<String> repeat(Set<String> wanted) {
        List<String> words = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            if (wanted.contains(names.get(i))) {
                words.add(names.get(i) + "=" + values.get(i));
            }
        }
        return words;
    }
}
