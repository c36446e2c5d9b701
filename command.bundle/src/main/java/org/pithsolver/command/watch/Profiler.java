package org.pithsolver.command.watch;

import java.io.Closeable;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pithsolver.api.flat.ModelException;
import org.pithsolver.search.flat.Watch;

/**
 * Streams the search tree to the MiniZinc IDE's profiler, in version 3 of the CP-Profiler protocol. A message is its
 * length, little-endian, then a type and fields, big-endian. A profiler that goes away or stalls never stops the solve.
 */
final class Profiler implements Closeable {
    private static final Pattern ADDRESS = Pattern.compile("(?:(\\d{1,9}),)?(?:(.+):)?(\\d{1,5})");
    private static final int CONNECT_MILLIS = 1000;
    private static final long STALL_NANOS = 5_000_000_000L;
    private static final long CLOSING_NANOS = 100_000_000;
    private static final int LONGEST_TEXT = 1000;
    private static final int PROTOCOL = 3;

    private static final byte NODE = 0;
    private static final byte DONE = 1;
    private static final byte START = 2;
    private static final byte RESTART = 3;
    private static final byte LABEL = 0;
    private static final byte INFO = 2;
    private static final byte VERSION = 3;

    private final SocketChannel channel;
    private final Consumer<String> warnings;
    private final ByteBuffer buffer = ByteBuffer.allocate(1 << 16);
    private int start;
    private int restart;

    /**
     * Connects, and announces a search.
     *
     * @param address {@code [ID,][HOST:]PORT}; the host is loopback unless it is named
     */
    Profiler(String address, String title, Consumer<String> warnings) throws IOException {
        Matcher parts = ADDRESS.matcher(address);
        if (!parts.matches() || Integer.parseInt(parts.group(3)) > 0xFFFF) {
            throw new ModelException("--cp-profiler takes [ID,][HOST:]PORT, as in 6565, not '" + address + "'");
        }
        this.warnings = warnings;
        this.channel = SocketChannel.open();
        try {
            String host = parts.group(2);
            InetAddress where = host == null ? InetAddress.getLoopbackAddress() : InetAddress.getByName(host);
            channel.socket().connect(new InetSocketAddress(where, Integer.parseInt(parts.group(3))), CONNECT_MILLIS);
            channel.configureBlocking(false);
        } catch (IOException e) {
            channel.close();
            throw new ModelException("no profiler answers at " + address + ": " + e.getMessage());
        }
        String id = parts.group(1) == null ? "" : ", \"execution_id\": " + Integer.parseInt(parts.group(1));
        String name = shortened(title).replaceAll("[\"\\\\\\p{Cc}]", "_");
        begin(START).put(VERSION).putInt(PROTOCOL);
        text(INFO, "{\"has_restarts\": true, \"name\": \"" + name + "\"" + id + "}");
        end();
    }

    void send(Watch.Node node) {
        boolean isRoot = node.parent() < 0;
        if (!channel.isOpen() || node.number() > Integer.MAX_VALUE) {
            return;
        }
        if (isRoot && node.number() > 0) {
            begin(RESTART);
            text(INFO, "{\"restart_id\": " + ++restart + "}");
            end();
        }
        begin(NODE).putInt((int) node.number()).putInt(restart).putInt(0);
        buffer.putInt((int) node.parent()).putInt(isRoot ? -1 : restart).putInt(isRoot ? -1 : 0);
        buffer.putInt(node.alternative()).putInt(node.fate() == Watch.Fate.BRANCH ? 2 : 0);
        buffer.put(status(node.fate()));
        text(LABEL, shortened(node.label()));
        end();
    }

    private static byte status(Watch.Fate fate) {
        return switch (fate) {
            case SOLVED -> 0;
            case FAILED -> 1;
            case BRANCH -> 2;
            case SKIPPED -> 3;
        };
    }

    private static String shortened(String text) {
        return text.substring(0, Math.min(text.length(), LONGEST_TEXT));
    }

    private ByteBuffer begin(byte type) {
        start = buffer.position();
        return buffer.putInt(0).put(type);
    }

    private void text(byte field, String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        buffer.put(field).putInt(bytes.length).put(bytes);
    }

    private void end() {
        buffer.putInt(start, Integer.reverseBytes(buffer.position() - start - Integer.BYTES));
        if (buffer.remaining() < buffer.capacity() / 2) {
            flush();
        }
    }

    /** Waits for a slow profiler, but not for long, and hardly at all once the solve has been told to stop. */
    void flush() {
        buffer.flip();
        long began = System.nanoTime();
        try {
            while (channel.isOpen() && buffer.hasRemaining()) {
                if (channel.write(buffer) == 0) {
                    if (System.nanoTime() - began
                            > (Thread.currentThread().isInterrupted() ? CLOSING_NANOS : STALL_NANOS)) {
                        throw new IOException("it has stopped reading");
                    }
                    LockSupport.parkNanos(1_000_000);
                }
            }
        } catch (IOException e) {
            warnings.accept("the solve goes on without the profiler: " + e.getMessage());
            disconnect();
        }
        buffer.clear();
    }

    private void disconnect() {
        try {
            channel.close();
        } catch (IOException e) {
            warnings.accept("the profiler's connection did not close: " + e.getMessage());
        }
    }

    @Override
    public void close() {
        begin(DONE);
        end();
        flush();
        disconnect();
    }
}
