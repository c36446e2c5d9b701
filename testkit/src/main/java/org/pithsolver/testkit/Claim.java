package org.pithsolver.testkit;

import java.util.Arrays;
import java.util.List;

/** A consistency that is claimed for some arguments, or for all if none is named. */
record Claim(Consistency level, List<Integer> arguments) {
    Claim(Consistency level, int... arguments) {
        this(level, Arrays.stream(arguments).boxed().toList());
    }

    boolean covers(int argument) {
        return arguments.isEmpty() || arguments.contains(argument);
    }
}
