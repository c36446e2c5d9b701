package org.pithsolver.testkit;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;
import org.pithsolver.api.service.Domain;

/** Lists the values of a sort, for brute force. The kit does everything else through the sort's {@link Domain}. */
@ConsumerType
@FunctionalInterface
public interface SortValues {
    /** Returns every value that a declared domain admits, once each. */
    List<?> within(Object declared);
}
