package org.tincture;

import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tincture.internal.decompose.Impossible;
import org.tincture.internal.method.WatchedDraws;
import org.tincture.internal.questions.Methods;
import org.tincture.internal.questions.SampleEngine;
import org.tincture.internal.run.Effort;
import org.tincture.internal.run.HeapTooSmallException;
import org.tincture.internal.run.OrderedBatches;
import org.tincture.internal.run.Parallel;
import org.tincture.internal.run.RunContext;
import org.tincture.internal.run.TimeUp;
import org.tincture.internal.schedule.MethodSet;
import org.tincture.internal.schedule.Sample;
import org.tincture.internal.schedule.Stalled;
import org.tincture.internal.util.BitDraws;
import org.tincture.internal.util.Draws;
import org.tincture.internal.util.Streams;

/**
 * Draws proper colorings exactly uniformly at random.
 *
 * <pre>{@code
 * Coloring coloring = ColoringSampler.of(Graphs.grid(1000, 1000), 5).withSeed(42).sample();
 * }</pre>
 *
 * <p><b>Distribution.</b> Given uniform random bits, every coloring of the problem has exactly the same probability,
 * and samples are independent. A sampler that cannot finish throws; it returns an approximate sample only {@linkplain
 * #withApproximation if asked to}.
 *
 * <p><b>Cost.</b> With {@link SamplingMethod#AUTO}, no lists and at least {@link GraphSummary#guaranteedColors()}
 * colors, the expected number of steps is proved to be linear in the size of the graph. With far fewer colors, such as
 * 5 on the square lattice, linear time is measured, not proved. Memory is then linear in the graph and does not grow
 * with the number of colors. Where the recycler is slow, other exact methods race it, each with up to 768 MB of tables.
 * The first samples pay for the preparations; the samplers that the {@code with} methods return share them, unless the
 * method changes or approximation is allowed.
 *
 * <p><b>Source.</b> Bhandari and Huber, arXiv:2512.24522, with two departures. Line 5 of the paper's "Remove
 * forbidden" is biased, and is repaired here. And the main path is another recycler, which records only that two
 * vertices are equal or different, not which colors they have.
 *
 * <p><b>Seeds.</b> Sample number i depends only on the problem, the options, the seed and i: within one release, it is
 * the same on every JDK and with any number of threads. Between releases only the distribution is promised.
 *
 * <p><b>Failure.</b> Sampling throws {@link NoColoringException} if it proves that there is no coloring, {@link
 * GaveUpException} if it stalls or times out, {@link LimitException} if the chosen method does not fit, and {@link
 * java.util.concurrent.CancellationException} if it is cancelled or its thread is interrupted.
 *
 * <p>A sampler is safe to share between threads. The {@code with} methods leave it as it is.
 */
public final class ColoringSampler {
    private final Setup setup;
    private final long seed;
    private final int threads;
    private final RunContext settings;
    private final @Nullable Consumer<TraceStep> trace;
    private final AtomicLong lastNumber = new AtomicLong();

    /** The methods for a problem, with their preparations. */
    private record Setup(
            ColoringProblem problem,
            SamplingMethod method,
            boolean approximate,
            @Nullable SampleEngine unlessRefuted) {
        /** Throws {@link Impossible} if the rules were refuted before any method could start. */
        SampleEngine engine() {
            if (unlessRefuted == null) {
                throw Impossible.counted(null);
            }
            return unlessRefuted;
        }

        static Setup of(ColoringProblem problem, SamplingMethod method, boolean approximate, long seed, int threads) {
            boolean hasChain = approximate && (problem.isRefuted() || problem.fitsTables());
            MethodSet methods =
                    Methods.named(method.id()).withApproximate(hasChain ? Methods.approximate(seed, threads) : null);
            return new Setup(
                    problem,
                    method,
                    approximate,
                    problem.isRefuted()
                            ? null
                            : new SampleEngine(
                                    method == SamplingMethod.CHAIN ? problem.instance() : problem.largeInstance(),
                                    methods,
                                    () -> problem.checkMatchings(problem.colors())));
        }
    }

    private ColoringSampler(
            Setup setup, long seed, int threads, RunContext settings, @Nullable Consumer<TraceStep> trace) {
        if (trace != null) {
            Tracer.requireTraceable(setup.method(), setup.approximate());
        }
        this.setup = setup;
        this.seed = seed;
        this.threads = threads;
        this.settings = settings;
        this.trace = trace;
    }

    /** Returns a sampler of the vertex colorings of a graph with the colors 1 to {@code colors}. */
    public static ColoringSampler of(Graph graph, int colors) {
        return of(ColoringProblem.of(graph, colors));
    }

    /** Returns a sampler with the automatic method, a fresh seed, all cores and no timeout. */
    public static ColoringSampler of(ColoringProblem problem) {
        long seed = ThreadLocalRandom.current().nextLong() >>> 1;
        int cores = Runtime.getRuntime().availableProcessors();
        return new ColoringSampler(
                Setup.of(problem.requireBoundOnCost(), SamplingMethod.AUTO, false, seed, cores),
                seed,
                cores,
                RunContext.NONE,
                null);
    }

