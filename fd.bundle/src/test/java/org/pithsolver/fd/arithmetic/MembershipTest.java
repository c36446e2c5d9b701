package org.pithsolver.fd.arithmetic;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.testkit.Case;
import org.pithsolver.testkit.Consistency;
import org.pithsolver.testkit.ConstraintCheck;

class MembershipTest {
    private static IntSet anySet(Case c) {
        return switch (c.between(0, 3)) {
            case 0 -> IntSet.range(c.between(-8, 4), c.between(-4, 8));
            case 1 -> c.subset(-2, 2).complement();
            default -> c.subset(-7, 7);
        };
    }

    @Test
    void membershipIsDomainConsistentInEveryForm() {
        ConstraintCheck.of("set_in", c -> c.args(c.intVar(-6, 6), anySet(c)))
                .consistency(Consistency.DOMAIN)
                .reified()
                .cases(50)
                .run();
        for (String name : List.of("set_in_reif", "set_in_imp")) {
            ConstraintCheck.of(name, c -> c.args(c.intVar(-6, 6), anySet(c), c.boolVar()))
                    .consistency(Consistency.DOMAIN)
                    .run();
        }
    }

    @Test
    void longRunsAreBoundsConsistent() {
        ConstraintCheck.of("set_in_reif", c -> {
                    IntSet set =
                            IntSet.range(c.between(-45, -30), c.between(-10, 0)).union(c.subset(20, 24));
                    c.args(c.intVar(-40, 40), set, c.boolVar());
                })
                .consistency(Consistency.BOUNDS, 0)
                .cases(30)
                .run();
    }

    @Test
    void rangesMayReachTheLimits() {
        ConstraintCheck.of("set_in", c -> {
                    IntSet set = IntSet.range(c.wideNumber(), c.wideNumber()).union(IntSet.of(c.wideNumber()));
                    c.args(c.wideInt(), c.oneIn(2) ? set : set.complement());
                })
                .reified()
                .cases(50)
                .run();
    }
}
