package org.pithsolver.model;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.pithsolver.api.flat.FlatVar;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.api.flat.ModelException;
import org.pithsolver.api.internal.FlatZincStyle;

/** FlatZinc for any solver to read: it has none of MiniZinc's keywords as a name, and no union of ranges. */
final class StandardStyle implements FlatZincStyle {
    /** A set of several ranges can only be written element by element. */
    private static final long LONGEST_LIST = 1 << 20;

    private static final String RESERVED = "ann annotation any array bool case constraint default diff div"
            + " else elseif endif enum false float function if in include int intersect let list maximize"
            + " minimize mod not of op opt output par predicate record satisfy set solve string subset superset"
            + " symdiff test then true tuple type union var where xor";

    private final Set<String> taken = new HashSet<>(List.of(RESERVED.split(" ", -1)));

    /** Returns an identifier that no other variable has: {@code x[2][3]} becomes {@code x_2_3}. */
    String claim(FlatVar variable) {
        String base = variable.name().replace("]", "").replaceAll("[^A-Za-z0-9_]", "_");
        String name = base.isEmpty() || !Character.isLetter(base.charAt(0)) ? "v" + base : base;
        while (!taken.add(name)) {
            name += "_" + variable.index();
        }
        return name;
    }

    @Override
    public String separator() {
        return ", ";
    }

    @Override
    public void checkCallable(String name) {
        if (!name.matches("[A-Za-z][A-Za-z0-9_]*")) {
            throw new ModelException("'" + name + "' is not a name that FlatZinc can hold");
        }
    }

    @Override
    public boolean lists(IntSet set) {
        if (set.rangeCount() > 1 && set.size() > LONGEST_LIST) {
            throw new ModelException("FlatZinc would have to list the " + set.size() + " elements of a set with holes");
        }
        return set.rangeCount() != 1;
    }

    @Override
    public String printable(String text) {
        return text.replaceAll("[\\p{Cntrl}&&[^\n]]", " ");
    }

    @Override
    public boolean refusesOtherSorts() {
        return false;
    }
}
