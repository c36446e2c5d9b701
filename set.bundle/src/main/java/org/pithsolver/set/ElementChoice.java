package org.pithsolver.set;

import java.util.SplittableRandom;
import org.pithsolver.api.service.ValueChoice;
import org.pithsolver.api.variable.Variable;
import org.pithsolver.kernel.Atoms;

/** The value choices of {@code set_search}: {@code indomain_*} requires an open element, {@code outdomain_*} bars it. */
final class ElementChoice implements ValueChoice {
    private enum Pick {
        SMALLEST,
        LARGEST,
        MEDIAN,
        RANDOM
    }

    private final Pick pick;
    private final boolean excludes;
    private final SplittableRandom random;

    ElementChoice(String name, SplittableRandom random) {
        this.random = random;
        this.excludes = name.startsWith("outdomain");
        this.pick = switch (name.substring(name.indexOf('_') + 1)) {
            case "max", "reverse_split" -> Pick.LARGEST;
            case "median", "middle" -> Pick.MEDIAN;
            case "random", "split_random" -> Pick.RANDOM;
            default -> Pick.SMALLEST;
        };
    }

    @Override
    public long decide(Variable variable) {
        FlagSet set = (FlagSet) variable;
        long member = switch (pick) {
            case SMALLEST -> set.openFromBelow(0);
            case LARGEST -> set.largestOpen();
            case MEDIAN -> set.openFromBelow((set.openCount() - 1) / 2);
            case RANDOM -> set.openFromBelow(random.nextInt(set.openCount()));
        };
        return excludes ? Atoms.not(member) : member;
    }
}
