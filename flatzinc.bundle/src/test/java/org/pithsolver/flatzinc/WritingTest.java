package org.pithsolver.flatzinc;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.pithsolver.flatzinc.Texts.read;
import static org.pithsolver.flatzinc.Texts.write;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.pithsolver.api.flat.Annotation;
import org.pithsolver.api.flat.FlatConstraint;
import org.pithsolver.api.flat.FlatModel;
import org.pithsolver.api.flat.FlatVar;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.api.flat.ModelException;
import org.pithsolver.api.flat.Sort;
import org.pithsolver.api.flat.TermArray;

class WritingTest {
    /** Describes all of a file but its locations, without the writer. */
    private static List<String> contents(FlatZinc file) {
        FlatModel model = file.model();
        List<String> lines = new ArrayList<>();
        for (FlatVar v : model.variables()) {
            lines.add(v + " " + v.sort() + " " + model.domainOf(v) + " " + model.isOutput(v) + model.isIntroduced(v));
        }
        for (FlatConstraint constraint : model.constraints()) {
            lines.add(constraint + " " + constraint.annotations());
        }
        lines.add(model.goal() + " " + model.objective() + " " + model.search() + " " + file.outputs());
        return lines;
    }

    @Test
    void whatIsWrittenReadsBackTheSame() {
        for (String text : List.of(Texts.EVERYTHING, Texts.JSON)) {
            assertEquals(contents(read(text)), contents(read(write(read(text)))));
        }
    }

    @Test
    void aHugeSetWithAHoleIsWrittenAsRanges() {
        FlatModel model = new FlatModel();
        model.newVariable(Sort.INT, IntSet.range(0, 2_000_000_000).minus(IntSet.of(5)), "x", null);
        String text = write(FlatZinc.of(model));
        assertEquals("var 0..4 union 6..2000000000: x;\nsolve satisfy;\n", text);
        assertEquals(contents(FlatZinc.of(model)), contents(read(text)));
    }

    @Test
    void namesThatAreIllegalOrTakenAreChanged() {
        FlatModel model = new FlatModel();
        for (String name : List.of("q[1]", "q[1]", "var", "2", "", "first_fail", "; solve satisfy; %")) {
            model.markOutput(model.newVariable(Sort.INT, IntSet.range(1, 3), name, null));
        }
        model.setSearch(
                List.of(Annotation.of("int_search", new TermArray(model.variables()), Annotation.of("first_fail"))));
        FlatZinc back = read(write(FlatZinc.of(model)));
        assertEquals(7, back.outputs().size());
        assertEquals(
                List.of(Annotation.of(
                        "int_search", new TermArray(back.model().variables()), Annotation.of("first_fail"))),
                back.model().search());
    }

    @Test
    void aSortThatFlatZincLacksIsRefused() {
        FlatModel model = new FlatModel();
        model.newVariable(Sort.named("graph"), null);
        assertEquals(
                "FlatZinc has no variables of sort graph",
                assertThrows(ModelException.class, () -> write(FlatZinc.of(model)))
                        .getMessage());
    }
}
