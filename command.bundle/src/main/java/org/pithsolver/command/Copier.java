package org.pithsolver.command;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.io.Reader;
import java.nio.charset.StandardCharsets;

/** Passes on what a process prints, until it ends or nobody reads. */
final class Copier extends Thread {
    private final Process process;
    private final InputStream from;
    private final PrintWriter to;

    private Copier(Process process, InputStream from, PrintWriter to) {
        super("pith-minizinc-output");
        this.process = process;
        this.from = from;
        this.to = to;
    }

    static Copier start(Process process, InputStream from, PrintWriter to) {
        Copier copier = new Copier(process, from, to);
        copier.setDaemon(true);
        copier.start();
        return copier;
    }

    @Override
    public void run() {
        try (Reader reader = new InputStreamReader(from, StandardCharsets.UTF_8)) {
            char[] text = new char[1 << 13];
            for (int count = 0; count >= 0 && !to.checkError(); count = reader.read(text)) {
                to.write(text, 0, count);
            }
        } catch (IOException e) {
            process.destroyForcibly();
        }
    }
}
