package org.tincture;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tincture.ProbabilityTable.Row;
import org.tincture.ProbabilityTable.Source;
import org.tincture.internal.decompose.Impossible;
import org.tincture.internal.method.Marginals.Ratio;
import org.tincture.internal.model.Instance;
import org.tincture.internal.questions.Events;
import org.tincture.internal.questions.ExactProbabilities;
import org.tincture.internal.questions.Methods;
import org.tincture.internal.run.HeapTooSmallException;
import org.tincture.internal.run.OverBudgetException;
import org.tincture.internal.run.RunContext;
import org.tincture.internal.run.TimeUp;
import org.tincture.internal.schedule.Stalled;
import org.tincture.internal.stats.BinomialInterval;

/**
 * Works out the chance that a vertex has a color, or that two vertices share one, in a uniform coloring: exactly where
 * that is cheap, and otherwise from samples.
 *
 * <pre>{@code
 * ProbabilityTable table = ColoringProbabilities.of(problem).ofPairs().table();
 * }</pre>
 *
 * <p>An estimate comes with the 95% interval of Clopper and Pearson. The level holds for each row, and not for all rows at
 * once. Unless time runs out, the result depends on the problem, the settings and the seed, and not on the threads, the
 * JDK or the machine. Immutable, and safe to share between threads.
 */
public final class ColoringProbabilities {
    private static final double DEFAULT_ERROR = 0.005;
    private static final double LEAST_ERROR = 1e-4;
    private static final int MOST_ROWS = 1_000_000;
    private static final int MOST_ROWS_OF_ONE = 100_000_000;
    private static final int MOST_NAMED = 5;
    private static final int FIRST_LOOK = 32;

    /** What sampling leaves of a timeout, so that a large table can still be made and written. */
    private static final long NANOS_PER_ROW = 30_000;

    private final ColoringProblem problem;
    private final Options options;
    private final ColoringSampler sampler;
    private final RunContext settings;

    /** {@code only} is an item, or -1 for all. */
    private record Options(boolean ofPairs, int only, CountingMethod method, double error) {}

    private ColoringProbabilities(
            ColoringProblem problem, Options options, ColoringSampler sampler, RunContext settings) {
        this.problem = problem;
        this.options = options;
        this.sampler = sampler;
        this.settings = settings;
    }

    /** Returns the probabilities of each item and color, by the automatic method, with a fresh seed and all cores. */
    public static ColoringProbabilities of(ColoringProblem problem) {
        Options usual = new Options(false, -1, CountingMethod.AUTO, DEFAULT_ERROR);
        return new ColoringProbabilities(problem, usual, ColoringSampler.of(problem), RunContext.NONE);
    }

    /** Returns the probabilities that two items share a color, with each pair once. */
    public ColoringProbabilities ofPairs() {
        return with(new Options(true, options.only(), options.method(), options.error()));
    }

    /** Returns only the rows of this item, which is the first in each. */
    public ColoringProbabilities ofItem(int item) {
        return with(new Options(
                options.ofPairs(), Graph.checkIndex(item, problem.size()), options.method(), options.error()));
    }

    /** Returns probabilities that are exact or fail, or that are estimated from samples, or whichever is cheap. */
    public ColoringProbabilities withMethod(CountingMethod method) {
        return with(new Options(options.ofPairs(), options.only(), Objects.requireNonNull(method), options.error()));
    }

    /**
     * Returns probabilities whose intervals are at most twice this wide. The default is 0.005.
     *
     * @throws IllegalArgumentException unless the error is from 0.0001 to 0.5
     */
    public ColoringProbabilities withError(double error) {
        if (!(error >= LEAST_ERROR && error <= 0.5)) {
            throw new RefusedException(
                    "error-out-of-range", "the error of a probability must be from 0.0001 to 0.5, not " + error);
        }
        return with(new Options(options.ofPairs(), options.only(), options.method(), error));
    }

    /** Returns probabilities whose samples may come from a Markov chain, as in {@link ColoringSampler#withApproximation}. */
    public ColoringProbabilities withApproximation(boolean allowed) {
        return new ColoringProbabilities(problem, options, sampler.withApproximation(allowed), settings);
    }

    /** Returns probabilities whose estimates follow from this seed. */
    public ColoringProbabilities withSeed(long seed) {
        return new ColoringProbabilities(problem, options, sampler.withSeed(seed), settings);
    }

