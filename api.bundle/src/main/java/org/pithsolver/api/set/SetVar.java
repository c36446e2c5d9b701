package org.pithsolver.api.set;

import java.util.function.LongConsumer;
import org.osgi.annotation.versioning.ProviderType;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.api.variable.IntVar;
import org.pithsolver.api.variable.Variable;
import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.Engine;
import org.pithsolver.kernel.Failure;
import org.pithsolver.kernel.Priority;
import org.pithsolver.kernel.Task;

/**
 * A variable whose value is a set of integers. It lies between its required and its possible elements, and each
 * membership is an atom, so clauses and reasons speak of it directly. A provider gets one from {@code
 * call.variable(index, SetVar.class)}.
 *
 * <p>A pruning call returns whether it changed the domain, and throws {@link Failure} if it would empty it. A
 * subscription to elements first {@linkplain Engine#catchUp catches up}, so subscribe before reading the domain that
 * the changes will be counted from.
 */
@ProviderType
public interface SetVar extends Variable {
    /** Returns the engine that it lives in. */
    Engine engine();

    /** Returns the elements that were possible when it was made. */
    IntSet universe();

    /** Returns the atom "element &isin; this", which is {@link Atoms#FALSE} outside the universe. It makes nothing. */
    long has(long element);

    /** Returns the atom "element &notin; this". */
    default long lacks(long element) {
        return Atoms.not(has(element));
    }

    /** Tells whether an element is in every value that is left. */
    default boolean isRequired(long element) {
        return engine().ledger().isTrue(has(element));
    }

    /** Tells whether an element is in some value that is left. */
    default boolean isPossible(long element) {
        return !engine().ledger().isFalse(has(element));
    }

    /** Returns a copy of the required elements. It allocates, so it is for posting and not for propagation. */
    IntSet required();

    /** Returns a copy of the possible elements, the required ones included. It allocates too. */
    IntSet possible();

    /**
     * Returns the number of elements, as a variable that is kept in step. The first call makes it, so call this while
     * posting: it needs the integer domain, and may prune and fail.
     */
    IntVar cardinality();

    /** Requires an element. */
    default boolean require(long element) {
        return require(element, engine().defaultReason());
    }

    /** Requires an element, for a reason. */
    default boolean require(long element, long reason) {
        return raise(has(element), reason);
    }

    /** Excludes an element. */
    default boolean exclude(long element) {
        return exclude(element, engine().defaultReason());
    }

    /** Excludes an element, for a reason. */
    default boolean exclude(long element, long reason) {
        return raise(lacks(element), reason);
    }

    private boolean raise(long atom, long reason) {
        boolean changes = !engine().ledger().isTrue(atom);
        engine().ledger().raise(atom, reason);
        return changes;
    }

    /** Runs a closure once for each element that becomes required from now on. */
    void whenRequired(LongConsumer response);

    /** Runs a closure once for each element that is excluded from now on. */
    void whenExcluded(LongConsumer response);

    /** Wakes a task whenever the variable, which is open now, becomes fixed. */
    void whenBind(Task task);

    /** Runs a closure whenever the variable, which is open now, becomes fixed. */
    default void whenBind(Runnable closure) {
        whenBind(engine().task(Priority.FAST, closure));
    }
}
