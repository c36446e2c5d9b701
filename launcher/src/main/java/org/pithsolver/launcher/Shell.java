package org.pithsolver.launcher;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.StringJoiner;

/** Sets up {@code pith shell}: Gogo on the standard streams, and FileInstall on the folders of plugins. */
final class Shell {
    private Shell() {}

    /** Must be called before their bundles start, which read these system properties. */
    static void prepare(List<Path> watched, Storage storage) throws UsageException {
        StringJoiner folders = new StringJoiner(",");
        for (Path folder : watched) {
            if (folder.toString().contains(",")) {
                throw new UsageException("the shell cannot watch a folder with a comma in its name: " + folder);
            }
            folders.add(folder.toString());
        }
        System.setProperty("felix.fileinstall.dir", folders.toString());
        System.setProperty(
                "felix.fileinstall.tmpdir",
                Path.of(storage.path(), "fileinstall").toString());
        System.setProperty("felix.fileinstall.poll", "500");
        System.setProperty("felix.fileinstall.noInitialDelay", "true");
        System.setProperty("felix.fileinstall.enableConfigSave", "false");
        System.setProperty("felix.fileinstall.log.level", "2");
        System.setOut(new PrintStream(new FileOutputStream(FileDescriptor.out), true, StandardCharsets.UTF_8));
    }
}
