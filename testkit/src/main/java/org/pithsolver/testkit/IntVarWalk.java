package org.pithsolver.testkit;

import static org.pithsolver.testkit.Expect.expectEqual;
import static org.pithsolver.testkit.Expect.expectFalse;
import static org.pithsolver.testkit.Expect.expectTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.function.LongPredicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.api.variable.IntVar;
import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.Engine;
import org.pithsolver.kernel.Ledger;
import org.pithsolver.kernel.Premises;
import org.pithsolver.kernel.Priority;
import org.pithsolver.kernel.Reasons;
import org.pithsolver.kernel.Status;

/** A random walk of one integer variable, seen through several views, beside a plain set of its values. */
final class IntVarWalk {
    private final SplittableRandom random;
    private final Engine engine;
    private final Ledger ledger;
    private final List<Long> declared;
    private final List<View> views = new ArrayList<>();
    private final List<Flag> flags = new ArrayList<>();
    /** For each open level, the values before it and an entry that marks its start. */
    private final List<Level> levels = new ArrayList<>();

    private final List<String> steps = new ArrayList<>();
    private TreeSet<Long> values;
    /** False after a raw rise, which the variable hears of only when the engine catches up. */
    private boolean inStep;

    private record Level(TreeSet<Long> values, int marker) {}

    private record Flag(View view, long value, long atom) {}

    private final class View {
        final IntVar x;
        final long scale;
        final long offset;
        final List<String> events = new ArrayList<>();
        final List<Long> lost = new ArrayList<>();
        final boolean hearsLosses;

        View(IntVar x, long scale, long offset, boolean hearsLosses) {
            this.x = x;
            this.scale = scale;
            this.offset = offset;
            this.hearsLosses = hearsLosses;
            x.whenChangeMin(() -> events.add("min"));
            x.whenChangeMax(() -> events.add("max"));
            x.whenChangeBounds(() -> events.add("bounds"));
            x.whenBind(() -> events.add("bind"));
            x.whenChangeDomain(engine.task(Priority.SLOW, () -> events.add("domain")));
            if (hearsLosses) {
                x.whenLoseValue(lost::add);
            }
        }

        TreeSet<Long> image(Collection<Long> base) {
            return base.stream().map(v -> scale * v + offset).collect(Collectors.toCollection(TreeSet::new));
        }

        @Override
        public String toString() {
            return scale + "x+" + offset;
        }
    }

    IntVarWalk(IntVar x, IntSet domain, SplittableRandom random) {
        this.random = random;
        this.engine = x.engine();
        this.ledger = engine.ledger();
        this.declared = Arrays.stream(domain.toArray()).boxed().toList();
        this.values = new TreeSet<>(declared);
        boolean losses = random.nextBoolean();
        views.add(new View(x, 1, 0, losses));
        views.add(new View(x.plus(5).negate(), -1, -5, losses));
        views.add(new View(x.times(3).plus(-7), 3, -7, losses));
        views.add(new View(x.plus(1).times(-(1L << 28)), -(1L << 28), -(1L << 28), false));
    }

    void walk(int length) {
        try {
            for (int step = 0; step < length && !engine.isFailed(); step++) {
                step();
            }
        } catch (AssertionError | RuntimeException e) {
            throw new AssertionError(e + "\n  on " + declared + "\n  after " + steps, e);
        }
    }

    private void step() {
        if (engine.level() > 0 && random.nextInt(values.size() == 1 ? 2 : 6) == 0) {
            backtrack();
        } else if (random.nextInt(5) == 0) {
            View view = anyView();
            long value = anyValue(view);
            steps.add("flag " + view + " = " + value);
            flags.add(new Flag(view, value, view.x.eq(value)));
            expectEqual(Status.SUSPENDED, engine.propagate());
        } else {
            if (engine.level() == 0 ? random.nextInt(8) != 0 : random.nextBoolean()) {
                push();
            }
            change();
        }
        if (!engine.isFailed()) {
            views.forEach(this::checkQueries);
            checkFlags();
            checkHistory();
        }
    }

    private void push() {
        steps.add("push");
        levels.add(new Level(new TreeSet<>(values), ledger.size()));
        engine.push();
        ledger.raise(engine.newFlag(), Reasons.GIVEN);
    }

    private void backtrack() {
        int level = random.nextInt(engine.level());
        steps.add("back to " + level);
        engine.backtrackTo(level);
        values = levels.get(level).values;
        levels.subList(level, levels.size()).clear();
        forgetEvents();
        expectEqual(Status.SUSPENDED, engine.propagate());
        views.forEach(view -> checkEvents(view, values));
    }

    private void forgetEvents() {
        for (View view : views) {
            view.events.clear();
            view.lost.clear();
        }
    }

    private void change() {
        TreeSet<Long> before = new TreeSet<>(values);
        forgetEvents();
        inStep = true;
        Status status = engine.enforce(() -> {
            do {
                prune(anyView());
            } while (random.nextInt(3) == 0);
        });
        expectEqual(values.isEmpty(), status == Status.FAILED, "it fails exactly when no value is left");
        if (status != Status.FAILED) {
            views.forEach(view -> checkEvents(view, before));
        } else if (engine.level() > 0) {
            backtrack();
        }
    }

