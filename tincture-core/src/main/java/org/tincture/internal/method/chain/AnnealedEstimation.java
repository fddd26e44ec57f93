package org.tincture.internal.method.chain;

import org.tincture.internal.math.Maths;
import org.tincture.internal.method.Estimation;
import org.tincture.internal.method.Task;
import org.tincture.internal.model.Instance;
import org.tincture.internal.run.Parallel;
import org.tincture.internal.run.RunContext;
import org.tincture.internal.stats.Estimate;
import org.tincture.internal.stats.EstimateRequest;
import org.tincture.internal.stats.SequentialEstimate;
import org.tincture.internal.stats.StudentT;
import org.tincture.internal.stats.Weights;
import org.tincture.internal.util.BitDraws;

/**
 * Averages fresh runs of a cooling that the pilots have settled. The mean is unbiased. Its interval rests on mixing:
 * colorings that nearly every run misses would show only in a run of great weight, which may not be among these.
 */
final class AnnealedEstimation implements Estimation, SequentialEstimate {
    private static final int LEAST_RUNS = 48;
    private static final int LEAST_RUNS_IN_A_HURRY = 16;

    /** The runs are not trusted if their effective number is less than this part of them. */
    private static final double LEAST_EFFECTIVE_PART = 0.15;

    /** Without a limit it stops after about this much work, with the interval that it has. */
    private static final double MOST_WORK = 45.0 * Task.SECOND;

    private static final double MOST_RUNS = 1e14;
    private static final long FIRST_STREAM = 0xc4a3L << 48;

    private final Instance instance;
    private final CoolingSchedule cooling;
    private final EstimateRequest request;
    private final double runWork;
    private WeightSums sums = new WeightSums();
    private final long mostRuns;
    private final long plannedRuns;

    /** The work of a run and the variance of the logarithm of its weight are as the pilots foretell them. */
    AnnealedEstimation(
            Instance instance,
            CoolingSchedule cooling,
            EstimateRequest request,
            double runWork,
            double variance,
            boolean isLimited) {
        this.instance = instance;
        this.cooling = cooling;
        this.request = request;
        this.runWork = runWork;

        double ratio = StudentT.criticalValue(request.confidence(), LEAST_RUNS) / request.target();
        double needed = Maths.expm1(variance) * ratio * ratio + ratio;
        mostRuns = (long) (isLimited ? MOST_RUNS : Math.max(LEAST_RUNS, MOST_WORK / runWork));
        plannedRuns = (long) Math.max(LEAST_RUNS, Math.min((double) mostRuns, needed));
    }

    @Override
    public double cost() {
        return plannedRuns * runWork;
    }

    @Override
    public Estimate run(RunContext context) {
        sums = new WeightSums();
        return finish(context);
    }

    @Override
    public boolean extend(RunContext context) {
        long done = sums.runs();
        if (done > 0 && !hasInterval()) {
            throw new Abandoned("the weights of the annealing runs were too uneven to trust");
        }
        double excess = done == 0 ? 0 : estimate().halfWidth() / request.target();
        long goal = excess <= 1 ? plannedRuns : (long) Math.min((double) mostRuns, 1 + 1.1 * excess * excess * done);
        Parallel.inOrder(done, Math.max(0, goal - done), request.threads(), run -> lnWeight(run, context), lnWeight -> {
            context.charge((long) runWork);
            sums.add(lnWeight);
            context.progress(sums.runs(), goal);
        });
        return goal > done;
    }

    @Override
    public boolean hasInterval() {
        return sums.runs() >= LEAST_RUNS_IN_A_HURRY && sums.effectiveRuns() >= LEAST_EFFECTIVE_PART * sums.runs();
    }

    @Override
    public Estimate estimate() {
        double halfWidth = sums.halfWidth(request.confidence());
        return new Estimate(sums.lnMean(), halfWidth, sums.runs(), halfWidth > request.target());
    }

    private double lnWeight(long number, RunContext context) {
        AnnealingRun run = new AnnealingRun(instance, cooling, BitDraws.seeded(request.seed(), FIRST_STREAM + number));
        run.advance(Long.MAX_VALUE, context);
        return run.endedProper() ? run.lnWeight() : Double.NEGATIVE_INFINITY;
    }

    /** The weights of independent runs, whose mean is the estimate. */
    private static final class WeightSums {
        private final Weights weights = new Weights();

        // Of the runs that weigh anything: their number, and Welford's mean and sum of squares of their logarithms.
        private long proper;
        private double lnCenter;
        private double lnSpread;

        /** Adds a run; one that weighs nothing has the logarithm −∞. */
        void add(double lnWeight) {
            weights.add(lnWeight);
            if (lnWeight > Double.NEGATIVE_INFINITY) {
                double deviation = lnWeight - lnCenter;
                lnCenter += deviation / ++proper;
                lnSpread += deviation * (lnWeight - lnCenter);
            }
        }

        long runs() {
            return weights.count();
        }

        /** How many runs of equal weight would be worth as much. */
        double effectiveRuns() {
            return weights.effectiveSize();
        }

        double lnMean() {
            return weights.lnMean();
        }

        /** How far the interval reaches to either side of {@link #lnMean}. */
        double halfWidth(double confidence) {
            long runs = runs();
            double seen = weights.relativeVariance() * runs / (runs - 1);
            // Runs that happen to miss the heavy weights also look too even. Their logarithms still show the spread.
            double ifLogNormal = Maths.expm1(lnSpread / (proper - 1));
            double relativeVariance = Math.max(seen, Math.min(ifLogNormal, 2 * seen));
            // The second term allows for a kind of run so rare that none was seen.
            double error = Math.sqrt(relativeVariance / runs + 1.0 / runs / runs);
            return StudentT.criticalValue(confidence, runs - 1) * error;
        }
    }
}
