package org.pithsolver.command.source;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.pithsolver.api.flat.FlatVar;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.api.flat.Term;
import org.pithsolver.api.flat.TermArray;
import org.pithsolver.flatzinc.Output;

/** The names, such as {@code x[2,0]}, that a file's outputs give its variables. */
public record OutputNames(List<Output> outputs) {
    /** MiniZinc names so the elements of the user's arrays, some of those arrays, and its own variables. */
    public static final String MADE_UP = "X_INTRODUCED_";

    /** Returns the values that an output prints. */
    public static List<Term> valuesOf(Output output) {
        return output.indexSets().isEmpty() ? List.of(output.value()) : TermArray.elementsOf(output.value());
    }

    /** Returns the user's name for a variable, if an output has it. */
    public Optional<String> of(String variable) {
        for (Output output : outputs) {
            List<Term> values = output.name().startsWith(MADE_UP) ? List.of() : valuesOf(output);
            for (int i = 0; i < values.size(); i++) {
                if (values.get(i) instanceof FlatVar found && found.name().equals(variable)) {
                    return Optional.of(nameOf(output, i));
                }
            }
        }
        return Optional.empty();
    }

    private static String nameOf(Output output, int position) {
        Deque<String> indices = new ArrayDeque<>();
        long rest = position;
        for (int dimension = output.indexSets().size() - 1; dimension >= 0; dimension--) {
            IntSet range = output.indexSets().get(dimension);
            indices.addFirst(Long.toString(range.min() + rest % range.size()));
            rest /= range.size();
        }
        return output.name() + (indices.isEmpty() ? "" : "[" + String.join(",", indices) + "]");
    }
}
