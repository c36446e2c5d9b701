package org.pithsolver.launcher;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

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
record Request(String command, List<Path> plugins, List<String> without, boolean verbose, List<String> arguments) {
    /** Returns the names of the optional bundles that it may need: the engines that it names. */
    Set<String> optional() {
        Set<String> names = new TreeSet<>();
        for (String argument : arguments.subList(0, arguments.indexOf("--"))) {
            if (argument.startsWith("--engine=")) {
                Collections.addAll(
                        names, argument.substring("--engine=".length()).split("[^\\w-]+", -1));
            } else if (argument.startsWith("--cluster=")) {
                names.add("cluster");
            }
        }
        if (command.equals("worker")) {
            names.add("cluster");
        }
        names.remove("");
        return names;
    }
}
