package org.pithsolver.command.library;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.pithsolver.command.option.MiniZincFlag;
import org.pithsolver.command.option.Option;

/** The two lists of flags in a solver configuration, as the elements of JSON arrays. */
final class Flags {
    private final Set<String> shortNames = new TreeSet<>();
    private final Set<String> longNames = new TreeSet<>();
    private final Map<Integer, List<String>> extrasByPlace = new TreeMap<>();

    Flags() {
        for (Option option : Option.values()) {
            MiniZincFlag flag = option.miniZincFlag();
            if (flag == null) {
                continue;
            }
            if (flag.details().isEmpty()) {
                String name = option.names().get(0);
                (name.startsWith("--") ? longNames : shortNames).add(name);
            } else {
                List<String> extras = new ArrayList<>(extrasByPlace.getOrDefault(flag.place(), List.of()));
                extras.add("[" + quoted(List.of(option.longName())) + ", " + quoted(flag.details()) + "]");
                extrasByPlace.put(flag.place(), extras);
            }
        }
    }

    String standard() {
        List<String> names = new ArrayList<>(shortNames);
        names.addAll(longNames);
        return quoted(names);
    }

    String extra() {
        List<String> rows = new ArrayList<>();
        for (List<String> extras : extrasByPlace.values()) {
            rows.addAll(extras);
        }
        return String.join(",\n    ", rows);
    }

    private static String quoted(List<String> texts) {
        List<String> strings = new ArrayList<>();
        for (String text : texts) {
            strings.add('"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"');
        }
        return String.join(", ", strings);
    }
}
