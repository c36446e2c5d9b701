package org.pithsolver.globals.extension;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.api.service.Arguments;
import org.pithsolver.api.service.Call;
import org.pithsolver.api.service.ConstraintProvider;
import org.pithsolver.api.service.Signature;
import org.pithsolver.api.variable.IntVar;
import org.pithsolver.globals.values.Domains;
import org.pithsolver.kernel.Reasons;

/** Takes over the element of an array of variables where it is annotated {@code domain}, and otherwise declines. */
@Component(service = ConstraintProvider.class, property = "service.ranking:Integer=1")
public final class DomainElementProvider implements ConstraintProvider {
    /** It declines wider domains than this, since it works value by value. */
    private static final int MOST_VALUES = 1 << 16;

    /** For the service loaders. */
    public DomainElementProvider() {}

    @Override
    public int rank() {
        return 1;
    }

    @Override
    public List<Signature> signatures() {
        return List.of(Signature.of("array_var_int_element(var int: b, array[int] of var int: as, var int: c)")
                .described(
                        "domain, if annotated and no element has more than 65,536 values",
                        "O(n + d) while supports stand",
                        "Michel and Van Hentenryck 2017"));
    }

    @Override
    public boolean post(Call call) {
        if (!call.isAnnotated("domain")) {
            return false;
        }
        IntVar[] array = call.intVars(1);
        for (IntVar element : array) {
            if (element.size() > MOST_VALUES) {
                return false;
            }
        }
        IntVar index = call.intVar(0);
        IntVar result = call.intVar(2);
        if (call.engine().ledger().isRecording() && result.size() > MOST_VALUES) {
            return false; // narrowing it below the root would take a flag for each value
        }
        index.restrict(IntSet.range(1, array.length), Reasons.GIVEN);
        result.restrict(Domains.union(array), Reasons.GIVEN);
        return call.post(new DomainElement(index.plus(-1), array, result));
    }

    @Override
    public boolean holds(Arguments values) {
        long index = values.integer(0);
        return index >= 1 && index <= values.length(1) && values.integers(1)[(int) index - 1] == values.integer(2);
    }
}
