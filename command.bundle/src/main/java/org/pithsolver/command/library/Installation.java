package org.pithsolver.command.library;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.pithsolver.api.flat.ModelException;
import org.pithsolver.api.flat.Sort;
import org.pithsolver.command.disk.Disk;

/** Writes what makes Pith a MiniZinc solver: its configuration, its library and the script that MiniZinc runs. */
public final class Installation {
    private static final boolean WINDOWS = File.separatorChar == '\\';
    private static final String LIBRARY = "pith-library";
    private static final String SCRIPT = WINDOWS ? "fzn-pith.bat" : "fzn-pith";

    /** Its paths are relative, so the folder can move. */
    private static final String CONFIGURATION = """
        {
          "id": "org.pithsolver.pith",
          "name": "Pith",
          "description": "A microkernel constraint solver with clause learning",
          "version": "@VERSION@",
          "mznlib": "./@LIBRARY@",
          "executable": "./@SCRIPT@",
          "tags": ["cp", "lcg", "int", @SORTS@"restart"],
          "stdFlags": [@STANDARD@],
          "extraFlags": [
            @EXTRA@
          ],
          "supportsMzn": false,
          "supportsFzn": true,
          "needsSolns2Out": true
        }
        """;

    private Installation() {}

    /** Returns the folder where MiniZinc looks for a user's solvers. */
    public static Path userFolder() {
        String home = System.getenv(WINDOWS ? "APPDATA" : "HOME");
        return Path.of(
                home == null || home.isEmpty() ? System.getProperty("user.home") : home,
                WINDOWS ? "MiniZinc" : ".minizinc",
                "solvers");
    }

    /**
     * Writes everything to a folder, and returns the configuration file.
     *
     * @param command the words that solve a FlatZinc file when MiniZinc's arguments follow them
     */
    public static Path write(Path folder, Library library, List<String> command) throws IOException {
        String text = WINDOWS ? batchScript(command) : shellScript(command);
        library.write(folder.resolve(LIBRARY));
        Path script = Disk.write(folder.resolve(SCRIPT), text);
        if (!script.toFile().setExecutable(true, false) && !Files.isExecutable(script)) {
            throw new IOException(script + " cannot be made executable");
        }
        String version = Installation.class.getPackage().getImplementationVersion();
        Flags flags = new Flags();
        return Disk.write(
                folder.resolve("pith.msc"),
                CONFIGURATION
                        .replace("@VERSION@", version == null ? "0.0.0" : version)
                        .replace("@SORTS@", tagsOf(library))
                        .replace("@LIBRARY@", LIBRARY)
                        .replace("@SCRIPT@", SCRIPT)
                        .replace("@STANDARD@", flags.standard())
                        .replace("@EXTRA@", flags.extra()));
    }

    private static String tagsOf(Library library) {
        return (library.hasSort(Sort.named("float")) ? "\"float\", " : "")
                + (library.hasSort(Sort.SET) ? "\"set\", " : "");
    }

    static String shellScript(List<String> command) {
        StringBuilder script = new StringBuilder("#!/bin/sh\n# Written by 'pith minizinc install'.\nexec");
        for (String word : command) {
            script.append(" '").append(word.replace("'", "'\\''")).append('\'');
        }
        return script.append(" \"$@\"\n").toString();
    }

    /** The script is UTF-8, and so switches the code page if it has to. */
    static String batchScript(List<String> command) {
        StringBuilder line = new StringBuilder();
        for (String word : command) {
            if (word.contains("\"") || word.contains("\n") || word.contains("\r")) {
                throw new ModelException("a Windows script cannot hold a quotation mark or a line break: " + word);
            }
            // Backslashes before the closing quote would escape it, unless doubled.
            line.append('"')
                    .append(word.replace("%", "%%").replaceFirst("(\\\\+)$", "$1$1"))
                    .append("\" ");
        }
        return "@echo off\r\nrem Written by 'pith minizinc install'.\r\nsetlocal DisableDelayedExpansion\r\n"
                + (line.chars().allMatch(c -> c < 0x80) ? "" : "chcp 65001 >nul\r\n") + line + "%*\r\n";
    }
}
