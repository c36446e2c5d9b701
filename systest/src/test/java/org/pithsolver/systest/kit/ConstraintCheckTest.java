package org.pithsolver.systest.kit;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.pithsolver.api.flat.FlatConstraint;
import org.pithsolver.api.flat.FlatVar;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.api.flat.Sort;
import org.pithsolver.api.service.Arguments;
import org.pithsolver.api.service.Call;
import org.pithsolver.api.service.ConstraintProvider;
import org.pithsolver.api.service.Signature;
import org.pithsolver.api.variable.BoolVar;
import org.pithsolver.api.variable.IntVar;
import org.pithsolver.api.variable.Variable;
import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.Premises;
import org.pithsolver.kernel.Priority;
import org.pithsolver.kernel.Propagator;
import org.pithsolver.kernel.Reasons;
import org.pithsolver.testkit.Case;
import org.pithsolver.testkit.Consistency;
import org.pithsolver.testkit.ConstraintCheck;
import org.pithsolver.testkit.SortValues;

/** The kit passes a sound propagator of x + y &le; z, and names each fault that is planted in it. */
class ConstraintCheckTest {
    private enum Flaw {
        NONE(""),
        PRUNES_TOO_MUCH("is lost"),
        NEVER_PRUNES("violates the constraint is accepted"),
        PRUNES_TOO_LITTLE("has no support"),
        MISSES_AN_EVENT("no fixpoint"),
        KEEPS_STATE_OVER_BACKTRACKING("is lost"),
        OMITS_A_PREMISE("is wrong: it excludes the solution"),
        READS_THE_PRESENT("became true only afterwards"),
        LIFTS_TOO_FAR("is wrong: it excludes the solution"),
        BLAMES_A_CONFLICT_ON_TOO_LITTLE("-> false is wrong"),
        MAKES_A_FLAG_IN_AN_EXPLAINER("an explainer pruned or made a flag"),
        GIVES_NO_REASON_IN_A_LISTENER("outside any task"),
        DECLARES_TOO_SMALL_A_SCOPE("is wrong: it excludes the solution");

        private final String symptom;

        Flaw(String symptom) {
            this.symptom = symptom;
        }
    }

    /** Raises z, and leaves x and y alone. */
    private static final class Sum extends Propagator {
        private final IntVar x;
        private final IntVar y;
        private final IntVar z;
        private final Flaw flaw;
        private long highest = Long.MIN_VALUE;

        Sum(Call call, Flaw flaw) {
            super(call.engine(), Priority.FAST);
            this.x = call.intVar(0);
            this.y = call.intVar(1);
            this.z = call.intVar(2);
            this.flaw = flaw;
        }

        @Override
        public void post() {
            x.whenChangeMin(this);
            z.whenChangeMax(this);
            if (flaw == Flaw.MISSES_AN_EVENT) {
                y.whenBind(this);
            } else {
                y.whenChangeMin(this);
            }
            if (flaw == Flaw.GIVES_NO_REASON_IN_A_LISTENER) {
                engine.listen(x.cell(), (tag, before, after) -> z.updateMin(x.min() + y.min()), 0);
            }
        }

        @Override
        protected void propagate() {
            long least = x.min() + y.min();
            highest = Math.max(highest, least);
            if (flaw == Flaw.BLAMES_A_CONFLICT_ON_TOO_LITTLE && least > z.max()) {
                throw engine.fail(engine.ledger().and(x.geMin(), y.geMin()));
            }
            switch (flaw) {
                case NEVER_PRUNES -> {}
                case PRUNES_TOO_MUCH -> z.updateMin(least + 1);
                case PRUNES_TOO_LITTLE -> z.updateMin(x.isFixed() ? least : least - 1);
                case KEEPS_STATE_OVER_BACKTRACKING -> z.updateMin(highest);
                case DECLARES_TOO_SMALL_A_SCOPE -> z.updateMin(least);
                default -> z.updateMin(least, lazily(0));
            }
        }

        @Override
        protected void explain(long needed, int payload, Premises premises) {
            long rest = flaw == Flaw.READS_THE_PRESENT ? x.min() : x.min(premises);
            long lifted = z.boundOf(needed) - rest;
            boolean weaker = lifted < y.min(premises);
            premises.add(y.ge(Math.min(y.min(premises), flaw == Flaw.LIFTS_TOO_FAR && weaker ? lifted - 1 : lifted)));
            if (flaw != Flaw.OMITS_A_PREMISE) {
                premises.add(x.ge(rest));
            }
            if (flaw == Flaw.MAKES_A_FLAG_IN_AN_EXPLAINER) {
                engine.newFlag();
            }
        }

        @Override
        public List<IntVar> scope() {
            return flaw == Flaw.DECLARES_TOO_SMALL_A_SCOPE ? List.of(x, z) : List.of(x, y, z);
        }
    }

    /** Provides x &le; y on top of the installed constraints, with one part wrong. */
    private record Comparison(String wrong) implements ConstraintProvider {
        @Override
        public List<Signature> signatures() {
            return List.of(
                    Signature.of("below(var int: x, int: y)"),
                    Signature.of("below_reif(var int: x, int: y, var bool: b)"),
                    Signature.of("below_imp(var int: x, int: y, var bool: b)"));
        }

