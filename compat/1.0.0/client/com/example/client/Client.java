package com.example.client;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.spi.ToolProvider;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.pithsolver.api.service.Platform;
import org.pithsolver.search.SolverFactory;

/**
 * Prints answers that follow from the documented behaviour alone, and not from the order of a search that Pith chooses.
 * In OSGi it takes the place of {@code pith demo}.
 */
@Component(property = {"pith.command=demo", "service.ranking:Integer=1"})
public final class Client implements ToolProvider {
    private final SolverFactory solvers;
    private final Platform platform;

    @Activate
    public Client(@Reference SolverFactory solvers, @Reference Platform platform) {
        this.solvers = solvers;
        this.platform = platform;
    }

    public static void main(String[] words) {
        new Client(SolverFactory.local(), Platform.local()).run(System.out, System.err, words);
    }

    @Override
    public String name() {
        return "client";
    }

    @Override
    public int run(PrintWriter out, PrintWriter err, String... words) {
        if (words.length > 0 && words[words.length - 1].equals("settings")) {
            out.println(solvers.defaults().threads() + " " + solvers.defaults().timeLimit() + " "
                    + solvers.defaults().failureLimit());
            return 0;
        }
        try {
            new Modelling(solvers, out).run();
            new Solving(solvers, out).run();
            new Extending(solvers, out).run();
            new Reading(platform, out).run();
            return 0;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
