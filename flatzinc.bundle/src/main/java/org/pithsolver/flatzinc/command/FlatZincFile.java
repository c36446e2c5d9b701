package org.pithsolver.flatzinc.command;

import java.io.File;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import org.pithsolver.api.flat.ModelException;
import org.pithsolver.api.service.Services;
import org.pithsolver.flatzinc.FlatZinc;

/** A file that the user names; for "-", standard input. */
final class FlatZincFile implements Run.Source {
    private final String name;

    FlatZincFile(String name) {
        this.name = name;
    }

    @Override
    public FlatZinc load(Services services) throws IOException {
        if (name.equals("-")) {
            return FlatZinc.read(new Pipe(new FileInputStream(FileDescriptor.in).getChannel()), "<stdin>");
        }
        File file = existing(name).toFile();
        try (FileInputStream in = new FileInputStream(file)) {
            return FlatZinc.read(file.isFile() ? in : new Pipe(in.getChannel()), name);
        }
    }

    /** Returns the path of a file, or says why it cannot be read. */
    static Path existing(String name) {
        Path file = Path.of(name);
        if (name.isEmpty() || !Files.exists(file)) {
            throw new ModelException(name + ": no such file");
        }
        if (Files.isDirectory(file)) {
            throw new ModelException(name + ": this is a folder, not a file");
        }
        return file;
    }

    /** Input that may stall. Unlike a stream, a channel stops waiting when its thread is interrupted. */
    private static final class Pipe extends InputStream {
        private final FileChannel channel;

        Pipe(FileChannel channel) {
            this.channel = channel;
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            return channel.read(ByteBuffer.wrap(into, offset, length));
        }
    }
}
