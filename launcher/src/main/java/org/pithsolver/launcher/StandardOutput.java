package org.pithsolver.launcher;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Standard output, which remembers why a write failed, as a {@code PrintWriter} does not. After one failure it writes
 * nothing more, so what was written has no gap.
 */
final class StandardOutput extends OutputStream {
    private final OutputStream out = new FileOutputStream(FileDescriptor.out);
    private volatile @Nullable IOException failure;

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        IOException earlier = failure;
        if (earlier != null) {
            throw earlier;
        }
        try {
            out.write(bytes, offset, length);
        } catch (IOException e) {
            failure = e;
            throw e;
        }
    }

    /** Returns why output was lost, if it was. A reader that has gone, as {@code head} does, wanted no more. */
    @Nullable
    String loss() {
        IOException failed = failure;
        if (failed == null) {
            return null;
        }
        String cause = String.valueOf(failed.getMessage());
        return cause.toLowerCase(Locale.ROOT).contains("pipe") || cause.equals(closedPipe()) ? null : cause;
    }

    /** Java gives no error number, only the system's words, which may be in any language. So this provokes them. */
    private static @Nullable String closedPipe() {
        try {
            Pipe pipe = Pipe.open();
            pipe.source().close();
            try (Pipe.SinkChannel sink = pipe.sink()) {
                sink.write(ByteBuffer.allocate(1));
            }
            return null;
        } catch (IOException e) {
            return e.getMessage();
        }
    }
}
