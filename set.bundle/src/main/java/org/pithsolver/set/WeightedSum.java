package org.pithsolver.set;

import java.util.Arrays;
import java.util.List;
import org.pithsolver.api.flat.ModelException;
import org.pithsolver.api.service.Arguments;
import org.pithsolver.api.service.Call;
import org.pithsolver.api.service.ConstraintProvider;
import org.pithsolver.api.service.Signature;
import org.pithsolver.api.set.SetVar;
import org.pithsolver.api.variable.IntVar;

/** total = the sum of the weights of the listed elements that s has: a linear equation on 0/1 views of its atoms. */
final class WeightedSum implements ConstraintProvider {
    @Override
    public List<Signature> signatures() {
        return List.of(Signature.of("pith_set_sum(array[int] of int: elements, array[int] of int: weights, "
                        + "var set of int: s, var int: total)")
                .described("bounds", "that of int_lin_eq", "")
                .withMiniZinc("fzn_sum_set.mzn", """
                    predicate fzn_sum_set(array[int] of int: values, array[int] of int: weights,
                                          var set of int: selected, var int: total) =
                        pith_set_sum(array1d(values), [weights[j] | j in index_set(values)], selected, total);
                    """)
                .withMiniZincNegation(
                        "broken -> total != sum (i in index_set(elements)) (weights[i] * (elements[i] in s))"));
    }

    @Override
    public boolean post(Call call) {
        long[] elements = call.integers(0);
        int count = elements.length;
        if (call.length(1) != count) {
            throw new ModelException("there are " + count + " elements but " + call.length(1) + " weights");
        }
        SetVar set = call.variable(2, SetVar.class);
        long[] weights = Arrays.copyOf(call.integers(1), count + 1);
        IntVar[] terms = new IntVar[count + 1];
        for (int i = 0; i < count; i++) {
            terms[i] = call.space().indicator(set.has(elements[i]));
        }
        weights[count] = -1;
        terms[count] = call.intVar(3);
        call.space().post("int_lin_eq", weights, terms, 0L);
        return true;
    }

    @Override
    public boolean holds(Arguments values) {
        long[] elements = values.integers(0);
        long[] weights = values.integers(1);
        long total = 0;
        for (int i = 0; i < elements.length; i++) {
            total = Math.addExact(total, values.set(2).contains(elements[i]) ? weights[i] : 0);
        }
        return total == values.integer(3);
    }
}
