package org.tincture.internal.trial;

import static org.tincture.internal.method.Task.MILLISECOND;
import static org.tincture.internal.method.Task.SECOND;

import java.util.function.Supplier;
import org.tincture.internal.method.Estimate;
import org.tincture.internal.method.Estimation;
import org.tincture.internal.method.Request;
import org.tincture.internal.method.StudentT;
import org.tincture.internal.random.BitDraws;
import org.tincture.internal.random.Draws;
import org.tincture.internal.run.OrderedBatches;
import org.tincture.internal.run.TimeUp;
import org.tincture.internal.run.Watch;

/**
 * Estimates a count as the mean weight of fresh trials. Weights can have a heavy tail, so it gives an interval only when
 * their effective number is large and none of them holds much of the sum.
 */
final class WeightedMean implements Estimation {
    /** Samples have the positive streams. The blocks have those below this one. */
    static final long PILOT_STREAM = Long.MIN_VALUE / 2;

    static final int WORK_PER_WEIGHT = 100;

    private static final int LEAST_SUM_IN_LARGEST = 100;
    private static final long BLOCK_WORK = 5 * MILLISECOND;
    private static final int MOST_THREADS = 4 * Runtime.getRuntime().availableProcessors();

    // A run that has needed this many times what the pilot promised, and this much work, has met a heavy tail.
    private static final int MOST_OVERRUN = 8;
    private static final double LEAST_PATIENCE = 16.0 * SECOND;

    /** The first run is this much longer than the pilot asks for, so that it seldom has to be lengthened. */
    private static final double MARGIN = 1.25;

    private final Supplier<? extends Trial> trials;
    private final int leastEffectiveSize;
    private final Request request;
    private final double workPerRun;
    private final double target;
    private final double critical;
    private final double planned;

    WeightedMean(
            Supplier<? extends Trial> trials,
            int leastEffectiveSize,
            Request request,
            Weights pilot,
            double workPerRun) {
        this.trials = trials;
        this.leastEffectiveSize = leastEffectiveSize;
        this.request = request;
        this.workPerRun = workPerRun;
        target = StrictMath.log1p(request.error());
        critical = StudentT.criticalValue(request.confidence(), leastEffectiveSize);
        planned = MARGIN * runsNeeded(pilot);
    }

    @Override
    public double cost() {
        return planned * workPerRun;
    }

    @Override
    public Estimate run(Watch watch) {
        Weights weights = new Weights();
        double most = request.hasTimeout()
                ? Double.POSITIVE_INFINITY
                : Math.max(MOST_OVERRUN * planned, LEAST_PATIENCE / workPerRun);
        try {
            runUpTo(planned, weights, watch);
            while (!isTrusted(weights) || halfWidth(weights) > target) {
                if (weights.count() > most) {
                    throw new Abandoned(WeightedPilot.account(weights));
                }
                double count = (double) weights.count();
                runUpTo(Math.max(MARGIN * count, Math.min(2 * count, runsNeeded(weights))), weights, watch);
            }
        } catch (TimeUp timeUp) {
            if (!isTrusted(weights)) {
                throw timeUp;
            }
        }
        return new Estimate(weights.lnMean(), halfWidth(weights), weights.count(), halfWidth(weights) > target);
    }

    /** Blocks have their own streams and are added up in order, so the threads change nothing. */
    private void runUpTo(double runs, Weights weights, Watch watch) {
        long blockSize = 1 + (long) Math.min(BLOCK_WORK / workPerRun, planned / 8);
        long first = weights.count() / blockSize;
        long end = 1 + (long) Math.min(runs, Long.MAX_VALUE / 8.0) / blockSize;
        OrderedBatches.Maker<Weights> maker = (block, one, results) -> {
            watch.check();
            Trial trial = trials.get();
            Draws draws = BitDraws.seeded(request.seed(), PILOT_STREAM - 1 - block);
            Weights ofBlock = new Weights();
            for (long run = 0; run < blockSize; run++) {
                ofBlock.add(trial.lnWeight(draws));
            }
            results.accept(ofBlock);
        };
        try (OrderedBatches<Weights> blocks =
                new OrderedBatches<>(first, end - first, 1, Math.min(request.threads(), MOST_THREADS), maker)) {
            blocks.forEachRemaining(block -> {
                weights.absorb(block);
                watch.progress(weights.count(), end * blockSize);
            });
        }
    }

    private boolean isTrusted(Weights weights) {
        return weights.effectiveSize() >= leastEffectiveSize && weights.sumInLargest() >= LEAST_SUM_IN_LARGEST;
    }

    private double halfWidth(Weights weights) {
        double usual = critical * StrictMath.sqrt(weights.relativeVariance() / weights.count());
        return StrictMath.hypot(usual, unseenEvents() / weights.count());
    }

    /** Failures that are expected this often may well not have come up. So equal weights still give some width. */
    private double unseenEvents() {
        return 1 + StrictMath.log(2 / (1 - request.confidence()));
    }

    private double runsNeeded(Weights seen) {
        double forWidth = seen.relativeVariance() * (critical / target) * (critical / target) + unseenEvents() / target;
        return Math.max(forWidth, leastEffectiveSize * (seen.count() / seen.effectiveSize()));
    }
}