    /** Returns probabilities whose samples are drawn on this many threads. Exact ones use one. */
    public ColoringProbabilities withThreads(int threads) {
        return new ColoringProbabilities(problem, options, sampler.withThreads(threads), settings);
    }

    /**
     * Returns probabilities that take at most this long. An estimate that is cut short comes with the wider intervals that
     * it has. With {@link CountingMethod#EXACT}, the timeout takes the place of the work budget.
     */
    public ColoringProbabilities withTimeout(Duration timeout) {
        return new ColoringProbabilities(problem, options, sampler, settings.withTimeout(timeout));
    }

    /**
     * Returns probabilities that are limited by counted work, in nominal seconds. It acts as a timeout does, but the outcome is
     * the same on every machine and with any number of threads.
     *
     * @throws IllegalArgumentException unless the effort is positive and finite
     */
    public ColoringProbabilities withEffort(double seconds) {
        return new ColoringProbabilities(problem, options, sampler, settings.withEffort(seconds));
    }

    /** Returns probabilities that stop soon after this turns true. It is polled often, and from several threads. */
    public ColoringProbabilities withCancellation(BooleanSupplier cancelled) {
        return new ColoringProbabilities(problem, options, sampler, settings.withCancellation(cancelled));
    }

    /** Returns probabilities that report their progress, which starts again if they turn to samples. */
    public ColoringProbabilities withProgress(@Nullable ProgressListener listener) {
        return new ColoringProbabilities(
                problem, options, sampler, settings.withProgress(listener == null ? null : listener::progress));
    }

    /** Returns the seed, which repeats an estimate when given to {@link #withSeed}. */
    public long seed() {
        return sampler.seed();
    }

    /**
     * Works out the table.
     *
     * @throws NoColoringException if it proves that there is no coloring
     * @throws LimitException if all items together have over a million rows, or an exact table was asked for and is past the budget
     * @throws GaveUpException if no method came within reach, or the time ran out before the first sample
     * @throws java.util.concurrent.CancellationException if the work was cancelled or its thread interrupted
     */
    public ProbabilityTable table() {
        RunContext context = settings.start();
        Events events = events();
        problem.obstacle().ifPresent(reason -> {
            throw new NoColoringException(reason);
        });
        ProbabilityTable exact = options.method() == CountingMethod.ESTIMATE ? null : exactly(events, context);
        return exact != null ? exact : estimate(events, context);
    }

    /**
     * Returns an empty tally of the same rows, for samples that are drawn elsewhere.
     *
     * @throws LimitException if there are too many rows
     */
    public ProbabilityTally tally() {
        return new ProbabilityTally(problem, events(), Source.GIVEN_SAMPLES);
    }

    private Events events() {
        long rows = Events.count(options.ofPairs(), problem.size(), problem.colors(), options.only());
        int most = options.only() < 0 ? MOST_ROWS : MOST_ROWS_OF_ONE;
        if (rows > most) {
            Diagnostic tooMany = Diagnostic.error(
                    "too-many-rows",
                    String.format(Locale.ROOT, "the table would have %,d rows, and the limit is %,d", rows, most));
            throw new LimitException(
                    options.only() < 0
                            ? tooMany.and("; ask for the rows of one (", Remedy.give(Settings.OF), ")")
                            : tooMany);
        }
        return Events.of(options.ofPairs(), problem.size(), problem.colors(), options.only());
    }

    /** Returns null if an estimate is allowed, and an exact table is not cheap. */
    private @Nullable ProbabilityTable exactly(Events events, RunContext context) {
        boolean mustBeExact = options.method() == CountingMethod.EXACT;
        Events ofVertices = events.renumbered(problem.vertexOf());
        try {
            // An estimate keeps half of the time.
            ExactProbabilities exact =
                    new ExactProbabilities(problem.instance(), ofVertices, mustBeExact ? context : context.until(0.5));
            return exactTable(events, ofVertices, mustBeExact ? exact.findThoroughly() : exact.findCheaply());
        } catch (Impossible none) {
            throw Refutation.of(problem, none, settings);
        } catch (OverBudgetException | HeapTooSmallException tooLarge) {
            if (mustBeExact) {
                throw new LimitException(Failures.tooLarge(tooLarge)
                        .after("cannot count exactly: ")
                        .and("; or estimate instead")
                        .advising(Remedy.give(Settings.METHOD, "estimate")));
            }
        } catch (Stalled | TimeUp failure) {
            Stalled stalled = Stalled.of(failure);
            Failures words = new Failures(problem, stalled, settings);
            if (mustBeExact && stalled.timedOut()) {
                AfterStall found = AfterStall.of(problem, Methods.AUTOMATIC, stalled, settings);
                throw words.gaveUp("the exact probabilities", Methods.AUTOMATIC, false, found);
            } else if (mustBeExact) {
                throw words.notExactly("work out the probabilities");
            }
        }
        return null;
    }

