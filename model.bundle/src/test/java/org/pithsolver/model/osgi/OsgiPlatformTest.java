package org.pithsolver.model.osgi;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.pithsolver.api.service.ConstraintProvider;
import org.pithsolver.api.service.Domain;
import org.pithsolver.api.service.Ranked;
import org.pithsolver.api.service.Services;
import org.pithsolver.model.fake.FakeDomain;
import org.pithsolver.model.fake.FakeProvider;

class OsgiPlatformTest {
    private static final Map<String, String> COMPONENT = Map.of("component.name", "acme.Integers");

    private final FakeFramework framework = new FakeFramework();
    private OsgiPlatform platform;

    @BeforeEach
    void open() throws InvalidSyntaxException {
        platform = new OsgiPlatform(framework.context, Map.of("swapGrace", 60_000));
    }

    private Runnable register(String name, int rank, Map<String, ?> properties) {
        return framework.register(Domain.class, new FakeDomain(name, rank), properties);
    }

    private static List<String> domainsOf(Services services) {
        return services.all(Domain.class).stream().map(Domain::name).toList();
    }

    @Test
    void servicesComeByRankAndARankingPropertyTakesThePlaceOfTheirOwn() {
        register("middle", 5, Map.of());
        register("promoted", 0, Map.of(Constants.SERVICE_RANKING, 9));
        register("demoted", 100, Map.of(Constants.SERVICE_RANKING, -1));
        Services services = platform.lease();
        assertEquals(List.of("promoted", "middle", "demoted"), domainsOf(services));
        assertEquals(9, services.rankOf(services.best(Domain.class)));
        assertEquals("acme", services.originOf(services.best(Domain.class)));
    }

    @Test
    void equalRanksGoByClassNameAndThenLatestFirst() {
        Ranked older = new FakeDomain("older", 0);
        Ranked newer = new FakeDomain("newer", 0);
        Ranked provider = FakeProvider.of("acme()", 0);
        Stream.of(older, provider, newer).forEach(service -> framework.register(Ranked.class, service, Map.of()));
        assertEquals(List.of(newer, older, provider), platform.lease().all(Ranked.class));
    }

    @Test
    void aServiceCountsOnlyAsWhatItIsRegisteredAs() {
        framework.register(Ranked.class, new FakeDomain("hidden", 0), Map.of());
        assertEquals(List.of(), domainsOf(platform.lease()));
    }

    @Test
    void theDomainThatTheOperatorPrefersOutranksAll() {
        register("high", 9, Map.of());
        register("low", 0, Map.of());
        platform.configure(Map.of("domain", "low"));
        assertEquals(List.of("low", "high"), domainsOf(platform.lease()));
    }

    @Test
    void aLeaseKeepsTheServicesAndRanksOfItsMoment() {
        Map<String, Integer> ranking = new HashMap<>();
        Runnable leave = register("leaving", 2, Map.of());
        register("steady", 1, Map.of());
        register("rising", 0, ranking);
        Services earlier = platform.lease();
        leave.run();
        ranking.put(Constants.SERVICE_RANKING, 3);
        assertEquals(List.of("leaving", "steady", "rising"), domainsOf(earlier));
        assertEquals(List.of("rising", "steady"), domainsOf(platform.lease()));
    }

    @Test
    void aServiceIsMadeForTheFirstLeaseAndGivenBackWhenItGoes() {
        Runnable leave = register("lazy", 0, Map.of());
        assertEquals(0, framework.inUse.size());
        platform.lease().close();
        platform.lease().close();
        assertEquals(1, framework.inUse.size());
        leave.run();
        assertEquals(0, framework.inUse.size());
    }

    @Test
    void aProviderWhoseSignatureIsMalformedIsLeftOutAndSpoilsNoOther() {
        FakeProvider sound = FakeProvider.of("acme(int: x)", 0);
        framework.register(ConstraintProvider.class, FakeProvider.of("acme(x)", 9), Map.of());
        framework.register(ConstraintProvider.class, sound, Map.of());
        assertEquals(List.of(sound), platform.lease().all(ConstraintProvider.class));
    }

    @Test
    void aLeaseWaitsForAComponentThatAnotherThreadIsReplacing() throws Exception {
        register("old", 0, COMPONENT).run();
        CompletableFuture<Services> lease = CompletableFuture.supplyAsync(platform::lease);
        assertThrows(TimeoutException.class, () -> lease.get(50, TimeUnit.MILLISECONDS));
        register("new", 0, COMPONENT);
        assertEquals(List.of("new"), domainsOf(lease.get(30, TimeUnit.SECONDS)));
    }

    @Test
    void aLeaseGoesOnWithoutAComponentThatStaysAwayForLongerThanTheGrace() throws Exception {
        platform.configure(Map.of("swapGrace", 10));
        register("gone", 0, COMPONENT).run();
        assertEquals(
                List.of(),
                domainsOf(CompletableFuture.supplyAsync(platform::lease).get(30, TimeUnit.SECONDS)));
    }

    @Test
    void aSettingThatIsNoPositiveNumberIsIgnored() {
        platform.configure(Map.of("threads", " 4 ", "timeLimit", "soon", "failureLimit", 0));
        assertEquals(Map.of("threads", "4"), platform.settings());
    }
}
