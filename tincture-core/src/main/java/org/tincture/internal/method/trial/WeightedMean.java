package org.tincture.internal.method.trial;

import static org.tincture.internal.method.Task.MILLISECOND;
import static org.tincture.internal.method.Task.SECOND;

import java.util.function.LongFunction;
import java.util.function.Supplier;
import org.tincture.internal.math.Maths;
import org.tincture.internal.method.Account;
import org.tincture.internal.method.Estimation;
import org.tincture.internal.method.Report;
import org.tincture.internal.method.Task;
import org.tincture.internal.run.Parallel;
import org.tincture.internal.run.RunContext;
import org.tincture.internal.stats.Estimate;
import org.tincture.internal.stats.EstimateRequest;
import org.tincture.internal.stats.IntervalWidth;
import org.tincture.internal.stats.LargestWeights;
import org.tincture.internal.stats.SequentialEstimate;
import org.tincture.internal.stats.StudentT;
import org.tincture.internal.stats.Weights;
import org.tincture.internal.util.BitDraws;
import org.tincture.internal.util.Draws;

/**
 * Estimates a count as the mean weight of fresh trials. Weights can have a heavy tail, so it gives an interval only when
 * their effective number is large, none of them holds much of the sum, and the largest fall off quickly enough.
 */
public final class WeightedMean implements Estimation, SequentialEstimate {
    /** Samples have the positive streams. The blocks have those below this one. */
    static final long PILOT_STREAM = Long.MIN_VALUE / 2;

    static final int WORK_PER_WEIGHT = 100;

    private static final int LEAST_SUM_IN_LARGEST = 100;
    private static final long BLOCK_WORK = 5 * MILLISECOND;

    // A run that has needed this many times what the pilot promised, and this much work, has met a heavy tail.
    private static final int MOST_OVERRUN = 8;
    private static final double LEAST_WORK = 16.0 * SECOND;

    /** The first run is this much longer than the pilot asks for, so that it seldom has to be lengthened. */
    private static final double MARGIN = 1.25;

    private final Supplier<? extends Trial> trials;
    private final int leastEffectiveSize;
    private final EstimateRequest request;
    private final double workPerRun;
    private Weights weights = new Weights();
    private final double critical;
    private final double planned;

    private record Block(Weights weights, long work) {}

    WeightedMean(
            Supplier<? extends Trial> trials,
            int leastEffectiveSize,
            EstimateRequest request,
            Weights pilot,
            double workPerRun) {
        this.trials = trials;
        this.leastEffectiveSize = leastEffectiveSize;
        this.request = request;
        this.workPerRun = workPerRun;

        critical = StudentT.criticalValue(request.confidence(), leastEffectiveSize);
        planned = MARGIN * runsNeeded(pilot);
    }

    @Override
    public double cost() {
        return planned * workPerRun;
    }

    @Override
    public Estimate run(RunContext context) {
        weights = new Weights();
        return finish(context);
    }

    @Override
    public boolean extend(RunContext context) {
        double count = (double) weights.count();
        if (hasInterval() && halfWidth() <= request.target()) {
            return false;
        }
        if (!context.isLimited() && count > Math.max(MOST_OVERRUN * planned, LEAST_WORK / workPerRun)) {
            throw new Abandoned(
                    weights.effectiveSize() < leastEffectiveSize
                            ? account(weights, leastEffectiveSize)
                            : Account.of(
                                    "the weights of its %,d trials have too heavy a tail for an interval this narrow",
                                    weights.count()));
        }
        runUpTo(count == 0 ? planned : Math.max(MARGIN * count, Math.min(2 * count, runsNeeded(weights))), context);
        return true;
    }

    @Override
    public boolean hasInterval() {
        return weights.effectiveSize() >= leastEffectiveSize
                && weights.sumInLargest() >= LEAST_SUM_IN_LARGEST
                && weights.largest().shape() < LargestWeights.HEAVY;
    }

    @Override
    public Estimate estimate() {
        return new Estimate(weights.lnMean(), halfWidth(), weights.count(), halfWidth() > request.target());
    }

