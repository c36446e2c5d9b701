package org.pithsolver.cluster;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.pithsolver.api.flat.FlatModel;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.flatzinc.FlatZinc;
import org.pithsolver.search.SolveOptions;

class DataTest {
    @Test
    void aModelCrossesTheWireUnchanged() throws IOException {
        String text = """
            array [1..2] of int: w = [1, -300];
            var {1,3,1000}: x :: output_var;
            var int: y :: var_is_introduced;
            var bool: b = true;
            var set of 1..3: s;
            var 0.5..1.5: f;
            constraint int_lin_le(w, [x, y], 4) :: domain;
            constraint int_lin_ne_reif(w, [y, 2], 4, b);
            constraint set_subset(s, {1,3}) :: mzn_path("m.mzn");
            constraint float_le(f, 1.25);
            solve :: seq_search([int_search([x, y], first_fail, indomain_max)]) maximize y;
            """;
        FlatModel model = FlatZinc.read(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), "m")
                .model();
        Job job = Job.decode(new Job(model, SolveOptions.defaults().withSeed(9)).encode());
        assertEquals(print(model), print(job.model()));
        assertEquals(9, job.options().seed());
    }

    private static String print(FlatModel model) throws IOException {
        StringBuilder text = new StringBuilder();
        FlatZinc.of(model).write(text);
        return text.toString();
    }

    @Test
    void aMessageThatIsCutShortIsRefused() {
        byte[] whole = Data.encode(List.of(1L << 40, "text", List.of(IntSet.of(1, 5), true, 0.5)));
        for (int length = 0; length < whole.length; length++) {
            byte[] cut = Arrays.copyOf(whole, length);
            assertThrows(IllegalArgumentException.class, () -> Data.decode(cut));
        }
    }
}
