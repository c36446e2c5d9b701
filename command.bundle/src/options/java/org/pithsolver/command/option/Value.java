package org.pithsolver.command.option;

/** The kinds of value that options take. The launcher checks them. */
public enum Value {
    NONE,
    TEXT,
    INTEGER,
    NATURAL,
    POSITIVE,
    SWITCH,
    FOLDER,
    SIZE
}
