package org.pithsolver.model.conditional;

import java.util.List;
import org.pithsolver.api.service.Arguments;
import org.pithsolver.api.service.Call;
import org.pithsolver.api.service.ConstraintProvider;
import org.pithsolver.api.service.Form;
import org.pithsolver.api.service.Signature;
import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.Ledger;
import org.pithsolver.kernel.Reasons;

/**
 * Provides {@code name_imp} or {@code name_reif} from a provider of {@code name}. While the Boolean may be true, the
 * constraint propagates as an {@link Implication}. That it does not hold is found only by a {@link ValueCheck}.
 */
public final class ConditionalProvider implements ConstraintProvider {
    private final Relation relation;
    private final Form form;
    private final List<Signature> signatures;

    /** Makes the provider of one form of one of another provider's constraints. */
    public ConditionalProvider(ConstraintProvider provider, Signature plain, Form form) {
        this.relation = new Relation(provider, plain);
        this.form = form;
        this.signatures = List.of(form.signature(plain));
    }

    @Override
    public List<Signature> signatures() {
        return signatures;
    }

    @Override
    public boolean post(Call call) {
        Ledger ledger = call.engine().ledger();
        long requires = form.requires(call);
        Object[] arguments = relation.argumentsIn(call);
        if (ledger.isTrue(requires)) {
            return relation.post(call.space(), call.annotations(), arguments);
        }
        Operands operands = new Operands(call.space(), relation.signature(), arguments);
        long checkedUnder = requires;
        // Even under a false condition it is posted, since only then does its provider refuse senseless arguments.
        Mirrors mirrors = Mirrors.of(new Sandbox((Host) call.space()), operands);
        if (mirrors != null) {
            Sandbox sandbox = mirrors.sandbox();
            boolean isPosted = sandbox.post(relation, call.annotations(), mirrors.copiedArguments());
            if (!isPosted && !ledger.isFalse(requires)) {
                return false;
            }
            if (sandbox.hasFailed() || ledger.isFalse(requires)) {
                ledger.raise(Atoms.not(requires), Reasons.GIVEN);
            } else {
                mirrors.addAuxiliaries();
                call.post(new Implication(call.boolVar(arguments.length), mirrors));
            }
            // One point of a narrow range refutes nothing, so such a leaf is left to the check of the whole solution.
            checkedUnder = operands.areExact() ? requires : Atoms.FALSE;
        }
        long forbids = form.forbids(call);
        if (!ledger.isFalse(checkedUnder) || !ledger.isFalse(forbids)) {
            call.post(new ValueCheck(call.engine(), relation, operands, checkedUnder, forbids));
        }
        return true;
    }

    @Override
    public boolean holds(Arguments values) {
        if (form == Form.IMPLIED && !values.bool(values.arity() - 1)) {
            return true;
        }
        return form.accepts(values, relation.holds(relation.argumentsIn(values)));
    }
}
