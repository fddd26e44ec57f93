package org.tincture;

import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.tincture.internal.engine.Methods;
import org.tincture.internal.engine.Supervision;
import org.tincture.internal.method.Estimate;
import org.tincture.internal.method.Estimation;
import org.tincture.internal.method.Request;
import org.tincture.internal.parts.PartFile;
import org.tincture.internal.run.Watch;
import org.tincture.internal.schedule.Lineup;

/**
 * Counts proper colorings: exactly where that is cheap, and otherwise with a confidence interval.
 *
 * <pre>{@code
 * Count count = ColoringCounter.of(Graphs.torus(100, 100), 8).withError(0.1).count();
 * }</pre>
 *
 * <p>Exact counts come from variable elimination, whose cost is exponential in the width of the graph, or from search.
 * Estimates come from passes of the contraction recycler, whose number grows with the size of the graph and the inverse
 * square of the error, or from weighted trials where colors are few. An interval's level is approximate: it is measured,
 * not proved.
 *
 * <p>Unless time runs out, the result depends on the problem, the method, the error, the confidence and the seed, and
 * not on the threads, the JDK or the machine. Immutable, and safe to share between threads.
 */
public final class ColoringCounter {
    private static final double DEFAULT_ERROR = 0.05;
    private static final double DEFAULT_CONFIDENCE = 0.95;

    private final ColoringProblem problem;
    private final CountingMethod method;
    private final boolean approximate;
    private final boolean upToRenaming;
    private final Request request;
    private final Supervision supervision;

    private ColoringCounter(
            ColoringProblem problem,
            CountingMethod method,
            boolean approximate,
            boolean upToRenaming,
            Request request,
            Supervision supervision) {
        this.approximate = approximate;
        this.upToRenaming = upToRenaming;
        this.problem = Objects.requireNonNull(problem, "problem");
        this.method = Objects.requireNonNull(method, "method");
        this.request = request;
        this.supervision = supervision;
    }

    /**
     * Returns a counter for the colorings of a graph's vertices.
     *
     * @throws IllegalArgumentException if there is not at least one color
     */
    public static ColoringCounter of(Graph graph, int colors) {
        return of(ColoringProblem.of(graph, colors));
    }

    /** Returns a counter with the automatic method, an error of 0.05 at 95% confidence, a fresh seed and all cores. */
    public static ColoringCounter of(ColoringProblem problem) {
        long seed = ThreadLocalRandom.current().nextLong(Long.MAX_VALUE);
        int cores = Runtime.getRuntime().availableProcessors();
        Request request = new Request(DEFAULT_ERROR, DEFAULT_CONFIDENCE, seed, cores);
        return new ColoringCounter(problem, CountingMethod.AUTO, false, false, request, Supervision.NONE);
    }

    /** Returns a counter that uses this method. */
    public ColoringCounter withMethod(CountingMethod newMethod) {
        return new ColoringCounter(problem, newMethod, approximate, upToRenaming, request, supervision);
    }

    /**
     * Returns a counter that may estimate from a Markov chain where no other method finishes. Such a count {@linkplain
     * Count#restsOnMixing() says so}. {@link CountingMethod#EXACT} never uses the chain.
     */
    public ColoringCounter withApproximation(boolean allowed) {
        return new ColoringCounter(problem, method, allowed, upToRenaming, request, supervision);
    }

    /**
     * Returns a counter for which colorings that differ only by a renaming of colors are one. It combines plain counts
     * with k colors and fewer, and its count is exact if all of those are.
     *
     * @throws IllegalArgumentException if the problem has lists
     */
    public ColoringCounter upToRenaming() {
        Renamings.requireNoLists(problem);
        return new ColoringCounter(problem, method, approximate, true, request, supervision);
    }

    /**
     * Returns a counter whose intervals lie within a factor 1 + error of the estimate.
     *
     * @throws IllegalArgumentException unless the error is positive and finite
     */
    public ColoringCounter withError(double error) {
        if (!(error > 0 && Double.isFinite(error))) {
            throw new IllegalArgumentException("the error must be a positive number, not " + error);
        }
        return with(new Request(error, request.confidence(), request.seed(), request.threads()));
    }

