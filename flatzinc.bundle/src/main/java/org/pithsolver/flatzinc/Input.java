package org.pithsolver.flatzinc;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.InterruptedIOException;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;

/** The bytes of a text, unpacked and in an encoding that extends ASCII. The first bytes say what has to be undone. */
final class Input implements Closeable {
    /** The least room that a {@link #read} must offer. */
    static final int LEAST_ROOM = 64;

    private static final int HEAD = 4;
    private static final int MOST_BYTES_A_CHAR = 3;

    private PushbackInputStream bytes;
    private boolean started;
    private @Nullable GZIPInputStream unpacker;
    private @Nullable Reader decoder;
    private char[] decoded = new char[0];

    Input(InputStream in) {
        bytes = new Borrowed(in);
    }

    /** Reads some bytes and returns their number, or -1 at the end. This is where reading notices an interruption. */
    int read(byte[] into, int offset, int room) throws IOException {
        checkInterruption();
        if (!started) {
            started = true;
            detect();
        }
        return decoder == null ? bytes.read(into, offset, room) : transcode(decoder, into, offset, room);
    }

    static void checkInterruption() throws InterruptedIOException {
        if (Thread.currentThread().isInterrupted()) {
            throw new InterruptedIOException("reading was interrupted");
        }
    }

    private void detect() throws IOException {
        int head = peek();
        if (head >>> 16 == 0x1F8B) {
            unpacker = new GZIPInputStream(bytes, 1 << 16);
            bytes = new PushbackInputStream(unpacker, HEAD);
            head = peek();
        }
        Charset wide = wideCharset(head);
        if (wide != null) {
            decoder = new InputStreamReader(bytes, wide);
            decoded = new char[1 << 14];
        }
    }

    /** Returns the first four bytes, the first one highest, padded with spaces. */
    private int peek() throws IOException {
        byte[] head = bytes.readNBytes(HEAD);
        bytes.unread(head);
        int packed = 0;
        for (int i = 0; i < HEAD; i++) {
            packed = packed << 8 | (i < head.length ? head[i] & 0xFF : ' ');
        }
        return packed;
    }

    /** FlatZinc starts with an ASCII character, so even without a byte-order mark the zero bytes tell. */
    private static @Nullable Charset wideCharset(int head) {
        if (head == 0x0000FEFF || (head != 0 && (head & 0xFFFFFF00) == 0)) {
            return Charset.forName("UTF-32BE");
        }
        if (head == 0xFFFE0000 || (head != 0 && (head & 0x00FFFFFF) == 0)) {
            return Charset.forName("UTF-32LE");
        }
        int first = head >>> 16;
        if (first == 0xFEFF || (first != 0 && first <= 0x7F)) {
            return StandardCharsets.UTF_16BE;
        }
        return first == 0xFFFE || (first != 0 && (first & 0x80FF) == 0) ? StandardCharsets.UTF_16LE : null;
    }

    private int transcode(Reader reader, byte[] into, int offset, int room) throws IOException {
        int count = reader.read(decoded, 0, Math.min(decoded.length, room / MOST_BYTES_A_CHAR) - 1);
        if (count < 0) {
            return -1;
        }
        if (Character.isHighSurrogate(decoded[count - 1]) && reader.read(decoded, count, 1) == 1) {
            count++;
        }
        byte[] encoded = new String(decoded, 0, count).getBytes(StandardCharsets.UTF_8);
        System.arraycopy(encoded, 0, into, offset, encoded.length);
        return encoded.length;
    }

    @Override
    public void close() throws IOException {
        if (unpacker != null) {
            unpacker.close();
        }
    }

    /** The caller's stream, which stays open. */
    private static final class Borrowed extends PushbackInputStream {
        Borrowed(InputStream in) {
            super(in, HEAD);
        }

        /** Makes gzip look for a further member, even on a pipe that is empty for the moment. */
        @Override
        public int available() {
            return 1;
        }

        @Override
        public void close() {
            // the caller closes it
        }
    }
}
