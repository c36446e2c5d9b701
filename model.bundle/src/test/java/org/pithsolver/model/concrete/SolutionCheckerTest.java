package org.pithsolver.model.concrete;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pithsolver.model.fake.Refusals.assertRefused;

import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pithsolver.api.flat.Constant;
import org.pithsolver.api.flat.FlatConstraint;
import org.pithsolver.api.flat.FlatModel;
import org.pithsolver.api.flat.FlatVar;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.api.flat.Location;
import org.pithsolver.api.flat.Sort;
import org.pithsolver.api.flat.TermArray;
import org.pithsolver.api.service.ProviderException;
import org.pithsolver.api.service.Services;
import org.pithsolver.model.fake.FakeDomain;
import org.pithsolver.model.fake.FakeProvider;
import org.pithsolver.model.fake.FakeServices;

class SolutionCheckerTest {
    private static final Location PLACE = new Location("model.fzn", 7, 0);

    private final FlatModel model = new FlatModel();
    private final FlatVar x = model.newVariable(Sort.INT, IntSet.of(1, 2, 4), "x", null);
    private final FlatVar y = model.newVariable(Sort.INT, null, "y", null);
    private final Services services = FakeServices.of(
            new FakeDomain("fake", 0),
            new FakeProvider(
                    "total(array[int] of var int: x, var int: s)",
                    0,
                    values -> LongStream.of(values.integers(0)).sum() == values.integer(1)),
            new FakeProvider(
                    "divides(var int: x, var int: y)", 0, values -> values.integer(1) % values.integer(0) == 0));

    private String violation(Object... values) {
        return new ServiceConcretizer().checker(services, model).violation(List.of(values));
    }

    @Test
    void theFirstConstraintThatDoesNotHoldIsNamedWithItsPlace() {
        model.add("total", new TermArray(x, y, Constant.of(1)), Constant.of(7));
        model.add(new FlatConstraint("divides", List.of(x, y), List.of(), PLACE));
        assertNull(violation(2L, 4L));
        assertEquals("total([x, y, 1], 7)", violation(2L, 3L));
        assertEquals("divides(x, y) at model.fzn:7", violation(4L, 2L));
    }

    @Test
    void aValueOutsideItsDomainIsNamed() {
        assertEquals("the domain of x, which lacks 3", violation(3L, 0L));
        assertEquals("the domain of y, which lacks true", violation(1L, true));
    }

    @ParameterizedTest
    @CsvSource({
        "divides_reif, true, true, false",
        "divides_reif, false, false, true",
        "divides_imp, true, true, false",
        "divides_imp, false, true, true"
    })
    void aDerivedFormIsCheckedByThePlainOne(String name, boolean control, boolean ifRelated, boolean ifNot) {
        model.add(name, x, y, Constant.of(control));
        assertEquals(ifRelated, violation(2L, 4L) == null);
        assertEquals(ifNot, violation(2L, 5L) == null);
    }

    @Test
    void aProviderThatThrowsIsBlamedByItsBundle() {
        model.add("divides", y, x);
        String message =
                assertThrows(ProviderException.class, () -> violation(1L, 0L)).getMessage();
        assertTrue(message.startsWith("acme failed while checking divides"), message);
    }

    @Test
    void aConstraintThatNobodyProvidesIsRefusedAtItsPlace() {
        model.add(new FlatConstraint("unheard", List.of(x), List.of(), PLACE));
        assertRefused("model.fzn:7: no installed bundle supplies the constraint 'unheard'", () -> violation(1L, 0L));
    }
}
