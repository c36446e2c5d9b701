package org.pithsolver.systest.flatzinc;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pithsolver.flatzinc.FlatZinc;

/**
 * Seeded damage to sound files must give an answer or a located error, never a crash or a hang. The property {@code
 * pith.mutations} sets the number of files, and {@code pith.mutations.from} the first seed.
 */
class MutatedFilesTest {
    private static final List<String> SOUND = List.of("""
        predicate pith_all_different(array [int] of var int: x); % café
        int: n = 3; set of int: odd = {1,3,5}; array [1..3] of int: w = [2,-3,n];
        var -5..5: x :: output_var; var {1,4,9}: y :: var_is_introduced; var 0..9: z; var 1..3: i;
        var bool: a; var bool: b :: output_var; var set of 1..4: s :: output_var; var 0..9: same = z;
        array [1..4] of var int: grid :: output_array([0..1,3..4]) = [x,7,y,z];
        constraint int_lin_le(w,[x,y,z],4) :: domain :: mzn_constraint_name("sum");
        constraint set_in_reif(x,odd,b) :: defines_var(b);
        constraint bool_clause([a,b],[]);
        constraint array_var_int_element(i,grid,z);
        constraint int_times(x,i,z);
        constraint set_card(s,i);
        constraint pith_all_different([x,y,8]);
        solve :: seq_search([int_search(grid,first_fail,indomain_split,complete),bool_search([b],input_order,indomain_max,complete)])
              :: warm_start([x,z],[1,2]) :: restart_geometric(1.5,100) maximize z;
        """, """
        var 0..6: p :: output_var; var 0..6: q :: output_var; var 1..3: r; var bool: c; var 0..1: k;
        array [1..3] of var 1..3: next :: output_array([1..3]);
        constraint pith_cumulative([p,q],[2,r],[1,2],2);
        constraint pith_table([p,r],[0,1,2,2,4,3]);
        constraint pith_circuit(next,1);
        constraint int_mod(q,r,k); constraint bool2int(c,k); constraint int_ne_imp(p,next[2],c);
        constraint array_int_element(r,[0,2,4],p); constraint int_lin_eq([1,-1,0x2],[p,q,r],1);
        solve :: restart_luby(2) satisfy;
        """, """
        {"variables": {"x": {"type": "int", "domain": [[1, 2], [5, 6]]}, "b": {"type": "bool"},
                       "y": {"type": "int", "domain": [[0, 7]], "introduced": true}, "z": {"type": "int", "rhs": "y"}},
         "arrays": {"w": {"a": [2, -3]}, "all": {"a": ["x", "z", 4]}},
         "constraints": [{"id": "int_lin_le", "args": ["w", ["x", "y"], 4], "ann": ["domain"]},
                         {"id": "set_in_reif", "args": ["x", {"set": [[1, 1], [6, 6]]}, "b"]}],
         "output": ["x", "all"],
         "solve": {"method": "minimize", "objective": "y",
                   "ann": [{"id": "int_search", "args": ["all", "input_order", "indomain_min", "complete"]}]}}
        """);

    private static final List<String> NUMBERS = List.of(
            "0",
            "1",
            "2",
            "-1",
            "7",
            "64",
            "1.5",
            "1e400",
            "2147483646",
            "2147483648",
            "-2147483647",
            "9223372036854775807",
            "-9223372036854775808",
            "99999999999999999999",
            "infinity",
            "true",
            "{}",
            "[]",
            "1..0");

    private static final Pattern TOKEN = Pattern.compile("\"[^\"]*\"|-?\\w+|::|\\.\\.|\\s+|.");

    @TempDir
    Path folder;

