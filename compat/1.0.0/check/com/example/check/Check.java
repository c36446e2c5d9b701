package com.example.check;

import com.example.plugin.Budget;
import com.example.plugin.Holes;
import org.pithsolver.testkit.ConstraintCheck;
import org.pithsolver.testkit.DomainCheck;

/** The plugin's own tests, on the test kit. */
public final class Check {
    public static void main(String[] words) {
        ConstraintCheck.of("acme_budget", c -> c.args(c.intVars(c.between(0, 4), -3, 3), (long) c.between(-4, 6)))
                .provider(new Budget())
                .cases(50)
                .run();
        DomainCheck.of(new Holes()).run();
        System.out.println("passed");
    }
}
