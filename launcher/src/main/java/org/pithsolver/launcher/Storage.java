package org.pithsolver.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.zip.ZipException;
import org.osgi.framework.BundleException;

/** The framework's cache: a temporary folder that belongs to this process alone. */
final class Storage {
    private final Path folder;

    private Storage(Path folder) {
        this.folder = folder;
    }

    /** Makes the folder, as {@link Files#createTempDirectory} would but without the cost of seeding SecureRandom. */
    static Storage create() throws UsageException {
        Path parent = Path.of(System.getProperty("java.io.tmpdir"));
        while (true) {
            Path folder = parent.resolve("pith-" + Long.toHexString(System.nanoTime()));
            try {
                if (File.separatorChar == '/') {
                    Files.createDirectory(
                            folder, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
                } else {
                    Files.createDirectory(folder);
                }
                return new Storage(folder);
            } catch (FileAlreadyExistsException taken) {
                Thread.onSpinWait();
            } catch (IOException e) {
                throw unwritable(parent, e);
            }
        }
    }

    /** Throws the user's error if the framework failed because it could not write here. */
    void checkCause(BundleException failure) throws UsageException {
        // Felix has these words for a failure in its cache, which also opens each jar for the first time.
        String message = String.valueOf(failure.getMessage());
        if ((message.startsWith("Unable to cache bundle") || message.startsWith("Error creating bundle cache"))
                && failure.getCause() instanceof IOException cause
                && !(cause instanceof ZipException)) {
            throw unwritable(folder.resolveSibling(""), cause);
        }
    }

    private static UsageException unwritable(Path parent, IOException e) {
        String cause = e.getMessage();
        if (e instanceof NoSuchFileException) {
            cause = "No such folder";
        } else if (e instanceof AccessDeniedException) {
            cause = "Permission denied";
        } else if (e instanceof FileSystemException refusal) {
            cause = refusal.getReason();
        }
        return new UsageException(
                "cannot write in the temporary folder " + parent + ": " + cause + "; set TMPDIR to another");
    }

    String path() {
        return folder.toString();
    }

    /** Removes as much of the folder as the system allows. */
    void delete() {
        delete(folder.toFile());
    }

    private static void delete(File file) {
        // A file, an empty folder or a link goes at the first try, so links are not followed.
        if (file.delete()) {
            return;
        }
        File[] children = file.listFiles();
        if (children != null) {
            for (File child : children) {
                delete(child);
            }
            file.delete();
        }
    }
}
