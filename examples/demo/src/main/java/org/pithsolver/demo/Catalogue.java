package org.pithsolver.demo;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.pithsolver.api.flat.ModelException;
import org.pithsolver.demo.programs.Example;
import org.pithsolver.demo.programs.Golfers;
import org.pithsolver.demo.programs.Golomb;
import org.pithsolver.demo.programs.Knapsack;
import org.pithsolver.demo.programs.MagicSeries;
import org.pithsolver.demo.programs.Order;
import org.pithsolver.demo.programs.Party;
import org.pithsolver.demo.programs.PerfectSquare;
import org.pithsolver.demo.programs.Slab;
import org.pithsolver.demo.programs.SlowConvergence;
import org.pithsolver.demo.programs.Sport;

/** The programs by name, and the reading of their arguments. */
public final class Catalogue {
    /** What bare {@code pith demo} prints. */
    static final String LISTING = """
        magic-simple N       the magic series of length N, all solutions; takes --no-views
        magic-redundant N    the same with two redundant sums, first solution; takes --no-views
        slow-convergence N   about N*N/2 inequalities, and no failure
        order N              a chain of N inequalities; --group puts them in a nested kernel
        golomb N             the shortest Golomb ruler with N marks
        knapsack [FILE]      a multi-dimensional knapsack
        sport N              a round-robin tournament of N teams
        party [FILE]         the progressive party
        slab [FILE]          the steel mill slab problem
        perfect-square       all tilings of a square by 21 given squares
        golfers [G S W]      the social golfers, on sets: G groups of S, for W weeks
        """;

    private final String name;
    private final List<String> arguments;

    private Catalogue(List<String> words) {
        this.name = words.get(0);
        this.arguments = words.subList(1, words.size());
    }

    /**
     * Returns the program that a name and its arguments ask for.
     *
     * @throws ModelException if they make no sense
     */
    public static Example find(List<String> words, boolean grouped, boolean views) {
        return new Catalogue(words).find(grouped, views);
    }

    private Example find(boolean grouped, boolean views) {
        Example example = switch (name) {
            case "magic-simple" -> MagicSeries.simple(size(1, 20_000), views);
            case "magic-redundant" -> MagicSeries.redundant(size(1, 20_000), views);
            case "slow-convergence" -> SlowConvergence.of(size(1, 20_000));
            case "order" -> Order.of(size(1, 10_000_000), grouped);
            case "golomb" -> Golomb.of(size(3, 200));
            case "knapsack" ->
                file().map(Knapsack::read).orElseGet(Knapsack::sample).program();
            case "sport" -> Sport.of(size(2, 200));
            case "party" -> file().map(Party::read).orElseGet(Party::sample).program();
            case "slab" -> file().map(Slab::read).orElseGet(Slab::sample).program();
            case "perfect-square" -> {
                expect(0, "no argument");
                yield PerfectSquare.program();
            }
            case "golfers" -> arguments.isEmpty() ? Golfers.of(4, 4, 5) : golfers();
            default -> throw new ModelException("there is no program '" + name + "'; 'pith demo' lists them");
        };
        if (grouped && !name.equals("order")) {
            throw new ModelException("--group is for order, and not for " + name);
        }
        if (!views && !name.startsWith("magic-")) {
            throw new ModelException("--no-views is for the magic series, and not for " + name);
        }
        return example;
    }

    private Example golfers() {
        expect(3, "the numbers of groups, of golfers in a group and of weeks, or nothing");
        return Golfers.of(number(0, 1, 100), number(1, 1, 100), number(2, 1, 100));
    }

    private int size(int least, int most) {
        expect(1, "one argument, its size");
        return number(0, least, most);
    }

    private int number(int index, int least, int most) {
        String word = arguments.get(index);
        int value = word.matches("[0-9]{1,9}") ? Integer.parseInt(word) : -1;
        if (value < least || value > most) {
            throw new ModelException(name + " takes a number from " + least + " to " + most + ", not '" + word + "'");
        }
        return value;
    }

    private Optional<Path> file() {
        if (arguments.isEmpty()) {
            return Optional.empty();
        }
        expect(1, "one file, or nothing");
        try {
            return Optional.of(Path.of(arguments.get(0)));
        } catch (InvalidPathException e) {
            throw new ModelException("'" + arguments.get(0) + "' is not a file's name: " + e.getReason());
        }
    }

    private void expect(int count, String what) {
        if (arguments.size() != count) {
            throw new ModelException(name + " takes " + what);
        }
    }
}
