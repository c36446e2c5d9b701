package org.pithsolver.systest.modelling;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.pithsolver.model.global.Distinct.allDifferent;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.pithsolver.api.flat.FlatModel;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.api.flat.ModelException;
import org.pithsolver.api.flat.Sort;
import org.pithsolver.flatzinc.FlatZinc;
import org.pithsolver.model.IntExpr;
import org.pithsolver.model.Model;
import org.pithsolver.real.model.Reals;

class WrittenFlatZincTest {
    private final Model model = new Model();

    private String written() throws IOException {
        StringBuilder text = new StringBuilder();
        model.writeFlatZinc(text);
        return text.toString();
    }

    @Test
    void aModelIsWrittenWithNamesAndValuesThatAnySolverReads() throws IOException {
        IntExpr[] q = model.intVars("q", 2, IntSet.of(1, 3, 4));
        IntExpr output = model.intVar("output", 0, 9);
        model.setVar("1 s", IntSet.of());
        model.add("a\t\"b\"\n", allDifferent(q[0], q[1], output));
        model.maximize(output);
        assertEquals("""
            var {1,3,4}: q_0 :: output_var;
            var {1,3,4}: q_1 :: output_var;
            var 0..9: output_2 :: output_var;
            var set of {}: v1_s :: output_var;
            constraint pith_all_different([q_0, q_1, output_2]) :: mzn_constraint_name("a \\"b\\"\\n");
            solve maximize output_2;
            """, written());
    }

    @Test
    void aSetWithHolesThatIsTooLargeToListIsRefused() {
        model.intVar("x", IntSet.range(0, 2_000_000).minus(IntSet.of(5)));
        assertThrows(ModelException.class, this::written);
    }

    @Test
    void aRealVariableReadsBackWithItsBounds() throws IOException {
        Reals.variable(model, "r", 0, 2.5);
        FlatModel back = FlatZinc.read(new ByteArrayInputStream(written().getBytes(UTF_8)), "m.fzn")
                .model();
        assertEquals(List.of(0.0, 2.5), back.domainOf(back.variables().get(0)));
    }

    @Test
    void aPluginsSortIsWrittenByItsName() throws IOException {
        model.variable("g", Sort.named("graph"), null);
        assertEquals("var graph: g :: output_var;\nsolve satisfy;\n", written());
    }
}
