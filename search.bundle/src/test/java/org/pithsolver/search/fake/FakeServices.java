package org.pithsolver.search.fake;

import java.util.List;
import java.util.stream.Stream;
import org.pithsolver.api.flat.FlatModel;
import org.pithsolver.api.service.Concretizer;
import org.pithsolver.api.service.Platform;
import org.pithsolver.api.service.Program;
import org.pithsolver.api.service.Services;

/** The real kernel, clauses and concretizer, with small integers, two constraints, and the engines "mip" and "sat". */
public final class FakeServices implements Services {
    public static final Services ALL = new FakeServices();

    private final Services installed = Platform.local().lease();
    private final List<Object> fakes =
            List.of(new SmallIntegers(), new Different(), new AtMost(), new FakeEngine("mip"), new FakeEngine("sat"));

    private FakeServices() {}

    /** Returns a program that holds a model, at the fixpoint of its root. */
    public static Program load(FlatModel model, boolean learning) {
        Program program = ALL.best(Concretizer.class).create(ALL, learning, 1);
        program.engine().enforce(() -> program.load(model, 0));
        return program;
    }

    @Override
    public <T> List<T> all(Class<T> type) {
        return Stream.concat(fakes.stream().filter(type::isInstance).map(type::cast), installed.all(type).stream())
                .toList();
    }

    @Override
    public String originOf(Object service) {
        return "acme";
    }

    @Override
    public void close() {
        // nothing is leased
    }
}
