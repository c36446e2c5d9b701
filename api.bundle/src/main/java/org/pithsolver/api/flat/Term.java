package org.pithsolver.api.flat;

/** An argument of a flat constraint or of an annotation. Terms are immutable, and may be shared. */
public sealed interface Term permits FlatVar, Constant, IntArray, TermArray, Annotation {}
