package org.pithsolver.model.conditional;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pithsolver.api.service.Domain;
import org.pithsolver.api.service.Program;
import org.pithsolver.api.set.SetVar;
import org.pithsolver.api.variable.BoolVar;
import org.pithsolver.api.variable.IntVar;
import org.pithsolver.api.variable.Variable;
import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.Engine;

/** The copies of a constraint's variables in a sandbox. Views of one variable become views of one copy. */
final class Mirrors {
    private final Sandbox sandbox;
    private final Program inner;
    private final Operands operands;
    private final List<Mirror> mirrors = new ArrayList<>();
    private final List<Variable> originals;
    private final Holes holes = new Holes();
    /** Keyed by an integer's even cell, by a Boolean's atom, and by any other variable itself. */
    private final Map<Object, Variable> copiesMade = new HashMap<>();

    private final Object[] copies;
    private @Nullable Mirror[] byInnerPair = {};

    private Mirrors(Sandbox sandbox, Operands operands) {
        this.sandbox = sandbox;
        this.inner = sandbox.program();
        this.operands = operands;
        this.originals = new ArrayList<>(operands.variables());
        this.copies = new Object[originals.size()];
    }

    /** Copies some operands, or returns null if the domain of one cannot. */
    static @Nullable Mirrors of(Sandbox sandbox, Operands operands) {
        Mirrors mirrors = new Mirrors(sandbox, operands);
        for (int i = 0; i < mirrors.copies.length; i++) {
            Variable copy = mirrors.copyOf(i);
            if (copy == null) {
                return null;
            }
            mirrors.copies[i] = copy;
        }
        mirrors.copiesMade.clear();
        return mirrors;
    }

    private @Nullable Variable copyOf(int operand) {
        Variable original = originals.get(operand);
        if (original instanceof IntVar integer) {
            return copyOf(integer);
        }
        if (original instanceof BoolVar truth) {
            return copyOf(truth);
        }
        Variable copy = copiesMade.get(original);
        if (copy == null) {
            Domain domain = operands.domainOf(operand);
            copy = original instanceof SetVar set ? copyOf(set, domain) : copyThrough(domain, original);
            if (copy != null) {
                copiesMade.put(original, copy);
            }
        }
        return copy;
    }

    private IntVar copyOf(IntVar view) {
        if (view.isFixed()) {
            return IntVar.constant(inner.engine(), view.value());
        }
        boolean isNegated = (view.cell() & 1) != 0;
        IntVar original = isNegated ? view.base().negate() : view.base();
        IntVar copy = (IntVar) copiesMade.get(original.cell());
        if (copy == null) {
            copy = inner.newInt(original.domain());
            copiesMade.put(original.cell(), copy);
            add(new IntMirror(mirrors.size(), original, copy, holes), copy.cell());
        }
        return (isNegated ? copy.negate() : copy).times(view.scale()).plus(view.offset());
    }

    private BoolVar copyOf(BoolVar view) {
        if (view.isFixed()) {
            return new BoolVar(inner.engine(), view.isTrue() ? Atoms.TRUE : Atoms.FALSE);
        }
        boolean isNegated = (Atoms.cell(view.atom()) & 1) != 0;
        BoolVar original = isNegated ? view.not() : view;
        BoolVar copy = (BoolVar) copiesMade.get(original.atom());
        if (copy == null) {
            copy = inner.newBool();
            copiesMade.put(original.atom(), copy);
            link(original.atom(), copy.atom());
        }
        return isNegated ? copy.not() : copy;
    }

    private Variable copyOf(SetVar original, Domain domain) {
        if (original.isFixed()) {
            return domain.constant(inner, original.required());
        }
        SetVar copy = (SetVar) domain.create(inner, original.possible());
        for (long element : copy.universe().toArray()) {
            link(original.has(element), copy.has(element));
        }
        return copy;
    }

    private @Nullable Variable copyThrough(Domain domain, Variable original) {
        Variable copy = domain.copy(inner, original);
        if (copy != null) {
            mirrors.add(new DomainMirror(mirrors.size(), domain, original, copy));
        }
        return copy;
    }

    /** Gives twins to the flags that the provider wants decided, so that the search can branch and learn on them. */
    void addAuxiliaries() {
        Engine outer = sandbox.outer();
        for (Program.Auxiliary auxiliary : inner.auxiliaries()) {
            if (auxiliary.variable() instanceof BoolVar flag && !flag.isFixed() && mirrorOf(flag.atom()) == null) {
                BoolVar twin = new BoolVar(outer, outer.newFlag());
                originals.add(twin);
                link(twin.atom(), flag.atom());
            }
        }
    }

    private void link(long original, long copy) {
        BoolVar outside = new BoolVar(sandbox.outer(), original);
        add(new AtomMirror(mirrors.size(), outside, new BoolVar(inner.engine(), copy)), Atoms.cell(copy));
    }

    private void add(Mirror mirror, int innerCell) {
        mirrors.add(mirror);
        if (innerCell >> 1 >= byInnerPair.length) {
            byInnerPair = Arrays.copyOf(byInnerPair, innerCell + 2);
        }
        byInnerPair[innerCell >> 1] = mirror;
    }

    private @Nullable Mirror mirrorOf(long innerAtom) {
        int pair = Atoms.cell(innerAtom) >> 1;
        return pair < byInnerPair.length ? byInnerPair[pair] : null;
    }

    Sandbox sandbox() {
        return sandbox;
    }

    /** Returns the constraint's arguments, with the copies in the places of its variables. */
    Object[] copiedArguments() {
        return operands.replacedBy(copies);
    }

    /** Returns every outer variable that the sandbox hears of. */
    List<Variable> originals() {
        return originals;
    }

    int size() {
        return mirrors.size();
    }

    Mirror get(int number) {
        return mirrors.get(number);
    }

    /** Returns the outer twin of an inner atom, or {@link Atoms#NONE}. */
    long outer(long innerAtom) {
        Mirror mirror = mirrorOf(innerAtom);
        return mirror == null ? Atoms.NONE : mirror.outer(innerAtom);
    }

    /** Returns the outer twin of an inner cell, or {@link Mirror#NO_CELL}. */
    int outerCell(int innerCell) {
        Mirror mirror = mirrorOf(Atoms.of(innerCell, 0));
        return mirror == null ? Mirror.NO_CELL : mirror.outerCell(innerCell);
    }
}
