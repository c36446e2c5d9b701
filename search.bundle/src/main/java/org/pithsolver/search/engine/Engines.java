package org.pithsolver.search.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.pithsolver.api.flat.ModelException;
import org.pithsolver.api.service.Services;
import org.pithsolver.search.flat.FlatEngine;

/** Reads a choice of engines: stages between commas, each of engines between plus signs, and then any {@code :MS}. */
public final class Engines {
    private Engines() {}

    /** Returns the engine, or the combination, that a choice names. */
    public static FlatEngine parse(Services services, String choice) {
        List<Combination.Stage> stages = new ArrayList<>();
        for (String stage : choice.split(",", -1)) {
            int colon = stage.indexOf(':');
            List<FlatEngine> engines = new ArrayList<>();
            for (String name : (colon < 0 ? stage : stage.substring(0, colon)).split("\\+", -1)) {
                engines.add(named(services, name.strip()));
            }
            stages.add(new Combination.Stage(engines, colon < 0 ? 0 : millis(stage.substring(colon + 1), choice)));
        }
        Combination.Stage first = stages.get(0);
        boolean isAlone = stages.size() == 1 && first.engines().size() == 1 && first.millis() == 0;
        return isAlone ? first.engines().get(0) : new Combination(choice, stages);
    }

    private static long millis(String text, String choice) {
        if (!text.matches("[1-9][0-9]{0,11}")) {
            throw new ModelException(
                    "in the engine '" + choice + "', expected milliseconds after the colon, not '" + text + "'");
        }
        return Long.parseLong(text);
    }

    private static FlatEngine named(Services services, String name) {
        List<FlatEngine> engines = new ArrayList<>(List.of(new OwnEngine()));
        engines.addAll(services.all(FlatEngine.class));
        StringJoiner known = new StringJoiner(", ");
        for (FlatEngine engine : engines) {
            if (engine.name().equals(name)) {
                return engine;
            }
            known.add(engine.name());
        }
        throw new ModelException(services.missing("engine", name).problem() + ". These are installed: " + known);
    }
}
