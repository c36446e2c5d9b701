package org.pithsolver.model.conditional;

import java.util.List;
import org.pithsolver.api.flat.Sort;
import org.pithsolver.api.service.Arguments;
import org.pithsolver.api.service.Call;
import org.pithsolver.api.service.ConstraintProvider;
import org.pithsolver.api.service.Form;
import org.pithsolver.api.service.Signature;
import org.pithsolver.api.variable.BoolVar;
import org.pithsolver.kernel.Atoms;

/** Provides {@code name_imp} from a provider of {@code name_reif}: the condition implies a new, reifying Boolean. */
public final class WeakenedProvider implements ConstraintProvider {
    private final Relation reified;
    private final List<Signature> signatures;

    /** Makes the provider for one of another provider's reified constraints. */
    public WeakenedProvider(ConstraintProvider provider, Signature reified) {
        this.reified = new Relation(provider, reified);
        String relation = Form.REIFIED.relation(reified.name());
        String parameters = reified.toString().substring(reified.toString().indexOf('('));
        this.signatures = List.of(Signature.of(relation + Form.IMPLIED.suffix() + parameters));
    }

    @Override
    public List<Signature> signatures() {
        return signatures;
    }

    @Override
    public boolean post(Call call) {
        BoolVar holds = call.space().newBool();
        if (!reified.post(call.space(), call.annotations(), withLast(call, holds))) {
            return false;
        }
        call.space().addClause(Atoms.not(Form.IMPLIED.requires(call)), holds.atom());
        call.space().mustFix(Sort.BOOL, holds);
        return true;
    }

    @Override
    public boolean holds(Arguments values) {
        return !values.bool(values.arity() - 1) || reified.holds(withLast(values, true));
    }

    private Object[] withLast(Arguments given, Object last) {
        Object[] arguments = reified.argumentsIn(given);
        arguments[arguments.length - 1] = last;
        return arguments;
    }
}