    private ProbabilityTable exactTable(Events events, Events ofVertices, IntFunction<Ratio> ratios) {
        // Many rows have the same long numbers, which are reduced once.
        Map<Ratio, Row> reduced = new LinkedHashMap<>();
        List<Row> rows = IntStream.range(0, events.size())
                .mapToObj(i -> reduced.computeIfAbsent(
                                ratios.apply(i), ratio -> Row.exact(0, 0, ratio.favorable(), ratio.all()))
                        .about(events.first()[i], events.second()[i]))
                .toList();
        Instance instance = problem.instance();
        List<Diagnostic> notes = new ArrayList<>();
        if (options.ofPairs()) {
            List<Row> unstated = IntStream.range(0, rows.size())
                    .filter(i -> ofVertices.stated(i, instance) == null)
                    .mapToObj(rows::get)
                    .toList();
            noteForced(unstated.stream().filter(Row::isAlways).toList(), "always", notes);
            noteForced(unstated.stream().filter(Row::isNever).toList(), "never", notes);
        } else if (instance.areColorsAlike()) {
            notes.add(Diagnostic.note(
                    "colors-alike",
                    "nothing tells the colors apart, so all are equally likely; the pairs (",
                    Remedy.give(Settings.PAIRS),
                    ") say more"));
        }
        return new ProbabilityTable(options.ofPairs(), Source.COUNTS, 0, 0, rows, notes);
    }

    private void noteForced(List<Row> pairs, String when, List<Diagnostic> notes) {
        if (!pairs.isEmpty()) {
            List<String> named = pairs.stream()
                    .limit(MOST_NAMED)
                    .map(row -> problem.describe(row.first()) + " and " + problem.describe(row.second()))
                    .toList();
            notes.add(Diagnostic.note(
                    when + "-together",
                    String.format(
                            Locale.ROOT,
                            "%,d %s %s together, although no edge or rule says so: %s%s",
                            pairs.size(),
                            pairs.size() == 1 ? "pair is" : "pairs are",
                            when,
                            String.join("; ", named),
                            pairs.size() > MOST_NAMED ? "; and others" : "")));
        }
    }

    private ProbabilityTable estimate(Events events, RunContext context) {
        ProbabilityTally tally = new ProbabilityTally(problem, events, Source.EXACT_SAMPLES);
        long wanted = (long) BinomialInterval.trialsFor(0.5, options.error());
        long reserved = Math.min(context.timeout() / 4, NANOS_PER_ROW * events.size());
        RunContext sampling = context.rest(reserved).silent().start();
        try (Stream<Coloring> samples = sampler.samples(1, Long.MAX_VALUE, sampling)) {
            Iterator<Coloring> drawn = samples.iterator();
            while (tally.samples() < wanted) {
                // The samples so far tell how many are needed. Few looks keep the stop from favoring lucky runs.
                long nextLook = Math.min(wanted, tally.samples() + Math.max(FIRST_LOOK, tally.samples()));
                while (tally.samples() < nextLook) {
                    tally.addDrawn(drawn.next());
                    sampling.effort().spend(events.size());
                    context.progress(tally.samples(), wanted);
                }
                wanted = (long) Math.ceil(tally.samplesFor(options.error()));
            }
            return tally.table();
        } catch (GaveUpException gaveUp) {
            if (tally.samples() == 0) {
                throw gaveUp;
            } else if (!gaveUp.timedOut()) {
                throw new Failures(problem, new Stalled(List.of(), false), settings).after(tally.samples(), wanted);
            }
            return tally.table().cutShortBy(settings);
        }
    }

    private ColoringProbabilities with(Options newOptions) {
        return new ColoringProbabilities(problem, newOptions, sampler, settings);
    }
}