    /** Returns a sampler with this seed. */
    public ColoringSampler withSeed(long newSeed) {
        return with(setup.method(), setup.approximate(), newSeed, threads);
    }

    /**
     * Returns a sampler with this method.
     *
     * @throws IllegalArgumentException for the paper's recycler or the symmetric one on a problem with lists, and for a method that cannot keep its sizes or quotas
     */
    public ColoringSampler withMethod(SamplingMethod method) {
        if (Objects.requireNonNull(method).hasPapersIndex() && setup.problem().hasLists()) {
            throw new RefusedException(
                    "method-takes-no-lists",
                    (method == SamplingMethod.PAPER ? "the paper's" : "the symmetric")
                            + " recycler takes no lists; every method but paper and symmetric does");
        }
        if (!setup.problem().isRefuted()
                && Methods.named(method.id()).exact().stream()
                        .noneMatch(each -> each.accepts(setup.problem().largeInstance()))
                && method != SamplingMethod.CHAIN) {
            String label = setup.problem().largeInstance().constraints().get(0).rule();
            throw new RefusedException(Diagnostic.error(
                            "method-cannot-keep-rule",
                            "the method " + method.id() + " cannot keep ",
                            Failures.rule(setup.problem(), label),
                            "; auto chooses one that can")
                    .advising(Remedy.omit(Settings.METHOD)));
        }
        return with(method, setup.approximate(), seed, threads);
    }

    /**
     * Returns a sampler that may answer approximately. The exact methods get a short first chance, and a Markov chain
     * draws the components that they leave. Ask each sample whether it {@linkplain Coloring#isExact() is exact}, and
     * whether the chain {@linkplain Coloring#isMixed() passed its check}.
     */
    public ColoringSampler withApproximation(boolean allowed) {
        return with(setup.method(), allowed, seed, threads);
    }

    /** Returns a sampler whose streams use up to this many threads. One sample is drawn by one thread. */
    public ColoringSampler withThreads(int count) {
        return with(setup.method(), setup.approximate(), seed, Parallel.checkedThreads(count));
    }

    /**
     * Returns a sampler that keeps trying this long for each call, or each whole stream, and no longer. Without a
     * timeout, a stall is noticed by counting steps.
     */
    public ColoringSampler withTimeout(Duration timeout) {
        return new ColoringSampler(setup, seed, threads, settings.withTimeout(timeout), trace);
    }

    /**
     * Returns a sampler that is limited by counted work, in nominal seconds. It acts as a timeout does, but its outcome is
     * the same on every machine and with any number of threads.
     *
     * <p>A sample fails if it needs more than the effort. A stream also ends once the samples that it has yielded have
     * used up the effort together, with what they share counted once. So it takes at most about twice the effort. The
     * work of an exact sample says nothing about its colors, so those that come are still exactly uniform. A part of
     * the graph that is easily colored in linear time is counted, but not broken off.
     *
     * @throws IllegalArgumentException unless the effort is positive and finite
     */
    public ColoringSampler withEffort(double seconds) {
        return new ColoringSampler(setup, seed, threads, settings.withEffort(seconds), trace);
    }

    /** Returns a sampler that asks this every few milliseconds, from any of its threads, and stops on true. */
    public ColoringSampler withCancellation(BooleanSupplier cancelled) {
        return new ColoringSampler(setup, seed, threads, settings.withCancellation(cancelled), trace);
    }

    /** Returns a sampler that reports the items colored of one sample, or the samples drawn of several. */
    public ColoringSampler withProgress(@Nullable ProgressListener listener) {
        return new ColoringSampler(
                setup, seed, threads, settings.withProgress(listener == null ? null : listener::progress), trace);
    }

    /**
     * Returns a sampler that hands each step of its recycler to this consumer, as it happens, or with null to nobody.
     * The samples stay the same. They are drawn on the calling thread, so the steps of a stream come in the order of its
     * samples. An exception from the consumer ends the run, and reaches the caller.
     *
     * @throws RefusedException unless the method is already {@code PAPER} or {@code SYMMETRIC}, without approximation
     */
    public ColoringSampler withTrace(@Nullable Consumer<TraceStep> consumer) {
        return new ColoringSampler(setup, seed, threads, settings, consumer);
    }

    /** Returns the seed, so that a run with a fresh one can be repeated. */
    public long seed() {
        return seed;
    }

    /** Draws the next sample: number 1 at the first call on this object, then number 2, and so on. */
    public Coloring sample() {
        return sample(lastNumber.incrementAndGet());
    }

    /** Draws the sample with this number, from 1, without drawing those before it. */
    public Coloring sample(long number) {
        requireNumbers(number, 1);
        return draw(number, BitDraws.seeded(seed, number));
    }

