package org.pithsolver.model.conditional;

import org.pithsolver.api.variable.BoolVar;
import org.pithsolver.kernel.Atoms;

/** An outer atom and a flag in the sandbox: a Boolean, or one element of a set. */
final class AtomMirror implements Mirror {
    private final int number;
    private final BoolVar original;
    private final BoolVar copy;

    AtomMirror(int number, BoolVar original, BoolVar copy) {
        this.number = number;
        this.original = original;
        this.copy = copy;
    }

    @Override
    public void subscribe(Changes originals, Changes copies) {
        originals.watchPair(Atoms.cell(original.atom()), number);
        copies.watchPair(Atoms.cell(copy.atom()), number);
    }

    @Override
    public void narrowCopy(Reasons reasons) {
        narrow(original, copy, reasons);
    }

    @Override
    public void narrowOriginal(Reasons reasons) {
        narrow(copy, original, reasons);
    }

    private static void narrow(BoolVar source, BoolVar target, Reasons reasons) {
        if (source.isFixed()) {
            boolean value = source.isTrue();
            target.bind(value, reasons.forAtom(source.is(value)));
        }
    }

    @Override
    public long outer(long inner) {
        return inner == copy.is(true) ? original.is(true) : inner == copy.is(false) ? original.is(false) : Atoms.NONE;
    }
}
