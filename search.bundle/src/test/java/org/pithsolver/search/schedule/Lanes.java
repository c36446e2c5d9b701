package org.pithsolver.search.schedule;

import java.util.stream.Collectors;

/** Shows tests in other packages what a stage holds. */
public final class Lanes {
    private Lanes() {}

    /** Returns the names of a stage's subsolvers, with a space between those of a lane and a bar between lanes. */
    public static String describe(Stage stage) {
        return stage.lanes.stream()
                .map(lane -> lane.subsolvers.stream()
                        .map(subsolver -> subsolver.tally.name)
                        .collect(Collectors.joining(" ")))
                .collect(Collectors.joining(" | "));
    }
}
