package org.pithsolver.search.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.pithsolver.api.flat.Sort;
import org.pithsolver.api.service.Arguments;
import org.pithsolver.api.service.Call;
import org.pithsolver.api.service.ConstraintProvider;
import org.pithsolver.api.service.Signature;
import org.pithsolver.api.variable.Variable;
import org.pithsolver.kernel.Priority;
import org.pithsolver.kernel.Propagator;

/**
 * Provides {@code name_reif} for each constraint that has none: once its variables are fixed, its provider's plain
 * evaluation fixes the Boolean. That prunes nothing earlier, but it lets any relation be used as a Boolean.
 */
final class CheckedReification implements ConstraintProvider {
    private static final String SUFFIX = "_reif";

    private final List<Signature> signatures = new ArrayList<>();
    private final Map<Signature, Plain> plain = new IdentityHashMap<>();

    private record Plain(ConstraintProvider provider, Signature signature) {}

    CheckedReification(List<ConstraintProvider> providers, Set<String> provided) {
        for (ConstraintProvider provider : providers) {
            for (Signature signature : provider.signatures()) {
                String name = signature.name();
                if (!name.endsWith(SUFFIX) && !name.endsWith("_imp") && !provided.contains(name + SUFFIX)) {
                    String text = signature.toString();
                    String parameters = text.substring(text.indexOf('(') + 1, text.length() - 1);
                    String more = parameters.isBlank() ? "var bool: holds" : parameters + ", var bool: holds";
                    Signature reified = Signature.of(name + SUFFIX + "(" + more + ")");
                    signatures.add(reified);
                    plain.put(reified, new Plain(provider, signature));
                }
            }
        }
    }

    @Override
    public int rank() {
        return Integer.MIN_VALUE;
    }

    @Override
    public List<Signature> signatures() {
        return signatures;
    }

    @Override
    public boolean post(Call call) {
        return call.post(new Check(call));
    }

    @Override
    public boolean holds(Arguments values) {
        Object[] arguments = new Object[values.arity() - 1];
        Arrays.setAll(arguments, i -> values.value(i, Object.class));
        return evaluate(values.signature(), arguments) == values.bool(arguments.length);
    }

    private boolean evaluate(Signature reified, Object[] arguments) {
        Plain constraint = Objects.requireNonNull(plain.get(reified));
        return constraint.provider.holds(new Arguments(constraint.signature, arguments));
    }

    private final class Check extends Propagator {
        private final Call call;
        private final List<Variable> variables = new ArrayList<>();

        Check(Call call) {
            super(call.engine(), Priority.SLOW);
            this.call = call;
            for (int i = 0; i < call.arity() - 1; i++) {
                Object argument = call.value(i, Object.class);
                for (Object element : argument instanceof Object[] array ? array : new Object[] {argument}) {
                    if (element instanceof Variable variable) {
                        variables.add(variable);
                    }
                }
            }
        }

        @Override
        public void post() {
            variables.forEach(variable -> variable.whenChangeDomain(this));
        }

        @Override
        protected void propagate() {
            for (int i = 0; i < variables.size(); i++) {
                if (!variables.get(i).isFixed()) {
                    return;
                }
            }
            Object[] values = new Object[call.arity() - 1];
            Arrays.setAll(values, i -> valueOf(call.value(i, Object.class), i));
            call.boolVar(values.length).bind(evaluate(call.signature(), values));
        }

        private Object valueOf(Object argument, int index) {
            if (argument instanceof Object[] array) {
                return Arrays.stream(array)
                        .map(element -> valueOf(element, index))
                        .toArray();
            }
            Sort sort = call.signature().parameters().get(index).sort();
            return argument instanceof Variable variable
                    ? call.space().domain(sort).valueOf(variable)
                    : argument;
        }

        @Override
        public List<Variable> scope() {
            return variables;
        }
    }
}
