package org.pithsolver.cluster;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pithsolver.api.flat.ModelException;
import org.pithsolver.search.SolveOptions;

/**
 * The engine's options.
 *
 * @param workers how many workers to wait for
 * @param parts how many parts to start from, or 0 to go by the number of workers
 * @param trace the file for each part's cost, if any
 */
record Settings(
        Address address, int workers, int parts, @Nullable Path trace) {
    private static final List<String> NAMES =
            List.of("cluster.address", "cluster.workers", "cluster.parts", "cluster.trace");

    static Settings of(SolveOptions options) {
        Map<String, String> given = options.engineOptions();
        for (String name : given.keySet()) {
            if (name.startsWith("cluster.") && !NAMES.contains(name)) {
                throw new ModelException("there is no option '" + name + "'; there are " + String.join(", ", NAMES));
            }
        }
        String trace = given.get("cluster.trace");
        return new Settings(
                Address.parse(given.getOrDefault("cluster.address", Address.DEFAULT)),
                count("cluster.workers", given.get("cluster.workers"), 1),
                count("cluster.parts", given.get("cluster.parts"), 0),
                trace == null ? null : Path.of(trace));
    }

    /** Reads the value of an option that counts something. */
    static int count(String name, @Nullable String text, int otherwise) {
        if (text != null && !text.matches("[1-9][0-9]{0,5}")) {
            throw new ModelException(name + " takes a number from 1 to 999999, not '" + text + "'");
        }
        return text == null ? otherwise : Integer.parseInt(text);
    }
}
