package org.pithsolver.command;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.pithsolver.api.flat.FlatModel;
import org.pithsolver.api.flat.FlatVar;
import org.pithsolver.api.flat.Sort;
import org.pithsolver.search.Statistics;
import org.pithsolver.search.StopReason;
import org.pithsolver.search.flat.FlatResult;

/** The statistics of a run, gathered as it goes and printed in MiniZinc's format. */
final class Figures {
    private final Map<String, Object> figures = new LinkedHashMap<>();
    private long loadMillis;

    /** Notes the size of the model, and when it had been read. */
    void noteModel(FlatModel model, long elapsedMillis) {
        loadMillis = elapsedMillis;
        int integers = 0;
        int booleans = 0;
        int floats = 0;
        int sets = 0;
        for (FlatVar variable : model.variables()) {
            integers += variable.sort().equals(Sort.INT) ? 1 : 0;
            booleans += variable.sort().equals(Sort.BOOL) ? 1 : 0;
            floats += variable.sort().name().equals("float") ? 1 : 0;
            sets += variable.sort().equals(Sort.SET) ? 1 : 0;
        }
        figures.put("variables", model.variables().size());
        figures.put("intVariables", integers);
        figures.put("boolVariables", booleans);
        figures.put("floatVariables", floats);
        figures.put("setVariables", sets);
        figures.put("constraints", model.constraints().size());
    }

    void noteObjective(Number value) {
        figures.put("objective", value);
    }

    void noteReason(StopReason reason) {
        figures.put("stopReason", "\"" + reason.name().toLowerCase(Locale.ROOT) + "\"");
    }

    void noteResult(FlatResult result) {
        Statistics statistics = result.statistics();
        if (result.bound().isPresent()) {
            figures.put("objectiveBound", result.bound().get());
        }
        figures.put("nodes", statistics.nodes());
        if (result.outcome().isComplete()) {
            figures.put("openNodes", 0);
        }
        figures.put("failures", statistics.failures());
        figures.put("restarts", statistics.restarts());
        figures.put("nogoods", statistics.nogoods());
        figures.put("backjumps", statistics.backjumps());
        figures.put("propagators", statistics.propagators());
        figures.put("propagations", statistics.propagations());
        figures.put("peakDepth", statistics.peakDepth());
        figures.put("bundles", "\"" + String.join(",", statistics.bundles()) + "\"");
        figures.put("initTime", seconds(loadMillis + statistics.initTime().toMillis()));
        figures.put("solveTime", seconds(statistics.solveTime().toMillis()));
    }

    /** Returns the block of statistics. A run that gave no result has only some of them. */
    String text(long solutions, long elapsedMillis) {
        figures.put("solutions", solutions);
        figures.put("peakMem", thousandths(PeakMemory.kibibytes() * 1000 >> 10));
        figures.put("totalTime", seconds(elapsedMillis));
        StringBuilder text = new StringBuilder();
        for (Map.Entry<String, Object> figure : figures.entrySet()) {
            text.append("%%%mzn-stat: ")
                    .append(figure.getKey())
                    .append('=')
                    .append(figure.getValue())
                    .append('\n');
        }
        return text.append("%%%mzn-stat-end\n").toString();
    }

    /** Returns a table, as comments, of what each subsolver did. */
    static String subsolvers(Statistics statistics) {
        String row = "%% %-24s %14s %10s %8s\n";
        StringBuilder text = new StringBuilder(row.formatted("subsolver", "work", "solutions", "bounds"));
        for (Statistics.Contribution part : statistics.subsolvers()) {
            text.append(row.formatted(part.name(), part.work(), part.solutions(), part.bounds()));
        }
        return text.toString();
    }

    /** Spells a time in seconds, alike in every locale. */
    static String seconds(long millis) {
        return thousandths(millis);
    }

    private static String thousandths(long count) {
        return count / 1000 + "." + Long.toString(1000 + count % 1000).substring(1);
    }
}
