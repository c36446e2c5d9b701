package org.pithsolver.systest.flatzinc;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.spi.ToolProvider;
import org.pithsolver.api.service.Platform;
import org.pithsolver.command.SolveCommand;

/** What a command returned and printed. */
record Answer(int status, String out, String err) {
    private static final Platform PLATFORM = Platform.local();

    static Answer of(ToolProvider command, String... words) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = command.run(new PrintWriter(out), new PrintWriter(err), words);
        return new Answer(status, out.toString(), err.toString());
    }

    static Answer solve(String... words) {
        return of(new SolveCommand(PLATFORM), words);
    }

    long solutions() {
        return out.lines().filter("----------"::equals).count();
    }

    List<String> lines() {
        return out.lines().toList();
    }
}
