package org.pithsolver.command.option;

import java.util.List;

/**
 * How the solver configuration declares an option, so that {@code minizinc} passes it on.
 *
 * @param place where an extra flag comes in MiniZinc's help, from 1
 * @param details an extra flag's description, type and default; none for a flag that MiniZinc knows
 */
public record MiniZincFlag(int place, List<String> details) {
    /** One of the flags that MiniZinc knows. */
    static final MiniZincFlag STANDARD = new MiniZincFlag(0, List.of());

    static MiniZincFlag extra(int place, String description, String type, String byDefault) {
        return new MiniZincFlag(place, List.of(description, type, byDefault));
    }

    /** Returns an extra flag that takes any text. */
    static MiniZincFlag extra(int place, String description) {
        return extra(place, description, "string", "");
    }
}