    private static byte[] mutate(Random random) {
        String sound = SOUND.get(random.nextInt(SOUND.size()));
        List<String> tokens = new ArrayList<>(
                TOKEN.matcher(sound).results().map(MatchResult::group).toList());
        for (int edits = 1 + random.nextInt(3); edits > 0 && !tokens.isEmpty(); edits--) {
            int at = random.nextInt(tokens.size());
            switch (random.nextInt(12)) {
                case 0 -> tokens.remove(at);
                case 1 -> tokens.add(at, tokens.get(random.nextInt(tokens.size())));
                case 2 -> tokens.add(at, String.valueOf((char) random.nextInt(256)));
                case 3 ->
                    tokens.subList(at, Math.min(tokens.size(), at + random.nextInt(400)))
                            .clear();
                case 4 -> tokens.set(at, tokens.get(at).repeat(1 + random.nextInt(1000)));
                case 5, 6, 7 -> replace(tokens, "\"?[a-z]\\w*\"?", List.copyOf(tokens), random);
                default -> replace(tokens, "-?\\d+", NUMBERS, random);
            }
        }
        return String.join("", tokens).getBytes(ISO_8859_1);
    }

    /** Changes a token of some kind, which often leaves the syntax sound and so reaches the solver. */
    private static void replace(List<String> tokens, String kind, List<String> choices, Random random) {
        Pattern pattern = Pattern.compile(kind);
        int at = random.nextInt(tokens.size());
        String choice = choices.get(random.nextInt(choices.size()));
        for (int tries = 0; tries < 100; tries++) {
            at = pattern.matcher(tokens.get(at)).matches() ? at : random.nextInt(tokens.size());
            if (!choices.equals(NUMBERS) && !pattern.matcher(choice).matches()) {
                choice = choices.get(random.nextInt(choices.size()));
            }
        }
        tokens.set(at, choice);
    }

    @Test
    void aMutatedFileGetsAnAnswerOrALocatedError() throws IOException {
        int count = Integer.getInteger("pith.mutations", 1000);
        int first = Integer.getInteger("pith.mutations.from", 0);
        Path file = folder.resolve("m.fzn");
        Pattern located = Pattern.compile("(pith: warning: the .+ is ignored.*\\R)*" + Pattern.quote(file.toString())
                + ":[1-9]\\d*:[1-9]\\d*: .+\\R");
        int answered = 0;
        for (int seed = first; seed < first + count; seed++) {
            Random random = new Random(seed * 0x9E3779B97F4A7C15L);
            byte[] bytes = mutate(random);
            Files.write(file, bytes);
            String learning = random.nextBoolean() ? "--learning=on" : "--learning=off";
            String context = "seed " + seed + " with " + learning + ":\n" + new String(bytes, ISO_8859_1) + "\n";
            Answer answer = assertTimeoutPreemptively(Duration.ofSeconds(60), () -> solve(file, learning), context);
            if (answer.status() == 0) {
                assertTrue(answer.out().endsWith("-----\n") || answer.out().endsWith("=====\n"), context + answer);
                if (!answer.out().contains("UNKNOWN")) {
                    assertWritesBack(bytes, context);
                    answered++;
                }
            } else {
                assertEquals(2, answer.status(), context + answer);
                assertTrue(located.matcher(answer.err()).matches(), context + answer);
            }
        }
        assertTrue(count < 100 || answered > count / 20, "only " + answered + " files reached the solver");
    }

    private static Answer solve(Path file, String learning) {
        try {
            return Answer.solve(learning, "--time-limit=50", file.toString());
        } catch (RuntimeException | StackOverflowError crash) {
            return new Answer(1, "", crash + " at " + List.of(crash.getStackTrace()));
        }
    }

    private static void assertWritesBack(byte[] bytes, String context) throws IOException {
        StringBuilder text = new StringBuilder();
        FlatZinc original = FlatZinc.read(new ByteArrayInputStream(bytes), "m.fzn");
        original.write(text);
        FlatZinc copy = FlatZinc.read(
                new ByteArrayInputStream(text.toString().getBytes(StandardCharsets.UTF_8)), context + text);
        assertEquals(
                original.model().variables().stream()
                        .map(original.model()::domainOf)
                        .toList(),
                copy.model().variables().stream().map(copy.model()::domainOf).toList(),
                context);
        assertEquals(
                original.model().constraints().size(),
                copy.model().constraints().size(),
                context);
    }
}