    /**
     * Returns a counter whose intervals cover the true count with this probability.
     *
     * @throws IllegalArgumentException unless the confidence is strictly between 0 and 1
     */
    public ColoringCounter withConfidence(double confidence) {
        if (!(confidence > 0 && confidence < 1)) {
            throw new IllegalArgumentException("the confidence must be above 0 and below 1, not " + confidence);
        }
        return with(new Request(request.error(), confidence, request.seed(), request.threads()));
    }

    /** Returns a counter whose estimates follow from this seed. */
    public ColoringCounter withSeed(long seed) {
        return with(new Request(request.error(), request.confidence(), seed, request.threads()));
    }

    /**
     * Returns a counter that estimates on this many threads. Exact counts use one.
     *
     * @throws IllegalArgumentException if there is not at least one
     */
    public ColoringCounter withThreads(int threads) {
        if (threads < 1) {
            throw new IllegalArgumentException("the number of threads must be at least 1, not " + threads);
        }
        return with(new Request(request.error(), request.confidence(), request.seed(), threads));
    }

    /**
     * Returns a counter that keeps trying for this long, and no longer. An estimate that is cut short comes with the
     * wider interval that it has. With {@link CountingMethod#EXACT}, the timeout takes the place of the work budget.
     *
     * @throws IllegalArgumentException unless the timeout is positive
     */
    public ColoringCounter withTimeout(Duration timeout) {
        return new ColoringCounter(
                problem, method, approximate, upToRenaming, request, supervision.withTimeout(timeout));
    }

    /** Returns a counter that stops soon after this turns true. It is polled often, and from several threads. */
    public ColoringCounter withCancellation(BooleanSupplier cancelled) {
        return new ColoringCounter(
                problem, method, approximate, upToRenaming, request, supervision.withCancellation(cancelled));
    }

    /** Returns a counter that reports its progress, whose total it revises as it learns. */
    public ColoringCounter withProgress(@Nullable ProgressListener listener) {
        return new ColoringCounter(
                problem,
                method,
                approximate,
                upToRenaming,
                request,
                supervision.withProgress(listener == null ? null : listener::progress));
    }

    /** Returns the seed, which repeats an estimate when given to {@link #withSeed}. */
    public long seed() {
        return request.seed();
    }

    /**
     * Counts. A count of 0 is a result like any other.
     *
     * @throws LimitException if an exact count was asked for and is past the budget, or the heap is too small
     * @throws GaveUpException if no method came within reach, or the time ran out before there was any result
     * @throws java.util.concurrent.CancellationException if the work was cancelled or its thread interrupted
     */
    public Count count() {
        if (!upToRenaming) {
            return count(Estimation::run);
        }
        Renamings.Plain plain = (term, asked, supervised) ->
                new ColoringCounter(term, method, approximate, false, asked, supervised).count();
        return Renamings.count(problem, request, supervision, plain).ofEdges(problem.colorsEdges());
    }

    /**
     * Does one share of the work of {@link #count}, and writes it for {@link CountParts} to merge. Give every part the same
     * problem, seed and other settings; threads may differ. Only an estimate by the contraction recycler is shared out.
     * If another method is chosen, each part holds the whole count. The stream is left open.
     *
     * @param number from 1 to {@code parts}
     * @return whether the work was shared out
     * @throws IllegalArgumentException if there is no part with that number, or the count is up to renaming
     * @throws GaveUpException as {@link #count} does, and if the time ran out; nothing is written then
     */
    public boolean writePart(int number, int parts, OutputStream out) throws IOException {
        if (upToRenaming) {
            throw new IllegalArgumentException("a count up to renaming cannot be split into parts");
        }
        CountShare share = new CountShare(number, parts);
        Count count = count(share);
        if (count.timedOut() && supervision.timeout() != null) {
            throw new GaveUpException("the time ran out before the part was complete", true, OptionalInt.empty());
        }
        PartFile part = share.file(share.job(problem, method, approximate, request), count);
        part.writeTo(out);
        return !part.isWhole();
    }

    private Count count(BiFunction<Estimation, Watch, Estimate> runner) {
        Lineup lineup = Methods.AUTOMATIC.withApproximate(
                approximate ? Methods.approximate(request.seed(), request.threads()) : null);
        return new CountingRun(problem, lineup, request, supervision)
                .count(method, runner)
                .ofEdges(problem.colorsEdges());
    }

    private ColoringCounter with(Request newRequest) {
        return new ColoringCounter(problem, method, approximate, upToRenaming, newRequest, supervision);
    }
}
