package org.pithsolver.cluster;

import com.hazelcast.core.HazelcastException;
import java.io.PrintWriter;
import java.util.List;
import java.util.spi.ToolProvider;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.pithsolver.api.flat.ModelException;
import org.pithsolver.api.service.Platform;
import org.pithsolver.api.service.Services;

/** {@code pith worker}: serves one solve after another at an address, until its thread is interrupted. */
@Component(service = ToolProvider.class, property = "pith.command=worker")
public final class WorkerCommand implements ToolProvider {
    private static final long PAUSE_MILLIS = 200;

    private final Platform platform;

    /** Makes the command for the class path or the module path. */
    public WorkerCommand() {
        this(Platform.local());
    }

    /** Makes the command for a platform. */
    @Activate
    public WorkerCommand(@Reference Platform platform) {
        this.platform = platform;
    }

    @Override
    public String name() {
        return "pith-worker";
    }

    @Override
    public int run(PrintWriter out, PrintWriter err, String... words) {
        try {
            String where = Address.DEFAULT;
            int lanes = 1;
            for (String word : words) {
                if (word.startsWith("--parallel=")) {
                    lanes = Settings.count("--parallel", word.substring("--parallel=".length()), 1);
                } else if (!word.startsWith("--")) {
                    where = word;
                }
            }
            serve(Address.parse(where), lanes, List.of(words).contains("--verbose"), err);
        } catch (ModelException e) {
            err.println("pith: " + e.getMessage());
            return 2;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            err.flush();
        }
        return 0;
    }

    private void serve(Address address, int lanes, boolean isVerbose, PrintWriter err) throws InterruptedException {
        while (true) {
            err.println("pith: waiting for a solve at " + address);
            err.flush();
            try (Grid grid = Grid.join(address);
                    Services services = platform.lease()) {
                new Shift(services, grid, err, isVerbose).run(lanes);
            } catch (HazelcastException | IllegalStateException e) {
                // This is how the end of a solve looks from here.
                System.getLogger(WorkerCommand.class.getName()).log(System.Logger.Level.DEBUG, "disconnected", e);
                if (e.getCause() instanceof InterruptedException) {
                    Thread.currentThread().interrupt();
                }
            }
            Thread.sleep(PAUSE_MILLIS);
        }
    }
}
