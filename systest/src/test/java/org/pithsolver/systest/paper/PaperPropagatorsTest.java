package org.pithsolver.systest.paper;

import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pithsolver.api.service.Call;
import org.pithsolver.api.variable.Variable;
import org.pithsolver.kernel.Constraint;
import org.pithsolver.systest.paper.PaperPropagators.OffsetByClosures;
import org.pithsolver.systest.paper.PaperPropagators.OffsetByPropagate;
import org.pithsolver.systest.paper.PaperPropagators.OffsetByValues;
import org.pithsolver.systest.paper.PaperPropagators.WatchedSum;
import org.pithsolver.testkit.Case;
import org.pithsolver.testkit.Consistency;
import org.pithsolver.testkit.ConstraintCheck;
import org.pithsolver.testkit.Operand;

/** Each test runs with and without a declared scope, and the kit runs each with learning on and off. */
class PaperPropagatorsTest {
    private record Scoped(Constraint constraint, List<? extends Variable> scope) implements Constraint {
        @Override
        public void post() {
            constraint.post();
        }
    }

    private static ConstraintCheck offset(Function<Case, Operand> draw, Function<Call, Constraint> maker) {
        return ConstraintCheck.ofRaw("offset", c -> c.args(draw.apply(c), draw.apply(c), c.between(-2, 2)), maker)
                .holds(v -> v.integer(0) == v.integer(1) + v.integer(2))
                .asStrongAsFresh()
                .cases(200);
    }

    private static Constraint binary(boolean scoped, Call call, Constraint constraint) {
        return scoped ? new Scoped(constraint, List.of(call.intVar(0), call.intVar(1))) : constraint;
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void anOffsetOnClosureEventsIsBoundsConsistent(boolean scoped) {
        offset(Case::anyInt, c -> binary(scoped, c, new OffsetByClosures(c.intVar(0), c.intVar(1), c.integer(2))))
                .consistency(Consistency.BOUNDS_IN_DOMAINS)
                .run();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void anOffsetOnValueEventsIsDomainConsistent(boolean scoped) {
        offset(Case::anyInt, c -> binary(scoped, c, new OffsetByValues(c.intVar(0), c.intVar(1), c.integer(2))))
                .consistency(Consistency.DOMAIN)
                .run();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void anOffsetThatPropagatesOnceIsBoundsConsistent(boolean scoped) {
        offset(Case::anyInt, c -> new OffsetByPropagate(c.intVar(0), c.intVar(1), c.integer(2), scoped))
                .consistency(Consistency.BOUNDS_IN_DOMAINS)
                .run();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void theWatchedSumIsDomainConsistent(boolean scoped) {
        ConstraintCheck.ofRaw("at_least", c -> c.args(c.boolVars(c.between(0, 7)), c.between(-1, 5)), call -> {
                    Constraint sum = new WatchedSum(call.engine(), call.boolVars(0), (int) call.integer(1));
                    return scoped ? new Scoped(sum, List.of(call.boolVars(0))) : sum;
                })
                .holds(v -> Collections.frequency(v.values(0, Boolean.class), true) >= v.integer(1))
                .consistency(Consistency.DOMAIN)
                .cases(200)
                .run();
    }
}
