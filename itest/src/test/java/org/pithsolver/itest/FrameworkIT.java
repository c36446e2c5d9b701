package org.pithsolver.itest;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;

@ExtendWith(InContainer.class)
public class FrameworkIT {
    @Test
    public void everyBundleStartsInAPlainFramework(BundleContext context) {
        List<Bundle> own = Arrays.stream(context.getBundles())
                .filter(bundle -> bundle.getSymbolicName().startsWith("org.pithsolver."))
                .toList();
        assertTrue(own.size() >= 10, own.toString());
        for (Bundle bundle : own) {
            assertEquals(Bundle.ACTIVE, bundle.getState(), bundle.getSymbolicName());
        }
    }

    @Test
    public void theSolveServiceFindsTheOptimumWithBundlesFoundAtRunTime(BundleContext context) throws Exception {
        ToolProvider solve = context.getService(context.getServiceReferences(ToolProvider.class, "(pith.command=solve)")
                .iterator()
                .next());
        Path model = Files.writeString(context.getDataFile("model.fzn").toPath(), Models.KNAPSACK);
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();

        int status = solve.run(new PrintWriter(out), new PrintWriter(err), "--", model.toString());

        assertEquals(0, status, err.toString());
        assertEquals(Models.KNAPSACK_ANSWER, out.toString());
    }
}
