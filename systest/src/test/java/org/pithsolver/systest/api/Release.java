package org.pithsolver.systest.api;

import java.io.File;
import java.io.IOException;
import java.lang.module.ModuleDescriptor.Version;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;

/** The folder that records a release: its {@link Listing}, code and files made for it, and the checksums of them all. */
record Release(Path folder) {
    private static final String LISTING = "api.txt";
    private static final String SUMS = "SHA256SUMS";

    /** Returns the releases that are frozen, oldest first. */
    static List<Release> allIn(Path parent) throws IOException {
        try (Stream<Path> folders = Files.list(parent)) {
            return folders.filter(folder -> Files.exists(folder.resolve(LISTING)))
                    .map(Release::new)
                    .sorted(Comparator.comparing(release -> Version.parse(release.name())))
                    .toList();
        }
    }

    String name() {
        return folder.getFileName().toString();
    }

    List<String> listing() throws IOException {
        return Files.readAllLines(folder.resolve(LISTING));
    }

    /** Writes the listing, and the checksums of all that the folder holds. */
    void freeze(Collection<String> listing) throws IOException {
        if (Files.exists(folder.resolve(LISTING))) {
            throw new IllegalStateException(name() + " is frozen already. What is new belongs to a later release");
        }
        Files.createDirectories(folder);
        Files.writeString(folder.resolve(LISTING), String.join("\n", listing) + "\n");
        Files.writeString(folder.resolve(SUMS), String.join("\n", sums()) + "\n");
    }

    /** Returns the files that were changed, added or removed after the freeze. */
    List<String> editedFiles() throws IOException {
        List<String> frozen = Files.readAllLines(folder.resolve(SUMS));
        List<String> present = sums();
        return Stream.concat(frozen.stream(), present.stream())
                .filter(line -> frozen.contains(line) != present.contains(line))
                .map(line -> line.split("  ", 2)[1])
                .distinct()
                .toList();
    }

    /** Returns a line for each file, as {@code sha256sum} writes it. */
    private List<String> sums() throws IOException {
        List<String> sums = new ArrayList<>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                String name = folder.relativize(file).toString().replace(File.separatorChar, '/');
                if (!name.equals(SUMS)) {
                    // Git may check text out with other line ends.
                    sums.add(digest(Files.readString(file).replace("\r\n", "\n")) + "  " + name);
                }
            }
        }
        return sums;
    }

    private static String digest(String text) {
        try {
            return HexFormat.of()
                    .formatHex(MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JDK has SHA-256", e);
        }
    }
}
