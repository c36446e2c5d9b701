package org.pithsolver.systest.random;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.pithsolver.api.flat.Annotation;
import org.pithsolver.api.flat.Constant;
import org.pithsolver.api.flat.FlatModel;
import org.pithsolver.api.flat.FlatVar;
import org.pithsolver.api.flat.Sort;
import org.pithsolver.api.flat.TermArray;
import org.pithsolver.api.service.Services;
import org.pithsolver.search.Heuristic;
import org.pithsolver.search.SolveOptions;

/** Draws search annotations and options. None of them may change an answer. */
final class SearchDraw {
    private static final List<String> SELECTIONS = List.of(
            "input_order",
            "first_fail",
            "anti_first_fail",
            "smallest",
            "largest",
            "occurrence",
            "most_constrained",
            "max_regret",
            "dom_w_deg",
            "impact",
            "random_order",
            "smallest_largest",
            "largest_smallest",
            "unheard_of");
    private static final List<String> SPLITS = List.of(
            "indomain",
            "indomain_min",
            "indomain_max",
            "indomain_middle",
            "indomain_median",
            "indomain_random",
            "indomain_split",
            "indomain_split_random",
            "indomain_reverse_split",
            "indomain_interval",
            "outdomain_min",
            "outdomain_max",
            "outdomain_median",
            "outdomain_random",
            "unheard_of");
    private static final List<String> RESTARTS =
            List.of("restart_none", "restart_constant", "restart_linear", "restart_geometric", "restart_luby");
    private static final String NEEDS_LEARNING = "learning";
    private static final List<Sort> SORTS = List.of(Sort.INT, Sort.INT, Sort.BOOL, Sort.SET);

    private final List<String> names;
    private final FlatModel model;
    private final SplittableRandom random;

    SearchDraw(Services services, FlatModel model, SplittableRandom random) {
        this.names = services.all(Heuristic.class).stream()
                .flatMap(h -> h.names().stream())
                .toList();
        this.model = model;
        this.random = random;
    }

    SolveOptions options() {
        return options(random.nextInt(3) != 0);
    }

    SolveOptions options(boolean learning) {
        SolveOptions options = SolveOptions.defaults()
                .withSeed(random.nextInt(1000))
                .withLearning(learning)
                .withFreeSearch(random.nextInt(3) == 0)
                .withPresolve(random.nextBoolean())
                .withCheckReasons(random.nextInt(8) == 0)
                .withAllSolutions(random.nextInt(4) != 0)
                .withThreads(random.nextInt(5) == 0 ? random.nextInt(2, 9) : 1);
        String name = pick(names);
        return random.nextInt(5) == 0 && (learning || !name.equals(NEEDS_LEARNING))
                ? options.withSearch(name)
                : options;
    }

    static String describe(SolveOptions options) {
        return options.search().orElse("no named search") + ", seed " + options.seed() + ", learning "
                + options.learning() + ", free " + options.freeSearch()
                + ", presolve " + options.presolve() + ", checking reasons " + options.checkReasons() + ", all "
                + options.allSolutions() + ", threads " + options.threads() + ", solution limit "
                + options.solutionLimit() + ", failure limit " + options.failureLimit();
    }

    List<Annotation> annotations() {
        List<Annotation> annotations = new ArrayList<>();
        switch (random.nextInt(4)) {
            case 0 -> {}
            case 1 -> annotations.add(search());
            default -> annotations.add(Annotation.of("seq_search", new TermArray(search(), search(), search())));
        }
        if (random.nextInt(3) == 0) {
            annotations.add(restart());
        }
        if (random.nextInt(5) == 0) {
            Annotation hint = warmStart();
            annotations.add(
                    random.nextBoolean() ? hint : Annotation.of("warm_start_array", new TermArray(hint, warmStart())));
        }
        return annotations;
    }

    private Annotation search() {
        Sort sort = pick(SORTS);
        return Annotation.of(
                (sort.equals(Sort.SET) ? "set" : sort.name()) + "_search",
                new TermArray(someOf(sort)),
                Annotation.of(pick(SELECTIONS)),
                Annotation.of(pick(SPLITS)),
                Annotation.of("complete"));
    }

    private Annotation restart() {
        String name = pick(RESTARTS);
        Constant scale = Constant.of(random.nextInt(1, 6));
        return switch (name) {
            case "restart_none" -> Annotation.of(name);
            case "restart_geometric" -> Annotation.of(name, Constant.of(Sort.named("float"), 1.5), scale);
            default -> Annotation.of(name, scale);
        };
    }

    private Annotation warmStart() {
        Sort sort = pick(SORTS);
        List<FlatVar> variables = someOf(sort);
        ValueDraw draw = new ValueDraw(random, 4);
        List<Constant> values =
                variables.stream().map(v -> Constant.of(sort, draw.value(sort))).toList();
        return Annotation.of("warm_start", new TermArray(variables), new TermArray(values));
    }

    private List<FlatVar> someOf(Sort sort) {
        List<FlatVar> some = new ArrayList<>();
        for (FlatVar variable : model.variables()) {
            if (variable.sort().equals(sort) && random.nextInt(4) != 0) {
                some.add(random.nextInt(some.size() + 1), variable);
            }
        }
        return some;
    }

    private <T> T pick(List<T> among) {
        return among.get(random.nextInt(among.size()));
    }
}
