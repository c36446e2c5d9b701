package org.pithsolver.command;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.InvalidPathException;
import java.util.spi.ToolProvider;
import org.pithsolver.api.flat.ModelException;
import org.pithsolver.api.service.Platform;
import org.pithsolver.api.service.ProviderException;
import org.pithsolver.api.service.Services;
import org.pithsolver.command.disk.Disk;

/** What the commands share: they lease the services, and turn each expected failure into one line and a status. */
abstract class Command implements ToolProvider {
    static final int OK = 0;
    static final int FAULT = 1;
    static final int BAD_INPUT = 2;

    /** A command also takes the configuration that is named by this and its simple name, as settings for 1.0.0 are. */
    static final String PID_ALIAS = "org.pithsolver.flatzinc.command.";

    private final Platform platform;
    private final String name;

    Command(Platform platform, String name) {
        this.platform = platform;
        this.name = name;
    }

    /** Does the work, and returns the exit status. */
    abstract int execute(Options options, Services services, PrintWriter out, PrintWriter err) throws IOException;

    @Override
    public final String name() {
        return "pith-" + name;
    }

    @Override
    public final int run(PrintWriter out, PrintWriter err, String... words) {
        try (Services services = platform.lease()) {
            return execute(new Options(name, words), services, out, err);
        } catch (ModelException e) {
            err.println((e.location() == null ? "pith: " : "") + e.getMessage());
            return BAD_INPUT;
        } catch (InvalidPathException e) {
            err.println("pith: '" + e.getInput() + "' cannot name a file here; is the locale a UTF-8 one?");
            return BAD_INPUT;
        } catch (IOException e) {
            err.println("pith: " + Disk.describe(e));
            return BAD_INPUT;
        } catch (ProviderException e) {
            return fault(e, String.valueOf(e.getMessage()), err);
        } finally {
            out.flush();
            err.flush();
        }
    }

    /** Reports a plugin's fault, and returns the exit status. */
    static int fault(ProviderException e, String message, PrintWriter err) {
        err.println("pith: " + message);
        System.getLogger(Command.class.getName()).log(System.Logger.Level.DEBUG, "a provider failed", e);
        return FAULT;
    }
}
