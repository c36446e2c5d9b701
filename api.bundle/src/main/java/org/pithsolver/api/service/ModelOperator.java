package org.pithsolver.api.service;

import org.osgi.annotation.versioning.ConsumerType;
import org.pithsolver.api.flat.FlatModel;

/** The service that takes a flat model to an equivalent one: the paper's &tau;. Installed ones run by rank. */
@ConsumerType
public interface ModelOperator extends Ranked {
    /** Returns a short name, for statistics and messages. */
    String name();

    /**
     * Returns a model that has all the variables of another, which it must not change. Each solution of the result must
     * be one of the original, and no assignment of the output variables, nor any value of the objective, may be lost.
     *
     * @param pulse to be run now and then during long work; it throws when the solve must stop
     */
    FlatModel apply(FlatModel model, Services services, Runnable pulse);
}