    /**
     * Draws a sample from the caller's generator, of which only {@code nextLong()} is used. The seed plays no part in an
     * exact sample; the Markov chain takes its starting states from it.
     */
    public Coloring sample(RandomGenerator generator) {
        return draw(0, new BitDraws(generator::nextLong));
    }

    /** Returns the samples numbered 1 to {@code count}, as {@link #samples(long, long)} does. */
    public Stream<Coloring> samples(long count) {
        return samples(1, count);
    }

    /**
     * Returns {@code count} samples in order, from number {@code first}. Background threads draw a few ahead, so memory
     * does not grow with the count. Closing the stream stops them at once. If a sample fails, the stream yields those
     * before it and then throws.
     */
    public Stream<Coloring> samples(long first, long count) {
        requireNumbers(first, count);
        if (count == 1) {
            return Stream.of(first).map(this::sample);
        }
        return samples(first, count, start());
    }

    /** The same, under the limits of a run that has started. */
    Stream<Coloring> samples(long first, long count, RunContext context) {
        OrderedBatches<Sample> batches = batches(first, count, context);
        return Streams.numbered(number -> {
                    try {
                        return batches.hasNext() ? next(batches, context.effort()) : null;
                    } catch (Impossible | Stalled | TimeUp | HeapTooSmallException failure) {
                        batches.close();
                        throw explain(failure, number - 1, count, context);
                    }
                })
                .onClose(batches::close);
    }

    private Coloring next(OrderedBatches<Sample> batches, Effort ofBatch) {
        ofBatch.check();
        Sample sample = batches.next();
        ofBatch.absorb(sample.effort());
        return new Coloring(sample, setup.problem());
    }

    /** Exact preparations depend on the problem alone, so they are kept. The chain's depends on the seed too. */
    private ColoringSampler with(SamplingMethod method, boolean approximate, long newSeed, int newThreads) {
        boolean keeps = method == setup.method() && !approximate && !setup.approximate();
        Setup next = keeps ? setup : Setup.of(setup.problem(), method, approximate, newSeed, newThreads);
        return new ColoringSampler(next, newSeed, newThreads, settings, trace);
    }

    private Coloring draw(long number, Draws draws) {
        RunContext context = start();
        try {
            Sample sample = draw(number, draws, context);
            context.progress(sample.size(), sample.size());
            return new Coloring(sample, setup.problem());
        } catch (Impossible | Stalled | TimeUp | HeapTooSmallException failure) {
            throw explain(failure, 0, 1, context);
        }
    }

    private Sample draw(long number, Draws draws, RunContext context) {
        if (trace == null) {
            return setup.engine().draw(number, draws, context);
        }
        Tracer tracer = new Tracer(setup.problem(), number, trace);
        Sample sample = setup.engine().draw(number, new WatchedDraws(draws, tracer), context);
        tracer.finish(sample);
        return sample;
    }

    private OrderedBatches<Sample> batches(long first, long count, RunContext context) {
        if (trace == null && !setup.problem().isRefuted()) {
            return setup.engine().batches(seed, first, count, threads, context);
        }
        return new OrderedBatches<>(first, count, 1, 1, (number, one, results) -> {
            results.accept(draw(number, BitDraws.seeded(seed, number), context.silent()));
            context.progress(number - first + 1, count);
        });
    }

    private RunContext start() {
        if (setup.method() == SamplingMethod.CHAIN && !setup.approximate()) {
            throw new RefusedException(
                    "chain-not-allowed",
                    "the chain is not exact; allow that with ",
                    Remedy.give(Settings.APPROXIMATE, true));
        }
        return settings.start();
    }

    private RuntimeException explain(RuntimeException failure, long drawn, long wanted, RunContext context) {
        if (failure instanceof Impossible impossible) {
            return Refutation.of(setup.problem(), impossible, context);
        }
        if (failure instanceof HeapTooSmallException) {
            return new LimitException(Failures.tooLarge(failure));
        }
        Stalled stalled = Stalled.of(failure);
        Failures words = new Failures(setup.problem(), stalled, context);
        if (drawn > 0) {
            return words.after(drawn, wanted);
        }
        if (!stalled.timedOut() && !setup.approximate() && setup.method() == SamplingMethod.ELIMINATION) {
            return words.tooWide();
        }
        MethodSet methods = setup.engine().methods;
        AfterStall found = AfterStall.of(setup.problem(), methods, stalled, context);
        return words.gaveUp("a random coloring", methods, setup.method() == SamplingMethod.AUTO, found);
    }

    private static void requireNumbers(long first, long count) {
        if (first < 1) {
            throw new RefusedException("sample-numbers", "samples are numbered from 1, not from " + first);
        }
        if (count < 0 || count - 1 > Long.MAX_VALUE - first) {
            throw new RefusedException(
                    "sample-numbers", "there are not " + count + " sample numbers from " + first + " on");
        }
    }
}
