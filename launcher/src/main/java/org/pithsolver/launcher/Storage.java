package org.pithsolver.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;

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
                throw new UsageException("cannot write in the temporary folder " + parent + "; set TMPDIR to another");
            }
        }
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
