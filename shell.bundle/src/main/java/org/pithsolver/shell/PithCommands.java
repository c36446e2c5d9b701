package org.pithsolver.shell;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.spi.ToolProvider;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.pithsolver.api.flat.Sort;
import org.pithsolver.api.service.Domain;
import org.pithsolver.api.service.Platform;
import org.pithsolver.api.service.Services;
import org.pithsolver.command.internal.SolveWords;

/** {@code pith:solve}, {@code pith:domains} and {@code pith:constraints}. Each returns the text that the shell prints. */
@Component(
        service = Object.class,
        property = {
            "osgi.command.scope=pith",
            "osgi.command.function=solve",
            "osgi.command.function=domains",
            "osgi.command.function=constraints"
        })
public final class PithCommands {
    private final Platform platform;
    private final ToolProvider solve;
    private final ToolProvider constraints;

    /** Is called by Declarative Services. */
    @Activate
    public PithCommands(
            @Reference Platform platform,
            @Reference(target = "(pith.command=solve)") ToolProvider solve,
            @Reference(target = "(pith.command=constraints)") ToolProvider constraints) {
        this.platform = platform;
        this.solve = solve;
        this.constraints = constraints;
    }

    /** Solves a file, with the options of {@code pith solve}. The operator's settings supply their defaults. */
    public String solve(String[] words) {
        List<String> arguments = new ArrayList<>();
        Map<String, String> settings = platform.settings();
        arguments.add("--time-limit=" + settings.getOrDefault("timeLimit", "0"));
        arguments.add("--parallel=" + settings.getOrDefault("threads", "1"));
        for (Iterator<String> rest = List.of(words).iterator(); rest.hasNext(); ) {
            String word = rest.next();
            String name = SolveWords.longName(word);
            String option = name.split("=", 2)[0];
            if (SolveWords.isOfTheProcess(option)) {
                return "pith: " + option + " applies to the whole shell, so give it to 'pith shell'";
            }
            if (SolveWords.takesValue(name) && !rest.hasNext()) {
                return "pith: " + word + " needs a value";
            }
            arguments.add(SolveWords.takesValue(name) ? name + "=" + rest.next() : name);
        }
        return run(solve, arguments.toArray(new String[0]));
    }

    /** Lists the installed constraints. */
    public String constraints(String[] words) {
        return run(constraints, words);
    }

    /** Lists the installed domains, and marks the one of each sort that the next solve will use. */
    public String domains() {
        String row = "%-1s %-12s %-10s %-10s %s%n";
        StringBuilder text = new StringBuilder(row.formatted("", "SORT", "NAME", "RANK", "BUNDLE"));
        try (Services services = platform.lease()) {
            List<Domain> domains = new ArrayList<>(services.all(Domain.class));
            domains.sort(Comparator.comparing(domain -> domain.sort().name()));
            Sort previous = null;
            for (Domain domain : domains) {
                int rank = services.rankOf(domain);
                text.append(row.formatted(
                        domain.sort().equals(previous) ? "" : "*",
                        domain.sort(),
                        domain.name(),
                        rank == Integer.MAX_VALUE ? "preferred" : rank,
                        services.originOf(domain)));
                previous = domain.sort();
            }
        }
        return text.toString().stripTrailing();
    }

    private static String run(ToolProvider tool, String[] arguments) {
        StringWriter text = new StringWriter();
        tool.run(new PrintWriter(text), new PrintWriter(text), arguments);
        return text.toString().stripTrailing();
    }
}
