package org.pithsolver.systest.modelling;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Compiles and runs the Java in the manual. A page's first block holds its imports. Each later block is the body of a
 * method, and the text block after it is what it prints.
 */
class ManualTest {
    private static final Pattern BLOCK = Pattern.compile("```(java|text)\n(.*?)```", Pattern.DOTALL);

    @ParameterizedTest
    @ValueSource(strings = {"tutorial.md", "search.md"})
    void theCodeOfAPagePrintsWhatThePageSays(String page, @TempDir Path folder) throws Exception {
        List<String> code = new ArrayList<>();
        List<String> expected = new ArrayList<>();
        Matcher block = BLOCK.matcher(Files.readString(Path.of("..", "docs", page)));
        while (block.find()) {
            (block.group(1).equals("java") ? code : expected).add(block.group(2));
        }
        assertEquals(code.size() - 1, expected.size(), "each example needs its output");

        StringBuilder source = new StringBuilder(code.get(0)).append("public class Page {\n");
        for (int i = 1; i < code.size(); i++) {
            source.append("public static void example")
                    .append(i)
                    .append("(java.io.PrintStream out) throws Exception {\n");
            source.append(code.get(i).replace("System.out", "out")).append("}\n");
        }
        Path file = Files.writeString(folder.resolve("Page.java"), source.append("}\n"));
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        String classPath = System.getProperty("java.class.path");
        int status = javax.tools.ToolProvider.getSystemJavaCompiler()
                .run(null, errors, errors, "-proc:none", "-encoding", "UTF-8", "-cp", classPath, file.toString());
        assertEquals(0, status, errors.toString(StandardCharsets.UTF_8));

        URL[] urls = {folder.toUri().toURL()};
        try (URLClassLoader loader = new URLClassLoader(urls, getClass().getClassLoader())) {
            for (int i = 1; i < code.size(); i++) {
                ByteArrayOutputStream printed = new ByteArrayOutputStream();
                loader.loadClass("Page")
                        .getMethod("example" + i, PrintStream.class)
                        .invoke(null, new PrintStream(printed, true, StandardCharsets.UTF_8));
                assertEquals(
                        expected.get(i - 1).lines().toList(),
                        printed.toString(StandardCharsets.UTF_8).lines().toList(),
                        code.get(i));
            }
        }
    }
}
