package org.pithsolver.demo.programs;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.pithsolver.api.flat.Location;
import org.pithsolver.api.flat.ModelException;
import org.pithsolver.kernel.Atoms;

/** Reads a data file as whole numbers, none negative, with white space between them. */
final class Numbers {
    /** No count in a file may be larger, since each sizes an array of variables. */
    static final int LARGEST_COUNT = 100_000;

    private final Path file;
    private final List<String> words = new ArrayList<>();
    private final List<Integer> lines = new ArrayList<>();
    private int next;

    Numbers(Path file) {
        this.file = file;
        try {
            List<String> text = Files.readAllLines(file, StandardCharsets.ISO_8859_1);
            for (int line = 0; line < text.size(); line++) {
                for (String word : text.get(line).strip().split("\\s+", -1)) {
                    if (!word.isEmpty()) {
                        words.add(word);
                        lines.add(line + 1);
                    }
                }
            }
        } catch (NoSuchFileException e) {
            throw new ModelException(file + ": there is no such file");
        } catch (IOException e) {
            throw new ModelException(file + ": it cannot be read: " + e.getMessage());
        }
    }

    boolean hasNext() {
        return next < words.size();
    }

    int next(String what, int least, int most) {
        if (!hasNext()) {
            throw new ModelException(file + ": it ends where " + what + " belongs");
        }
        String word = words.get(next);
        Location place = new Location(file.toString(), lines.get(next++), 0);
        long value = word.matches("[0-9]{1,10}") ? Long.parseLong(word) : -1;
        if (value < least || value > most) {
            String shown = word.substring(0, Math.min(word.length(), 20)).replaceAll("[^ -~]", "?");
            throw new ModelException(place, what + " must be from " + least + " to " + most + ", not '" + shown + "'");
        }
        return (int) value;
    }

    int next(String what) {
        return next(what, 0, Atoms.MAX_VALUE);
    }

    int count(String what) {
        return next("the number of " + what, 1, LARGEST_COUNT);
    }

    int[] many(int count, String what) {
        int[] values = new int[count];
        Arrays.setAll(values, i -> next(what));
        return values;
    }
}
