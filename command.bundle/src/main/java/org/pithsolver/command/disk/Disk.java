package org.pithsolver.command.disk;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.OpenOption;
import java.nio.file.Path;

/** The JDK's exceptions name the file or the cause, but seldom both. These messages do. */
public final class Disk {
    private Disk() {}

    /** Writes UTF-8, even if the thread is interrupted, and returns the file. */
    public static Path write(Path file, String text, OpenOption... options) throws IOException {
        try {
            return Files.write(file, text.getBytes(StandardCharsets.UTF_8), options);
        } catch (IOException e) {
            throw new IOException("cannot write " + file + ": " + causeOf(e), e);
        }
    }

    /** Returns one line about a failure. */
    public static String describe(IOException e) {
        return e instanceof FileSystemException refusal ? refusal.getFile() + ": " + causeOf(e) : causeOf(e);
    }

    /** Returns the cause of a failure, without the file. */
    public static String causeOf(IOException e) {
        if (e instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (e instanceof FileAlreadyExistsException) {
            return "a file is in the way";
        }
        if (e instanceof AccessDeniedException) {
            return "permission denied";
        }
        String cause = e instanceof FileSystemException refusal ? refusal.getReason() : e.getMessage();
        return cause == null ? e.getClass().getSimpleName() : cause;
    }
}
