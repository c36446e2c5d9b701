package org.pithsolver.cluster;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.api.flat.ModelException;

/** All that crosses the wire: nested lists of integers, Booleans, reals, strings and sets of integers, as bytes. */
final class Data {
    private static final int DEEPEST = 200;

    private Data() {}

    static byte[] encode(List<?> list) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            write(new DataOutputStream(bytes), list);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static void write(DataOutputStream out, Object value) throws IOException {
        if (value instanceof Long integer) {
            boolean isSmall = integer.byteValue() == integer.longValue();
            out.write(isSmall ? 'b' : 'i');
            if (isSmall) {
                out.write(integer.byteValue());
            } else {
                out.writeLong(integer);
            }
        } else if (value instanceof Boolean truth) {
            out.write(truth ? 't' : 'f');
        } else if (value instanceof Double real) {
            out.write('r');
            out.writeDouble(real);
        } else if (value instanceof String text) {
            byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
            out.write('"');
            out.writeInt(bytes.length);
            out.write(bytes);
        } else if (value instanceof IntSet set) {
            out.write('{');
            out.writeInt(set.rangeCount());
            for (int i = 0; i < set.rangeCount(); i++) {
                out.writeLong(set.low(i));
                out.writeLong(set.high(i));
            }
        } else if (value instanceof List<?> list) {
            out.write('[');
            out.writeInt(list.size());
            for (Object element : list) {
                write(out, element);
            }
        } else {
            throw new ModelException("a cluster cannot send the value " + value + ", which is not plain data");
        }
    }

    /** Reads what {@link #encode} wrote, and throws an {@link IllegalArgumentException} on anything else. */
    static List<Object> decode(byte[] bytes) {
        try {
            return list(read(ByteBuffer.wrap(bytes), 0));
        } catch (BufferUnderflowException | ClassCastException e) {
            throw new IllegalArgumentException("a message is malformed", e);
        }
    }

    private static Object read(ByteBuffer in, int depth) {
        return switch (depth > DEEPEST ? 0 : in.get()) {
            case 'b' -> Long.valueOf(in.get());
            case 'i' -> Long.valueOf(in.getLong());
            case 't' -> Boolean.TRUE;
            case 'f' -> Boolean.FALSE;
            case 'r' -> Double.valueOf(in.getDouble());
            case '"' -> {
                byte[] bytes = new byte[length(in)];
                in.get(bytes);
                yield new String(bytes, StandardCharsets.UTF_8);
            }
            case '{' -> {
                IntSet.Builder set = new IntSet.Builder();
                for (int left = length(in); left > 0; left--) {
                    set.add(in.getLong(), in.getLong());
                }
                yield set.build();
            }
            case '[' -> {
                List<Object> list = new ArrayList<>();
                for (int left = length(in); left > 0; left--) {
                    list.add(read(in, depth + 1));
                }
                yield list;
            }
            default -> throw new IllegalArgumentException("a message is malformed");
        };
    }

    private static int length(ByteBuffer in) {
        int length = in.getInt();
        if (length < 0 || length > in.remaining()) {
            throw new BufferUnderflowException();
        }
        return length;
    }

    static List<Object> list(Object value) {
        return Collections.unmodifiableList((List<?>) value);
    }

    static int index(Object value) {
        return Math.toIntExact((Long) value);
    }
}
