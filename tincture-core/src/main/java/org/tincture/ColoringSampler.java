package org.tincture;

import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tincture.internal.engine.Supervision;
import org.tincture.internal.random.BitDraws;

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
    private final SamplingRun run;
    private final Supervision supervision;
    private final AtomicLong lastNumber = new AtomicLong();

    private ColoringSampler(SamplingRun run, Supervision supervision) {
        this.run = run;
        this.supervision = supervision;
    }

    /** Returns a sampler of the vertex colorings of a graph with the colors 1 to {@code colors}. */
    public static ColoringSampler of(Graph graph, int colors) {
        return of(ColoringProblem.of(graph, colors));
    }

    /** Returns a sampler with the automatic method, a fresh seed, all cores and no timeout. */
    public static ColoringSampler of(ColoringProblem problem) {
        return new ColoringSampler(
                new SamplingRun(
                        problem,
                        ThreadLocalRandom.current().nextLong() >>> 1,
                        Runtime.getRuntime().availableProcessors()),
                Supervision.NONE);
    }

    /** Returns a sampler with this seed. */
    public ColoringSampler withSeed(long newSeed) {
        return new ColoringSampler(run.withSeed(newSeed), supervision);
    }

    /**
     * Returns a sampler with this method.
     *
     * @throws IllegalArgumentException for the paper's recycler on a problem with lists
     */
    public ColoringSampler withMethod(SamplingMethod method) {
        return new ColoringSampler(run.withMethod(Objects.requireNonNull(method)), supervision);
    }

    /**
     * Returns a sampler that may answer approximately. The exact methods get a short first chance, and a Markov chain
     * draws the components that they leave. Ask each sample whether it {@linkplain Coloring#isExact() is exact}, and
     * whether the chain {@linkplain Coloring#isMixed() passed its check}.
     */
    public ColoringSampler withApproximation(boolean allowed) {
        return new ColoringSampler(run.withApproximation(allowed), supervision);
    }

    /** Returns a sampler whose streams use up to this many threads. One sample is drawn by one thread. */
    public ColoringSampler withThreads(int count) {
        if (count < 1) {
            throw new IllegalArgumentException("the number of threads must be at least 1, not " + count);
        }
        return new ColoringSampler(run.withThreads(count), supervision);
    }

    /**
     * Returns a sampler that keeps trying this long for each call, or each whole stream, and no longer. Without a
     * timeout, a stall is noticed by counting steps.
     */
    public ColoringSampler withTimeout(Duration timeout) {
        return new ColoringSampler(run, supervision.withTimeout(timeout));
    }

    /** Returns a sampler that asks this every few milliseconds, from any of its threads, and stops on true. */
    public ColoringSampler withCancellation(BooleanSupplier cancelled) {
        return new ColoringSampler(run, supervision.withCancellation(cancelled));
    }

    /** Returns a sampler that reports the items colored of one sample, or the samples drawn of several. */
    public ColoringSampler withProgress(@Nullable ProgressListener listener) {
        return new ColoringSampler(run, supervision.withProgress(listener == null ? null : listener::progress));
    }

    /** Returns the seed, so that a run with a fresh one can be repeated. */
    public long seed() {
        return run.seed;
    }

    /** Draws the next sample: number 1 at the first call on this object, then number 2, and so on. */
    public Coloring sample() {
        return sample(lastNumber.incrementAndGet());
    }

    /** Draws the sample with this number, from 1, without drawing those before it. */
    public Coloring sample(long number) {
        requireNumbers(number, 1);
        return run.draw(number, BitDraws.seeded(run.seed, number), supervision);
    }

    /**
     * Draws a sample from the caller's generator, of which only {@code nextLong()} is used. The seed plays no part in an
     * exact sample; the Markov chain takes its starting states from it.
     */
    public Coloring sample(RandomGenerator generator) {
        return run.draw(0, new BitDraws(generator::nextLong), supervision);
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
        return run.stream(first, count, supervision);
    }

    private static void requireNumbers(long first, long count) {
        if (first < 1) {
            throw new IllegalArgumentException("samples are numbered from 1, not from " + first);
        }
        if (count < 0 || count - 1 > Long.MAX_VALUE - first) {
            throw new IllegalArgumentException("there are not " + count + " sample numbers from " + first + " on");
        }
    }
}
