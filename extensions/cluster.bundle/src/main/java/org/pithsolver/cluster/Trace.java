package org.pithsolver.cluster;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.pithsolver.api.flat.ModelException;

/** A table of the finished parts: id, parent's id, CPU time, and the time since the work began, in nanoseconds. */
final class Trace implements AutoCloseable {
    private final @Nullable Path file;
    private final @Nullable OutputStream out;

    /** A write that fails does not stop the solve, and is reported at its end. */
    private @Nullable IOException failure;

    /** Writes to a file, or nowhere. */
    Trace(@Nullable Path file) {
        this.file = file;
        try {
            out = file == null ? null : new FileOutputStream(file.toFile());
        } catch (IOException e) {
            throw new ModelException("the trace cannot be written to " + e.getMessage());
        }
    }

    void note(long id, long parent, long cpuNanos, long elapsedNanos) {
        if (out != null && failure == null) {
            try {
                out.write((id + "\t" + parent + "\t" + cpuNanos + "\t" + elapsedNanos + "\n")
                        .getBytes(StandardCharsets.UTF_8));
            } catch (IOException e) {
                failure = e;
            }
        }
    }

    @Override
    public void close() {
        try (OutputStream unused = out) {
            if (failure != null) {
                throw failure;
            }
        } catch (IOException e) {
            throw new ModelException("the trace cannot be written to " + file + " (" + e.getMessage() + ")");
        }
    }
}
