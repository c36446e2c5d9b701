package org.pithsolver.testkit;

import java.util.SplittableRandom;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.api.service.Concretizer;
import org.pithsolver.api.service.IntDomain;
import org.pithsolver.api.service.Platform;
import org.pithsolver.api.service.Services;
import org.pithsolver.api.service.Space;
import org.pithsolver.kernel.Atoms;

/**
 * The conformance suite for integer domains: {@code DomainCheck.of(new MyDomain()).run()}.
 *
 * <p>It walks the domain's stores and variables at random beside a plain set, with learning on and off. It checks every
 * query and pruning call, views, events, flags, backtracking and the history that explanations read, on domains from one
 * value to the widest. The system property {@code pith.testkit.scale} multiplies the number of cases.
 */
public final class DomainCheck {
    private static final int CASES = 150;
    private static final int STEPS = 40;
    private static final IntSet WIDEST = IntSet.range(-Atoms.MAX_VALUE, Atoms.MAX_VALUE);

    private final IntDomain domain;

    private DomainCheck(IntDomain domain) {
        this.domain = domain;
    }

    /** Prepares to check a domain, which need not be installed. */
    public static DomainCheck of(IntDomain domain) {
        return new DomainCheck(domain);
    }

    /**
     * Runs the suite.
     *
     * @throws AssertionError at the first fault, with the declared values and the steps that led to it
     */
    public void run() {
        double scale = Double.parseDouble(System.getProperty("pith.testkit.scale", "1"));
        try (Services services = Platform.local().lease()) {
            for (int seed = 0; seed < CASES * scale; seed++) {
                SplittableRandom random = new SplittableRandom(seed);
                IntSet few = fewValues(random);
                new StoreWalk(few, random).walk(domain, STEPS);
                new StoreWalk(manyValues(random), random).walk(domain, STEPS);
                Space space = services.best(Concretizer.class).create(services, seed % 2 == 0, seed);
                new IntVarWalk(domain.create(space, few), few, random).walk(STEPS);
            }
        }
    }

    /** A few values in a range, a range that crosses machine words, or clusters that lie some way apart. */
    private static IntSet fewValues(SplittableRandom random) {
        long centre = new long[] {0, 0, -64, Atoms.MAX_VALUE, -Atoms.MAX_VALUE}[random.nextInt(5)];
        IntSet.Builder values = new IntSet.Builder().add(centre, centre);
        switch (random.nextInt(6)) {
            case 0 -> values.add(centre - random.nextInt(70), centre + random.nextInt(70));
            case 1, 2 -> values.add(centre - random.nextInt(6), centre + random.nextInt(6));
            default -> {
                long spread = new long[] {6, 150, 5000, 4_000_000_000L}[random.nextInt(4)];
                for (int clusters = random.nextInt(1, 8); clusters > 0; clusters--) {
                    long start = centre + random.nextLong(-spread, spread);
                    values.add(start, start + random.nextInt(3));
                }
            }
        }
        return values.build().intersect(WIDEST);
    }

    private static IntSet manyValues(SplittableRandom random) {
        long reach = new long[] {2000, 100_000, Atoms.MAX_VALUE}[random.nextInt(3)];
        IntSet range = IntSet.range(-reach, reach);
        return random.nextBoolean() ? range : range.minus(fewValues(random));
    }
}
