package org.pithsolver.fd.element;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.api.service.Arguments;
import org.pithsolver.testkit.Consistency;
import org.pithsolver.testkit.ConstraintCheck;

class ElementTest {
    private static boolean selects(Arguments values) {
        List<Object> array = values.values(1, Object.class);
        long index = values.integer(0);
        return index >= 1 && index <= array.size() && array.get((int) index - 1).equals(values.value(2, Object.class));
    }

    @Test
    void anElementOfConstantsIsDomainConsistent() {
        ConstraintCheck.of("array_int_element", c -> {
                    int n = c.between(0, 9);
                    c.args(c.intVar(-1, n + 1), c.integers(n, -3, 5), c.intVar(-4, 6));
                })
                .holds(ElementTest::selects)
                .consistency(Consistency.DOMAIN)
                .asStrongAsFresh()
                .run();
    }

    @Test
    void aLongLookupKeepsItsBoundsOnLivePlaces() {
        ConstraintCheck.of("array_int_element", c -> {
                    int n = c.between(0, 14);
                    c.rationed().args(c.intVar(-1, n + 1), c.integers(n, -6, 8), c.intVar(-7, 9));
                })
                .provider(new ElementProvider(0))
                .holds(ElementTest::selects)
                .consistency(Consistency.BOUNDS)
                .cases(300)
                .run();
    }

    @Test
    void aLongLookupTakesConstantsNearTheLimits() {
        ConstraintCheck.of("array_int_element", c -> {
                    long[] array = {c.wideNumber(), c.wideNumber(), 0, c.wideNumber(), Long.MAX_VALUE, Long.MIN_VALUE};
                    c.rationed().args(c.intVar(0, 6), array, c.newInt(IntSet.of(array[0], array[1], 0, array[3])));
                })
                .provider(new ElementProvider(0))
                .holds(ElementTest::selects)
                .cases(40)
                .run();
    }

    @Test
    void constantsMayBeFarApartOrOutOfRange() {
        ConstraintCheck.of("array_int_element", c -> {
                    long[] array = {c.wideNumber(), c.wideNumber(), 0, c.wideNumber(), Long.MAX_VALUE, Long.MIN_VALUE};
                    IntSet results = IntSet.of(array[0], array[1], 0, array[3], c.wideNumber());
                    c.args(c.intVar(0, 6), array, c.newInt(results));
                })
                .holds(ElementTest::selects)
                .consistency(Consistency.DOMAIN)
                .cases(40)
                .run();
    }

    @Test
    void anElementOfVariablesIsBoundsConsistent() {
        ConstraintCheck.of("array_var_int_element", c -> {
                    int n = c.between(0, 4);
                    c.args(c.intVar(0, n + 1), c.many(n, c::anyInt), c.anyInt());
                })
                .holds(ElementTest::selects)
                .consistency(Consistency.BOUNDS, 0, 1)
                .run();
        ConstraintCheck.of("array_var_int_element", c -> c.args(c.intVar(1, 3), c.intVars(3, 0, 4), c.intVar(0, 4)))
                .consistency(Consistency.BOUNDS)
                .run();
    }

    @Test
    void anElementOfBooleanConstantsIsDomainConsistent() {
        ConstraintCheck.of("array_bool_element", c -> {
                    List<Boolean> array = new ArrayList<>();
                    for (int n = c.between(0, 6); n > 0; n--) {
                        array.add(c.oneIn(2));
                    }
                    c.args(c.intVar(0, array.size() + 1), array, c.boolVar());
                })
                .holds(ElementTest::selects)
                .consistency(Consistency.DOMAIN)
                .cases(60)
                .run();
    }

    @Test
    void anElementOfBooleanVariablesIsDomainConsistent() {
        ConstraintCheck.of("array_var_bool_element", c -> {
                    int n = c.between(0, 5);
                    c.args(c.intVar(0, n + 1), c.boolVars(n), c.boolVar());
                })
                .holds(ElementTest::selects)
                .consistency(Consistency.DOMAIN)
                .run();
    }
}
