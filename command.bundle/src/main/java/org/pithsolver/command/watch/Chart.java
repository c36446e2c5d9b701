package org.pithsolver.command.watch;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Step lines over time, as inline SVG. */
final class Chart {
    private static final int LEFT = 90;
    private static final int TOP = 12;
    private static final int WIDTH = 790;
    private static final int HEIGHT = 240;
    private static final int TICKS = 5;

    private final List<Reading> readings;
    private final Map<String, Function<Reading, @Nullable Number>> lines = new LinkedHashMap<>();
    private final double seconds;
    private double low = Double.POSITIVE_INFINITY;
    private double high = Double.NEGATIVE_INFINITY;

    /** Takes at least one reading, in order of time. */
    Chart(List<Reading> readings) {
        this.readings = readings;
        this.seconds = Math.max(0.01, readings.get(readings.size() - 1).millis() / 1000.0);
    }

    /** Adds a line, whose name is its class in the style sheet too. */
    Chart with(String name, Function<Reading, @Nullable Number> value) {
        lines.put(name, value);
        for (Reading reading : readings) {
            Number number = value.apply(reading);
            if (number != null && Double.isFinite(number.doubleValue())) {
                low = Math.min(low, number.doubleValue());
                high = Math.max(high, number.doubleValue());
            }
        }
        return this;
    }

    String html() {
        if (low > high) {
            return "<p>Nothing was known yet.</p>\n";
        }
        double step = step(Math.max(high - low, high == low ? Math.max(TICKS, 1e-6 * Math.abs(high)) : 0));
        low = step * Math.floor(low / step);
        high = Math.max(low + step, step * Math.ceil(high / step));
        StringBuilder svg = new StringBuilder("<p>");
        lines.keySet().forEach(name -> svg.append("<span class=\"key " + name + "\">" + name + "</span> "));
        svg.append("</p>\n<svg viewBox=\"0 0 900 280\" role=\"img\" aria-label=\"")
                .append(String.join(" and ", lines.keySet()))
                .append(" over time\">\n");
        for (int i = 0; i <= Math.round((high - low) / step); i++) {
            double value = low + i * step;
            svg.append("<path class=\"grid\" d=\"M" + LEFT + " " + y(value) + "h" + WIDTH + "\"/>");
            svg.append(label(LEFT - 8, y(value) + 4, "end", spell(value)));
        }
        for (int i = 0; i * step(seconds) <= seconds; i++) {
            svg.append(label(x(i * step(seconds)), TOP + HEIGHT + 20, "middle", spell(i * step(seconds)) + " s"));
        }
        lines.forEach((name, value) -> svg.append("<path class=\"line " + name + "\" d=\"" + path(value) + "\"/>\n"));
        return svg.append("</svg>\n").toString();
    }

    private String path(Function<Reading, @Nullable Number> value) {
        StringBuilder path = new StringBuilder();
        for (Reading reading : readings) {
            Number number = value.apply(reading);
            if (number != null && Double.isFinite(number.doubleValue())) {
                long x = x(reading.millis() / 1000.0);
                path.append(
                        path.isEmpty()
                                ? "M" + x + " " + y(number.doubleValue()) + "h0"
                                : "H" + x + "V" + y(number.doubleValue()));
            }
        }
        return path.toString();
    }

    /** Returns 1, 2 or 5 times a power of ten that cuts a span into a few parts. */
    private static double step(double span) {
        double power = Math.pow(10, Math.floor(Math.log10(span / TICKS)));
        double ratio = span / TICKS / power;
        return power * (ratio > 5 ? 10 : ratio > 2 ? 5 : ratio > 1 ? 2 : 1);
    }

    private static String spell(double value) {
        BigDecimal rounded = new BigDecimal(value, new MathContext(12)).stripTrailingZeros();
        return Math.abs(value) < 1e12 ? rounded.toPlainString() : rounded.toString();
    }

    private static String label(long x, long y, String anchor, String text) {
        return "<text x=\"" + x + "\" y=\"" + y + "\" text-anchor=\"" + anchor + "\">" + text + "</text>\n";
    }

    private long x(double time) {
        return LEFT + Math.round(WIDTH * time / seconds);
    }

    private long y(double value) {
        return TOP + Math.round(HEIGHT * (high - value) / (high - low));
    }
}
