package org.tincture;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tincture.internal.budget.HeapTooSmallException;
import org.tincture.internal.engine.Engine;
import org.tincture.internal.engine.Methods;
import org.tincture.internal.engine.SampleStream;
import org.tincture.internal.engine.StallReport;
import org.tincture.internal.engine.Supervision;
import org.tincture.internal.random.Draws;
import org.tincture.internal.run.TimeUp;
import org.tincture.internal.run.Watch;
import org.tincture.internal.schedule.Impossible;
import org.tincture.internal.schedule.Lineup;
import org.tincture.internal.schedule.Stalled;
import org.tincture.internal.schedule.sampling.Sample;
import org.tincture.internal.schedule.sampling.Terms;

/** The settings of a {@link ColoringSampler} with their engine. It runs that, and words its failures. */
final class SamplingRun {
    final long seed;
    private final ColoringProblem problem;
    private final SamplingMethod method;
    private final boolean approximate;
    private final int threads;
    private final Lineup lineup;
    private final Engine engine;

    SamplingRun(ColoringProblem problem, long seed, int threads) {
        this(problem, SamplingMethod.AUTO, false, seed, threads, null);
    }

    private SamplingRun(
            ColoringProblem problem,
            SamplingMethod method,
            boolean approximate,
            long seed,
            int threads,
            @Nullable SamplingRun earlier) {
        this.problem = problem;
        this.method = method;
        this.approximate = approximate;
        this.seed = seed;
        this.threads = threads;
        // Exact preparations depend on the problem alone. The chain's depends on the seed too.
        boolean shares = earlier != null && earlier.method == method && !earlier.approximate && !approximate;
        lineup = earlier != null && shares
                ? earlier.lineup
                : Methods.named(method.id()).withApproximate(approximate ? Methods.approximate(seed, threads) : null);
        engine = earlier != null && shares ? earlier.engine : new Engine(problem.instance(), lineup);
    }

    SamplingRun withSeed(long newSeed) {
        return new SamplingRun(problem, method, approximate, newSeed, threads, this);
    }

    SamplingRun withThreads(int count) {
        return new SamplingRun(problem, method, approximate, seed, count, this);
    }

    SamplingRun withApproximation(boolean allowed) {
        return new SamplingRun(problem, method, allowed, seed, threads, this);
    }

    SamplingRun withMethod(SamplingMethod chosen) {
        if (chosen == SamplingMethod.PAPER && !problem.instance().lists().isFree() && problem.loopedItem() < 0) {
            throw new IllegalArgumentException("the paper's recycler takes no lists; any other method does");
        }
        return new SamplingRun(problem, chosen, approximate, seed, threads, this);
    }

    Coloring draw(long number, Draws draws, Supervision supervision) {
        Terms terms = start(supervision);
        Watch watch = supervision.start();
        try {
            Sample sample = engine.withWorker(watch, true, worker -> {
                watch.check();
                return worker.draw(number, draws, terms, watch);
            });
            watch.progress(sample.size(), sample.size());
            return new Coloring(sample);
        } catch (Impossible | Stalled | TimeUp | HeapTooSmallException failure) {
            throw explain(failure, 0, 1, supervision);
        }
    }

    Stream<Coloring> stream(long first, long count, Supervision supervision) {
        return new SampleStream(engine, seed, start(supervision), supervision.start())
                .open(first, count, threads, (failure, drawn) -> explain(failure, drawn, count, supervision))
                .map(Coloring::new);
    }

    private Terms start(Supervision supervision) {
        if (method == SamplingMethod.CHAIN && !approximate) {
            throw new IllegalArgumentException(
                    "the chain is not exact; allow that with --approximate, or withApproximation in Java");
        }
        return Terms.startingNow(supervision.timeout());
    }

    private RuntimeException explain(RuntimeException failure, long drawn, long wanted, Supervision supervision) {
        if (failure instanceof Impossible impossible) {
            return Disproofs.noColoring(problem, impossible.obstruction());
        }
        if (failure instanceof HeapTooSmallException) {
            return new LimitException(String.valueOf(failure.getMessage()));
        }
        if (!((failure instanceof TimeUp ? Stalled.outOfTime() : failure) instanceof Stalled stalled)) {
            return failure;
        }
        if (drawn > 0) {
            return GivingUp.after(drawn, wanted, stalled);
        }
        if (!stalled.timedOut() && !approximate && method == SamplingMethod.ELIMINATION) {
            return new LimitException("the graph is too wide for elimination; the auto method may do without it"
                    + new StallReport(stalled).lines());
        }
        return new GivingUp(problem, lineup, supervision).on("a coloring", stalled);
    }
}
