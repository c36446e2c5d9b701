package org.pithsolver.flatzinc;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;

/** Reads and writes models as strings, and holds one that uses every part of the syntax. */
final class Texts {
    static final String EVERYTHING = """
        % café
        predicate own(array [int] of var int: x, var set of int: s, 1..3: k, {1,3}: j, 0.0..1.0: f);
        int: n = 0x1F;
        float: half = 5e-1;
        set of int: odd = {1,3,5};
        array [1..3] of int: w = [2,-0o17,n];
        var -5..5: x :: output_var :: mzn_path("a.mzn|1|2");
        var {1,4,9}: y :: var_is_introduced :: is_defined_var;
        var int: z;
        var bool: b :: output_var;
        var 0.0..2.5: f;
        var set of 1..4: s :: output_var;
        array [1..4] of var int: grid :: output_array([0..1,3..4]) = [x,7,y,z];
        array [1..0] of var bool: none :: output_array([1..0]) = [];
        constraint int_lin_le(w,[x,y,z],4) :: domain :: mzn_constraint_name("naïve \\"sum\\"\\n");
        constraint int_lin_ne(w,[z,y,x],-4);
        constraint set_in_reif(x,odd,b) :: defines_var(b) :: ctx_pos;
        constraint float_lin_le([1,half],[f,f],3);
        constraint set_subset(s,2..4);
        solve :: seq_search([int_search(grid,first_fail,indomain_min,complete),bool_search([b],input_order,indomain_max)])
              :: restart_geometric(1.5,100) maximize y;
        """;

    static final String JSON = """
        {"variables": {"x": {"type": "int", "domain": [[1, 2], [5, 6]]},
                       "same": {"type": "int", "rhs": "y", "domain": [[0, 7]]},
                       "y": {"type": "int", "introduced": true, "defined": true},
                       "b": {"type": "bool"}, "f": {"type": "float", "domain": [[0, 1.5]]},
                       "s": {"type": "set of int", "domain": [[1, 3]]}},
         "arrays": {"w": {"a": [2, -3]}, "all": {"a": ["x", "same", 4]}},
         "constraints": [
           {"id": "int_lin_le", "args": ["w", ["x", "y"], 4], "defines": "y",
            "ann": ["ctx_pos", "domain", {"id": "mzn_constraint_name", "args": [{"string": "caf\\u00e9"}]}]},
           {"id": "set_in_reif", "args": ["x", {"set": [[1, 1], [6, 6]]}, true]}],
         "output": ["x", "all"],
         "solve": {"method": "minimize", "objective": "y",
                   "ann": [{"id": "int_search", "args": ["all", "input_order", "indomain_min", "complete"]}]},
         "version": "1.0"}
        """;

    private Texts() {}

    static FlatZinc read(String text) {
        return read(text.getBytes(UTF_8));
    }

    static FlatZinc read(byte[] bytes) {
        try {
            return FlatZinc.read(new ByteArrayInputStream(bytes), "m.fzn");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static String write(FlatZinc file) {
        try {
            StringBuilder text = new StringBuilder();
            file.write(text);
            return text.toString();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
