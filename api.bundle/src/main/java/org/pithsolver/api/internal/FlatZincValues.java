package org.pithsolver.api.internal;

import java.io.IOException;
import java.util.List;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.api.flat.ModelException;

/** Writes FlatZinc's literals: the values of constants, and domains. */
final class FlatZincValues {
    private final FlatZincStyle style;
    private final Appendable out;

    FlatZincValues(FlatZincStyle style, Appendable out) {
        this.style = style;
        this.out = out;
    }

    void write(Object value) throws IOException {
        if (value instanceof IntSet set) {
            integers(set);
        } else if (value instanceof List<?> ends && (style.refusesOtherSorts() || areFloats(ends))) {
            floats(ends);
        } else if (value instanceof String text) {
            string(style.printable(text));
        } else if (value instanceof Double real && real.isInfinite()) {
            out.append(real < 0 ? "-infinity" : "infinity");
        } else if (value instanceof Long
                || value instanceof Boolean
                || value instanceof Double
                || !style.refusesOtherSorts()) {
            out.append(value.toString());
        } else {
            throw new ModelException("FlatZinc cannot spell the value " + value);
        }
    }

    private static boolean areFloats(List<?> values) {
        return !values.isEmpty() && values.get(0) instanceof Double;
    }

    private void integers(IntSet set) throws IOException {
        if (style.lists(set)) {
            long[] elements = set.toArray();
            out.append('{');
            for (int i = 0; i < elements.length; i++) {
                out.append(i == 0 ? "" : ",").append(Long.toString(elements[i]));
            }
            out.append('}');
        } else {
            out.append(set.isEmpty() ? "1..0" : "");
            for (int range = 0; range < set.rangeCount(); range++) {
                out.append(range == 0 ? "" : " union ").append(set.low(range) + ".." + set.high(range));
            }
        }
    }

    /** A set of floats is given by the ends of its ranges. */
    private void floats(List<?> ends) throws IOException {
        out.append(ends.isEmpty() ? "1.0..0.0" : "");
        for (int i = 0; i < ends.size(); i++) {
            out.append(i == 0 ? "" : i % 2 == 0 ? " union " : "..");
            write(ends.get(i));
        }
    }

    private void string(String text) throws IOException {
        out.append('"');
        for (int i = 0; i < text.length(); i++) {
            int escape = "\"\\\n\r\t".indexOf(text.charAt(i));
            if (escape >= 0) {
                out.append('\\').append("\"\\nrt".charAt(escape));
            } else {
                out.append(text.charAt(i));
            }
        }
        out.append('"');
    }
}
