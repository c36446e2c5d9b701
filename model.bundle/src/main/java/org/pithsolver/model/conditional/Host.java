package org.pithsolver.model.conditional;

import org.pithsolver.api.service.Program;

/** A program in which conditional constraints can be posted. */
public interface Host extends Program {
    /** Returns an empty program with the same services and a new engine, which learns if this one does. */
    Program fork();
}
