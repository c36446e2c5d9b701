package org.pithsolver.command.watch;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.pithsolver.api.flat.FlatConstraint;
import org.pithsolver.command.explain.Origin;
import org.pithsolver.search.Outcome;
import org.pithsolver.search.flat.Watch;

/** The page that {@code --report} writes. It has no script and makes no request, and the model's names stay text. */
final class Report {
    private static final int MOST_READINGS = 4000;
    private static final int MOST_ROWS = 25;
    private static final String REST = "clauses, conflict analysis and branching";
    private static final String HEAD = """
        <!DOCTYPE html>
        <html lang="en">
        <meta charset="utf-8">
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <link rel="icon" href="data:,">
        <style>
        :root { color-scheme: light dark }
        body { font: 15px/1.45 system-ui, sans-serif; max-width: 58rem; margin: 2rem auto; padding: 0 1rem }
        h1 { font-size: 1.4rem; overflow-wrap: anywhere } h2 { font-size: 1.1rem; margin: 2rem 0 .4rem }
        dl { display: flex; flex-wrap: wrap; gap: .6rem 2rem } dt, th, .note { color: #777 } dd { margin: 0; font-size: 1.2rem }
        svg { width: 100% } text { font-size: 12px; fill: #777 } .grid { stroke: #8884 }
        .line { fill: none; stroke: currentColor; stroke-width: 2.5; stroke-linecap: round }
        .objective, .conflicts { color: #2b7bd6 } .bound { color: #d9730d } .line.bound { stroke-dasharray: 6 5 }
        .key::before { content: ""; display: inline-block; width: 1.2em; margin: .25em .4em; border-top: 3px solid }
        table { border-collapse: collapse; width: 100% } tr { border-bottom: 1px solid #8884 }
        th, td { padding: .25rem .5rem; text-align: right; white-space: nowrap; font-variant-numeric: tabular-nums }
        th:first-child, td:first-child { text-align: left; white-space: normal; overflow-wrap: anywhere; width: 58% }
        .share { background: linear-gradient(to left, #2b7bd644 var(--part), transparent 0); min-width: 5rem }
        </style>
        """;

    private final String title;
    private final boolean optimises;
    private final List<Reading> readings = new ArrayList<>();
    private List<Watch.Effort> efforts = List.of();
    private long spacing;

    /** The cost of one constraint, or of several together. */
    private record Cost(long nanos, long conflicts) {
        Cost plus(Cost other) {
            return new Cost(nanos + other.nanos, conflicts + other.conflicts);
        }
    }

    Report(String title, boolean optimises) {
        this.title = title;
        this.optimises = optimises;
    }

    /** Keeps a reading. A long solve keeps them further and further apart. */
    void note(Reading reading) {
        int size = readings.size();
        if (size > 1 && reading.millis() - readings.get(size - 2).millis() <= spacing) {
            readings.set(size - 1, reading);
        } else {
            readings.add(reading);
        }
        if (size >= MOST_READINGS) {
            List<Reading> all = List.copyOf(readings);
            readings.clear();
            spacing = Math.max(2 * spacing + 1, 8 * reading.millis() / MOST_READINGS);
            all.forEach(this::note);
        }
    }

    void note(List<Watch.Effort> all) {
        efforts = all;
    }

    String html(Outcome outcome, Reading last) {
        note(last);
        StringBuilder page = new StringBuilder(HEAD);
        page.append("<title>Pith: " + escape(title) + "</title>\n<h1>" + escape(title) + "</h1>\n<dl>");
        page.append(fact("Outcome", outcome.name().toLowerCase(Locale.ROOT).replace('_', ' ')));
        page.append(fact("Time", seconds(last.millis() * 1_000_000)));
        if (optimises) {
            page.append(fact("Objective", Reading.orDash(last.objective())));
            page.append(fact("Bound", Reading.orDash(last.bound())));
            page.append(fact("Gap", last.gap()));
        }
        page.append(fact("Solutions", Long.toString(last.solutions())));
        page.append(fact("Conflicts", Long.toString(last.conflicts()))).append("</dl>\n");
        if (optimises) {
            page.append("<h2>Objective and bound</h2>\n");
            page.append(new Chart(readings)
                    .with("objective", Reading::objective)
                    .with("bound", Reading::bound)
                    .html());
        } else {
            page.append("<h2>Conflicts so far</h2>\n");
            page.append(
                    new Chart(readings).with("conflicts", Reading::conflicts).html());
        }
        page.append(table("Kinds of constraint", FlatConstraint::name));
        page.append(table("Constraints", constraint -> Origin.of(constraint).toString()));
        return page.append("<p class=\"note\">Times are sampled every millisecond, and summed over threads. A conflict")
                .append(" counts for the constraint that met it. Constraints that become clauses are in the row for")
                .append(" clauses.</p>\n</html>\n")
                .toString();
    }

    /** Lists the rows with the largest share of either the time or the conflicts. */
    private String table(String heading, Function<FlatConstraint, String> row) {
        Map<String, Cost> rows = new TreeMap<>();
        for (Watch.Effort effort : efforts) {
            FlatConstraint constraint = effort.constraint();
            Cost cost = new Cost(effort.time().toNanos(), effort.conflicts());
            rows.merge(constraint == null ? REST : row.apply(constraint), cost, Cost::plus);
        }
        Cost total = rows.values().stream().reduce(new Cost(0, 0), Cost::plus);
        List<Map.Entry<String, Cost>> ranked = new ArrayList<>(rows.entrySet());
        ranked.sort(Comparator.comparingDouble(entry -> -Math.max(
                percent(entry.getValue().nanos, total.nanos), percent(entry.getValue().conflicts, total.conflicts))));
        StringBuilder table = new StringBuilder("<h2>" + heading + "</h2>\n<table>\n");
        table.append("<tr><th><th>Time<th>Share<th>Conflicts<th>Share\n");
        ranked.stream().limit(MOST_ROWS).forEach(entry -> table.append(row(entry.getKey(), entry.getValue(), total)));
        ranked.stream()
                .skip(MOST_ROWS)
                .map(Map.Entry::getValue)
                .reduce(Cost::plus)
                .ifPresent(others -> table.append(row(ranked.size() - MOST_ROWS + " more", others, total)));
        return table.append("</table>\n").toString();
    }

    private static String row(String name, Cost cost, Cost total) {
        return "<tr><td>" + escape(name) + "<td>" + seconds(cost.nanos) + share(cost.nanos, total.nanos) + "<td>"
                + cost.conflicts + share(cost.conflicts, total.conflicts) + "\n";
    }

    private static String share(long part, long whole) {
        String percent = Reading.tenths(percent(part, whole)) + "%";
        return "<td class=\"share\" style=\"--part:" + percent + "\">" + percent;
    }

    private static double percent(long part, long whole) {
        return 100.0 * part / Math.max(1, whole);
    }

    private static String seconds(long nanos) {
        return String.format(Locale.ROOT, "%.3f s", nanos / 1e9);
    }

    private static String fact(String name, String value) {
        return "<div><dt>" + name + "<dd>" + escape(value) + "</div>";
    }

    private static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}
