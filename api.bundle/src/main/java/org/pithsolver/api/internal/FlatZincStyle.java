package org.pithsolver.api.internal;

import org.osgi.annotation.versioning.ConsumerType;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.api.flat.ModelException;

/** The choices that a {@link FlatZincWriter} leaves to its caller, as they depend on who will read the text. */
@ConsumerType
public interface FlatZincStyle {
    /** Returns what stands between two arguments, or two elements of an array. */
    String separator();

    /** Throws a {@link ModelException} unless a constraint or an annotation may have this name. */
    void checkCallable(String name);

    /** Tells whether a set is written element by element, and not as ranges. */
    boolean lists(IntSet set);

    /** Returns what to keep of a string, before it is escaped. */
    String printable(String text);

    /** Tells whether a sort that FlatZinc lacks is refused. If not, it and its values are written as they print. */
    boolean refusesOtherSorts();
}
