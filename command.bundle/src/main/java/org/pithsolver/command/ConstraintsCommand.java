package org.pithsolver.command;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.spi.ToolProvider;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.pithsolver.api.service.Platform;
import org.pithsolver.api.service.Services;
import org.pithsolver.api.service.Signature;
import org.pithsolver.command.library.Catalog;
import org.pithsolver.command.option.Option;

/** {@code pith constraints}: lists what the installed bundles supply, as a table or as the manual's page. */
@Component(
        service = ToolProvider.class,
        property = "pith.command=constraints",
        configurationPid = {Command.PID_ALIAS + "ConstraintsCommand", Component.NAME})
public final class ConstraintsCommand extends Command {
    private static final String INTRODUCTION = """
        # Constraints

        The constraints that each bundle takes in FlatZinc. MiniZinc decomposes all others into these. A `_reif`
        form holds exactly when its last argument is true, and an `_imp` form must hold if it is true. The cost is
        that of one run of the propagator. `pith constraints --markdown` writes this page.\
        """;

    /** Makes the command for the class path or the module path. */
    public ConstraintsCommand() {
        this(Platform.local());
    }

    /** Makes the command for a platform. */
    @Activate
    public ConstraintsCommand(@Reference Platform platform) {
        super(platform, "constraints");
    }

    @Override
    int execute(Options options, Services services, PrintWriter out, PrintWriter err) {
        List<Catalog.Entry> entries = new ArrayList<>(Catalog.of(services));
        entries.sort(Comparator.comparing(entry -> entry.signature().name()));
        if (options.has(Option.MARKDOWN)) {
            page(entries, out);
        } else {
            table(entries, out);
        }
        return OK;
    }

    private static void table(List<Catalog.Entry> entries, PrintWriter out) {
        int names = "CONSTRAINT".length();
        int origins = "BUNDLE".length();
        for (Catalog.Entry entry : entries) {
            names = Math.max(names, entry.signature().name().length());
            origins = Math.max(origins, entry.origin().length());
        }
        String row = "%-" + names + "s  %-" + origins + "s  %s%n";
        out.printf(row, "CONSTRAINT", "BUNDLE", "PARAMETERS");
        for (Catalog.Entry entry : entries) {
            String declaration = entry.signature().toString();
            out.printf(row, entry.signature().name(), entry.origin(), declaration.substring(declaration.indexOf('(')));
        }
    }

    private static void page(List<Catalog.Entry> entries, PrintWriter out) {
        Map<String, List<Signature>> bundles = new TreeMap<>();
        for (Catalog.Entry entry : entries) {
            bundles.computeIfAbsent(entry.origin(), unused -> new ArrayList<>()).add(entry.signature());
        }
        out.print(INTRODUCTION + "\n");
        for (Map.Entry<String, List<Signature>> bundle : bundles.entrySet()) {
            out.print(
                    "\n## " + bundle.getKey() + "\n\n| Signature | Consistency | Cost | Source |\n|---|---|---|---|\n");
            for (Signature signature : bundle.getValue()) {
                out.print("| `" + signature + "` | " + cell(signature.consistency()) + " | " + cell(signature.cost())
                        + " | " + cell(signature.source()) + " |\n");
            }
        }
    }

    private static String cell(String text) {
        return text.replaceAll("[\\\\|<*]", "\\\\$0").replace('\n', ' ');
    }
}
