package org.pithsolver.model.concrete;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.pithsolver.model.fake.Refusals.assertRefused;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.pithsolver.api.flat.Constant;
import org.pithsolver.api.flat.FlatConstraint;
import org.pithsolver.api.flat.FlatModel;
import org.pithsolver.api.flat.FlatVar;
import org.pithsolver.api.flat.Sort;
import org.pithsolver.api.service.Ranked;
import org.pithsolver.model.concrete.Catalog.Offer;
import org.pithsolver.model.fake.FakeDomain;
import org.pithsolver.model.fake.FakeProvider;
import org.pithsolver.model.fake.FakeServices;

class CatalogTest {
    private static final String UNARY = "acme_even(var int: x)";

    private static Catalog catalogOf(Ranked... services) {
        return new Catalog(FakeServices.of(services));
    }

    private static List<String> declarationsOf(List<Offer> offers) {
        return offers.stream().map(offer -> offer.signature().toString()).toList();
    }

    @Test
    void offersComeByRankAndAProviderInALibraryTakesTheLibrarysRank() {
        FakeProvider high = FakeProvider.of(UNARY, 9);
        FakeProvider low = FakeProvider.of(UNARY, 1);
        FakeProvider shelved = FakeProvider.of(UNARY, 100);
        List<Offer> offers = catalogOf(low, shelved.inLibrary(5), high).offers("acme_even");
        assertEquals(
                List.of(high, shelved, low),
                offers.stream().map(Offer::provider).toList());
    }

    @Test
    void theBestOfferThatFitsIsChosen() {
        FakeProvider general = FakeProvider.of(UNARY, 0);
        FakeProvider special = FakeProvider.of("acme_even(int: x)", 1);
        Catalog catalog = catalogOf(general, special);
        FlatVar x = new FlatModel().newVariable(Sort.INT, null);
        assertSame(
                special,
                catalog.firstFit(new FlatConstraint("acme_even", Constant.of(2)))
                        .provider());
        assertSame(general, catalog.firstFit(new FlatConstraint("acme_even", x)).provider());
    }

    @Test
    void aMisfitIsToldWhichArgumentIsWrongOrThatTheirNumberIs() {
        Catalog catalog = catalogOf(FakeProvider.of(UNARY, 1), FakeProvider.of("acme_even(int: x, int: y)", 0));
        assertRefused(
                "argument 2 does not fit acme_even(int: x, int: y)",
                () -> catalog.firstFit(new FlatConstraint("acme_even", Constant.of(2), Constant.TRUE)));
        assertRefused("0 arguments do not fit " + UNARY, () -> catalog.firstFit(new FlatConstraint("acme_even")));
    }

    @Test
    void aPlainConstraintHasBothConditionalForms() {
        Catalog catalog = catalogOf(FakeProvider.of(UNARY, 0));
        for (String name : List.of("acme_even_imp", "acme_even_reif")) {
            assertEquals(List.of(name + "(var int: x, var bool: b)"), declarationsOf(catalog.offers(name)));
        }
    }

    @Test
    void aFormIsDerivedOnlyForTypesThatNoProviderOffersItFor() {
        String reified = "acme_even_reif(var int: x, var bool: own)";
        Catalog catalog = catalogOf(
                FakeProvider.of(UNARY, 9), FakeProvider.of("acme_even(var bool: x)", 9), FakeProvider.of(reified, 0));
        assertEquals(
                List.of(reified, "acme_even_reif(var bool: x, var bool: b)"),
                declarationsOf(catalog.offers("acme_even_reif")));
        assertEquals(
                List.of("acme_even_imp(var int: x, var bool: own)", "acme_even_imp(var bool: x, var bool: b)"),
                declarationsOf(catalog.offers("acme_even_imp")));
    }

    @Test
    void anUnknownNameIsToldTheNearestInItsOwnFormOrTheBundleToInstall() {
        Catalog catalog = catalogOf(FakeProvider.of(UNARY, 0));
        assertRefused("did you mean 'acme_even'?", () -> catalog.offers("acme_evne"));
        assertRefused("did you mean 'acme_even_imp'?", () -> catalog.offers("acme_evne_imp"));
        assertRefused("look for it in org.pithsolver.fd", () -> catalog.offers("int_times"));
    }

    @Test
    void aSortHasItsBestDomainOrIsRefused() {
        Catalog catalog = catalogOf(new FakeDomain("low", 0), new FakeDomain("high", 1));
        assertEquals("high", catalog.domain(Sort.INT).name());
        assertRefused("no installed bundle supplies the sort 'bool'", () -> catalog.domain(Sort.BOOL));
    }
}
