package org.pithsolver.search.tree;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.pithsolver.api.flat.FlatModel;
import org.pithsolver.api.service.Program;
import org.pithsolver.api.variable.BoolVar;
import org.pithsolver.api.variable.IntVar;
import org.pithsolver.api.variable.Variable;
import org.pithsolver.kernel.Atoms;

/**
 * Names for atoms that mean the same in every copy of a model. A cell that the first load made has one number in all of
 * them. Any later one, such as a flag made during search, is named as a variable, a relation and a value.
 */
final class Lexicon {
    /** A name is two numbers: this and an atom, or else a subject times four plus a relation, and a value. */
    private static final long COMMON = -1;

    private static final int AT_LEAST = 0;
    private static final int AT_MOST = 1;
    private static final int EQUAL = 2;
    private static final int DIFFERENT = 3;

    private final Program program;
    private final FlatModel model;
    private final int commonCells;
    /** The subjects are the auxiliaries of the first load, and then the model's variables. */
    private final int auxiliaries;
    /** For each later pair, one more than the subject that it belongs to. */
    private int[] owners = {};

    private final Map<Integer, Long> flagValues = new HashMap<>();
    private long scanWork;

    Lexicon(Program program, FlatModel model) {
        this.program = program;
        this.model = model;
        this.commonCells = program.engine().ledger().cells();
        this.auxiliaries = program.auxiliaries().size();
    }

    private Variable subject(int number) {
        return number < auxiliaries
                ? program.auxiliaries().get(number).variable()
                : program.variable(model.variables().get(number - auxiliaries));
    }

    /** Returns the names of some atoms, or null if one has none. */
    long @Nullable [] names(long[] atoms) {
        long[] names = new long[2 * atoms.length];
        for (int i = 0; i < atoms.length; i++) {
            if (!name(atoms[i], names, 2 * i)) {
                return null;
            }
        }
        return names;
    }

    private boolean name(long atom, long[] names, int at) {
        int cell = Atoms.cell(atom);
        names[at] = COMMON;
        names[at + 1] = atom;
        if (cell < commonCells) {
            return true;
        }
        int owner = ownerOf(cell);
        Variable variable = owner < 0 ? null : subject(owner);
        if (variable instanceof IntVar x) {
            boolean isBound = cell >> 1 == x.cell() >> 1;
            int relation = isBound ? (cell == x.cell() ? AT_LEAST : AT_MOST) : (cell & 1) == 0 ? EQUAL : DIFFERENT;
            names[at] = 4L * owner + relation;
            names[at + 1] = isBound ? x.boundOf(atom) : valueOfFlag(x, atom);
            return true;
        }
        if (variable instanceof BoolVar truth) {
            names[at] = 4L * owner + (atom == truth.atom() ? EQUAL : DIFFERENT);
            return atom == truth.atom() || atom == Atoms.not(truth.atom());
        }
        return false;
    }

    private long valueOfFlag(IntVar x, long atom) {
        Long value = flagValues.get(Atoms.cell(atom) >> 1);
        if (value == null) {
            value = x.valueOfFlag(atom);
            flagValues.put(Atoms.cell(atom) >> 1, value);
        }
        return value;
    }

    private int ownerOf(int cell) {
        int pair = (cell - commonCells) >> 1;
        if (pair >= owners.length) {
            int cells = program.engine().ledger().cells();
            owners = Arrays.copyOf(owners, (cells - commonCells) >> 1);
            Claim claim = new Claim();
            for (; claim.number < auxiliaries + model.variables().size(); claim.number++) {
                Variable variable = subject(claim.number);
                if (variable instanceof IntVar || variable instanceof BoolVar) {
                    variable.forEachCell(claim);
                }
            }
            scanWork += claim.number + cells;
        }
        return owners[pair] - 1;
    }

    /** Gives each pair to the first integer that has it, or else to the first Boolean. */
    private final class Claim implements IntConsumer {
        int number;

        @Override
        public void accept(int cell) {
            int pair = (cell - commonCells) >> 1;
            if (pair >= 0
                    && (owners[pair] == 0
                            || (subject(owners[pair] - 1) instanceof BoolVar && subject(number) instanceof IntVar))) {
                owners[pair] = number + 1;
            }
        }
    }

    /** Returns the work that finding the owners of new cells has taken so far. */
    long scanWork() {
        return scanWork;
    }

    /** Returns the highest index of the model's variables that some names mention, or -1. */
    int newestIn(long[] names) {
        long newest = -1;
        for (int at = 0; at < names.length; at += 2) {
            newest = Math.max(newest, (names[at] >> 2) - auxiliaries);
        }
        return (int) newest;
    }

    /** At the root, returns the atoms that have some names. It makes the flags that are missing. */
    long[] atoms(long[] names) {
        long[] atoms = new long[names.length / 2];
        for (int i = 0; i < atoms.length; i++) {
            long head = names[2 * i];
            long value = names[2 * i + 1];
            atoms[i] = head == COMMON ? value : atom(subject((int) (head >> 2)), (int) (head & 3), value);
        }
        return atoms;
    }

    private static long atom(Variable variable, int relation, long value) {
        if (variable instanceof BoolVar truth) {
            return truth.is(relation == EQUAL);
        }
        IntVar x = (IntVar) variable;
        return switch (relation) {
            case AT_LEAST -> x.ge(value);
            case AT_MOST -> x.le(value);
            case EQUAL -> x.eq(value);
            default -> x.ne(value);
        };
    }
}