    private void prune(View view) {
        IntVar x = view.x;
        long v = anyValue(view);
        long w = anyValue(view);
        long why = Reasons.GIVEN;
        switch (random.nextInt(16)) {
            case 0 -> apply(view, "min " + v, u -> u >= v, () -> x.updateMin(v, why));
            case 1 -> apply(view, "max " + v, u -> u <= v, () -> x.updateMax(v, why));
            case 2 -> apply(view, "bind " + v, u -> u == v, () -> x.bind(v, why));
            case 3, 4 -> apply(view, "remove " + v + ".." + w, u -> u < v || u > w, () -> x.removeRange(v, w, why));
            case 5 -> {
                IntSet kept = IntSet.of(v, w, anyValue(view)).complement();
                keep(view, "restrict to all but " + kept.complement(), kept::contains);
                x.restrict(kept, why);
            }
            case 6 -> raise(view, ">= " + v, u -> u >= v, x.ge(v));
            case 7 -> raise(view, "<= " + v, u -> u <= v, x.le(v));
            case 8 -> raise(view, "= " + v, u -> u == v, x.eq(v));
            case 9, 10 -> raise(view, "!= " + v, u -> u != v, x.ne(v));
            default -> apply(view, "remove " + v, u -> u != v, () -> x.remove(v, why));
        }
    }

    private boolean keep(View view, String step, LongPredicate kept) {
        steps.add(view + " " + step);
        return values.removeIf(value -> !kept.test(view.scale * value + view.offset));
    }

    private void apply(View view, String step, LongPredicate kept, Supplier<Boolean> call) {
        boolean changes = keep(view, step, kept);
        boolean changed = call.get();
        if (inStep) {
            expectEqual(changes, changed, "a pruning call says whether it changed the domain");
            expectFalse(values.isEmpty(), "a pruning call that empties the domain throws");
            checkQueries(view);
        }
    }

    private void raise(View view, String step, LongPredicate kept, long atom) {
        keep(view, "raw " + step, kept);
        inStep = false;
        ledger.raise(atom, Reasons.GIVEN);
    }

    private View anyView() {
        return views.get(random.nextInt(views.size()));
    }

    private long anyValue(View view) {
        if (random.nextInt(40) == 0) {
            return random.nextBoolean() ? Long.MIN_VALUE : Long.MAX_VALUE;
        }
        List<Long> source = values.isEmpty() || random.nextInt(4) == 0 ? declared : List.copyOf(values);
        long value = view.scale * source.get(random.nextInt(source.size())) + view.offset;
        return random.nextInt(5) == 0 ? value + random.nextInt(-3, 4) : value;
    }

    private void checkQueries(View view) {
        IntVar x = view.x;
        TreeSet<Long> image = view.image(values);
        expectEqual((long) image.first(), x.min());
        expectEqual((long) image.last(), x.max());
        expectEqual(image.size(), x.size());
        expectEqual(image.size() == 1, x.isFixed());
        expectEqual(IntSet.of(image.stream().mapToLong(v -> v).toArray()), x.domain());
        expectEqual((long) image.first(), x.boundOf(x.geMin()));
        expectEqual((long) image.last(), x.boundOf(x.leMax()));
        for (int probe = 0; probe < 4; probe++) {
            long v = anyValue(view);
            expectEqual(image.contains(v), x.contains(v), "contains " + v);
            expectEqual((long) Objects.requireNonNullElse(image.higher(v), Long.MAX_VALUE), x.next(v));
            expectEqual((long) Objects.requireNonNullElse(image.lower(v), Long.MIN_VALUE), x.previous(v));
            long members = 0;
            for (int k = 0; k < Long.SIZE; k++) {
                members |= v + k >= v && image.contains(v + k) ? 1L << k : 0;
            }
            expectEqual(members, x.members(v), "members from " + v);
            expectTruth(x.ge(v), image.first() >= v, image.last() < v);
            expectTruth(x.le(v), image.last() <= v, image.first() > v);
            expectTrue(image.contains(v) || ledger.isTrue(x.whyNot(v)));
        }
    }

    private void expectTruth(long atom, boolean isTrue, boolean isFalse) {
        expectEqual(List.of(isTrue, isFalse), List.of(ledger.isTrue(atom), ledger.isFalse(atom)));
    }

    private void checkFlags() {
        for (Flag flag : flags) {
            boolean possible = flag.view.x.contains(flag.value);
            expectTruth(flag.atom, possible && values.size() == 1, !possible);
        }
    }

    private void checkEvents(View view, TreeSet<Long> before) {
        TreeSet<Long> old = view.image(before);
        TreeSet<Long> now = view.image(values);
        boolean min = !old.first().equals(now.first());
        boolean max = !old.last().equals(now.last());
        boolean changed = !old.equals(now);
        Map<String, Boolean> due = Map.of(
                "min", min, "max", max, "bounds", min || max, "bind", changed && now.size() == 1, "domain", changed);
        due.forEach((event, happened) ->
                expectEqual(happened ? 1 : 0, Collections.frequency(view.events, event), "events of kind " + event));
        if (view.hearsLosses) {
            old.removeAll(now);
            expectEqual(List.copyOf(old), view.lost.stream().sorted().toList(), "each lost value is reported once");
        }
    }

    private void checkHistory() {
        if (!ledger.isRecording()) {
            return;
        }
        Level level = levels.get(random.nextInt(levels.size()));
        Premises then = new Premises(ledger);
        ledger.explain(level.marker, Atoms.TRUE, then);
        View view = anyView();
        TreeSet<Long> image = view.image(level.values);
        expectEqual((long) image.first(), view.x.min(then));
        expectEqual((long) image.last(), view.x.max(then));
        long v = anyValue(view);
        expectEqual(image.contains(v), view.x.contained(v, then), "contained " + v);
        if (!image.contains(v)) {
            view.x.explainAbsent(v, then);
        }
        view.x.describe(then);
        IntStream.range(0, then.size()).forEach(i -> expectTrue(then.held(then.get(i)), "a premise held at the time"));
    }
}
