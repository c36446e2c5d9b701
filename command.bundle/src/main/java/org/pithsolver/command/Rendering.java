package org.pithsolver.command;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Passes FlatZinc's output through MiniZinc, which prints it as the model asks. MiniZinc starts with the first text,
 * so that Ctrl-C, which reaches all of a terminal's processes, cannot end it before it prints the best solution.
 */
final class Rendering extends Writer {
    /** What a process ends with when a signal, and no fault, ended it. */
    private static final int SIGNALLED = 128;

    private final Compilation compilation;
    private final PrintWriter out;
    private final PrintWriter err;
    private final List<Thread> copiers = new ArrayList<>();
    private @Nullable Process minizinc;
    private boolean failed;

    Rendering(Compilation compilation, PrintWriter out, PrintWriter err) {
        this.compilation = compilation;
        this.out = out;
        this.err = err;
    }

    @Override
    public void write(char[] text, int offset, int length) throws IOException {
        if (!compilation.isCompiled()) {
            out.write(text, offset, length); // only the status, which needs no output model
            return;
        }
        if (minizinc == null) {
            minizinc = compilation.startRenderer();
            copiers.add(Copier.start(minizinc, minizinc.getInputStream(), out));
            copiers.add(Copier.start(minizinc, minizinc.getErrorStream(), err));
        }
        minizinc.outputWriter(StandardCharsets.UTF_8).write(text, offset, length);
    }

    @Override
    public void flush() throws IOException {
        if (minizinc != null) {
            minizinc.outputWriter(StandardCharsets.UTF_8).flush();
        }
    }

    /** Tells, once this is closed, whether MiniZinc met an error in the model's output item. */
    boolean failed() {
        return failed;
    }

    /** Waits until all is printed, even if the thread is interrupted. */
    @Override
    public void close() {
        if (minizinc == null) {
            return;
        }
        new PrintWriter(minizinc.outputWriter(StandardCharsets.UTF_8)).close();
        boolean interrupted = false;
        while (true) {
            try {
                int status = minizinc.waitFor();
                for (Thread copier : copiers) {
                    copier.join();
                }
                failed = status != 0 && status < SIGNALLED && !out.checkError();
                break;
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
