package org.pithsolver.model.fake;

import java.util.List;
import java.util.function.Predicate;
import org.pithsolver.api.service.Arguments;
import org.pithsolver.api.service.Call;
import org.pithsolver.api.service.ConstraintLibrary;
import org.pithsolver.api.service.ConstraintProvider;
import org.pithsolver.api.service.Signature;

/** Declares one constraint and evaluates it, but cannot post it. */
public record FakeProvider(String declaration, int rank, Predicate<Arguments> meaning) implements ConstraintProvider {
    public static FakeProvider of(String declaration, int rank) {
        return new FakeProvider(declaration, rank, values -> true);
    }

    /** Returns a library of this provider alone. */
    public ConstraintLibrary inLibrary(int libraryRank) {
        return new ConstraintLibrary() {
            @Override
            public List<ConstraintProvider> providers() {
                return List.of(FakeProvider.this);
            }

            @Override
            public int rank() {
                return libraryRank;
            }
        };
    }

    @Override
    public List<Signature> signatures() {
        return List.of(Signature.of(declaration));
    }

    @Override
    public boolean post(Call call) {
        return false;
    }

    @Override
    public boolean holds(Arguments values) {
        return meaning.test(values);
    }
}
