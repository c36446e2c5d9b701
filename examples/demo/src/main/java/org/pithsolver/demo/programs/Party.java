package org.pithsolver.demo.programs;

import static org.pithsolver.model.Exprs.sum;
import static org.pithsolver.model.Matrices.column;
import static org.pithsolver.model.global.Distinct.allDifferent;
import static org.pithsolver.model.global.Packing.packing;
import static org.pithsolver.search.Search.diff;
import static org.pithsolver.search.Search.dynamic;
import static org.pithsolver.search.Search.forall;
import static org.pithsolver.search.Search.label;
import static org.pithsolver.search.Search.tryAll;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.pithsolver.model.IntExpr;
import org.pithsolver.model.Model;
import org.pithsolver.model.Range;
import org.pithsolver.search.Search;

/** The progressive party: guest crews visit a new host boat in each period, and no two crews meet twice. */
public final class Party {
    private final int[] room;
    private final int[] crew;
    private final int periods;

    private Party(int[] room, int[] crew, int periods) {
        this.room = room;
        this.crew = crew;
        this.periods = periods;
    }

    /** Returns the program. */
    public Example program() {
        Model model = new Model();
        Range hosts = Range.below(room.length);
        Range times = Range.below(periods);
        IntExpr[][] boat = model.intMatrix("boat", crew.length, periods, 0, room.length - 1L);
        for (int g : Range.below(crew.length)) {
            model.add(allDifferent(boat[g]).domainConsistent());
            for (int h : Range.below(g)) {
                model.add(sum(times, p -> boat[g][p].eq(boat[h][p])).le(1));
            }
        }
        for (int p : times) {
            model.add(packing(column(boat, p), crew, room));
        }

        Search search = dynamic(cp -> forall(
                times,
                p -> forall(List.of(column(boat, p)))
                        .suchThat(x -> !cp.isFixed(x))
                        .in(x -> tryAll(hosts)
                                .suchThat(h -> cp.contains(x, h))
                                .in(h -> label(x, h))
                                .onFailure(h -> diff(x, h)))));
        return new Example(model, search, false, Example.showing(boat));
    }

    /** Reads each boat's number, capacity and crew. Boats 1 to 12 and 16 are the hosts, for 9 periods. */
    public static Party read(Path file) {
        Numbers numbers = new Numbers(file);
        IntStream.Builder room = IntStream.builder();
        IntStream.Builder guests = IntStream.builder();
        for (int boat = 1; boat <= 16 || numbers.hasNext(); boat++) {
            numbers.next("the number of boat " + boat, boat, boat);
            int capacity = numbers.next("a capacity");
            if (boat <= 12 || boat == 16) {
                room.add(capacity - numbers.next("a host's crew", 0, capacity));
            } else {
                guests.add(numbers.next("a crew"));
            }
        }
        return new Party(room.build().toArray(), guests.build().toArray(), 9);
    }

    /** Returns an instance of 10 hosts, 20 guests and 6 periods. */
    public static Party sample() {
        int[] room = {10, 9, 9, 8, 8, 7, 7, 6, 6, 5};
        return new Party(room, new int[] {6, 5, 5, 4, 4, 4, 4, 3, 3, 3, 3, 3, 2, 2, 2, 2, 2, 2, 2, 2}, 6);
    }

    /** Returns each host's spare room. */
    public int[] room() {
        return room.clone();
    }

    /** Returns the size of each guest crew. */
    public int[] crews() {
        return crew.clone();
    }

    /** Returns the number of periods. */
    public int periods() {
        return periods;
    }
}
