package org.pithsolver.bench.suite;

import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Draws how many instances each solver has solved by each time, as SVG. The time axis is logarithmic. */
final class CactusPlot {
    private static final String[] COLOURS = {"#0072b2", "#d55e00", "#009e73", "#cc79a7", "#56b4e9", "#e69f00", "#000000"
    };
    private static final double FIRST_SECOND = 0.05;
    private static final int LEFT = 56;
    private static final int TOP = 16;
    private static final int WIDTH = 520;
    private static final int HEIGHT = 320;

    private final StringBuilder svg = new StringBuilder();
    private final double limit;
    private final int instances;

    private CactusPlot(double limit, int instances) {
        this.limit = limit;
        this.instances = instances;
    }

    static String of(Map<String, List<Run>> bySolver, double limit) {
        CactusPlot plot = new CactusPlot(
                limit, bySolver.values().stream().mapToInt(List::size).max().orElse(1));
        plot.write("<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 800 384' font-family='sans-serif'"
                + " font-size='13'>");
        plot.write("<rect width='800' height='384' fill='white'/>");
        plot.drawAxes();
        int index = 0;
        for (Map.Entry<String, List<Run>> solver : bySolver.entrySet()) {
            plot.drawCurve(index++, solver.getKey(), solver.getValue());
        }
        plot.write("</svg>");
        return plot.svg.toString();
    }

    private void drawAxes() {
        for (int count = 0; count <= instances; count += Math.max(1, instances / 6)) {
            write("<path d='M%d %.1fh%d' stroke='#ddd'/>", LEFT, y(count), WIDTH);
            write("<text x='%d' y='%.1f' text-anchor='end'>%d</text>", LEFT - 6, y(count) + 4, count);
        }
        for (double seconds = 0.1; seconds <= limit; seconds *= 10) {
            write("<path d='M%.1f %dv%d' stroke='#ddd'/>", x(seconds), TOP, HEIGHT);
            write(
                    "<text x='%.1f' y='%d' text-anchor='middle'>%s</text>",
                    x(seconds), TOP + HEIGHT + 16, seconds < 1 ? "0.1" : Math.round(seconds));
        }
        write(
                "<text x='%d' y='%d' text-anchor='middle'>seconds, start-up included</text>",
                LEFT + WIDTH / 2, TOP + HEIGHT + 38);
        write(
                "<text transform='translate(16 %d) rotate(-90)' text-anchor='middle'>instances solved</text>",
                TOP + HEIGHT / 2);
    }

    private void drawCurve(int index, String name, List<Run> runs) {
        String colour = COLOURS[index % COLOURS.length];
        double[] times = runs.stream()
                .filter(Run::isSolved)
                .mapToDouble(Run::seconds)
                .sorted()
                .toArray();
        StringBuilder steps = new StringBuilder();
        for (int i = 0; i < times.length; i++) {
            steps.append(String.format(Locale.ROOT, "H%.1fV%.1f", x(times[i]), y(i + 1)));
        }
        write(
                "<path d='M%d %.1f%sH%d' fill='none' stroke='%s' stroke-width='2'/>",
                LEFT, y(0), steps, LEFT + WIDTH, colour);
        String text = name.replace("&", "&amp;").replace("<", "&lt;");
        write(
                "<text x='%d' y='%d' fill='%s'>%s (%d)</text>",
                LEFT + WIDTH + 12, TOP + 16 + 20 * index, colour, text, times.length);
    }

    private double x(double seconds) {
        return LEFT + WIDTH * Math.log(Math.max(1, seconds / FIRST_SECOND)) / Math.log(limit / FIRST_SECOND);
    }

    private double y(int count) {
        return TOP + HEIGHT * (1 - (double) count / instances);
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private void write(String format, Object... values) {
        svg.append(String.format(Locale.ROOT, format, values)).append('\n');
    }
}
