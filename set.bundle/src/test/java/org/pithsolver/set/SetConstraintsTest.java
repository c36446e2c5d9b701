package org.pithsolver.set;

import static org.pithsolver.testkit.Consistency.DOMAIN;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.testkit.Case;
import org.pithsolver.testkit.ConstraintCheck;
import org.pithsolver.testkit.Operand;

/** Checks every constraint, and each of its reasons, against brute force. */
class SetConstraintsTest {
    private static ConstraintCheck check(String name, Consumer<Case> generator) {
        return ConstraintCheck.of(name, generator).cases(40);
    }

    private static Operand set(Case c) {
        int low = c.between(-1, 1);
        return c.setVar(low, low + c.between(0, 3));
    }

    @Test
    void membershipIsDomainConsistent() {
        check("set_in", c -> c.args(c.anyInt(), set(c))).reified().run();
        check("set_in", c -> c.args(c.intVar(), set(c))).consistency(DOMAIN, 0).run();
    }

    @Test
    void membershipOfAConstantIsTheSetsOwnAtom() {
        check("set_in", c -> c.args(c.between(-2, 3), set(c)))
                .consistency(DOMAIN)
                .reified()
                .run();
    }

    @Test
    void cardinalityIsDomainConsistent() {
        check("set_card", c -> c.args(c.setVar(-2, 3), c.anyInt()))
                .cases(100)
                .consistency(DOMAIN)
                .asStrongAsFresh()
                .run();
    }

    @ParameterizedTest
    @ValueSource(strings = {"set_subset", "set_superset", "set_eq", "set_ne", "set_le", "set_lt"})
    void comparisonsKeepExactlyTheirSolutionsInEveryForm(String name) {
        check(name, c -> c.args(set(c), set(c))).reified().run();
    }

    @ParameterizedTest
    @ValueSource(strings = {"set_subset", "set_superset", "set_eq", "set_ne", "pith_set_disjoint"})
    void simpleRelationsAreDomainConsistent(String name) {
        check(name, c -> c.args(set(c), set(c))).consistency(DOMAIN).run();
    }

    @ParameterizedTest
    @ValueSource(strings = {"set_union", "set_intersect", "set_diff", "set_symdiff"})
    void operationsAreDomainConsistent(String name) {
        check(name, c -> c.args(set(c), set(c), set(c))).consistency(DOMAIN).run();
    }

    @Test
    void elementOfConstantsIsDomainConsistent() {
        check("array_set_element", c -> {
                    List<IntSet> sets = Stream.generate(() -> c.subset(0, 3))
                            .limit(c.between(0, 4))
                            .toList();
                    c.args(c.intVar(0, 5), sets, c.setVar(0, 3));
                })
                .consistency(DOMAIN)
                .run();
    }

    @Test
    void elementOfVariablesKeepsExactlyItsSolutions() {
        check("array_var_set_element", c -> c.args(c.intVar(0, 4), c.setVars(c.between(0, 3), 0, 2), set(c)))
                .run();
    }

    @Test
    void disjointSetsAreDomainConsistent() {
        check("pith_set_all_disjoint", c -> c.args(c.setVars(c.between(0, 4), 0, 2)))
                .consistency(DOMAIN)
                .run();
    }

    @Test
    void manyDisjointSetsAreDomainConsistentThroughTheLadder() {
        check("pith_set_all_disjoint", c -> c.args(c.many(10, () -> c.newSet(IntSet.of(1)))))
                .cases(3)
                .consistency(DOMAIN)
                .run();
    }

    @Test
    void partitionIsDomainConsistent() {
        check("pith_set_partition", c -> c.args(c.setVars(c.between(0, 4), 0, 2), c.subset(0, 2)))
                .consistency(DOMAIN)
                .run();
    }

    @Test
    void channelToIntegersIsDomainConsistent() {
        check("pith_set_int_channel", c -> {
                    int xFirst = c.between(-1, 1);
                    int yFirst = c.between(-1, 1);
                    c.args(c.intVars(c.between(0, 3), yFirst - 1, yFirst + 2), xFirst);
                    c.args(c.setVars(c.between(0, 3), xFirst, xFirst + 2), yFirst);
                })
                .consistency(DOMAIN)
                .run();
    }

    @Test
    void linkToBooleansIsDomainConsistent() {
        check("pith_set_link_booleans", c -> c.args(set(c), c.boolVars(c.between(0, 4)), c.between(-1, 1)))
                .consistency(DOMAIN)
                .run();
    }

    @Test
    void weightedSumCountsARepeatedElementEachTime() {
        check("pith_set_sum", c -> {
                    int count = c.between(0, 5);
                    c.args(c.integers(count, -1, 3), c.integers(count, -3, 3), set(c), c.intVar());
                })
                .run();
    }
}
