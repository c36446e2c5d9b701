package com.example.plugin;

import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.pithsolver.api.service.Arguments;
import org.pithsolver.api.service.Call;
import org.pithsolver.api.service.ConstraintLibrary;
import org.pithsolver.api.service.ConstraintProvider;
import org.pithsolver.api.service.Form;
import org.pithsolver.api.service.Signature;
import org.pithsolver.api.variable.IntVar;
import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.Priority;
import org.pithsolver.kernel.ReversibleLongs;

/** Constraints in the other styles that a provider may use. */
@Component
public final class Relations implements ConstraintLibrary {
    @Override
    public List<ConstraintProvider> providers() {
        return List.of(new Positive(), new Apart(), new FewOdd(), new Less());
    }

    /** Clauses, in all three forms. */
    private static final class Positive implements ConstraintProvider {
        @Override
        public List<Signature> signatures() {
            return Stream.of(Form.values())
                    .map(form -> form.signature("acme_positive", "var int: x"))
                    .toList();
        }

        @Override
        public boolean holds(Arguments values) {
            return Form.of(values.name()).accepts(values, values.integer(0) > 0);
        }

        @Override
        public boolean post(Call call) {
            Form form = Form.of(call.name());
            call.space().addClause(Atoms.not(form.requires(call)), call.intVar(0).ge(1));
            call.space().addClause(Atoms.not(form.forbids(call)), call.intVar(0).le(0));
            return true;
        }
    }

    /** Other constraints, on views. */
    private static final class Apart implements ConstraintProvider {
        @Override
        public List<Signature> signatures() {
            return List.of(Signature.of("acme_apart(var int: x, var int: y, int: gap)"));
        }

        @Override
        public boolean holds(Arguments values) {
            return Math.abs(values.integer(0) - values.integer(1)) >= values.integer(2);
        }

        @Override
        public boolean post(Call call) {
            for (long d = 1 - call.integer(2); d < call.integer(2); d++) {
                call.space().post("int_ne", call.intVar(0), call.intVar(1).plus(d));
            }
            return true;
        }
    }

    /** Closures and reversible state, with no reasons. */
    private static final class FewOdd implements ConstraintProvider {
        @Override
        public List<Signature> signatures() {
            return List.of(Signature.of("acme_few_odd(array[int] of var int: x, int: most)"));
        }

        @Override
        public boolean holds(Arguments values) {
            return LongStream.of(values.integers(0)).filter(v -> v % 2 != 0).count() <= values.integer(1);
        }

        @Override
        public boolean post(Call call) {
            ReversibleLongs odd = call.engine().reversible(1, 0);
            return call.post(() -> {
                for (IntVar x : call.intVars(0)) {
                    Runnable count = () -> {
                        odd.add(0, x.value() & 1);
                        if (odd.get(0) > call.integer(1)) {
                            throw call.engine().fail();
                        }
                    };
                    if (x.isFixed()) {
                        count.run();
                    } else {
                        x.whenBind(call.engine().task(Priority.FAST, count));
                    }
                }
            });
        }
    }

    /** Is never posted, so a model that has it is solved only if {@link Renaming} has run. */
    private static final class Less implements ConstraintProvider {
        @Override
        public List<Signature> signatures() {
            return List.of(Signature.of("acme_less(var int: x, var int: y)"));
        }

        @Override
        public boolean holds(Arguments values) {
            return values.integer(0) < values.integer(1);
        }

        @Override
        public boolean post(Call call) {
            return false;
        }
    }
}
