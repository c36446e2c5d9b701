package org.pithsolver.mip;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.pithsolver.api.flat.ModelException;

/** Loads OR-Tools' libraries, once. Their own loader cannot list a bundle's resources, so this one unpacks them. */
final class NativeCode {
    private static final Optional<String> FAULT = load();

    private NativeCode() {}

    /** Throws if the libraries could not be loaded. */
    static void require() {
        if (FAULT.isPresent()) {
            throw new ModelException("the engine 'mip' cannot load SCIP on this machine: " + FAULT.get());
        }
    }

    private static Optional<String> load() {
        try (InputStream jar = NativeCode.class.getResourceAsStream("ortools-native.jar")) {
            if (jar == null) {
                return Optional.of("the bundle was built without it");
            }
            Path folder = Files.createTempDirectory("pith-mip-");
            List<File> files = new ArrayList<>();
            try (ZipInputStream zip = new ZipInputStream(jar)) {
                for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                    if (!entry.isDirectory() && entry.getName().startsWith("ortools-")) {
                        Path file = folder.resolve(Path.of(entry.getName()).getFileName());
                        files.add(file.toFile());
                        Files.copy(zip, file);
                    }
                }
                System.load(folder.resolve(System.mapLibraryName("jniortools")).toString());
            } finally {
                files.add(folder.toFile());
                files.forEach(File::delete);
            }
            return Optional.empty();
        } catch (IOException e) {
            return Optional.of("cannot unpack it in the temporary folder " + System.getProperty("java.io.tmpdir") + ": "
                    + e.getMessage() + "; set TMPDIR to another");
        } catch (UnsatisfiedLinkError e) {
            return Optional.of(e.toString());
        }
    }
}
