package org.pithsolver.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The shape of the bundle, read from its compiled classes. */
class StructureTest {
    private static final String ROOT = "org.pithsolver.search";
    private static final Set<String> EXPORTED = Set.of(ROOT, ROOT + ".flat");

    /** It lies below the module's descriptor, so that jdeps has no modules to resolve. */
    private static Path classes() throws URISyntaxException {
        return Path.of(Solver.class.getResource("Solver.class").toURI()).getParent();
    }

    private static boolean isInternal(String name) {
        return name.startsWith(ROOT + ".") && !EXPORTED.contains(name);
    }

    private static Map<String, Set<String>> usesAmongInternalPackages() throws URISyntaxException {
        StringWriter text = new StringWriter();
        PrintWriter out = new PrintWriter(text, true);
        int status = ToolProvider.findFirst("jdeps")
                .orElseThrow()
                .run(out, out, "-verbose:package", "-filter:package", classes().toString());
        assertEquals(0, status, text.toString());
        Map<String, Set<String>> uses = new TreeMap<>();
        Matcher edge = Pattern.compile("(\\S+) +-> +(\\S+)").matcher(text.toString());
        while (edge.find()) {
            if (isInternal(edge.group(1)) && isInternal(edge.group(2))) {
                uses.computeIfAbsent(edge.group(1), user -> new TreeSet<>()).add(edge.group(2));
            }
        }
        return uses;
    }

    private static void assertNoCycleFrom(List<String> path, Map<String, Set<String>> uses, Set<String> cleared) {
        String last = path.get(path.size() - 1);
        assertEquals(path.size() - 1, path.indexOf(last), () -> "a cycle: " + String.join(" -> ", path));
        if (!cleared.contains(last)) {
            for (String used : uses.getOrDefault(last, Set.of())) {
                assertNoCycleFrom(Stream.concat(path.stream(), Stream.of(used)).toList(), uses, cleared);
            }
            cleared.add(last);
        }
    }

    @Test
    void theUnexportedPackagesFormNoCycle() throws URISyntaxException {
        Map<String, Set<String>> uses = usesAmongInternalPackages();
        assertTrue(uses.getOrDefault(ROOT + ".schedule", Set.of()).contains(ROOT + ".blackboard"), uses.toString());
        Set<String> cleared = new HashSet<>();
        uses.keySet().forEach(start -> assertNoCycleFrom(List.of(start), uses, cleared));
    }

    @Test
    void noTwoClassesShareASimpleName() throws IOException, URISyntaxException {
        Pattern named = Pattern.compile("(?:.*\\$\\d*)?([A-Z]\\w*)\\.class");
        Path classes = classes();
        Map<String, List<Path>> byName = new TreeMap<>();
        try (Stream<Path> files = Files.walk(classes)) {
            files.forEach(file -> {
                Matcher name = named.matcher(file.getFileName().toString());
                if (name.matches()) {
                    byName.computeIfAbsent(name.group(1), first -> new ArrayList<>())
                            .add(classes.relativize(file));
                }
            });
        }
        assertTrue(byName.keySet().containsAll(List.of("Blackboard", "Fate")), "top-level and nested classes are read");
        assertEquals(
                List.of(),
                byName.values().stream().filter(files -> files.size() > 1).toList());
    }
}
