package org.pithsolver.launcher;

import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.StringJoiner;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogManager;
import java.util.logging.LogRecord;
import java.util.logging.Logger;

/** Sets up {@code pith shell}: Gogo on the standard streams, and FileInstall on the folders of plugins. */
final class Shell {
    private Shell() {}

    /** Must be called before their bundles start, which read these system properties. */
    static void prepare(List<Path> watched, Storage storage, StandardOutput out) throws UsageException {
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
        System.setProperty("felix.fileinstall.log.default", "jul");
        LogManager.getLogManager().reset();
        Logger.getLogger("").addHandler(new OneLine());
        System.setOut(new PrintStream(out, true, StandardCharsets.UTF_8));
    }

    /** Reports a jar that FileInstall cannot install, which it would do with a stack trace. */
    private static final class OneLine extends Handler {
        @Override
        public void publish(LogRecord entry) {
            Throwable cause = entry.getThrown();
            while (cause != null && cause.getCause() != null) {
                cause = cause.getCause();
            }
            if (entry.getLevel().intValue() >= Level.WARNING.intValue()) {
                System.err.println(
                        "pith: warning: " + entry.getMessage() + (cause == null ? "" : ": " + cause.getMessage()));
            }
        }

        @Override
        public void flush() {
            System.err.flush();
        }

        @Override
        public void close() {
            flush();
        }
    }
}
