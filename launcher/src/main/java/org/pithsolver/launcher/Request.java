package org.pithsolver.launcher;

import java.nio.file.Path;
import java.util.List;

/**
 * A parsed command line.
 *
 * @param command the command's name
 * @param plugins the absolute folders of further bundles
 * @param without the bundles to leave out
 * @param verbose whether to log progress and show stack traces
 * @param arguments what the command receives: each option as {@code --name=value} or {@code --name}, then {@code --},
 *     then the operands
 */
record Request(String command, List<Path> plugins, List<String> without, boolean verbose, List<String> arguments) {}
