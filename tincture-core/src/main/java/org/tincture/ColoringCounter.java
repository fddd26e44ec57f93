package org.tincture;

import static org.tincture.internal.method.Task.SECOND;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigInteger;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.tincture.internal.method.Estimation;
import org.tincture.internal.model.Instance;
import org.tincture.internal.questions.Methods;
import org.tincture.internal.questions.PartFile;
import org.tincture.internal.run.HeapTooSmallException;
import org.tincture.internal.run.OverBudgetException;
import org.tincture.internal.run.Parallel;
import org.tincture.internal.run.RunContext;
import org.tincture.internal.run.TimeUp;
import org.tincture.internal.schedule.CountScheduler;
import org.tincture.internal.schedule.MethodSet;
import org.tincture.internal.schedule.Stalled;
import org.tincture.internal.stats.Estimate;
import org.tincture.internal.stats.EstimateRequest;
import org.tincture.internal.util.Factors;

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

    // What multiplying out the digits may take, where the logarithm would do and where it would not.
    private static final long CHEAP_DIGITS = SECOND;
    private static final long THOROUGH_DIGITS = 30 * SECOND;

    private final ColoringProblem problem;
    private final Options options;
    private final EstimateRequest request;
    private final RunContext settings;

    private record Options(CountingMethod method, boolean approximate, boolean upToRenaming) {}

    private ColoringCounter(ColoringProblem problem, Options options, EstimateRequest request, RunContext settings) {
        this.problem = Objects.requireNonNull(problem, "problem");
        this.options = options;
        this.request = request;
        this.settings = settings;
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
        EstimateRequest request = new EstimateRequest(DEFAULT_ERROR, DEFAULT_CONFIDENCE, seed, cores);
        return new ColoringCounter(
                problem.requireBoundOnCost(), new Options(CountingMethod.AUTO, false, false), request, RunContext.NONE);
    }

    /** Returns a counter that uses this method. */
    public ColoringCounter withMethod(CountingMethod newMethod) {
        return with(new Options(
                Objects.requireNonNull(newMethod, "method"), options.approximate(), options.upToRenaming()));
    }

    /**
     * Returns a counter that may estimate from a Markov chain where no other method finishes. Such a count {@linkplain
     * Count#restsOnMixing() says so}. {@link CountingMethod#EXACT} never uses the chain.
     */
    public ColoringCounter withApproximation(boolean allowed) {
        return with(new Options(options.method(), allowed, options.upToRenaming()));
    }

    /**
     * Returns a counter for which colorings that differ only by a renaming of colors are one. It combines plain counts
     * with k colors and fewer, and its count is exact if all of those are.
     *
     * @throws IllegalArgumentException if lists or rules tell the colors apart
     */
    public ColoringCounter upToRenaming() {
        problem.requireAlikeColors();
        return with(new Options(options.method(), options.approximate(), true));
    }

    /**
     * Returns a counter whose intervals lie within a factor 1 + error of the estimate.
     *
     * @throws IllegalArgumentException unless the error is positive and finite
     */
    public ColoringCounter withError(double error) {
        if (!(error > 0 && Double.isFinite(error))) {
            throw new RefusedException("error-out-of-range", "the error must be a positive number, not " + error);
        }
        return with(new EstimateRequest(error, request.confidence(), request.seed(), request.threads()));
    }

    /**
     * Returns a counter whose intervals cover the true count with this probability.
     *
     * @throws IllegalArgumentException unless the confidence is strictly between 0 and 1
     */
    public ColoringCounter withConfidence(double confidence) {
        if (!(confidence > 0 && confidence < 1)) {
            throw new RefusedException(
                    "confidence-out-of-range", "the confidence must be above 0 and below 1, not " + confidence);
        }
        return with(new EstimateRequest(request.error(), confidence, request.seed(), request.threads()));
    }

    /** Returns a counter whose estimates follow from this seed. */
    public ColoringCounter withSeed(long seed) {
        return with(new EstimateRequest(request.error(), request.confidence(), seed, request.threads()));
    }

    /**
     * Returns a counter that estimates on this many threads. Exact counts use one.
     *
     * @throws IllegalArgumentException if there is not at least one
     */
    public ColoringCounter withThreads(int threads) {
        return with(new EstimateRequest(
                request.error(), request.confidence(), request.seed(), Parallel.checkedThreads(threads)));
    }

    /**
     * Returns a counter that keeps trying for this long, and no longer. An estimate that is cut short comes with the
     * wider interval that it has. With {@link CountingMethod#EXACT}, the timeout takes the place of the work budget.
     *
     * @throws IllegalArgumentException unless the timeout is positive
     */
    public ColoringCounter withTimeout(Duration timeout) {
        return new ColoringCounter(problem, options, request, settings.withTimeout(timeout));
    }

    /**
     * Returns a counter that is limited by counted work, in nominal seconds. It acts as a timeout does, but its outcome is
     * the same on every machine and with any number of threads.
     *
     * @throws IllegalArgumentException unless the effort is positive and finite
     */
    public ColoringCounter withEffort(double seconds) {
        return new ColoringCounter(problem, options, request, settings.withEffort(seconds));
    }

    /** Returns a counter that stops soon after this turns true. It is polled often, and from several threads. */
    public ColoringCounter withCancellation(BooleanSupplier cancelled) {
        return new ColoringCounter(problem, options, request, settings.withCancellation(cancelled));
    }

    /** Returns a counter that reports its progress, whose total it revises as it learns. */
    public ColoringCounter withProgress(@Nullable ProgressListener listener) {
        return new ColoringCounter(
                problem, options, request, settings.withProgress(listener == null ? null : listener::progress));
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
        RunContext context = settings.start();
        BiFunction<Instance, EstimateRequest, Count> plain =
                (term, asked) -> count(term, asked, Estimation::run, context);
        Count count = problem.isRefuted()
                ? none()
                : options.upToRenaming()
                        ? Renamings.count(problem, request, plain)
                        : plain.apply(problem.largeInstance(), request);
        return count.ofEdges(problem.colorsEdges());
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
        if (options.upToRenaming()) {
            throw new RefusedException("parts-up-to-renaming", "a count up to renaming cannot be split into parts");
        }
        CountShare share = new CountShare(number, parts);
        Count count = (problem.isRefuted() ? none() : count(problem.largeInstance(), request, share, settings.start()))
                .ofEdges(problem.colorsEdges());
        if (count.timedOut() && settings.isLimited()) {
            throw Failures.ranOutBefore("the part was complete", settings);
        }
        PartFile part = share.file(share.job(problem, options.method(), options.approximate(), request), count);
        part.writeTo(out);
        return !part.isWhole();
    }

    private Count count(
            Instance counted,
            EstimateRequest asked,
            BiFunction<Estimation, RunContext, Estimate> runner,
            RunContext context) {
        MethodSet methods = Methods.AUTOMATIC.withApproximate(
                options.approximate() && problem.fitsTables()
                        ? Methods.approximate(asked.seed(), asked.threads())
                        : null);
        boolean mustBeExact = options.method() == CountingMethod.EXACT;
        try {
            context.check();
            if (problem.overfull(counted.colors()).isPresent()) {
                return none();
            }
            CountScheduler.Result result = new CountScheduler(methods, asked, runner, context)
                    .count(counted, options.method() != CountingMethod.ESTIMATE, !mustBeExact);
            Count count = result.estimate() == null
                    ? multipliedOut(result.factors(), mustBeExact, context)
                    : Count.estimated(result.estimate(), result.factors().ln(), asked.confidence(), problem.size());
            return result.method() == null ? count : count.by(result.method(), result.approximate());
        } catch (OverBudgetException | HeapTooSmallException tooLarge) {
            throw new LimitException(Failures.tooLarge(tooLarge)
                    .after("cannot count exactly: ")
                    .and("; or estimate the count")
                    .advising(Remedy.give(Settings.METHOD, "estimate")));
        } catch (Stalled | TimeUp failure) {
            Stalled stalled = Stalled.of(failure);
            Failures words = new Failures(problem, stalled, settings);
            if (mustBeExact && !stalled.timedOut()) {
                throw words.notExactly("count");
            }
            boolean isAuto = options.method() == CountingMethod.AUTO;
            try {
                throw words.gaveUp(
                        "a count of the colorings",
                        methods,
                        isAuto,
                        AfterStall.of(problem, methods, stalled, settings));
            } catch (NoColoringException proved) {
                return none();
            }
        }
    }

    private Count none() {
        return Count.exactly(BigInteger.ZERO, problem.size());
    }

    private Count multipliedOut(Factors factors, boolean mustBeExact, RunContext context) {
        long allowed = !mustBeExact ? CHEAP_DIGITS : context.isLimited() ? Long.MAX_VALUE : THOROUGH_DIGITS;
        try {
            return Count.exactly(factors.product(allowed, context), problem.size());
        } catch (OverBudgetException | TimeUp tooManyDigits) {
            if (mustBeExact) {
                throw tooManyDigits;
            }
            return Count.estimated(new Estimate(0, 0, 0, false), factors.ln(), 1, problem.size());
        }
    }

    private ColoringCounter with(Options newOptions) {
        return new ColoringCounter(problem, newOptions, request, settings);
    }

    private ColoringCounter with(EstimateRequest newRequest) {
        return new ColoringCounter(problem, options, newRequest, settings);
    }
}
