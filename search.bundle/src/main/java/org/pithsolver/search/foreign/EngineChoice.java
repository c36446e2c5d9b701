package org.pithsolver.search.foreign;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.pithsolver.api.flat.ModelException;
import org.pithsolver.api.service.Services;
import org.pithsolver.search.SolveOptions;
import org.pithsolver.search.flat.FlatEngine;

/** A choice of engines: phases between commas, each of engines between plus signs, and then any {@code :MS}. */
public record EngineChoice(List<Phase> phases) {
    /**
     * Engines that run side by side.
     *
     * @param own how often it names Pith's own engine
     * @param millis how long they run; for 0, until a better solution if a phase follows, and else to the end
     */
    public record Phase(int own, List<FlatEngine> others, long millis) {}

    /** Reads a choice, or throws if it is malformed or names an engine that is not installed. */
    public static EngineChoice parse(Services services, String choice) {
        List<Phase> phases = new ArrayList<>();
        for (String phase : choice.split(",", -1)) {
            int colon = phase.indexOf(':');
            String[] names = (colon < 0 ? phase : phase.substring(0, colon)).split("\\+", -1);
            List<FlatEngine> others = new ArrayList<>();
            for (String name : names) {
                if (!name.strip().equals(SolveOptions.OWN_ENGINE)) {
                    others.add(named(services, name.strip()));
                }
            }
            long millis = colon < 0 ? 0 : millis(phase.substring(colon + 1), choice);
            phases.add(new Phase(names.length - others.size(), others, millis));
        }
        return new EngineChoice(phases);
    }

    private static long millis(String text, String choice) {
        if (!text.matches("[1-9][0-9]{0,11}")) {
            throw new ModelException(
                    "in the engine '" + choice + "', expected milliseconds after the colon, not '" + text + "'");
        }
        return Long.parseLong(text);
    }

    private static FlatEngine named(Services services, String name) {
        StringJoiner known = new StringJoiner(", ").add(SolveOptions.OWN_ENGINE);
        for (FlatEngine engine : services.all(FlatEngine.class)) {
            if (engine.name().equals(name)) {
                return engine;
            }
            known.add(engine.name());
        }
        throw new ModelException(services.missing("engine", name).problem() + ". These are installed: " + known);
    }

    /** Returns the most times that one phase names Pith's own engine. */
    public int mostOwn() {
        int most = 0;
        for (Phase phase : phases) {
            most = Math.max(most, phase.own());
        }
        return most;
    }

    /** Returns the other engines of every phase. */
    public List<FlatEngine> others() {
        List<FlatEngine> all = new ArrayList<>();
        for (Phase phase : phases) {
            all.addAll(phase.others());
        }
        return all;
    }
}
