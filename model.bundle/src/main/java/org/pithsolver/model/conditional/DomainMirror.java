package org.pithsolver.model.conditional;

import org.pithsolver.api.service.Domain;
import org.pithsolver.api.variable.Variable;

/** An outer variable and its copy, of a sort that only its domain understands. Each pruning is blamed on everything. */
final class DomainMirror implements Mirror {
    private final int number;
    private final Domain domain;
    private final Variable original;
    private final Variable copy;

    DomainMirror(int number, Domain domain, Variable original, Variable copy) {
        this.number = number;
        this.domain = domain;
        this.original = original;
        this.copy = copy;
    }

    @Override
    public void subscribe(Changes originals, Changes copies) {
        original.whenChangeDomain(originals.marker(number));
        copy.whenChangeDomain(copies.marker(number));
    }

    @Override
    public void narrowCopy(Reasons reasons) {
        domain.narrow(copy, original, reasons.forAnything());
    }

    @Override
    public void narrowOriginal(Reasons reasons) {
        domain.narrow(original, copy, reasons.forAnything());
    }
}
