package org.pithsolver.command;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pithsolver.api.flat.ModelException;
import org.pithsolver.command.option.Audience;
import org.pithsolver.command.option.Option;
import org.pithsolver.command.option.Value;
import org.pithsolver.search.SolveOptions;

/** A command's arguments, in the launcher's normal form: {@code --name} or {@code --name=value}, and operands. */
final class Options {
    private final List<Option> given = new ArrayList<>();
    private final List<String> values = new ArrayList<>();
    private final List<String> operands = new ArrayList<>();

    Options(String command, String[] words) {
        boolean ended = false;
        for (String word : words) {
            if (ended || !word.startsWith("-") || word.equals("-")) {
                operands.add(word);
            } else if (word.equals("--")) {
                ended = true;
            } else {
                int equals = word.indexOf('=');
                String name = equals < 0 ? word : word.substring(0, equals);
                Option option = Option.find(command, name);
                if (option == null || !name.equals(option.longName())) {
                    throw new ModelException("unknown option '" + name + "'");
                }
                given.add(option);
                values.add(equals < 0 ? "" : word.substring(equals + 1));
            }
        }
    }

    List<String> operands() {
        return operands;
    }

    boolean has(Option option) {
        return given.contains(option);
    }

    /** Returns an option's last value, or null. */
    @Nullable
    String text(Option option) {
        int index = given.lastIndexOf(option);
        return index < 0 ? null : values.get(index);
    }

    long number(Option option, long otherwise) {
        String text = text(option);
        try {
            return text == null ? otherwise : Long.parseLong(text);
        } catch (NumberFormatException e) {
            throw new ModelException(option.longName() + " takes a whole number, not '" + text + "'");
        }
    }

    /** Returns the choice of engine. */
    String engine() {
        String choice = text(Option.ENGINE);
        return choice != null ? choice : has(Option.CLUSTER) ? "cluster" : SolveOptions.OWN_ENGINE;
    }

    /** Returns some settings with the choice of engine and its options. */
    SolveOptions withEngine(SolveOptions others) {
        SolveOptions settings = others.withEngine(engine());
        for (int i = 0; i < given.size(); i++) {
            String value = values.get(i);
            if (given.get(i) == Option.CLUSTER) {
                settings = settings.withEngineOption("cluster.address", value);
            } else if (given.get(i) == Option.ENGINE_OPTION) {
                int equals = value.indexOf('=');
                if (equals < 1) {
                    throw new ModelException("--engine-option takes NAME=VALUE, not '" + value + "'");
                }
                settings = settings.withEngineOption(value.substring(0, equals), value.substring(equals + 1));
            }
        }
        return settings;
    }

    /** Returns each use of the user's options that another command takes too, in the normal form. */
    List<String> repeatFor(String command) {
        List<String> words = new ArrayList<>();
        for (int i = 0; i < given.size(); i++) {
            Option option = given.get(i);
            if (option.audience() != Audience.HIDDEN && option.audience().includes(command)) {
                words.add(option.longName() + (option.value() == Value.NONE ? "" : "=" + values.get(i)));
            }
        }
        return words;
    }
}