    /** Blocks have their own streams and are added up in order, so the threads change nothing. */
    private void runUpTo(double runs, RunContext context) {
        long blockSize = 1 + (long) Math.min(BLOCK_WORK / workPerRun, planned / 8);
        long first = weights.count() / blockSize;
        long end = 1 + (long) Math.min(runs, Long.MAX_VALUE / 8.0) / blockSize;
        LongFunction<Block> runBlock = block -> {
            context.check();
            Trial trial = trials.get();
            trial.polling(context.uncounted());
            Draws draws = BitDraws.seeded(request.seed(), PILOT_STREAM - 1 - block);
            Weights ofBlock = new Weights();
            for (long run = 0; run < blockSize; run++) {
                ofBlock.add(trial.lnWeight(draws));
            }
            return new Block(ofBlock, trial.work() + WORK_PER_WEIGHT * blockSize);
        };
        Parallel.inOrder(first, end - first, request.threads(), runBlock, block -> {
            context.charge(block.work());
            weights.absorb(block.weights());
            context.progress(weights.count(), end * blockSize);
        });
    }

    private double halfWidth() {
        return widthOf(weights).halfWidth(weights.count());
    }

    /**
     * A run that lacks the few largest weights is too low, and also looks too even. So the width allows for what the tail
     * says that they would add. That gives equal weights some width too.
     */
    private IntervalWidth widthOf(Weights seen) {
        double unseen = Maths.exp(seen.largest().lnExpectedSum(request.unseenEvents()) - seen.lnMean());
        return new IntervalWidth(critical * Math.sqrt(seen.relativeVariance()), unseen);
    }

    private double runsNeeded(Weights seen) {
        return Math.max(
                widthOf(seen).runsFor(request.target()), leastEffectiveSize * (seen.count() / seen.effectiveSize()));
    }

    private static Account account(Weights seen, int leastSize) {
        String form = seen.effectiveSize() == 0
                ? "none of %2$,d trials reached a coloring"
                : "effective sample size %,d, from %,d trials; an interval needs at least %,d";
        return Account.of(form, (long) (seen.effectiveSize() + 0.5), seen.count(), leastSize);
    }

    /** Finds out whether the weights of some trials are even enough for an estimate, and what one would cost. */
    public static final class Pilot implements Task<Estimation> {
        /** The share of the effective size that an interval needs, from which its cost can be told. */
        private static final int PILOT_RATIO = 10;

        /** Below this effective size, the weights that matter may not have come up at all. */
        private static final int FIRST_SIGN = 8;

        private final Supplier<? extends Trial> trials;
        private final int leastEffectiveSize;
        private final EstimateRequest request;
        private final Trial trial;
        private final Draws draws;
        private final Weights weights = new Weights();

        /** An interval is to be given only from this effective sample size on. */
        public Pilot(Supplier<? extends Trial> trials, int leastEffectiveSize, EstimateRequest request) {
            this.trials = trials;
            this.leastEffectiveSize = leastEffectiveSize;
            this.request = request;
            trial = trials.get();
            draws = BitDraws.seeded(request.seed(), WeightedMean.PILOT_STREAM);
        }

        @Override
        public Report<Estimation> advance(long work, RunContext context) {
            trial.polling(context);
            long before = spent();
            double enough = Math.max(2.0 * FIRST_SIGN, (double) leastEffectiveSize / PILOT_RATIO);
            do {
                context.check();
                for (int i = 0; i < 8; i++) {
                    weights.add(trial.lnWeight(draws));
                }
            } while (spent() - before < work && weights.effectiveSize() < enough);
            double size = weights.effectiveSize();
            if (size >= enough) {
                double workPerRun = (double) spent() / weights.count();
                return Report.done(
                        spent() - before, new WeightedMean(trials, leastEffectiveSize, request, weights, workPerRun));
            }
            double forecast = size < FIRST_SIGN ? Report.UNKNOWN : spent() * (leastEffectiveSize / size);
            return Report.notYet(spent() - before, forecast, () -> account(weights, leastEffectiveSize));
        }

        private long spent() {
            return trial.work() + WeightedMean.WORK_PER_WEIGHT * weights.count();
        }
    }
}
