package org.tincture;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.tincture.internal.decompose.Impossible;
import org.tincture.internal.decompose.Pins;
import org.tincture.internal.decompose.QuickProofs;
import org.tincture.internal.model.Instance;
import org.tincture.internal.optimize.LeastCost;
import org.tincture.internal.optimize.Shuffled;
import org.tincture.internal.run.Parallel;
import org.tincture.internal.run.RunContext;
import org.tincture.internal.run.TimeUp;
import org.tincture.internal.util.BitDraws;

/**
 * Finds one coloring that keeps every rule, and breaks as few {@linkplain Rule#asWish() wishes} as it can. Without wishes it
 * finds any valid coloring, also under rules that are too tight for a {@link ColoringSampler}.
 *
 * <pre>{@code
 * ColoringProblem tables = ColoringProblem.of(guests, 6)
 *         .withRules(Rule.size(Bounds.exactly(5)), Rule.apart("last_year").asWish());
 * BestColoring best = ColoringOptimizer.of(tables).withSeed(1).best();
 * }</pre>
 *
 * <p>The result is <em>not a uniform draw.</em> It does treat items equally: they and the alike colors are renumbered at
 * random, so two that the rules cannot tell apart have the same chances. The work is counted, so without a timeout a seed
 * gives the same result on every machine and with any number of threads. Immutable, and safe to share between threads.
 */
public final class ColoringOptimizer {
    private final ColoringProblem problem;
    private final long seed;
    private final int threads;
    private final RunContext settings;

    private ColoringOptimizer(ColoringProblem problem, long seed, int threads, RunContext settings) {
        this.problem = Objects.requireNonNull(problem, "problem");
        this.seed = seed;
        this.threads = threads;
        this.settings = settings;
    }

    /** Returns an optimizer with a fresh seed and all cores, which works for some seconds unless it proves its result sooner. */
    public static ColoringOptimizer of(ColoringProblem problem) {
        long seed = ThreadLocalRandom.current().nextLong() >>> 1;
        return new ColoringOptimizer(problem, seed, Runtime.getRuntime().availableProcessors(), RunContext.NONE);
    }

    /** Returns an optimizer with this seed. */
    public ColoringOptimizer withSeed(long newSeed) {
        return new ColoringOptimizer(problem, newSeed, threads, settings);
    }

    /** Returns an optimizer that uses up to this many threads. */
    public ColoringOptimizer withThreads(int count) {
        return new ColoringOptimizer(problem, seed, Parallel.checkedThreads(count), settings);
    }

    /**
     * Returns an optimizer that goes on for this long, unless it proves its result sooner, and then returns the best that it has.
     *
     * @throws IllegalArgumentException unless the timeout is positive
     */
    public ColoringOptimizer withTimeout(Duration timeout) {
        return new ColoringOptimizer(problem, seed, threads, settings.withTimeout(timeout));
    }

    /**
     * Returns an optimizer that spends so much counted work, in nominal seconds of all threads together.
     *
     * @throws IllegalArgumentException unless the effort is positive and finite
     */
    public ColoringOptimizer withEffort(double seconds) {
        return new ColoringOptimizer(problem, seed, threads, settings.withEffort(seconds));
    }

    /** Returns an optimizer that asks this every few milliseconds, from any of its threads, and stops on true. */
    public ColoringOptimizer withCancellation(BooleanSupplier cancelled) {
        return new ColoringOptimizer(problem, seed, threads, settings.withCancellation(cancelled));
    }

    /** Returns an optimizer that reports how much of its effort or time is spent. */
    public ColoringOptimizer withProgress(ProgressListener listener) {
        return new ColoringOptimizer(problem, seed, threads, settings.withProgress(listener::progress));
    }

    /** Returns the seed. */
    public long seed() {
        return seed;
    }

    /**
     * Does the work, and returns the cheapest valid coloring that it found.
     *
     * @throws NoColoringException if it is proved that no coloring keeps the rules
     * @throws GaveUpException if it found none; the message names the rules that it could not keep
     * @throws java.util.concurrent.CancellationException if the work was cancelled or its thread interrupted
     */
    public BestColoring best() {
        RunContext context = settings.start();
        Shuffled shuffled = new Shuffled(checkedInstance(context), problem.wishes(), BitDraws.seeded(seed, 0));
        Optional<Rule> bound = problem.rules().stream()
                .filter(rule -> rule.kind() == Rule.Kind.MAX_COST)
                .min(Comparator.comparingLong(Rule::mostCost));
        long wanted = bound.map(Rule::mostCost).orElse(Long.MAX_VALUE);
        LeastCost search = new LeastCost(shuffled.instance(), shuffled.wishes(), seed, context);
        search.run(wanted, threads);
        if (search.low() > wanted) {
            throw new NoColoringException(
                    Diagnostic.error("too-costly", CompiledWishes.tooCostly(search.low(), bound.orElseThrow())));
        }
        int[] colors = search.best() != null ? search.best() : search.nearest();
        Coloring found = colors == null ? null : Coloring.found(shuffled.restored(colors), 1, problem);
        long cost = found == null || search.best() == null ? -1 : problem.cost(found.toArray());
        if (found == null || cost < 0 || cost > wanted) {
            throw failure(search, found);
        }
        return new BestColoring(found, cost, search.low(), search.isUniform(), problem.hasWishes(), search.timedOut());
    }

    private Instance checkedInstance(RunContext context) {
        try {
            Instance instance = Pins.propagate(problem.instance());
            QuickProofs.check(instance, context.uncounted());
            problem.checkMatchings(problem.colors());
            return instance;
        } catch (Impossible proved) {
            throw Refutation.of(problem, proved, settings);
        } catch (TimeUp timeUp) {
            throw Failures.ranOutBefore("the search could begin", settings);
        }
    }

    private RuntimeException failure(LeastCost search, @Nullable Coloring nearest) {
        if (search.isImpossible()) {
            return Refutation.of(problem, Impossible.counted(null), settings);
        }
        Message unkept = nearest == null ? Message.EMPTY : unkept(nearest.toArray());
        Diagnostic said = Failures.how(search.timedOut(), settings)
                .and(" before it had a coloring that keeps the rules. This does not prove that there is none.", unkept)
                .and(settings.isLimited() ? "\nWith a longer " : "\nWith a ", Remedy.give(Failures.limit(settings)))
                .and(" it keeps trying.");
        return new GaveUpException(said, search.timedOut(), OptionalInt.empty(), 0);
    }

    /** The rules that some colors break, and the first of those that could be a wish. */
    private Message unkept(int[] colors) {
        List<Object> broken = new ArrayList<>();
        problem.breaches(colors, Integer::toString)
                .map(breach -> breach.rule().<Object>map(rule -> rule).orElse("the graph's edges"))
                .distinct()
                .forEach(broken::add);
        Optional<Rule> toRelax = broken.stream()
                .map(each -> each instanceof Rule rule ? rule : Rule.preferEdges())
                .filter(rule -> rule.kind().canBeWish())
                .findFirst();
        return Message.of("\nThe nearest coloring that was found breaks ", Message.join(" and ", broken), ".")
                .and(toRelax.map(rule -> Message.of(" To let it, make that a wish: ", rule.asWish(), "."))
                        .orElse(Message.EMPTY));
    }
}
