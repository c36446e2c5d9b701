package org.pithsolver.model.conditional;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pithsolver.api.variable.IntVar;
import org.pithsolver.kernel.Atoms;

/** An outer integer and its copy: their bounds, and their holes. */
final class IntMirror implements Mirror {
    /** With learning each hole takes a flag, so an original takes its copy's holes only once they are this few. */
    private static final int MOST_FLAGS = 4096;

    private final int number;
    private final IntVar original;
    private final IntVar copy;
    private final Holes holes;
    private Changes.@Nullable Marker holeMade;

    IntMirror(int number, IntVar original, IntVar copy, Holes holes) {
        this.number = number;
        this.original = original;
        this.copy = copy;
        this.holes = holes;
    }

    @Override
    public void subscribe(Changes originals, Changes copies) {
        originals.watchPair(original.cell(), number);
        copies.watchPair(copy.cell(), number);
        holeMade = originals.marker(number);
        original.whenHoleMade(holeMade);
        copy.whenHoleMade(copies.marker(number));
    }

    @Override
    public void narrowCopy(Reasons reasons) {
        narrowBounds(original, copy, reasons);
        if (Objects.requireNonNull(holeMade).takeHasRun()) {
            holes.transfer(original, copy, reasons);
        }
    }

    @Override
    public void narrowOriginal(Reasons reasons) {
        narrowBounds(copy, original, reasons);
        long surplus = original.size() - copy.size();
        if (surplus > 0 && (surplus <= MOST_FLAGS || !original.engine().ledger().isRecording())) {
            holes.transfer(copy, original, reasons);
        }
    }

    private void narrowBounds(IntVar source, IntVar target, Reasons reasons) {
        if (source.min() > target.min()) {
            target.updateMin(source.min(), reasons.forBound(number));
        }
        if (source.max() < target.max()) {
            target.updateMax(source.max(), reasons.forBound(number));
        }
    }

    @Override
    public long outer(long inner) {
        return twin(inner, copy, original);
    }

    @Override
    public long inner(long outer) {
        return twin(outer, original, copy);
    }

    @Override
    public int outerCell(int inner) {
        return copy.scale() == 1 && copy.offset() == 0 ? original.cell() ^ inner ^ copy.cell() : NO_CELL;
    }

    private static long twin(long bound, IntVar from, IntVar to) {
        return Atoms.cell(bound) == from.cell() ? to.ge(from.boundOf(bound)) : to.le(from.boundOf(bound));
    }
}
