package org.pithsolver.systest.random;

import java.util.List;
import org.pithsolver.api.service.Services;
import org.pithsolver.kernel.Engine;
import org.pithsolver.kernel.EngineFactory;

/** Some services, whose engines have a given {@linkplain Engine#setPatience patience} with creeps. */
public record WithPatience(Services installed, int risesPerCell, int entries) implements Services, EngineFactory {
    /** Takes any propagation for a creep. By the seed, its history is also folded at once. */
    static Services none(Services installed, long seed) {
        return new WithPatience(installed, 0, seed % 5 < 2 ? (int) (seed % 5) : Integer.MAX_VALUE);
    }

    @Override
    public Engine create(boolean learning) {
        Engine engine = new Engine(learning);
        engine.setPatience(risesPerCell, entries);
        return engine;
    }

    @Override
    public <T> List<T> all(Class<T> type) {
        return type == EngineFactory.class ? List.of(type.cast(this)) : installed.all(type);
    }

    @Override
    public String originOf(Object service) {
        return installed.originOf(service);
    }

    @Override
    public void close() {
        installed.close();
    }
}
