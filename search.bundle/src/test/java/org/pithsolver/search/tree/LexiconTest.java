package org.pithsolver.search.tree;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import org.junit.jupiter.api.Test;
import org.pithsolver.api.flat.FlatModel;
import org.pithsolver.api.flat.FlatVar;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.api.flat.Sort;
import org.pithsolver.api.service.Program;
import org.pithsolver.api.variable.IntVar;
import org.pithsolver.kernel.Atoms;
import org.pithsolver.search.fake.FakeServices;

class LexiconTest {
    private final FlatModel model = new FlatModel();
    private final FlatVar x = model.newVariable(Sort.INT, IntSet.range(0, 9));
    private final FlatVar y = model.newVariable(Sort.INT, IntSet.range(-5, 5));
    private final Copy one = copy();
    private final Copy other = copy();

    /** Each copy has an auxiliary, so that a variable's number among the subjects is not its index. */
    private Copy copy() {
        Program program = FakeServices.load(model, true);
        program.mustFix(Sort.INT, program.newInt(0, 9));
        return new Copy(program, model, true, 0);
    }

    private static IntVar in(Copy copy, FlatVar variable) {
        return (IntVar) copy.program.variable(variable);
    }

    private long[] translated(long... atoms) {
        return other.lexicon.atoms(one.lexicon.names(atoms));
    }

    private FlatVar addVariable(IntSet values) {
        FlatVar added = model.newVariable(Sort.INT, values);
        one.program.load(model, 0);
        other.program.load(model, 0);
        return added;
    }

    @Test
    void aBoundOfTheFirstLoadIsTheSameAtomEverywhere() {
        long[] atoms = {in(one, x).ge(3), in(one, y).le(-2), Atoms.TRUE};
        assertArrayEquals(atoms, translated(atoms));
        assertEquals(0, one.lexicon.scanWork());
    }

    @Test
    void copiesThatMadeTheirFlagsInDifferentOrdersAgreeOnWhatANameMeans() {
        long[] own = {in(one, x).eq(4), in(one, y).ne(-1), in(one, x).ne(7)};
        long third = in(other, x).ne(7);
        long first = in(other, x).eq(4);
        long[] theirs = {first, in(other, y).ne(-1), third};
        assertNotEquals(own[0], theirs[0]);
        assertArrayEquals(one.lexicon.names(own), other.lexicon.names(theirs));
        assertArrayEquals(theirs, translated(own));
    }

    @Test
    void aMissingFlagIsMadeAndMeansWhatItShould() {
        in(other, x).eq(2);
        other.program.engine().decide(translated(in(one, y).eq(3))[0]);
        assertEquals(3, in(other, y).value());
        assertFalse(in(other, x).isFixed());
    }

    @Test
    void aFlagMadeAfterOthersWereNamedIsNamedToo() {
        translated(in(one, x).eq(4));
        assertEquals(in(other, y).ne(2), translated(in(one, y).ne(2))[0]);
    }

    @Test
    void aFlagOfAnAuxiliaryIsNamed() {
        in(other, x).eq(2);
        IntVar own = (IntVar) one.program.auxiliaries().get(0).variable();
        IntVar theirs = (IntVar) other.program.auxiliaries().get(0).variable();
        assertEquals(theirs.eq(5), translated(own.eq(5))[0]);
    }

    @Test
    void theBoundsOfALaterVariableAreNamedByValue() {
        in(other, x).eq(2);
        FlatVar wide = addVariable(IntSet.range(10, 20));
        FlatVar two = addVariable(IntSet.range(7, 8));
        assertNotEquals(in(one, wide).cell(), in(other, wide).cell());
        assertArrayEquals(
                new long[] {
                    in(other, wide).ge(12),
                    in(other, wide).le(17),
                    in(other, two).eq(7),
                    in(other, two).eq(8)
                },
                translated(
                        in(one, wide).ge(12),
                        in(one, wide).le(17),
                        in(one, two).eq(7),
                        in(one, two).eq(8)));
    }

    @Test
    void aClauseWithAFlagThatNoVariableOwnsHasNoNames() {
        assertNull(one.lexicon.names(
                new long[] {in(one, x).ge(3), one.program.engine().newFlag()}));
    }

    @Test
    void theNewestVariableIsThatOfTheLaterCells() {
        Lexicon lexicon = one.lexicon;
        assertEquals(-1, lexicon.newestIn(lexicon.names(new long[] {in(one, y).ge(3)})));
        assertEquals(y.index(), lexicon.newestIn(lexicon.names(new long[] {
            in(one, y).eq(3), in(one, x).eq(3)
        })));
    }
}
