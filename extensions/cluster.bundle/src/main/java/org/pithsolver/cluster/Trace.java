package org.pithsolver.cluster;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.pithsolver.api.flat.ModelException;

/** A table of the finished parts: id, parent's id, CPU time, and the time since the work began, in nanoseconds. */
final class Trace implements AutoCloseable {
    private final @Nullable PrintWriter out;

    /** Writes to a file, or nowhere. */
    Trace(@Nullable Path file) {
        try {
            out = file == null ? null : new PrintWriter(Files.newBufferedWriter(file));
        } catch (IOException e) {
            throw new ModelException("the trace cannot be written to " + file);
        }
    }

    void note(long id, long parent, long cpuNanos, long elapsedNanos) {
        if (out != null) {
            out.print(id + "\t" + parent + "\t" + cpuNanos + "\t" + elapsedNanos + "\n");
        }
    }

    @Override
    public void close() {
        if (out != null) {
            out.close();
        }
    }
}