        @Override
        public boolean post(Call call) {
            long below = call.intVar(0).le(call.integer(1));
            long control = call.arity() == 2 ? Atoms.TRUE : call.atom(2);
            call.space().addClause(Atoms.not(control), below);
            if (call.name().endsWith("_reif")
                    || (wrong.equals("imp") && call.name().endsWith("_imp"))) {
                call.space().addClause(control, Atoms.not(below));
            }
            if (wrong.equals("guard") && call.arity() == 2) {
                call.engine().afterBacktrack(unused -> call.engine().ledger().raise(below, Reasons.GIVEN), 0);
            }
            return true;
        }

        @Override
        public boolean holds(Arguments v) {
            boolean below = v.integer(0) < v.integer(1) + (wrong.equals("holds") ? 0 : 1);
            return v.arity() == 2 ? below : v.name().endsWith("_reif") ? below == v.bool(2) : below || !v.bool(2);
        }

        @Override
        public List<FlatVar> definable(FlatConstraint constraint) {
            return constraint.name().endsWith("_reif") && constraint.argument(2) instanceof FlatVar b
                    ? List.of(b)
                    : List.of();
        }

        @Override
        public Variable define(Call call) {
            return new BoolVar(call.engine(), call.intVar(0).le(call.integer(1) - (wrong.equals("define") ? 1 : 0)));
        }
    }

    private static ConstraintCheck sum(Flaw flaw) {
        return ConstraintCheck.ofRaw("sum", c -> c.args(c.intVar(), c.intVar(), c.intVar()), c -> new Sum(c, flaw))
                .holds(v -> v.integer(0) + v.integer(1) <= v.integer(2));
    }

    private static ConstraintCheck below(String wrong) {
        return ConstraintCheck.of("below", c -> c.args(c.anyInt(), c.between(-3, 3)))
                .provider(new Comparison(wrong))
                .holds(v -> v.integer(0) <= v.integer(1))
                .reified();
    }

    private static void assertReports(String symptom, ConstraintCheck check) {
        String report = assertThrows(AssertionError.class, check::run).getMessage();
        assertTrue(report.contains(symptom), report);
    }

    @Test
    void soundConstraintsPass() {
        sum(Flaw.NONE).consistency(Consistency.DOMAIN, 2).asStrongAsFresh().run();
        below("nothing").consistency(Consistency.DOMAIN).run();
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "NONE")
    void aPlantedFaultIsNamed(Flaw flaw) {
        Consistency claim = flaw == Flaw.PRUNES_TOO_LITTLE ? Consistency.BOUNDS : Consistency.NONE;
        assertReports(flaw.symptom, sum(flaw).consistency(claim, 2));
    }

    @ParameterizedTest
    @CsvSource({"holds, holds says false", "imp, below_imp: the solution", "define, define b", "guard, left its guard"})
    void aFaultOfAProviderIsNamed(String wrong, String symptom) {
        assertReports(symptom, below(wrong));
    }

    /** Posts x + y &le; z through a variable of its own, which lies between the two sides and must be searched. */
    private static ConstraintCheck throughAuxiliary(Flaw flaw) {
        return ConstraintCheck.ofRaw("sum", c -> c.args(c.intVar(), c.intVar(), c.intVar()), call -> () -> {
                    IntVar between = call.space().newInt(-8, 8);
                    call.space().mustFix(Sort.INT, between);
                    Object[] arguments = {call.intVar(0), call.intVar(1), between};
                    call.post(new Sum(new Call(call.space(), call.signature(), List.of(), arguments), flaw));
                    call.space().post("int_le", between, call.intVar(2));
                })
                .holds(v -> v.integer(0) + v.integer(1) <= v.integer(2))
                .cases(30);
    }

    @Test
    void reasonsAboutAProvidersOwnVariablesAreChecked() {
        throughAuxiliary(Flaw.NONE).run();
        assertReports("auxiliary #", throughAuxiliary(Flaw.OMITS_A_PREMISE));
    }

    @Test
    void aSortIsCheckedThroughItsDomainOnceItsValuesAreListed() {
        SortValues subsets = declared -> List.of(IntSet.EMPTY, IntSet.of(1), IntSet.of(2), IntSet.of(1, 2));
        Consumer<Case> generator = c -> c.args(c.intVar(0, 3), c.newVariable(Sort.SET, IntSet.of(1, 2), subsets));
        ConstraintCheck.of("set_in", generator).cases(20).run();
        assertReports(
                "violates the constraint is accepted",
                ConstraintCheck.ofRaw("nothing", generator, call -> () -> {})
                        .holds(v -> v.set(1).contains(v.integer(0))));
    }

    @Test
    void aClaimCoversEveryArgumentUnlessSomeAreNamed() {
        assertReports("has no support", sum(Flaw.NONE).consistency(Consistency.BOUNDS));
    }

    @Test
    void aReportGivesTheSeedTheCaseTheStepsAndTheAtomsInWords() {
        for (String part : List.of("-Dpith.testkit.seed=", "case:    sum(", "steps:   learning on; ", "{x")) {
            assertReports(part, sum(Flaw.OMITS_A_PREMISE));
        }
    }

    @Test
    void aCheckThatNeverMeetsASolutionIsRefused() {
        assertReports(
                "no case that was posted has a solution",
                ConstraintCheck.of("below", c -> c.args(c.intVar(), -9)).provider(new Comparison("nothing")));
    }

    @Test
    void anUnknownConstraintIsNamedWithItsArguments() {
        assertReports("fits nonesuch(var bool", ConstraintCheck.of("nonesuch", c -> c.args(c.boolVar())));
    }
}
