package org.pithsolver.globals.extension;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.globals.values.Limits;
import org.pithsolver.testkit.Case;
import org.pithsolver.testkit.Consistency;
import org.pithsolver.testkit.ConstraintCheck;
import org.pithsolver.testkit.Operand;

class ExtensionTest {
    private static final Limits NO_CLAUSES = new Limits(0, 0, 1000);
    private static final List<Limits> BOTH = List.of(Limits.DEFAULT, NO_CLAUSES);

    private static void table(Case c) {
        int arity = c.between(1, 4);
        long scale = new long[] {1, 1, 1, 3, 500_000_000}[c.between(0, 4)];
        long[] entries = c.integers(arity * c.between(0, 1 << (2 * arity)), -1, 2);
        c.args(
                c.many(arity, () -> c.intVar(-2, 2).affine(scale, 0)),
                Arrays.stream(entries).map(v -> v * scale).toArray());
    }

    @Test
    void tableIsDomainConsistentAsClausesAndAsBitSets() {
        for (Limits limits : BOTH) {
            ConstraintCheck.of("pith_table", ExtensionTest::table)
                    .provider(new TableProvider(limits))
                    .consistency(Consistency.DOMAIN)
                    .asStrongAsFresh()
                    .cases(60)
                    .run();
        }
    }

    @Test
    void aLongTableWithRareValuesIsDomainConsistent() {
        ConstraintCheck.of("pith_table", c -> {
                    long[] entries = c.integers(3 * 700, 0, 5);
                    for (int at = 0; at < entries.length; at += 3) {
                        entries[at] = c.between(0, 69);
                    }
                    Operand wide = c.newInt(IntSet.range(0, 69));
                    c.args(new Operand[] {wide, c.newInt(IntSet.range(0, 5)), c.intVar(0, 5)}, entries);
                })
                .provider(new TableProvider(NO_CLAUSES))
                .consistency(Consistency.DOMAIN)
                .cases(4)
                .run();
    }

    @Test
    void theBoundsOfWideColumnsJumpForGoodReasons() {
        for (String name : List.of("pith_table", "pith_table_reif")) {
            ConstraintCheck.of(name, c -> {
                        long scale = c.oneIn(2) ? 1 : -1000;
                        long[] entries = c.integers(2 * 200, 0, 89);
                        for (int at = 0; at < entries.length; at += 2) {
                            entries[at + 1] = (entries[at] + c.between(0, 15)) / 15;
                            entries[at] *= scale;
                        }
                        Operand wide = c.newInt(IntSet.range(-1, 90)).affine(scale, 0);
                        c.args(new Operand[] {wide, c.intVar(0, 7)}, entries);
                        if (name.endsWith("_reif")) {
                            c.args(c.boolVar());
                        }
                    })
                    .provider(new TableProvider(NO_CLAUSES))
                    .consistency(Consistency.DOMAIN)
                    .cases(8)
                    .run();
        }
    }

    @Test
    void reifiedTableIsDomainConsistent() {
        ConstraintCheck.of("pith_table_reif", c -> {
                    int arity = c.between(1, 3);
                    long[] entries = c.integers(arity * c.between(0, 1 << (2 * arity)), -1, 2);
                    c.args(c.intVars(arity, -1, 3), entries, c.boolVar());
                })
                .consistency(Consistency.DOMAIN)
                .run();
    }

    private static Case booleanTable(Case c) {
        int arity = c.between(1, 5);
        List<Boolean> entries = Arrays.stream(c.integers(arity * c.between(0, 1 << arity), 0, 1))
                .mapToObj(v -> v == 1)
                .toList();
        return c.args(c.boolVars(arity), entries);
    }

    @Test
    void booleanTablesAreDomainConsistent() {
        ConstraintCheck.of("pith_table_bool", ExtensionTest::booleanTable)
                .consistency(Consistency.DOMAIN)
                .cases(50)
                .run();
        ConstraintCheck.of("pith_table_bool_reif", c -> booleanTable(c).args(c.boolVar()))
                .consistency(Consistency.DOMAIN)
                .cases(50)
                .run();
    }

    @Test
    void regularIsDomainConsistentAsClausesAndAsAGraph() {
        for (Limits limits : BOTH) {
            ConstraintCheck.of("pith_regular", c -> {
                        int states = c.between(1, 5);
                        IntSet symbols = c.subset(-1, 2).union(IntSet.of(0, 2));
                        c.args(c.intVars(c.between(0, 6), -1, 2), states, symbols);
                        c.args(c.integers(states * (int) symbols.size(), 0, states), c.between(1, states));
                        c.args(c.subset(1, states).union(IntSet.of(states)));
                    })
                    .provider(new RegularProvider(limits))
                    .consistency(Consistency.DOMAIN)
                    .asStrongAsFresh()
                    .cases(80)
                    .run();
        }
    }

    @Test
    void regularOnMoreSymbolsThanAWordHoldsIsDomainConsistent() {
        for (Limits limits : BOTH) {
            ConstraintCheck.of("pith_regular", c -> {
                        Operand[] x = {c.intVar(0, 3), c.newInt(IntSet.range(0, 69)), c.intVar(62, 66)};
                        c.args(x, 4, IntSet.range(0, 69), c.integers(4 * 70, 0, 4), 1, IntSet.of(2, 3));
                    })
                    .provider(new RegularProvider(limits))
                    .consistency(Consistency.DOMAIN)
                    .cases(6)
                    .run();
        }
    }

    private static void mdd(Case c) {
        int length = c.between(1, 5);
        int width = c.between(1, 3);
        long[] level = LongStream.rangeClosed(0, (long) width * (length - 1))
                .map(node -> (node + width - 1) / width + 1)
                .toArray();
        List<Long> from = new ArrayList<>();
        List<IntSet> labels = new ArrayList<>();
        List<Long> to = new ArrayList<>();
        for (int node = 1; node <= level.length; node++) {
            for (int edges = c.between(1, 3); edges > 0; edges--) {
                from.add((long) node);
                labels.add(c.subset(-1, 2));
                to.add(level[node - 1] == length ? 0 : 1 + (level[node - 1] - 1) * width + c.between(1, width));
            }
        }
        c.args(c.intVars(length, -1, 2), level, from, labels, to);
    }

    @Test
    void mddIsDomainConsistentAsClausesAndAsAGraph() {
        for (Limits limits : BOTH) {
            ConstraintCheck.of("pith_mdd", ExtensionTest::mdd)
                    .provider(new MddProvider(limits))
                    .consistency(Consistency.DOMAIN)
                    .cases(60)
                    .run();
        }
    }

    @Test
    void elementIsDomainConsistentOnRequest() {
        ConstraintCheck.of(
                        "array_var_int_element",
                        c -> c.annotate("domain").args(c.intVar(0, 4), c.many(c.between(0, 4), c::anyInt), c.anyInt()))
                .consistency(Consistency.DOMAIN)
                .run();
    }
}
