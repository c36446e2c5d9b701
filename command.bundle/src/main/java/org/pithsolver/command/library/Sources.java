package org.pithsolver.command.library;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pithsolver.api.flat.ModelException;

/** The files of a library under construction: each a list of texts, with the bundle that defines each predicate. */
final class Sources {
    private static final Pattern PREDICATE = Pattern.compile("(?m)^\\s*predicate\\s+(\\w+)\\s*\\(");
    private static final Pattern FILE_NAME = Pattern.compile("\\w[\\w.-]*\\.mzn");

    private final Map<String, Set<String>> files = new TreeMap<>();

    /** For each predicate and each file that has it, the bundle whose definition stands. */
    private final Map<String, Map<String, String>> definers = new HashMap<>();

    /** Adds to a file, unless a bundle that came earlier has defined one of the same predicates there. */
    void add(String file, String text, String origin) {
        if (!FILE_NAME.matcher(file).matches()) {
            throw new ModelException(
                    origin + " offers a MiniZinc file named '" + file + "', which is no plain NAME.mzn");
        }
        Set<String> defined = new LinkedHashSet<>();
        for (Matcher predicate = PREDICATE.matcher(text); predicate.find(); ) {
            if (!definersOf(predicate.group(1)).getOrDefault(file, origin).equals(origin)) {
                return;
            }
            defined.add(predicate.group(1));
        }
        for (String predicate : defined) {
            definersOf(predicate).put(file, origin);
        }
        texts(file).add(text.strip());
    }

    private Map<String, String> definersOf(String predicate) {
        return definers.computeIfAbsent(predicate, unused -> new HashMap<>());
    }

    /** Returns the texts of a file, which this makes if it is new. What is added here defines nothing. */
    Set<String> texts(String file) {
        return files.computeIfAbsent(file, unused -> new LinkedHashSet<>());
    }

    boolean has(String file) {
        return files.containsKey(file);
    }

    Set<String> names() {
        return files.keySet();
    }

    boolean defines(String predicate) {
        return !definersOf(predicate).isEmpty();
    }

    boolean defines(String predicate, String file) {
        return definersOf(predicate).containsKey(file);
    }
}
