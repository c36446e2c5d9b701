package com.example.spread;

import org.junit.jupiter.api.Test;
import org.pithsolver.testkit.Consistency;
import org.pithsolver.testkit.ConstraintCheck;

class SpreadTest {
    @Test
    void itKeepsEverySolutionAndGivesSoundReasons() {
        ConstraintCheck.of("spread_at_most", c -> c.args(c.intVars(c.between(0, 4)), c.intVar()))
                .provider(new Spread())
                .consistency(Consistency.BOUNDS)
                .run();
    }
}
