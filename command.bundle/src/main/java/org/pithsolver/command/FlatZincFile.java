package org.pithsolver.command;

import java.io.File;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.pithsolver.api.flat.ModelException;
import org.pithsolver.api.service.Services;
import org.pithsolver.command.source.Retelling;
import org.pithsolver.flatzinc.FlatZinc;
import org.pithsolver.flatzinc.Output;

/** A file that the user names; for "-", standard input. */
final class FlatZincFile implements Run.Source {
    /** How MiniZinc names the file that it hands to a solver, on Unix and on Windows. */
    private static final String HANDED_OVER = "(.*[/\\\\])?(mznfile\\w{6}|tmp\\p{XDigit}{1,4}\\.tmp)\\.fzn";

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

    @Override
    public String name() {
        return name;
    }

    @Override
    public boolean isUnseen() {
        return name.matches(HANDED_OVER);
    }

    @Override
    public Retelling retelling(List<Output> outputs) {
        return new Retelling(
                name,
                Path.of(name),
                Path.of(name),
                outputs,
                "\npith: to see where this is in the model, run minizinc with --keep-paths");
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
