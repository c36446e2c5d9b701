package org.pithsolver.command.source;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * FlatZinc as MiniZinc writes it, with one item on each line. It is searched as text, since the parser drops the
 * annotations of variables and may be what refused the file. A file that cannot be read has no lines.
 */
record FlatText(Path file) {
    private static final Pattern DECLARATION = Pattern.compile("(?!constraint |predicate |solve )[^:]*: *(\\w+)");

    /** Returns a line, counted from 1. */
    Optional<String> line(int number) {
        return search(lines -> lines.skip(Math.max(0, number - 1)).findFirst());
    }

    Optional<String> first(Predicate<String> test) {
        return search(lines -> lines.filter(test).findFirst());
    }

    /** Returns the name that an item declares. */
    static Optional<String> nameIn(String item) {
        Matcher declaration = DECLARATION.matcher(item);
        return declaration.lookingAt() ? Optional.of(declaration.group(1)) : Optional.empty();
    }

    /** Returns a constraint without its annotations. */
    static String callIn(String item) {
        return item.split("::|;$", 2)[0].strip();
    }

    private Optional<String> search(Function<Stream<String>, Optional<String>> search) {
        try (BufferedReader reader =
                new BufferedReader(new InputStreamReader(Files.newInputStream(file), StandardCharsets.UTF_8))) {
            return search.apply(reader.lines());
        } catch (IOException | UncheckedIOException e) {
            return Optional.empty();
        }
    }
}
