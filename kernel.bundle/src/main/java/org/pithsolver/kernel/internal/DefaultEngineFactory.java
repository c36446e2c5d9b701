package org.pithsolver.kernel.internal;

import org.osgi.service.component.annotations.Component;
import org.pithsolver.kernel.Engine;
import org.pithsolver.kernel.EngineFactory;

/** Registers the engine service. */
@Component
public final class DefaultEngineFactory implements EngineFactory {
    @Override
    public Engine create(boolean learning) {
        return new Engine(learning);
    }
}
